/* The silhouettes of curved faces, where the B-rep has no edge to draw. */

#pragma once

#include "messages/ngd.h"

typedef struct
{
  GArray *folds;     /* The sides of triangles that are a silhouette from some direction. */
  gboolean is_solid; /* Closed and wound outward, so that no triangle is seen from behind. */
} Outline;

void outline_init (Outline *outline, const NgdMesh *mesh);
void outline_clear (Outline *outline);

/* Adds the silhouette's segments to @vertices, in the eye's frame. */
void outline_trace (const Outline *outline, const NgdMesh *mesh, const Placement *to_eye,
                    gboolean perspective, GArray *vertices);
