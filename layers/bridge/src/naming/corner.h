/* Whether an edge is an outer or an inner corner of its body. */

#pragma once

#include "body.h"

/* The numbers are those of Reference.corner. */
typedef enum
{
  CORNER_UNKNOWN = 0,
  CORNER_OUTER = 1,
  CORNER_INNER = 2,
} Corner;

gboolean edge_find_corner (const KernelJob *job, const Body *body, const TopologyEdge *edge,
                           Corner *corner, GError **error);
