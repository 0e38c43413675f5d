/* Binary glTF 2.0: the NTD as a tree of nodes, and the container around it. */

#include "gltf.h"

#include <string.h>

#define GLB_MAGIC 0x46546c67 /* "glTF" */
#define GLB_VERSION 2
#define GLB_HEADER_BYTES 12
#define CHUNK_JSON 0x4e4f534a
#define CHUNK_BINARY 0x004e4942
#define CHUNK_HEADER_BYTES 8
#define CHUNK_ALIGNMENT_BYTES 4

guint
gltf_add (Gltf *gltf, const char *list, JsonObject *object)
{
  JsonArray *array;

  if (!json_object_has_member (gltf->root, list))
    json_object_set_array_member (gltf->root, list, json_array_new ());
  array = json_object_get_array_member (gltf->root, list);
  json_array_add_object_element (array, object);
  return json_array_get_length (array) - 1;
}

void
gltf_set_numbers (JsonObject *object, const char *member, const double *numbers, guint count)
{
  JsonArray *array = json_array_sized_new (count);

  for (guint i = 0; i < count; i++)
    json_array_add_double_element (array, numbers[i] == 0 ? 0 : numbers[i]);
  json_object_set_array_member (object, member, array);
}

static JsonObject *
node_new (const NtdNode *source)
{
  g_autofree char *name = export_dup_node_name (source);
  JsonObject *node = json_object_new ();

  json_object_set_string_member (node, "name", name);
  return node;
}

static void
node_add_child (JsonObject *node, guint child)
{
  if (!json_object_has_member (node, "children"))
    json_object_set_array_member (node, "children", json_array_new ());
  json_array_add_int_element (json_object_get_array_member (node, "children"), child);
}

/* The meshes are in glTF's axes already, so both sides of the placement are turned. */
static void
node_set_placement (JsonObject *node, const Placement *placement)
{
  Vec3 x = gltf_turn_y_up (placement->x);
  Vec3 y = gltf_turn_y_up (placement->z);
  Vec3 z = gltf_turn_y_up (vec3_scale (placement->y, -1));
  Vec3 at = gltf_turn_y_up (vec3_scale (placement->origin, METRES_PER_MILLIMETRE));
  double matrix[] = { x.x, x.y, x.z, 0, y.x, y.y, y.z, 0, z.x, z.y, z.z, 0, at.x, at.y, at.z, 1 };

  gltf_set_numbers (node, "matrix", matrix, G_N_ELEMENTS (matrix));
}

static void
node_add_bodies (Gltf *gltf, JsonObject *node, const PlacedBody *first)
{
  const GArray *all = gltf->export->bodies;
  const PlacedBody *end = first;

  while (end < &g_array_index (all, PlacedBody, all->len) && end->instance == first->instance)
    end++;

  node_set_placement (node, &first->instance->placement);
  if (end - first == 1)
    {
      json_object_set_int_member (node, "mesh", gltf_ensure_mesh (gltf, first));
      return;
    }
  for (const PlacedBody *placed = first; placed < end; placed++)
    {
      JsonObject *child = node_new (g_hash_table_lookup (gltf->export->nodes, &placed->body->id));

      json_object_set_int_member (child, "mesh", gltf_ensure_mesh (gltf, placed));
      node_add_child (node, gltf_add (gltf, "nodes", child));
    }
}

static guint
add_tree (Gltf *gltf, const NtdNode *source)
{
  JsonObject *node = node_new (source);
  const PlacedBody *first = g_hash_table_lookup (gltf->placed, &source->id);
  guint index = gltf_add (gltf, "nodes", node);

  if (source->kind == NTD_ASSEMBLY)
    for (guint i = 0; i < source->children->len; i++)
      node_add_child (node, add_tree (gltf, g_ptr_array_index (source->children, i)));
  else if (first != NULL)
    node_add_bodies (gltf, node, first);
  return index;
}

static void
add_asset (Gltf *gltf)
{
  JsonObject *asset = json_object_new ();
  JsonObject *scene = json_object_new ();
  JsonObject *buffer = json_object_new ();
  JsonArray *roots = json_array_new ();

  json_object_set_string_member (asset, "version", "2.0");
  json_object_set_string_member (asset, "generator", "Septet " SEPTET_VERSION);
  json_object_set_object_member (gltf->root, "asset", asset);

  json_array_add_int_element (roots, add_tree (gltf, gltf->export->ntd->root));
  json_object_set_array_member (scene, "nodes", roots);
  json_object_set_int_member (gltf->root, "scene", gltf_add (gltf, "scenes", scene));

  json_object_set_int_member (buffer, "byteLength", gltf->buffer->len);
  gltf_add (gltf, "buffers", buffer);
}

static GBytes *
pack (const Gltf *gltf)
{
  g_autoptr (JsonNode) root = json_node_init_object (json_node_alloc (), gltf->root);
  g_autofree char *json = json_to_string (root, FALSE);
  guint length = strlen (json);
  guint padding = -length % CHUNK_ALIGNMENT_BYTES;
  GByteArray *bytes = g_byte_array_new ();

  append_uint32 (bytes, GLB_MAGIC);
  append_uint32 (bytes, GLB_VERSION);
  append_uint32 (bytes,
                 GLB_HEADER_BYTES + 2 * CHUNK_HEADER_BYTES + length + padding + gltf->buffer->len);

  append_uint32 (bytes, length + padding);
  append_uint32 (bytes, CHUNK_JSON);
  g_byte_array_append (bytes, (const guint8 *)json, length);
  g_byte_array_append (bytes, (const guint8 *)"   ", padding);

  append_uint32 (bytes, gltf->buffer->len);
  append_uint32 (bytes, CHUNK_BINARY);
  g_byte_array_append (bytes, gltf->buffer->data, gltf->buffer->len);
  return g_byte_array_free_to_bytes (bytes);
}

GBytes *
encode_glb (const Export *export, GError **error)
{
  g_autoptr (JsonObject) root = json_object_new ();
  g_autoptr (GByteArray) buffer = g_byte_array_new ();
  g_autoptr (GHashTable) placed = g_hash_table_new (g_int64_hash, g_int64_equal);
  g_autoptr (GHashTable) meshes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) materials = g_hash_table_new (NULL, NULL);
  Gltf gltf = { export, root, buffer, placed, meshes, materials };

  for (guint i = 0; i < export->bodies->len; i++)
    {
      PlacedBody *body = &g_array_index (export->bodies, PlacedBody, i);

      if (!g_hash_table_contains (placed, &body->instance->id))
        g_hash_table_insert (placed, (gpointer)&body->instance->id, body);
    }
  add_asset (&gltf);
  return pack (&gltf);
}
