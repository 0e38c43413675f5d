/* What the encoder and the decoder of meshes agree on. A point is sent once, as a place on a grid,
 * and the faces, edges and vertices that meet there name the place. */

#pragma once

#include "messages/record.h"
#include "messages/wire-ngd.h"

enum
{
  MESH_ORIGIN = 1,
  MESH_STEP = 2,
  MESH_PLACE_COUNT = 3,
  MESH_PLACES = 4,
  MESH_FACES = 5,
  MESH_FACE_PLACES = 6,
  MESH_NORMALS = 7,
  MESH_TRIANGLES = 8,
  MESH_EDGES = 9,
  MESH_EDGE_PLACES = 10,
  MESH_VERTICES = 11,
};

#define GRID_MAX G_MAXUINT16
#define NORMAL_MAX G_MAXINT8

/* Little-endian; meshoptimizer takes sizes that are multiples of four. */
typedef struct
{
  guint16 x, y, z, unused;
} Place;

/* Differences as numbers that are small when they are: 0, -1, 1, -2 become 0, 1, 2, 3. */
static inline guint64
fold_sign (gint64 difference)
{
  return difference < 0 ? ~((guint64)difference << 1) : (guint64)difference << 1;
}

/* Modulo 2^32. */
static inline guint32
unfold_sign (guint64 number)
{
  return (guint32)(number & 1 ? ~(number >> 1) : number >> 1);
}

/* Folds the lower half of an octahedron over the upper one, or back. */
static inline void
fold_octahedron (double *u, double *v)
{
  double folded = copysign (1 - fabs (*v), *u);

  *v = copysign (1 - fabs (*u), *v);
  *u = folded;
}
