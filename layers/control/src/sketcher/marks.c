/* The marks of a sketch's regions, axes and entities, and of what a tool shows. */

#include "marks.h"

#define AXIS_PIXELS 4000
#define LOOSE_POINT_BITS 32
#define READOUT_PIXELS vec2 (44, 22)
#define SNAP_GLYPH_PIXELS vec2 (24, -22)

static void
mark_clear (gpointer data)
{
  SketchMark *mark = data;

  g_clear_pointer (&mark->points, g_array_unref);
  g_clear_pointer (&mark->outlines, g_ptr_array_unref);
  g_free (mark->text);
}

GArray *
marks_new (void)
{
  GArray *marks = g_array_new (FALSE, FALSE, sizeof (SketchMark));

  g_array_set_clear_func (marks, mark_clear);
  return marks;
}

void
marks_add (GArray *marks, SketchMark mark)
{
  g_array_append_val (marks, mark);
}

void
marks_add_rule (GArray *marks, SketchMark style, Vec2 from, Vec2 to)
{
  style.kind = MARK_RULE;
  style.points
      = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (Vec2)), (Vec2[]){ from, to }, 2);
  marks_add (marks, style);
}

void
marks_add_curve (GArray *marks, const SketchCurve *curve, double from, double to, SketchTone tone)
{
  SketchMark mark
      = { MARK_CURVE, tone, curve->ref, .dashed = curve->construction && tone != TONE_UNSEEN,
          .points = g_array_new (FALSE, FALSE, sizeof (Vec2)) };

  sketch_curve_flatten (curve, from, to, mark.points);
  marks_add (marks, mark);
}

static SketchTone
get_point_tone (const SketchItem *item, guint index, SketchTone tone)
{
  gboolean is_held
      = item->freedom > 0 && index < LOOSE_POINT_BITS && !(item->loose_points >> index & 1);

  return tone == TONE_FREE && is_held ? TONE_SETTLED : tone;
}

/* The ends of the backdrop's edges are there as vertices, whose places are exact. */
static void
add_entity (GArray *marks, const SketchItem *item, SketchTone tone)
{
  g_autoptr (GArray) curves = sketch_item_list_curves (item);
  guint n_points = item->points->len;

  if (tone == TONE_UNSEEN)
    n_points = item->shape != OP_LINE;
  for (guint i = 0; i < curves->len; i++)
    {
      const SketchCurve *curve = &g_array_index (curves, SketchCurve, i);

      marks_add_curve (marks, curve, curve->from, curve->to, tone);
    }
  for (guint i = 0; i < n_points; i++)
    if (isfinite (vec2_length (sketch_item_point (item, i))))
      marks_add (marks, (SketchMark){ MARK_DOT,
                                      get_point_tone (item, i, tone),
                                      { item->id, SKETCH_POINT (i) },
                                      .at = sketch_item_point (item, i) });
}

void
marks_add_draft (GArray *marks, const Sketch *sketch, guint first)
{
  for (guint i = first; i < sketch->items->len; i++)
    if (sketch_kind_is_entity (sketch_get_item (sketch, i)->kind))
      add_entity (marks, sketch_get_item (sketch, i), TONE_FREE);
}

static void
add_background (Sketcher *self, GArray *marks)
{
  double reach = sketcher_pixels (self, AXIS_PIXELS);
  Vec2 middle = self->view.middle;

  for (guint i = 0; i < self->solution->areas->len; i++)
    {
      const SketchArea *area = self->solution->areas->pdata[i];

      marks_add (marks, (SketchMark){ MARK_AREA, area->filled ? TONE_FREE : TONE_FAINT,
                                      .outlines = g_ptr_array_ref (area->outlines) });
    }
  marks_add_rule (marks, (SketchMark){ .tone = TONE_FAINT, .ref = { SKETCH_X_AXIS, SKETCH_WHOLE } },
                  vec2 (middle.x - reach, 0), vec2 (middle.x + reach, 0));
  marks_add_rule (marks, (SketchMark){ .tone = TONE_FAINT, .ref = { SKETCH_Y_AXIS, SKETCH_WHOLE } },
                  vec2 (0, middle.y - reach), vec2 (0, middle.y + reach));
  marks_add (marks, (SketchMark){ MARK_DOT, TONE_NOTE, .ref = { SKETCH_ORIGIN, SKETCH_WHOLE } });
}

static SketchTone
get_entity_tone (Sketcher *self, const SketchItem *item, guint index)
{
  if (index >= sketcher_get_shown (self)->items->len)
    return TONE_UNSEEN;
  if (item->kind == OP_PROJECT)
    return TONE_LINKED;
  if (sketcher_get_shown (self) != self->sketch && sketch_find (self->sketch, item->id) == NULL)
    return TONE_FREE;
  return item->freedom > 0 ? TONE_FREE : TONE_SETTLED;
}

const GArray *
sketcher_get_marks (Sketcher *self)
{
  const Sketch *world;

  if (self->marks != NULL)
    return self->marks;
  self->marks = marks_new ();
  if (self->solution == NULL)
    return self->marks;
  world = sketcher_get_world (self);
  add_background (self, self->marks);
  for (guint i = 0; i < world->items->len; i++)
    {
      const SketchItem *item = sketch_get_item (world, i);

      if (sketch_kind_is_dimension (item->kind))
        marks_add_dimension (self, self->marks, world, item, sketch_ref (item->id, SKETCH_WHOLE));
      if (sketch_kind_is_entity (item->kind))
        add_entity (self->marks, item, get_entity_tone (self, item, i));
      if (item->driven && item->kind != OP_PROJECT)
        own_values_add_marks (self, item, self->marks);
    }
  marks_add_glyphs (self, self->marks);
  return self->marks;
}

const GArray *
sketcher_get_preview (Sketcher *self)
{
  const SketchBehaviour *behaviour = sketcher_get_behaviour (self);

  if (self->preview != NULL)
    return self->preview;
  self->preview = marks_new ();
  if (behaviour->preview != NULL && self->has_pointer && !self->is_choosing_plane
      && self->question.answer == NULL)
    behaviour->preview (self, self->preview);
  return self->preview;
}

static Vec2
beside (Sketcher *self, Vec2 point, Vec2 pixels)
{
  return view_from_pixels (&self->view, vec2_add (view_to_pixels (&self->view, point), pixels));
}

void
marks_add_readout (Sketcher *self, GArray *marks, char *text)
{
  marks_add (marks,
             (SketchMark){ MARK_TEXT, TONE_FREE,
                           .at = beside (self, self->pointer.at, READOUT_PIXELS), .text = text });
}

void
marks_add_snap (Sketcher *self, GArray *marks, const Snap *snap)
{
  for (guint i = 0; i < snap->n_guides; i++)
    marks_add_rule (marks, (SketchMark){ .tone = TONE_HOVER, .dashed = TRUE }, snap->guides[i],
                    snap->at);
  for (guint i = 0; i < snap->n_ties; i++)
    {
      const SketchCurve *curve = sketcher_find_curve (self, snap->ties[i].with);
      Vec2 place = vec2_advance (SNAP_GLYPH_PIXELS, vec2 (SKETCH_GLYPH_PIXELS + 2, 0), i);

      if (curve != NULL && curve->ref.item > SKETCH_Y_AXIS)
        marks_add_curve (marks, curve, curve->from, curve->to, TONE_HOVER);
      marks_add (marks,
                 (SketchMark){ MARK_GLYPH, TONE_HOVER, .at = beside (self, snap->at, place),
                               .text = g_strdup (operation_get (snap->ties[i].kind)->name) });
    }
  marks_add (marks,
             (SketchMark){ MARK_DOT, snap->n_ties > 0 ? TONE_HOVER : TONE_FREE, .at = snap->at });
}
