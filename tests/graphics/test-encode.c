/* Reads back each format, written from a block and its mirror image. */

#include "graphics/encode.h"
#include "messages/error.h"
#include "models.h"
#include "unit.h"

#include <archive.h>
#include <archive_entry.h>
#include <json-glib/json-glib.h>
#include <png.h>

#define NAME "Größe <1> & \"2\""
#define VOLUME_MM3 (2 * 40.5 * 30 * 20)

static GBytes *
encode (const char *format)
{
  g_autoptr (Ngd) ngd = ngd_new ();
  g_autoptr (Ntd) ntd = NULL;
  g_autoptr (GError) error = NULL;
  GBytes *bytes;

  model_add_block (ngd, 1, vec3 (40.5, 30, 20))->colour = RED;
  model_add_line (ngd, 1, vec3 (0, 0, 25), vec3 (40, 0, 25));
  model_place (ngd, 1, vec3 (0, 0, 0));
  model_place (ngd, 1, vec3 (100, 0, 0))->placement.x.x = -1;
  ntd = model_make_tree (ngd, NAME);
  bytes = graphics_encode (format, ntd, ngd, &error);
  assert_no_error (error);
  return bytes;
}

static double
get_cone_volume (Vec3 a, Vec3 b, Vec3 c)
{
  return vec3_dot (a, vec3_cross (b, c)) / 6;
}

static void
stl_encloses_the_volume (void **state)
{
  g_autoptr (GBytes) bytes = encode ("stl");
  const guint8 *data = g_bytes_get_data (bytes, NULL);
  double volume = 0;

  assert_int_equal (g_bytes_get_size (bytes), 84 + 24 * 50);
  assert_int_equal (data[80], 24);
  for (int i = 0; i < 24; i++)
    {
      float v[12];

      memcpy (v, data + 84 + 50 * i, sizeof v);
      volume += get_cone_volume (vec3 (v[3], v[4], v[5]), vec3 (v[6], v[7], v[8]),
                                 vec3 (v[9], v[10], v[11]));
    }
  assert_near (volume, VOLUME_MM3, 1e-6);
}

/* The three numbers in each match of @pattern, as a GArray of Vec3. */
static GArray *
find_triples (const char *text, const char *pattern)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_MULTILINE, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  GArray *triples = g_array_new (FALSE, FALSE, sizeof (Vec3));

  for (g_regex_match (regex, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_auto (GStrv) words = g_match_info_fetch_all (match);
      Vec3 triple = { g_ascii_strtod (words[1], NULL), g_ascii_strtod (words[2], NULL),
                      g_ascii_strtod (words[3], NULL) };

      g_array_append_val (triples, triple);
    }
  return triples;
}

static double
get_volume (const Vec3 *points, const Vec3 *triangles, guint count, int first_index)
{
  double volume = 0;

  for (const Vec3 *at = triangles; at < triangles + count; at++)
    volume += get_cone_volume (points[(int)at->x - first_index], points[(int)at->y - first_index],
                               points[(int)at->z - first_index]);
  return volume;
}

static void
obj_is_welded_and_names_objects_apart (void **state)
{
  g_autoptr (GBytes) bytes = encode ("obj");
  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  g_autoptr (GArray) points = find_triples (text, "^v (\\S+) (\\S+) (\\S+)$");
  g_autoptr (GArray) faces = find_triples (text, "^f (\\d+)//\\d+ (\\d+)//\\d+ (\\d+)//\\d+$");

  assert_int_equal (points->len, 16);
  assert_near (get_volume ((Vec3 *)points->data, (Vec3 *)faces->data, faces->len, 1), VOLUME_MM3,
               1e-6);
  assert_contains (text, "\no Größe_<1>_&_\"2\"\n");
  assert_contains (text, "\no Größe_<1>_&_\"2\"(2)\n");
}

static char *
unzip (GBytes *zip, const char *path)
{
  struct archive *reader = archive_read_new ();
  struct archive_entry *entry;
  GString *text = g_string_new (NULL);
  char block[4096];
  la_ssize_t size;

  archive_read_support_format_zip (reader);
  archive_read_open_memory (reader, g_bytes_get_data (zip, NULL), g_bytes_get_size (zip));
  while (archive_read_next_header (reader, &entry) == ARCHIVE_OK)
    while (g_str_equal (archive_entry_pathname (entry), path)
           && (size = archive_read_data (reader, block, sizeof block)) > 0)
      g_string_append_len (text, block, size);
  archive_read_free (reader);
  return g_string_free (text, FALSE);
}

static void
threemf_has_outward_meshes_colours_and_escaped_names (void **state)
{
  g_autoptr (GBytes) bytes = encode ("3mf");
  g_autofree char *model = unzip (bytes, "3D/3dmodel.model");
  g_autofree char *relationships = unzip (bytes, "_rels/.rels");
  g_autoptr (GArray) points = find_triples (model, "<vertex x=\"(.*)\" y=\"(.*)\" z=\"(.*)\"");
  g_autoptr (GArray) faces = find_triples (model, "v1=\"(\\d+)\" v2=\"(\\d+)\" v3=\"(\\d+)\"");

  assert_int_equal (points->len, 2 * 8);
  assert_int_equal (faces->len, 2 * 12);
  for (int i = 0; i < 2; i++)
    assert_near (get_volume (&g_array_index (points, Vec3, 8 * i),
                             &g_array_index (faces, Vec3, 12 * i), 12, 0),
                 VOLUME_MM3 / 2, 1e-6);
  assert_contains (relationships, "/3D/3dmodel.model");
  assert_contains (model, "transform=\"1 0 0 0 1 0 0 0 1 100 0 0\"");
  assert_contains (model, "displaycolor=\"#D02020FF\"");
  assert_contains (model, "name=\"Größe &lt;1&gt; &amp; &quot;2&quot;\"");
}

static double
query_number (JsonNode *root, const char *path)
{
  g_autoptr (JsonNode) found = json_path_query (path, root, NULL);

  return json_array_get_double_element (json_node_get_array (found), 0);
}

static void
glb_shares_a_mesh_in_metres_with_y_up (void **state)
{
  g_autoptr (GBytes) bytes = encode ("glb");
  const guint32 *words = g_bytes_get_data (bytes, NULL);
  g_autofree char *json = g_strndup ((const char *)&words[5], GUINT32_FROM_LE (words[3]));
  g_autoptr (JsonNode) root = json_from_string (json, NULL);

  assert_memory_equal (words, "glTF", 4);
  assert_int_equal (GUINT32_FROM_LE (words[2]), g_bytes_get_size (bytes));
  assert_near (query_number (root, "$.buffers[0].byteLength"),
               g_bytes_get_size (bytes) - 28 - strlen (json), 0);
  assert_near (query_number (root, "$.nodes[2].mesh"), query_number (root, "$.nodes[1].mesh"), 0);
  assert_near (query_number (root, "$.nodes[2].matrix[12]"), 0.1, 1e-12);
  assert_near (query_number (root, "$.accessors[0].max[1]"), 0.02, 1e-8);
  assert_near (query_number (root, "$.accessors[0].min[2]"), -0.03, 1e-8);
  assert_contains (json, "Größe <1> & \\\"2\\\"");
}

static void
png_shows_the_model_upright (void **state)
{
  g_autoptr (GBytes) bytes = encode ("png");
  png_image image = { .version = PNG_IMAGE_VERSION };
  g_autofree guint8 *pixels = NULL;
  guint n_red[2][2] = { { 0 } };

  assert_true (png_image_begin_read_from_memory (&image, g_bytes_get_data (bytes, NULL),
                                                 g_bytes_get_size (bytes)));
  image.format = PNG_FORMAT_RGB;
  pixels = g_malloc (3 * image.width * image.height);
  assert_true (png_image_finish_read (&image, NULL, pixels, 0, NULL));
  for (guint i = 0; i < image.width * image.height; i++)
    n_red[i / image.width >= image.height / 2][i % image.width >= image.width / 2]
        += pixels[3 * i] > 2 * pixels[3 * i + 1];

  /* In the isometric view, X runs from the upper left to the lower right. */
  assert_true (n_red[0][0] > image.width * image.height / 20 && n_red[0][0] > 2 * n_red[1][0]);
  assert_true (n_red[1][1] > image.width * image.height / 20 && n_red[1][1] > 2 * n_red[0][1]);
}

static void
what_cannot_be_written_is_refused (void **state)
{
  g_autoptr (Ngd) ngd = ngd_new ();
  g_autoptr (Ntd) ntd = ntd_new ("sketch");
  g_autoptr (GError) error = NULL;

  model_add_line (ngd, 1, vec3 (0, 0, 0), vec3 (1, 0, 0));
  model_place (ngd, 1, vec3 (0, 0, 0));
  assert_null (graphics_encode ("stl", ntd, ngd, &error));
  assert_contains (error->message, "only sketches");
  g_clear_error (&error);
  assert_null (graphics_encode ("bmp", ntd, ngd, &error));
  assert_contains (error->message, "\"bmp\"");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (stl_encloses_the_volume),
    cmocka_unit_test (obj_is_welded_and_names_objects_apart),
    cmocka_unit_test (threemf_has_outward_meshes_colours_and_escaped_names),
    cmocka_unit_test (glb_shares_a_mesh_in_metres_with_y_up),
    cmocka_unit_test (png_shows_the_model_upright),
    cmocka_unit_test (what_cannot_be_written_is_refused),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
