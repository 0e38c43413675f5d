/* A body's mesh and colours on the graphics card, shared by its instances and kept while any
 * scene shows it. Its points are relative to the middle of its box, which keeps a body that is far
 * from its part's origin steady. */

#pragma once

#include "buffer.h"
#include "outline.h"

typedef struct
{
  Hash key;
  guint n_users;
  Buffer faces;
  Buffer lines;          /* The segments of each edge, and then a dot for each vertex. */
  guint *first_segments; /* For each edge, and one more for where the dots begin. */
  gboolean has_translucent_faces;
  Outline outline;
} GpuMesh;

typedef struct
{
  GHashTable *meshes; /* Of GpuMesh, by key. */
  guint n_uploaded;
} MeshCache;

void mesh_cache_init (MeshCache *cache);
void mesh_cache_clear (MeshCache *cache);

GpuMesh *mesh_cache_acquire (MeshCache *cache, const NgdBody *body);
void mesh_cache_release (MeshCache *cache, GpuMesh *mesh);
