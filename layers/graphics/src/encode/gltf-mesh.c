/* The meshes and materials of a glTF asset: a primitive for each colour of a body. */

#include "gltf.h"

enum
{
  COMPONENT_UINT32 = 5125,
  COMPONENT_FLOAT = 5126,
  TARGET_VERTICES = 34962,
  TARGET_INDICES = 34963,
};

#define ROUGHNESS 0.5

static double
srgb_to_linear (double value)
{
  return value <= 0.04045 ? value / 12.92 : pow ((value + 0.055) / 1.055, 2.4);
}

static JsonObject *
material_new (Colour colour)
{
  g_autofree char *name = g_strdup_printf ("Colour %06X", colour >> 8);
  JsonObject *material = json_object_new ();
  JsonObject *surface = json_object_new ();
  double factor[4] = { [3] = colour_get_channel (colour, 3) };

  for (int i = 0; i < 3; i++)
    factor[i] = srgb_to_linear (colour_get_channel (colour, i));
  gltf_set_numbers (surface, "baseColorFactor", factor, G_N_ELEMENTS (factor));
  json_object_set_double_member (surface, "metallicFactor", 0);
  json_object_set_double_member (surface, "roughnessFactor", ROUGHNESS);

  json_object_set_string_member (material, "name", name);
  json_object_set_object_member (material, "pbrMetallicRoughness", surface);
  json_object_set_boolean_member (material, "doubleSided", TRUE); /* For loose faces. */
  if (!colour_is_opaque (colour))
    json_object_set_string_member (material, "alphaMode", "BLEND");
  return material;
}

static guint
ensure_material (Gltf *gltf, Colour colour)
{
  gpointer key = GUINT_TO_POINTER (colour);

  if (!g_hash_table_contains (gltf->materials, key))
    g_hash_table_insert (gltf->materials, key,
                         GUINT_TO_POINTER (gltf_add (gltf, "materials", material_new (colour))));
  return GPOINTER_TO_UINT (g_hash_table_lookup (gltf->materials, key));
}

/* Describes the end of the buffer, from @offset on. */
static JsonObject *
accessor_new (Gltf *gltf, guint offset, int target)
{
  gboolean indices = target == TARGET_INDICES;
  guint length = gltf->buffer->len - offset;
  JsonObject *view = json_object_new ();
  JsonObject *accessor = json_object_new ();

  json_object_set_int_member (view, "buffer", 0);
  json_object_set_int_member (view, "byteOffset", offset);
  json_object_set_int_member (view, "byteLength", length);
  json_object_set_int_member (view, "target", target);

  json_object_set_int_member (accessor, "bufferView", gltf_add (gltf, "bufferViews", view));
  json_object_set_int_member (accessor, "componentType",
                              indices ? COMPONENT_UINT32 : COMPONENT_FLOAT);
  json_object_set_string_member (accessor, "type", indices ? "SCALAR" : "VEC3");
  json_object_set_int_member (accessor, "count",
                              length / (indices ? sizeof (guint32) : sizeof (NgdPoint)));
  return accessor;
}

/* The bounds must be exactly those of the floats in the buffer. */
static void
set_bound (JsonObject *accessor, const char *member, Vec3 corner)
{
  double numbers[] = { (float)corner.x, (float)corner.y, (float)corner.z };

  gltf_set_numbers (accessor, member, numbers, G_N_ELEMENTS (numbers));
}

static guint
add_positions (Gltf *gltf, const GArray *points)
{
  guint offset = gltf->buffer->len;
  Box box = box_empty ();
  JsonObject *accessor;

  for (guint i = 0; i < points->len; i++)
    {
      Vec3 point = gltf_turn_y_up (ngd_point_to_vec3 (g_array_index (points, NgdPoint, i)));

      point = vec3_scale (point, METRES_PER_MILLIMETRE);
      box = box_add_point (box, point);
      append_floats (gltf->buffer, point);
    }
  accessor = accessor_new (gltf, offset, TARGET_VERTICES);
  set_bound (accessor, "min", box.min);
  set_bound (accessor, "max", box.max);
  return gltf_add (gltf, "accessors", accessor);
}

static guint
add_normals (Gltf *gltf, const GArray *normals)
{
  guint offset = gltf->buffer->len;

  for (guint i = 0; i < normals->len; i++)
    {
      Vec3 normal = ngd_point_to_vec3 (g_array_index (normals, NgdPoint, i));

      append_floats (gltf->buffer, gltf_turn_y_up (vec3_normalize (normal)));
    }
  return gltf_add (gltf, "accessors", accessor_new (gltf, offset, TARGET_VERTICES));
}

/* Of the faces of one colour. A mirroring node turns its triangles over by itself. */
static guint
add_indices (Gltf *gltf, const PlacedBody *placed, Colour colour)
{
  const NgdMesh *mesh = placed->body->mesh;
  guint offset = gltf->buffer->len;

  for (guint i = 0; i < mesh->faces->len; i++)
    {
      const NgdFace *face = &g_array_index (mesh->faces, NgdFace, i);

      if (placed_body_get_face_colour (placed, i) != colour)
        continue;
      for (guint j = 0; j < face->n_indices; j++)
        append_uint32 (gltf->buffer, g_array_index (mesh->indices, guint32, face->first_index + j));
    }
  return gltf_add (gltf, "accessors", accessor_new (gltf, offset, TARGET_INDICES));
}

static JsonObject *
mesh_new (Gltf *gltf, const PlacedBody *placed)
{
  const NgdMesh *source = placed->body->mesh;
  g_autofree char *name = export_dup_body_name (gltf->export, placed);
  g_autoptr (GHashTable) colours = g_hash_table_new (NULL, NULL);
  g_autoptr (JsonObject) attributes = json_object_new ();
  JsonArray *primitives = json_array_new ();
  JsonObject *mesh = json_object_new ();

  json_object_set_int_member (attributes, "POSITION", add_positions (gltf, source->points));
  json_object_set_int_member (attributes, "NORMAL", add_normals (gltf, source->normals));
  for (guint i = 0; i < source->faces->len; i++)
    {
      Colour colour = placed_body_get_face_colour (placed, i);
      JsonObject *primitive;

      if (g_array_index (source->faces, NgdFace, i).n_indices == 0
          || !g_hash_table_add (colours, GUINT_TO_POINTER (colour)))
        continue;

      primitive = json_object_new ();
      json_object_set_object_member (primitive, "attributes", json_object_ref (attributes));
      json_object_set_int_member (primitive, "indices", add_indices (gltf, placed, colour));
      json_object_set_int_member (primitive, "material", ensure_material (gltf, colour));
      json_array_add_object_element (primitives, primitive);
    }
  json_object_set_string_member (mesh, "name", name);
  json_object_set_array_member (mesh, "primitives", primitives);
  return mesh;
}

guint
gltf_ensure_mesh (Gltf *gltf, const PlacedBody *placed)
{
  g_autofree char *key
      = g_strdup_printf ("%" G_GUINT64_FORMAT " %x", placed->body->id, placed->instance->colour);

  if (!g_hash_table_contains (gltf->meshes, key))
    g_hash_table_insert (gltf->meshes, g_strdup (key),
                         GUINT_TO_POINTER (gltf_add (gltf, "meshes", mesh_new (gltf, placed))));
  return GPOINTER_TO_UINT (g_hash_table_lookup (gltf->meshes, key));
}
