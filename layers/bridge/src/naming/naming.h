/* From an entity to a lasting reference, and back. docs/architecture.md gives the rules. */

#pragma once

#include "body.h"

typedef struct
{
  Body *body; /* Borrowed. */
  EntityKind kind;
  guint32 index;
} Entity;

/* @bodies are all those of the design, and @point is in the part's frame. */
Reference *reference_new_for_entity (const KernelJob *job, const GPtrArray *bodies,
                                     const Entity *entity, Vec3 point, GError **error);

/* A GArray of Entity: the one that was picked, or all the pieces that it has become. Fails with
 * SEPTET_ERROR_UNRESOLVED rather than guess. */
GArray *reference_resolve (const KernelJob *job, const GPtrArray *bodies,
                           const Reference *reference, GError **error);
