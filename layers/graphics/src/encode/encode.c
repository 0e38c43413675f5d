/* Chooses the encoder for a format, and gathers what every encoder needs. */

#include "graphics/encode.h"

#include "formats.h"

typedef struct
{
  const char *name;
  GBytes *(*encode) (const Export *export, GError **error);
  gboolean shows_sketches;
} Format;

static const Format formats[] = {
  { "stl", encode_stl, FALSE }, { "3mf", encode_3mf, FALSE }, { "glb", encode_glb, FALSE },
  { "obj", encode_obj, FALSE }, { "png", encode_png, TRUE },
};

static const Format *
find_format (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_str_equal (formats[i].name, name))
      return &formats[i];
  return NULL;
}

static void
index_nodes (GHashTable *nodes, NtdNode *node)
{
  g_hash_table_insert (nodes, &node->id, node);
  for (guint i = 0; i < node->children->len; i++)
    index_nodes (nodes, g_ptr_array_index (node->children, i));
}

static GArray *
list_bodies_with_triangles (const GArray *all)
{
  GArray *bodies = g_array_new (FALSE, FALSE, sizeof (PlacedBody));

  for (guint i = 0; i < all->len; i++)
    {
      PlacedBody placed = g_array_index (all, PlacedBody, i);

      if (!placed.body->is_sketch && placed.body->mesh->indices->len > 0)
        g_array_append_val (bodies, placed);
    }
  return bodies;
}

GBytes *
graphics_encode (const char *format, const Ntd *ntd, const Ngd *ngd, GError **error)
{
  const Format *found = find_format (format);
  g_autoptr (GArray) all = placed_bodies_new (ngd);
  g_autoptr (GArray) bodies = list_bodies_with_triangles (all);
  g_autoptr (GHashTable) nodes = g_hash_table_new (g_int64_hash, g_int64_equal);

  if (found == NULL)
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" is not a mesh or picture format", format);
      return NULL;
    }
  if ((found->shows_sketches ? all : bodies)->len == 0)
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "there is nothing to export: the design has %s",
                   all->len > 0 ? "only sketches and curves" : "no bodies");
      return NULL;
    }

  index_nodes (nodes, ntd->root);
  return found->encode (&(Export){ ntd, ngd, bodies, nodes }, error);
}
