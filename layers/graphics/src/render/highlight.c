/* Lights what is selected, hovered or previewed, by drawing it again over the model. */

#include "passes.h"

#define FACE_OPACITY 0.8
#define HOVERED_FACE_OPACITY 0.55
#define VEIL_OPACITY 0.35
#define HIDDEN_OPACITY 0.35
#define EDGE_WIDTH_PIXELS 3.2
#define VERTEX_WIDTH_PIXELS 9.0

/* Entities of one kind that follow one another in an item. */
typedef struct
{
  Entity first;
  guint end;
} Run;

static gboolean
has_node (const Selection *selection, Id id)
{
  for (guint i = 0; selection->nodes != NULL && i < selection->nodes->len; i++)
    if (g_array_index (selection->nodes, Id, i) == id)
      return TRUE;
  return FALSE;
}

static gboolean
has_item (const Selection *selection, const Item *item)
{
  return has_node (selection, item->placed.body->id)
         || has_node (selection, item->placed.instance->id);
}

static void
tint_faces (Painter *painter, const Item *item, guint first, guint end, Colour colour)
{
  Brush brush = { PROGRAM_FACE, colour_fade (colour, FACE_OPACITY), FACES_ALL,
                  item->gpu->outline.is_solid ? GL_BACK : GL_NONE };

  painter_draw_faces (painter, &brush, item, first, end);
}

/* Faces that follow one another are drawn together. */
static void
tint_feature (Painter *painter, const Item *item, Id feature, Colour colour)
{
  const GArray *features = item->placed.body->face_features;
  guint count = MIN (features->len, item->placed.body->mesh->faces->len);
  guint first = 0;

  for (guint end = 0; end <= count; end++)
    if (end == count || g_array_index (features, Id, end) != feature)
      {
        if (first < end)
          tint_faces (painter, item, first, end, colour);
        first = end + 1;
      }
}

void
highlight_draw_feature (Painter *painter, const Scene *scene, Id feature, Colour colour)
{
  for (guint i = 0; i < scene->n_items && feature != 0; i++)
    tint_feature (painter, &scene->items[i], feature, colour);
}

static int
compare_entities (gconstpointer first, gconstpointer second)
{
  const Entity *a = first;
  const Entity *b = second;

  if (a->item != b->item)
    return a->item < b->item ? -1 : 1;
  if (a->kind != b->kind)
    return a->kind < b->kind ? -1 : 1;
  return (a->index > b->index) - (a->index < b->index);
}

/* A GArray of Run, so that a large selection takes few draw calls. */
static GArray *
list_runs (const Scene *scene, const GArray *picks)
{
  g_autoptr (GArray) entities = g_array_new (FALSE, FALSE, sizeof (Entity));
  GArray *runs = g_array_new (FALSE, FALSE, sizeof (Run));
  Entity entity;

  for (guint i = 0; picks != NULL && i < picks->len; i++)
    if (scene_find_pick (scene, &g_array_index (picks, Pick, i), &entity))
      g_array_append_val (entities, entity);
  g_array_sort (entities, compare_entities);

  for (guint i = 0; i < entities->len; i++)
    {
      Run *last = runs->len > 0 ? &g_array_index (runs, Run, runs->len - 1) : NULL;

      entity = g_array_index (entities, Entity, i);
      if (last != NULL && last->first.item == entity.item && last->first.kind == entity.kind
          && entity.index <= last->end)
        last->end = entity.index + 1;
      else
        g_array_append_vals (runs, &(Run){ entity, entity.index + 1 }, 1);
    }
  return runs;
}

void
highlight_draw_faces (Painter *painter, const Scene *scene, const Selection *selection,
                      Colour colour)
{
  g_autoptr (GArray) runs = list_runs (scene, selection->picks);

  for (guint i = 0; i < scene->n_items && selection->nodes != NULL; i++)
    {
      const Item *item = &scene->items[i];

      if (has_item (selection, item))
        tint_faces (painter, item, 0, item->placed.body->mesh->faces->len, colour);
      else
        for (guint j = 0; j < selection->nodes->len; j++)
          tint_feature (painter, item, g_array_index (selection->nodes, Id, j), colour);
    }
  for (guint i = 0; i < runs->len; i++)
    {
      const Run *run = &g_array_index (runs, Run, i);

      if (run->first.kind == ENTITY_FACE)
        tint_faces (painter, run->first.item, run->first.index, run->end, colour);
    }
}

/* Picked faces over a preview, which shows through them. Its triangles are not theirs, so they are
 * not set back as faces are, or the two would flicker. */
void
highlight_draw_veils (Painter *painter, const Scene *scene, const Selection *selection)
{
  g_autoptr (GArray) runs = list_runs (scene, selection->picks);
  Brush brush
      = { PROGRAM_FACE, colour_fade (painter->theme->selected, VEIL_OPACITY), FACES_ALL, GL_BACK };

  glPolygonOffset (0, 0);
  for (guint i = 0; i < runs->len; i++)
    {
      const Run *run = &g_array_index (runs, Run, i);

      if (run->first.kind == ENTITY_FACE)
        painter_draw_faces (painter, &brush, run->first.item, run->first.index, run->end);
    }
  painter_reset (painter);
  glEnable (GL_DEPTH_TEST);
}

static void
stroke_edges (Painter *painter, const Item *item, guint first, guint end, Colour colour)
{
  /* Round ends overlap, which would show as beads on a faint line. */
  Pen pen = { .program = PROGRAM_LINE,
              .colour = colour,
              .width = EDGE_WIDTH_PIXELS,
              .lift = EDGE_WIDTH_PIXELS,
              .round_ends = colour_is_opaque (colour),
              .overrides_colour = TRUE };

  painter_draw_edges (painter, &pen, item, first, end);
}

static void
stroke_run (Painter *painter, const Run *run, Colour colour)
{
  const Entity *entity = &run->first;
  Pen dot = { .program = PROGRAM_LINE,
              .colour = colour,
              .width = VERTEX_WIDTH_PIXELS,
              .lift = VERTEX_WIDTH_PIXELS,
              .round_ends = TRUE };

  if (entity->kind == ENTITY_EDGE)
    stroke_edges (painter, entity->item, entity->index, run->end, colour);
  else if (entity->kind == ENTITY_VERTEX)
    painter_draw_vertices (painter, &dot, entity->item, entity->index, run->end);
}

static void
stroke_selection (Painter *painter, const Scene *scene, const Selection *selection, Colour colour)
{
  g_autoptr (GArray) runs = list_runs (scene, selection->picks);

  for (guint i = 0; i < scene->n_items; i++)
    {
      const Item *item = &scene->items[i];
      const NgdMesh *mesh = item->placed.body->mesh;

      if (mesh->faces->len == 0 && has_item (selection, item))
        stroke_edges (painter, item, 0, mesh->edges->len, colour);
    }
  for (guint i = 0; i < runs->len; i++)
    stroke_run (painter, &g_array_index (runs, Run, i), colour);
}

/* What is hidden shows faintly, such as an edge that the preview of its fillet has buried. */
void
highlight_draw_lines (Painter *painter, const Scene *scene, const Selection *selection,
                      Colour colour)
{
  glDepthFunc (GL_GREATER);
  stroke_selection (painter, scene, selection, colour_fade (colour, HIDDEN_OPACITY));
  glDepthFunc (GL_LEQUAL);
  stroke_selection (painter, scene, selection, colour);
}

void
highlight_draw_hover (Painter *painter, const Entity *entity, GLuint ids)
{
  Brush brush = { PROGRAM_FACE_HOVER, colour_fade (painter->theme->hover, HOVERED_FACE_OPACITY),
                  FACES_ALL, entity->item->gpu->outline.is_solid ? GL_BACK : GL_NONE };

  if (entity->kind != ENTITY_FACE)
    {
      stroke_run (painter, &(Run){ *entity, entity->index + 1 }, painter->theme->hover);
      return;
    }
  glActiveTexture (GL_TEXTURE0);
  glBindTexture (GL_TEXTURE_2D, ids);
  painter_draw_faces (painter, &brush, entity->item, entity->index, entity->index + 1);
  glBindTexture (GL_TEXTURE_2D, 0);
}
