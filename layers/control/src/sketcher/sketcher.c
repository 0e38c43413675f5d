/* The Sketcher's life, and what it tells about itself. */

#include "private.h"

#include "control/form-number.h"

#define FIRST_SIDES 6
#define FIRST_PIXEL_MM 0.2
#define AXIS_REACH_MM 1e5

G_DEFINE_FINAL_TYPE (Sketcher, sketcher, G_TYPE_OBJECT)

const Sketch *
sketcher_get_shown (Sketcher *self)
{
  if (self->proposal != NULL && self->purpose == SOLVE_CHANGE)
    return self->proposal;
  return self->question.draft != NULL ? self->question.draft : self->sketch;
}

const Sketch *
sketcher_get_world (Sketcher *self)
{
  g_autoptr (Sketch) backdrop = NULL;

  if (self->world != NULL)
    return self->world;
  self->world = sketch_copy (sketcher_get_shown (self));
  backdrop = self->backdrop != NULL ? sketch_copy (self->backdrop) : NULL;
  for (guint i = backdrop != NULL ? backdrop->items->len : 0; i-- > 0;)
    if (sketch_find (sketcher_get_shown (self), sketch_get_item (backdrop, i)->id) == NULL)
      g_ptr_array_add (self->world->items, g_ptr_array_steal_index (backdrop->items, i));
  return self->world;
}

const GArray *
sketcher_get_curves (Sketcher *self)
{
  static const SketchCurve axes[] = {
    { CURVE_LINE,
      { SKETCH_X_AXIS, SKETCH_WHOLE },
      .u = { 1, 0 },
      .from = -AXIS_REACH_MM,
      .to = AXIS_REACH_MM },
    { CURVE_LINE,
      { SKETCH_Y_AXIS, SKETCH_WHOLE },
      .u = { 0, 1 },
      .from = -AXIS_REACH_MM,
      .to = AXIS_REACH_MM },
  };

  if (self->curves == NULL)
    self->curves = g_array_append_vals (sketch_list_curves (sketcher_get_world (self)), axes,
                                        G_N_ELEMENTS (axes));
  return self->curves;
}

const SketchCurve *
sketcher_find_curve (Sketcher *self, SketchRef ref)
{
  const GArray *curves = sketcher_get_curves (self);

  for (guint i = 0; i < curves->len; i++)
    if (sketch_ref_equal (g_array_index (curves, SketchCurve, i).ref, ref))
      return &g_array_index (curves, SketchCurve, i);
  return NULL;
}

void
sketcher_invalidate (Sketcher *self)
{
  g_clear_pointer (&self->world, sketch_free);
  g_clear_pointer (&self->curves, g_array_unref);
  g_clear_pointer (&self->marks, g_array_unref);
  g_clear_pointer (&self->preview, g_array_unref);
}

double
sketcher_pixels (const Sketcher *self, double pixels)
{
  return pixels * MIN (vec2_length (self->view.right), vec2_length (self->view.up));
}

void
sketcher_set_view (Sketcher *self, const SketchView *view)
{
  self->view = *view;
  g_clear_pointer (&self->marks, g_array_unref);
  g_clear_pointer (&self->preview, g_array_unref);
}

void
sketcher_clear_messages (Sketcher *self)
{
  g_clear_pointer (&self->refusal, g_free);
  g_clear_pointer (&self->note, g_free);
  g_array_set_size (self->blamed, 0);
}

void
sketcher_refuse (Sketcher *self, const char *message)
{
  sketcher_clear_messages (self);
  self->refusal = g_strdup (message);
}

const SketchBehaviour *
sketcher_get_behaviour (Sketcher *self)
{
  return self->tool != NULL ? self->tool->behaviour : &select_behaviour;
}

const Sketch *
sketcher_get_sketch (Sketcher *self)
{
  return self->sketch;
}

const Ngd *
sketcher_get_base (Sketcher *self)
{
  return self->base;
}

guint
sketcher_get_pick_kinds (Sketcher *self)
{
  return self->is_choosing_plane ? PICKS (ENTITY_FACE) : sketcher_get_behaviour (self)->picks;
}

const SketchTool *
sketcher_get_tool (Sketcher *self)
{
  return self->tool;
}

gboolean
sketcher_draws_construction (Sketcher *self)
{
  return self->draws_construction;
}

guint
sketcher_get_sides (Sketcher *self)
{
  return self->sides;
}

guint
sketcher_get_freedom (Sketcher *self)
{
  return self->solution != NULL ? self->solution->freedom : 0;
}

const char *
sketcher_get_fault (Sketcher *self)
{
  return self->refusal != NULL || self->solution == NULL ? self->refusal : self->solution->fault;
}

const char *
sketcher_get_hint (Sketcher *self)
{
  if (self->is_choosing_plane)
    return "Choose a plane, or click a flat face";
  if (self->solution == NULL)
    return NULL;
  if (self->question.answer != NULL)
    return self->question.hint;
  return self->note != NULL ? self->note : sketcher_get_behaviour (self)->hint (self);
}

gboolean
sketcher_is_busy (Sketcher *self)
{
  return self->request != NULL;
}

gboolean
sketcher_can_undo (Sketcher *self)
{
  return self->undo->len > 0 || self->proposal != NULL;
}

gboolean
sketcher_can_redo (Sketcher *self)
{
  return self->redo->len > 0;
}

gboolean
sketcher_has_work (Sketcher *self)
{
  if (self->edited == 0)
    return sketcher_get_shown (self)->items->len > 0;
  return self->undo->len > 0 || (self->proposal != NULL && self->purpose != SOLVE_RESTORE);
}

static void
on_graphics_changed (Sketcher *self)
{
  if (self->base != NULL || self->solution == NULL)
    return;
  backdrop_rebuild (self);
  g_signal_emit_by_name (self, "changed");
}

static void
on_selection_changed (Sketcher *self)
{
  if (!self->is_choosing_plane || sketcher_is_busy (self))
    return;
  plane_take_selected_datum (self);
  sketcher_read_inputs (self);
}

static Sketcher *
create (Control *control)
{
  Sketcher *self = g_object_new (TYPE_SKETCHER, NULL);

  self->control = g_object_ref (control);
  g_signal_connect_swapped (control, "graphics-changed", G_CALLBACK (on_graphics_changed), self);
  g_signal_connect_swapped (control, "selection-changed", G_CALLBACK (on_selection_changed), self);
  return self;
}

Sketcher *
sketcher_new (Control *control)
{
  Sketcher *self = create (control);
  g_autoptr (Mtpd) command = mtpd_new (OP_SKETCH, NULL);
  const GArray *picks = control_get_selection (control)->picks;

  self->sketch = sketch_new (command);
  self->is_choosing_plane = TRUE;
  if (picks->len != 1 || !plane_take_pick (self, &g_array_index (picks, Pick, 0)))
    plane_take_selected_datum (self);
  return self;
}

Sketcher *
sketcher_new_for_edit (Control *control, Id feature)
{
  Sketcher *self = create (control);

  self->edited = feature;
  self->heard = control_get_ntd (control)->revision;
  g_signal_connect_swapped (control, "tree-changed", G_CALLBACK (colleagues_note_changes), self);
  sketcher_describe (self);
  return self;
}

static void
sketcher_dispose (GObject *object)
{
  Sketcher *self = SEPTET_SKETCHER (object);

  sketcher_drop_inputs (self);
  g_cancellable_cancel (self->request);
  g_clear_object (&self->request);
  g_signal_handlers_disconnect_by_data (self->control, self);
  G_OBJECT_CLASS (sketcher_parent_class)->dispose (object);
}

static void
sketcher_finalize (GObject *object)
{
  Sketcher *self = SEPTET_SKETCHER (object);

  question_close (self);
  sketcher_clear_messages (self);
  g_clear_pointer (&self->original, sketch_free);
  g_clear_pointer (&self->sketch, sketch_free);
  g_clear_pointer (&self->backdrop, sketch_free);
  g_clear_pointer (&self->proposal, sketch_free);
  g_clear_pointer (&self->grip.start, sketch_free);
  g_clear_pointer (&self->solution, sketch_solution_free);
  g_clear_pointer (&self->base, ngd_unref);
  g_ptr_array_unref (self->undo);
  g_ptr_array_unref (self->redo);
  g_array_unref (self->blamed);
  g_array_unref (self->selection);
  g_array_unref (self->clicks);
  g_array_unref (self->landmarks);
  g_array_unref (self->unsized);
  g_object_unref (self->control);
  G_OBJECT_CLASS (sketcher_parent_class)->finalize (object);
}

static void
sketcher_class_init (SketcherClass *class)
{
  G_OBJECT_CLASS (class)->dispose = sketcher_dispose;
  G_OBJECT_CLASS (class)->finalize = sketcher_finalize;
  g_signal_new ("changed", TYPE_SKETCHER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("placed", TYPE_SKETCHER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("ended", TYPE_SKETCHER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_UINT64);
}

static void
sketcher_init (Sketcher *self)
{
  self->decimal_comma = form_number_locale_has_comma ();
  self->sides = FIRST_SIDES;
  self->view = (SketchView){ .right = { FIRST_PIXEL_MM, 0 }, .up = { 0, FIRST_PIXEL_MM } };
  self->undo = g_ptr_array_new_with_free_func ((GDestroyNotify)sketch_free);
  self->redo = g_ptr_array_new_with_free_func ((GDestroyNotify)sketch_free);
  self->blamed = g_array_new (FALSE, FALSE, sizeof (Id));
  self->selection = g_array_new (FALSE, FALSE, sizeof (SketchRef));
  self->clicks = g_array_new (FALSE, FALSE, sizeof (Snap));
  self->landmarks = g_array_new (FALSE, FALSE, sizeof (Vec2));
  self->unsized = g_array_new (FALSE, FALSE, sizeof (SketchRef));
}
