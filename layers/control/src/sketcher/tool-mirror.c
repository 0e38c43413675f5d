/* The tool that mirrors. With a selection it asks for the line; without one it asks for the line
 * first, and then mirrors each thing that is clicked. */

#include "marks.h"

#include "messages/sketch-tools.h"

/* The line, once it has been clicked first. */
static SketchRef
get_line (Sketcher *self)
{
  return self->clicks->len > 0 ? g_array_index (self->clicks, Snap, 0).ties[0].with : NO_REF;
}

/* What a click on the hovered thing would make, or NULL. */
static Sketch *
make_images (Sketcher *self, GError **error)
{
  g_autoptr (Sketch) draft = sketch_copy (self->sketch);
  gboolean has_line = get_line (self).item != 0;

  if (!sketch_mirror (draft, has_line ? &self->hover : (const SketchRef *)self->selection->data,
                      has_line ? 1 : self->selection->len, has_line ? get_line (self) : self->hover,
                      error))
    return NULL;
  return g_steal_pointer (&draft);
}

static gboolean
is_own_entity (Sketcher *self, SketchRef ref)
{
  const SketchItem *item = sketch_find (self->sketch, ref.item);

  return item != NULL && sketch_kind_is_entity (item->kind)
         && (ref.part <= 0 || item->shape == OP_POINT);
}

static gboolean
start (Sketcher *self, const SketchTool *tool)
{
  for (guint i = self->selection->len; i-- > 0;)
    if (!is_own_entity (self, selection_get (self, i)))
      selection_toggle (self, selection_get (self, i));
  return TRUE;
}

static void
move (Sketcher *self)
{
  SketchRef ref = hit_find (self, self->pointer.at, HITS_ENTITIES);

  if (get_line (self).item != 0 ? is_own_entity (self, ref) && !selection_contains (self, ref)
                                : shape_read (self->sketch, ref).kind == SHAPE_LINE)
    self->hover = ref;
}

static void
press (Sketcher *self)
{
  g_autoptr (GError) error = NULL;
  Sketch *draft;

  if (self->hover.item == 0)
    return;
  if (self->selection->len == 0)
    {
      g_array_append_vals (self->clicks, &(Snap){ .ties = { { OP_SYMMETRIC, self->hover } } }, 1);
      selection_toggle (self, self->hover);
      return;
    }
  draft = make_images (self, &error);
  self->hover = NO_REF;
  if (draft == NULL)
    {
      sketcher_refuse (self, error->message);
      return;
    }
  if (get_line (self).item == 0)
    sketcher_take_tool (self, NULL);
  sketcher_propose (self, draft);
}

static void
end (Sketcher *self)
{
  sketcher_take_tool (self, NULL);
}

static void
preview (Sketcher *self, GArray *marks)
{
  g_autoptr (Sketch) draft
      = self->hover.item != 0 && self->selection->len > 0 ? make_images (self, NULL) : NULL;

  if (draft != NULL)
    marks_add_draft (marks, draft, self->sketch->items->len);
}

static const char *
hint (Sketcher *self)
{
  return get_line (self).item != 0 ? "Click each thing to mirror"
                                   : "Click the line or axis to mirror in";
}

const SketchBehaviour mirror_behaviour = { start, press, move, NULL, end, preview, .hint = hint };
