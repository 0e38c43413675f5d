/* An NGD made ready to draw. */

#pragma once

#include "gpu-mesh.h"
#include "messages/reference.h"
#include "placed-body.h"

/* A body at one of its instances. */
typedef struct
{
  PlacedBody placed;
  GpuMesh *gpu;
  Placement placement; /* From the GpuMesh's frame to the world. */
  Box box;
  gboolean is_translucent; /* In any face. */
  guint32 first_id;        /* In the id buffer, where its faces, edges and vertices follow. */
} Item;

/* A face, edge or vertex of an item. @index counts through the mesh's array of that kind. */
typedef struct
{
  const Item *item;
  EntityKind kind;
  guint index;
} Entity;

typedef struct
{
  Ngd *ngd;
  MeshCache *cache;
  Item *items;
  guint n_items;
  Box box;
} Scene;

/* @ngd may be NULL, for an empty scene. */
Scene *scene_new (MeshCache *cache, const Ngd *ngd);
void scene_free (Scene *scene);

/* FALSE if the scene lacks it, or has another version of its body. */
gboolean scene_find_pick (const Scene *scene, const Pick *pick, Entity *entity);

/* FALSE for 0, which is the background. */
gboolean scene_find_id (const Scene *scene, guint32 id, Entity *entity);

/* Leaves the point at zero. */
Pick entity_to_pick (const Entity *entity);
