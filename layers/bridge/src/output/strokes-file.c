/* The layers, extent and numbers of a drawing's file. */

#include "strokes-file.h"

#define WHOLE_TURN_SLACK_RADIANS 1e-7
#define DECIMAL_STEPS 1e6

const LayerStyle *
stroke_layer_get_style (StrokeLayer layer)
{
  static const LayerStyle styles[N_STROKE_LAYERS] = {
    [STROKE_VISIBLE] = { "VISIBLE", 0, 0, 0.35, 7, "black" },
    [STROKE_HIDDEN] = { "HIDDEN", 2, 1, 0.18, 8, "dimgray" },
    [STROKE_CONSTRUCTION] = { "CONSTRUCTION", 4, 1, 0.18, 5, "royalblue" },
  };

  return &styles[layer];
}

gboolean
stroke_is_circle (const Stroke *stroke)
{
  return stroke->radius > 0 && stroke->sweep > 2 * G_PI - WHOLE_TURN_SLACK_RADIANS;
}

Vec2
stroke_arc_at (const Stroke *stroke, double radians)
{
  return (Vec2){ stroke->centre.x + stroke->radius * cos (radians),
                 stroke->centre.y + stroke->radius * sin (radians) };
}

static Box
add_point (Box box, Vec2 point)
{
  return box_add_point (box, vec3 (point.x, point.y, 0));
}

Box
strokes_get_box (const Strokes *strokes)
{
  Box box = box_empty ();

  for (guint i = 0; i < strokes->points->len; i++)
    box = add_point (box, g_array_index (strokes->points, Vec2, i));
  for (guint i = 0; i < strokes->strokes->len; i++)
    {
      const Stroke *arc = &g_array_index (strokes->strokes, Stroke, i);
      double end = arc->start + arc->sweep;

      if (arc->radius == 0)
        continue;
      box = add_point (add_point (box, stroke_arc_at (arc, arc->start)), stroke_arc_at (arc, end));
      for (int quarter = (int)ceil (arc->start / G_PI_2); quarter * G_PI_2 < end; quarter++)
        box = add_point (box, stroke_arc_at (arc, quarter * G_PI_2));
    }
  return box;
}

void
append_decimal (GString *text, double number)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  /* Adding zero turns a negative zero into a plain one. */
  number = round (number * DECIMAL_STEPS) / DECIMAL_STEPS + 0.0;
  g_string_append (text, g_ascii_formatd (digits, sizeof digits, "%.6f", number));
  while (text->str[text->len - 1] == '0')
    g_string_truncate (text, text->len - 1);
  if (text->str[text->len - 1] == '.')
    g_string_truncate (text, text->len - 1);
}
