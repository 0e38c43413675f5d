/* What the drawing tools make of their clicks. */

#pragma once

#include "snap.h"

#define MAX_FIGURE_HINTS 3

typedef struct
{
  OperationCode kind;
  guint n_clicks; /* 0 for any number. */

  /* Adds it to @draft, and to @sizes what typing would give a dimension. FALSE if it is too
   * small, or has too few clicks yet. */
  gboolean (*draw) (Sketcher *self, Sketch *draft, const Snap *clicks, guint count, GArray *sizes);
  Snap (*snap) (Sketcher *self); /* For the next click; NULL for the usual. */
  const char *hints[MAX_FIGURE_HINTS];
} Figure;

const Figure *figure_find (OperationCode kind);
