/* The design in which a user-defined feature's steps are built. They keep the ids, references and
 * coordinates that they were defined with, so the part is brought to them: its bodies are moved
 * into the definition's frame, its names are masked so that none can clash, and each picked face
 * also answers to the names of the face that it stands in for. Leaving undoes all three. */

#pragma once

#include "build/repeat.h"
#include "messages/definition.h"

typedef struct
{
  Step *step;
  const Definition *definition;
  Placement motion; /* From the definition's frame to the part's. */
  Design *design;
} Stage;

/* Sets @stage's design, which the caller releases even on failure. */
gboolean stage_enter (Stage *stage, GError **error);

/* What a reference into the part is on the stage. */
Reference *stage_bring_reference (const Stage *stage, const Reference *reference);

/* Gives the step the bodies of @result, and offers what its @outcomes added and cut. */
gboolean stage_leave (const Stage *stage, const Design *result, const GPtrArray *outcomes,
                      GError **error);
