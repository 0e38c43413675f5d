/* The tool that takes away a stretch of a curve. */

#include "marks.h"

#include "messages/sketch-tools.h"

#define SAME_PARAMETER 1e-6

static const SketchCurve *
find_own_curve (Sketcher *self)
{
  SketchRef ref = hit_find (self, self->pointer.at, HITS (MARK_CURVE));

  return sketch_find (self->sketch, ref.item) != NULL ? sketcher_find_curve (self, ref) : NULL;
}

static void
press (Sketcher *self)
{
  const SketchCurve *curve = find_own_curve (self);
  g_autoptr (Sketch) draft = sketch_copy (self->sketch);
  g_autoptr (GError) error = NULL;

  if (curve == NULL)
    return;
  if (sketch_trim (draft, curve->ref, self->pointer.at, &error))
    sketcher_propose (self, g_steal_pointer (&draft));
  else
    sketcher_refuse (self, error->message);
}

/* Shows the stretch between the nearest crossings on either side of the pointer. */
static void
preview (Sketcher *self, GArray *marks)
{
  const SketchCurve *curve = find_own_curve (self);
  g_autoptr (GArray) others = sketch_list_curves (self->sketch);
  g_autoptr (GArray) crossings = g_array_new (FALSE, FALSE, sizeof (Vec2));
  double at, from, to, period;

  if (curve == NULL)
    return;
  for (guint i = 0; i < others->len; i++)
    if (!sketch_ref_equal (g_array_index (others, SketchCurve, i).ref, curve->ref))
      sketch_curve_intersect (curve, &g_array_index (others, SketchCurve, i), crossings);
  at = sketch_curve_nearest (curve, self->pointer.at);
  period = sketch_curve_is_closed (curve) && curve->poles == NULL && crossings->len > 1
               ? curve->to - curve->from
               : 0;
  from = curve->from - period;
  to = curve->to + period;
  for (guint i = 0; i < crossings->len; i++)
    {
      double t = sketch_curve_nearest (curve, g_array_index (crossings, Vec2, i));

      if (t < at || period > 0)
        from = fmax (from, t < at ? t : t - period);
      if (t > at || period > 0)
        to = fmin (to, t > at ? t : t + period);
    }
  if (to - from > SAME_PARAMETER)
    marks_add_curve (marks, curve, from, to, TONE_FAULT);
}

static const char *
hint (Sketcher *self)
{
  return "Click the stretch of a curve to take away";
}

const SketchBehaviour trim_behaviour = { .press = press, .preview = preview, .hint = hint };
