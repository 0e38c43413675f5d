/* Wavefront OBJ: a named object for each placed body, in millimetres, with normals. */

#include "formats.h"
#include "triangles.h"

typedef struct
{
  GString *text;
  GHashTable *name_counts; /* How often each name has been asked for. */
  guint n_points, n_normals;
} Writer;

static void
append_vector (GString *text, const char *keyword, Vec3 v)
{
  double numbers[] = { v.x, v.y, v.z };

  g_string_append (text, keyword);
  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    {
      g_string_append_c (text, ' ');
      append_number (text, numbers[i]);
    }
  g_string_append_c (text, '\n');
}

/* OBJ has no quoting: a space ends a name, # starts a comment and \ joins the next line to this
 * one. Readers also merge objects of one name. */
static void
append_name (Writer *writer, const char *name)
{
  char *word = g_strdelimit (g_strdup (name), " #\\", '_');
  guint count = GPOINTER_TO_UINT (g_hash_table_lookup (writer->name_counts, word)) + 1;

  if (count == 1)
    g_string_append_printf (writer->text, "o %s\n", word);
  else
    g_string_append_printf (writer->text, "o %s(%u)\n", word, count);
  g_hash_table_insert (writer->name_counts, word, GUINT_TO_POINTER (count));
}

static void
append_body (Writer *writer, const PlacedBody *placed)
{
  const NgdMesh *mesh = placed->body->mesh;
  g_autoptr (Weld) points = weld_new (mesh->points);
  g_autoptr (Weld) normals = weld_new (mesh->normals);
  Placement normal_map = placed_body_get_normal_map (placed);
  gboolean mirrored = placed_body_is_mirrored (placed);

  for (guint i = 0; i < points->points->len; i++)
    append_vector (writer->text, "v",
                   placed_body_map_point (placed, g_array_index (points->points, NgdPoint, i)));
  for (guint i = 0; i < normals->points->len; i++)
    {
      Vec3 normal = ngd_point_to_vec3 (g_array_index (normals->points, NgdPoint, i));

      append_vector (writer->text, "vn",
                     vec3_normalize (placement_map_direction (&normal_map, normal)));
    }
  for (guint first = 0; first < mesh->indices->len; first += 3)
    {
      guint32 corners[3];

      if (!mesh_get_triangle (mesh, first, mirrored, corners))
        continue;

      g_string_append_c (writer->text, 'f');
      for (int i = 0; i < 3; i++)
        g_string_append_printf (writer->text, " %u//%u",
                                writer->n_points + points->places[corners[i]] + 1,
                                writer->n_normals + normals->places[corners[i]] + 1);
      g_string_append_c (writer->text, '\n');
    }
  writer->n_points += points->points->len;
  writer->n_normals += normals->points->len;
}

GBytes *
encode_obj (const Export *export, GError **error)
{
  g_autoptr (GHashTable) counts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Writer writer = { .text = g_string_new ("# From Septet, in millimetres, with Z up\n"),
                    .name_counts = counts };

  for (guint i = 0; i < export->bodies->len; i++)
    {
      const PlacedBody *placed = &g_array_index (export->bodies, PlacedBody, i);
      g_autofree char *name = export_dup_body_name (export, placed);

      append_name (&writer, name);
      append_body (&writer, placed);
    }
  return g_string_free_to_bytes (writer.text);
}
