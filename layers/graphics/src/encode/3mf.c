/* 3MF, core specification: a welded mesh object for each body, an object of components for a part
 * of several bodies, and a build item for each instance. */

#include "formats.h"
#include "triangles.h"
#include "zip.h"

#define MATERIALS_ID 1
#define XML_DECLARATION "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"

static const char content_types[] = XML_DECLARATION
    "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">\n"
    "<Default Extension=\"rels\""
    " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>\n"
    "<Default Extension=\"model\""
    " ContentType=\"application/vnd.ms-package.3dmanufacturing-3dmodel+xml\"/>\n"
    "</Types>\n";

static const char relationships[] = XML_DECLARATION
    "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">\n"
    "<Relationship Id=\"model\" Target=\"/3D/3dmodel.model\""
    " Type=\"http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel\"/>\n"
    "</Relationships>\n";

typedef struct
{
  const Export *export;
  GString *materials, *objects, *items;
  GHashTable *material_indices; /* By colour. */
  GHashTable *part_objects;     /* Object ids, by part, colour and handedness. */
  guint last_id;
} Writer;

static guint
ensure_material (Writer *writer, Colour colour)
{
  gpointer key = GUINT_TO_POINTER (colour);
  gpointer index;

  if (!g_hash_table_lookup_extended (writer->material_indices, key, NULL, &index))
    {
      index = GUINT_TO_POINTER (g_hash_table_size (writer->material_indices));
      g_hash_table_insert (writer->material_indices, key, index);
      g_string_append_printf (writer->materials,
                              "<base name=\"Colour %06X\" displaycolor=\"#%08X\"/>\n", colour >> 8,
                              colour);
    }
  return GPOINTER_TO_UINT (index);
}

/* Leaves the tag open for more attributes, and returns the object's id. */
static guint
begin_object (Writer *writer, const char *name)
{
  g_autofree char *escaped = g_markup_escape_text (name, -1);

  g_string_append_printf (writer->objects, "<object id=\"%u\" type=\"model\" name=\"%s\"",
                          ++writer->last_id, escaped);
  return writer->last_id;
}

static void
append_vertices (GString *text, const Weld *weld, gboolean mirrored)
{
  g_string_append (text, "<vertices>\n");
  for (guint i = 0; i < weld->points->len; i++)
    {
      NgdPoint point = g_array_index (weld->points, NgdPoint, i);

      g_string_append (text, "<vertex x=\"");
      append_number (text, mirrored ? -point.x : point.x);
      g_string_append (text, "\" y=\"");
      append_number (text, point.y);
      g_string_append (text, "\" z=\"");
      append_number (text, point.z);
      g_string_append (text, "\"/>\n");
    }
  g_string_append (text, "</vertices>\n");
}

static void
append_face (Writer *writer, const PlacedBody *placed, const Weld *weld, guint index)
{
  const NgdMesh *mesh = placed->body->mesh;
  const NgdFace *face = &g_array_index (mesh->faces, NgdFace, index);
  Colour colour = placed_body_get_face_colour (placed, index);
  gboolean mirrored = placed_body_is_mirrored (placed);
  g_autofree char *material = NULL;

  if (colour != placed_body_get_colour (placed))
    material
        = g_strdup_printf (" pid=\"%d\" p1=\"%u\"", MATERIALS_ID, ensure_material (writer, colour));
  for (guint i = 0; i < face->n_indices; i += 3)
    {
      guint32 corners[3];

      if (mesh_get_triangle (mesh, face->first_index + i, mirrored, corners))
        g_string_append_printf (writer->objects, "<triangle v1=\"%u\" v2=\"%u\" v3=\"%u\"%s/>\n",
                                weld->places[corners[0]], weld->places[corners[1]],
                                weld->places[corners[2]], material != NULL ? material : "");
    }
}

/* Readers disagree about transforms that mirror, so such an instance gets a mesh that is itself
 * mirrored in X, and append_item() takes that out of the transform. */
static guint
append_body (Writer *writer, const PlacedBody *placed)
{
  g_autofree char *name = export_dup_body_name (writer->export, placed);
  g_autoptr (Weld) weld = weld_new (placed->body->mesh->points);
  guint id = begin_object (writer, name);

  g_string_append_printf (writer->objects, " pid=\"%d\" pindex=\"%u\">\n<mesh>\n", MATERIALS_ID,
                          ensure_material (writer, placed_body_get_colour (placed)));
  append_vertices (writer->objects, weld, placed_body_is_mirrored (placed));
  g_string_append (writer->objects, "<triangles>\n");
  for (guint i = 0; i < placed->body->mesh->faces->len; i++)
    append_face (writer, placed, weld, i);
  g_string_append (writer->objects, "</triangles>\n</mesh>\n</object>\n");
  return id;
}

static guint
append_part (Writer *writer, const PlacedBody *bodies, guint n_bodies)
{
  g_autoptr (GString) components = g_string_new (NULL);
  g_autofree char *name = NULL;
  guint id;

  if (n_bodies == 1)
    return append_body (writer, bodies);

  for (guint i = 0; i < n_bodies; i++)
    g_string_append_printf (components, "<component objectid=\"%u\"/>\n",
                            append_body (writer, &bodies[i]));
  name = export_dup_node_name (g_hash_table_lookup (writer->export->nodes, &bodies->instance->id));
  id = begin_object (writer, name);
  g_string_append_printf (writer->objects, ">\n<components>\n%s</components>\n</object>\n",
                          components->str);
  return id;
}

static guint
ensure_part (Writer *writer, const PlacedBody *bodies, guint n_bodies)
{
  g_autofree char *key
      = g_strdup_printf ("%" G_GUINT64_FORMAT " %x %d", bodies->instance->part,
                         bodies->instance->colour, placed_body_is_mirrored (bodies));

  if (!g_hash_table_contains (writer->part_objects, key))
    g_hash_table_insert (writer->part_objects, g_strdup (key),
                         GUINT_TO_POINTER (append_part (writer, bodies, n_bodies)));
  return GPOINTER_TO_UINT (g_hash_table_lookup (writer->part_objects, key));
}

/* @bodies are those of one instance. */
static void
append_item (Writer *writer, const PlacedBody *bodies, guint n_bodies)
{
  const Placement *placement = &bodies->instance->placement;
  Vec3 rows[] = { vec3_scale (placement->x, placed_body_is_mirrored (bodies) ? -1 : 1),
                  placement->y, placement->z, placement->origin };

  g_string_append_printf (writer->items, "<item objectid=\"%u\" transform=\"",
                          ensure_part (writer, bodies, n_bodies));
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      append_number (writer->items, rows[i].x);
      g_string_append_c (writer->items, ' ');
      append_number (writer->items, rows[i].y);
      g_string_append_c (writer->items, ' ');
      append_number (writer->items, rows[i].z);
      g_string_append (writer->items, i + 1 < G_N_ELEMENTS (rows) ? " " : "\"/>\n");
    }
}

static char *
join_model (const Writer *writer)
{
  g_autofree char *title = export_dup_node_name (writer->export->ntd->root);
  g_autofree char *escaped = g_markup_escape_text (title, -1);

  return g_strconcat (XML_DECLARATION
                      "<model unit=\"millimeter\""
                      " xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\">\n"
                      "<metadata name=\"Application\">Septet " SEPTET_VERSION "</metadata>\n"
                      "<metadata name=\"Title\">",
                      escaped, "</metadata>\n<resources>\n",
                      "<basematerials id=\"" G_STRINGIFY (MATERIALS_ID) "\">\n",
                      writer->materials->str, "</basematerials>\n", writer->objects->str,
                      "</resources>\n<build>\n", writer->items->str, "</build>\n</model>\n", NULL);
}

static char *
write_model (const Export *export)
{
  g_autoptr (GString) materials = g_string_new (NULL);
  g_autoptr (GString) objects = g_string_new (NULL);
  g_autoptr (GString) items = g_string_new (NULL);
  g_autoptr (GHashTable) indices = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) parts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Writer writer = { export, materials, objects, items, indices, parts, MATERIALS_ID };
  const PlacedBody *bodies = &g_array_index (export->bodies, PlacedBody, 0);
  guint first = 0;

  for (guint end = 1; end <= export->bodies->len; end++)
    if (end == export->bodies->len || bodies[end].instance != bodies[first].instance)
      {
        append_item (&writer, &bodies[first], end - first);
        first = end;
      }
  return join_model (&writer);
}

GBytes *
encode_3mf (const Export *export, GError **error)
{
  g_autofree char *model = write_model (export);
  const ZipEntry entries[] = {
    { "[Content_Types].xml", content_types },
    { "_rels/.rels", relationships },
    { "3D/3dmodel.model", model },
  };

  return zip_pack (entries, G_N_ELEMENTS (entries), error);
}
