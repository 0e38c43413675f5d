/* Reads what a DXF file shows in its model space, with its blocks in their places. */

#include "dxf.h"

#include "messages/sketch-tools.h"

#include <string.h>

#define MAX_CURVES 5000
#define MAX_VISITS 1000000
#define MAX_BLOCK_DEPTH 32
#define LAYER_FROZEN 1
#define FARTHEST_MM 1e7

typedef struct
{
  Sketch *sketch;
  GHashTable *blocks; /* From a name in capitals to its BLOCK record. */
  GHashTable *hidden; /* The names, in capitals, of layers that are off or frozen. */
  const DxfRecord *entities;
  double unit_mm;
  guint visits, n_notes;
} Reader;

static gboolean read_records (Reader *reader, const DxfRecord *first, DxfFrame frame, guint depth,
                              GError **error);

static gboolean
is (const DxfRecord *record, const char *type)
{
  return strcmp (record->type, type) == 0;
}

/* 1 for a file that does not say, and 0 for a unit that no part is drawn in. */
static double
read_unit (const DxfRecord *header)
{
  static const double millimetres[]
      = { [0] = 1,       [1] = 25.4,   [2] = 304.8,  [4] = 1,      [5] = 10,  [6] = 1000,
          [8] = 25.4e-6, [9] = 0.0254, [10] = 914.4, [13] = 0.001, [14] = 100 };

  for (guint i = 0; i + 1 < header->count; i++)
    if (strcmp (header->groups[i].text, "$INSUNITS") == 0)
      {
        guint64 code = g_ascii_strtoull (header->groups[i + 1].text, NULL, 10);

        return code < G_N_ELEMENTS (millimetres) ? millimetres[code] : 0;
      }
  return 1;
}

static void
index_records (Reader *reader, const GArray *records)
{
  for (guint i = 0; i < records->len; i++)
    {
      const DxfRecord *record = &g_array_index (records, DxfRecord, i);
      const char *name = dxf_get_text (record, 2);

      if (is (record, "SECTION") && g_ascii_strcasecmp (name, "HEADER") == 0)
        reader->unit_mm = read_unit (record);
      else if (is (record, "SECTION") && g_ascii_strcasecmp (name, "ENTITIES") == 0)
        reader->entities = record;
      else if (is (record, "BLOCK"))
        g_hash_table_insert (reader->blocks, g_ascii_strup (name, -1), (gpointer)record);
      else if (is (record, "LAYER")
               && (dxf_get_number (record, 62, 0) < 0
                   || fmod (dxf_get_number (record, 70, 0), 2) == LAYER_FROZEN))
        g_hash_table_add (reader->hidden, g_ascii_strup (name, -1));
    }
}

static gboolean
read_insert (Reader *reader, const DxfRecord *insert, DxfFrame frame, guint depth, GError **error)
{
  g_autofree char *name = g_ascii_strup (dxf_get_text (insert, 2), -1);
  const DxfRecord *block = g_hash_table_lookup (reader->blocks, name);
  Vec2 x = vec2_rotate (vec2 (1, 0), dxf_get_number (insert, 50, 0) * G_PI / 180);
  guint columns = (guint)CLAMP (dxf_get_number (insert, 70, 1), 1, MAX_CURVES);
  guint rows = (guint)CLAMP (dxf_get_number (insert, 71, 1), 1, MAX_CURVES);

  if (block == NULL || depth == MAX_BLOCK_DEPTH)
    return dxf_fail (insert,
                     block ? "places a block within itself" : "places a block that the file lacks",
                     error);
  if (!dxf_enter_plane (insert, &frame, error))
    return FALSE;
  for (guint row = 0; row < rows; row++)
    for (guint column = 0; column < columns; column++)
      {
        Vec2 at = vec2_advance (
            vec2_advance (dxf_get_point (insert, 10), x, column * dxf_get_number (insert, 44, 0)),
            vec2_left (x), row * dxf_get_number (insert, 45, 0));
        DxfFrame inner
            = { dxf_map_direction (&frame, vec2_scale (x, dxf_get_number (insert, 41, 1))),
                dxf_map_direction (&frame,
                                   vec2_scale (vec2_left (x), dxf_get_number (insert, 42, 1))),
                dxf_map (&frame, at) };

        inner.origin = dxf_map (&inner, vec2_scale (dxf_get_point (block, 10), -1));
        if (!read_records (reader, block + 1, inner, depth + 1, error))
          return FALSE;
      }
  return TRUE;
}

static gboolean
read_record (Reader *reader, const DxfRecord *record, DxfFrame frame, guint depth, GError **error)
{
  static const char *const unreadable[]
      = { "3DSOLID", "BODY", "REGION", "3DFACE", "MESH", "SURFACE", "HELIX", "MLINE", NULL };
  g_autofree char *layer = g_ascii_strup (dxf_get_text (record, 8), -1);
  GError *problem = NULL;

  if (is (record, "VERTEX") || is (record, "SEQEND") || dxf_get_number (record, 67, 0) != 0
      || dxf_get_number (record, 60, 0) != 0
      || (g_hash_table_contains (reader->hidden, layer)
          && (depth == 0 || strcmp (layer, "0") != 0)))
    return TRUE;
  if (is (record, "INSERT"))
    return read_insert (reader, record, frame, depth, error);
  if (g_strv_contains (unreadable, record->type))
    return dxf_fail (record, "cannot go into a sketch; explode it into lines and arcs first",
                     error);
  reader->n_notes += !dxf_add_entity (reader->sketch, record, frame, &problem);
  if (problem != NULL)
    g_propagate_error (error, problem);
  return problem == NULL;
}

static gboolean
read_records (Reader *reader, const DxfRecord *first, DxfFrame frame, guint depth, GError **error)
{
  for (const DxfRecord *record = first;; record++)
    {
      if (++reader->visits > MAX_VISITS || reader->sketch->items->len > MAX_CURVES)
        return septet_fail (
            error, SEPTET_ERROR_INVALID,
            "the DXF file draws more than the %d curves that a sketch takes from one", MAX_CURVES);
      if (is (record, "ENDSEC") || is (record, "ENDBLK") || is (record, "EOF"))
        return TRUE;
      if (!read_record (reader, record, frame, depth, error))
        return FALSE;
    }
}

static gboolean
check_size (const Sketch *sketch, GError **error)
{
  if (sketch->items->len == 0)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "the DXF file shows no curves in its model space");
  for (guint i = 0; i < sketch->items->len; i++)
    for (guint j = 0; j < sketch_get_item (sketch, i)->points->len; j++)
      if (!(vec2_length (sketch_item_point (sketch_get_item (sketch, i), j)) < FARTHEST_MM))
        return septet_fail (error, SEPTET_ERROR_INVALID,
                            "the DXF file reaches further than 10 km; is its unit right?");
  return TRUE;
}

gboolean
sketch_read_dxf (Sketch *sketch, GBytes *file, Vec2 at, double unit_mm, char **note, GError **error)
{
  g_autoptr (Dxf) dxf = dxf_parse (file, error);
  g_autoptr (Sketch) read = sketch_new (sketch->command);
  g_autoptr (GHashTable) blocks = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) hidden = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Reader reader = { read, blocks, hidden, .unit_mm = 1 };

  if (dxf == NULL)
    return FALSE;
  index_records (&reader, dxf->records);
  unit_mm = unit_mm > 0 ? unit_mm : reader.unit_mm;
  if (unit_mm == 0)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "the DXF file's unit is not one that parts are drawn in; give the unit");
  if ((reader.entities != NULL
       && !read_records (&reader, reader.entities + 1,
                         (DxfFrame){ { unit_mm, 0 }, { 0, unit_mm }, at }, 0, error))
      || !check_size (read, error))
    return FALSE;
  dxf_join_ends (read);
  while (read->items->len > 0)
    g_ptr_array_add (sketch->items, g_ptr_array_steal_index (read->items, 0));
  if (note != NULL)
    *note = reader.n_notes == 0
                ? NULL
                : g_strdup_printf ("Texts, dimensions and hatches were left out (%u)",
                                   reader.n_notes);
  return TRUE;
}
