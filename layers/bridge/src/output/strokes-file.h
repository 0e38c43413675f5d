/* Flat drawings as files, in millimetres at full size. */

#pragma once

#include "kernel/strokes.h"

GBytes *strokes_to_dxf (const Strokes *strokes);
GBytes *strokes_to_svg (const Strokes *strokes);

/* What the two formats share. */

typedef struct
{
  const char *name;
  double dash_mm, gap_mm; /* 0 for a full line. */
  double width_mm;
  int dxf_colour;
  const char *svg_colour;
} LayerStyle;

const LayerStyle *stroke_layer_get_style (StrokeLayer layer);
gboolean stroke_is_circle (const Stroke *stroke);
Vec2 stroke_arc_at (const Stroke *stroke, double radians);
Box strokes_get_box (const Strokes *strokes);

/* To a millionth, in any locale. */
void append_decimal (GString *text, double number);
