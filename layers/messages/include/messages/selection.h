/* What the user has selected, in the tree or the view. */

#pragma once

#include "messages/reference.h"

G_BEGIN_DECLS

typedef struct
{
  GArray *picks; /* Of Pick: faces, edges and vertices. */

  /* Of Id: features (the faces they made, or a sketch's curves), bodies, and part instances. An
   * assembly is listed together with the instances under it. */
  GArray *nodes;
} Selection;

G_END_DECLS
