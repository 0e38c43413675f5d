/* A glTF asset as it is being written. glTF measures in metres and has Y up. */

#pragma once

#include "formats.h"

#include <json-glib/json-glib.h>

#define METRES_PER_MILLIMETRE 0.001

typedef struct
{
  const Export *export;
  JsonObject *root;
  GByteArray *buffer;
  GHashTable *placed;    /* From an instance's Id to the first of its bodies in export->bodies. */
  GHashTable *meshes;    /* Indices, by body and instance colour. */
  GHashTable *materials; /* Indices, by colour. */
} Gltf;

static inline Vec3
gltf_turn_y_up (Vec3 v)
{
  return vec3 (v.x, v.z, -v.y);
}

/* Takes over @object, adds it to the top-level array @list, and returns its index there. */
guint gltf_add (Gltf *gltf, const char *list, JsonObject *object);
void gltf_set_numbers (JsonObject *object, const char *member, const double *numbers, guint count);

/* The index of the mesh that shows @placed, which instances of one colour share. */
guint gltf_ensure_mesh (Gltf *gltf, const PlacedBody *placed);
