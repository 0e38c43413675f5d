/* Writes a drawing as DXF of release 12, which every reader and cutting machine takes. */

#include "strokes-file.h"

#define DEGREES_PER_RADIAN (180 / G_PI)
#define FULL_LINE "CONTINUOUS"
#define UNITS_MILLIMETRES 4
#define ALIGNMENT 'A'

/* Group codes. A point's y has the code of its x plus CODE_Y_STEP. */
enum
{
  CODE_TYPE = 0,
  CODE_TEXT = 1,
  CODE_NAME = 2,
  CODE_DESCRIPTION = 3,
  CODE_LINE_TYPE = 6,
  CODE_LAYER = 8,
  CODE_VARIABLE = 9,
  CODE_POINT = 10,
  CODE_SECOND_POINT = 11,
  CODE_Y_STEP = 10,
  CODE_SIZE = 40,
  CODE_DASH = 49,
  CODE_START_ANGLE = 50,
  CODE_END_ANGLE = 51,
  CODE_COLOUR = 62,
  CODE_VERTICES_FOLLOW = 66,
  CODE_INTEGER = 70,
  CODE_ALIGNMENT = 72,
  CODE_DASH_COUNT = 73,
};

static void
put_text (GString *file, int code, const char *text)
{
  g_string_append_printf (file, "%3d\n%s\n", code, text);
}

static void
put_number (GString *file, int code, double number)
{
  g_string_append_printf (file, "%3d\n", code);
  append_decimal (file, number);
  g_string_append_c (file, '\n');
}

static void
put_point (GString *file, int code, Vec2 point)
{
  put_number (file, code, point.x);
  put_number (file, code + CODE_Y_STEP, point.y);
}

static void
put_named (GString *file, const char *type, const char *name)
{
  put_text (file, CODE_TYPE, type);
  put_text (file, CODE_NAME, name);
}

static void
put_header (GString *file, Box box)
{
  put_named (file, "SECTION", "HEADER");
  put_text (file, CODE_VARIABLE, "$ACADVER");
  put_text (file, CODE_TEXT, "AC1009");
  put_text (file, CODE_VARIABLE, "$INSUNITS");
  put_number (file, CODE_INTEGER, UNITS_MILLIMETRES);
  put_text (file, CODE_VARIABLE, "$EXTMIN");
  put_point (file, CODE_POINT, (Vec2){ box.min.x, box.min.y });
  put_text (file, CODE_VARIABLE, "$EXTMAX");
  put_point (file, CODE_POINT, (Vec2){ box.max.x, box.max.y });
  put_text (file, CODE_TYPE, "ENDSEC");
}

static const char *
get_line_type (const LayerStyle *style)
{
  return style->dash_mm > 0 ? style->name : FULL_LINE;
}

static void
put_line_type (GString *file, const LayerStyle *style)
{
  put_named (file, "LTYPE", get_line_type (style));
  put_number (file, CODE_INTEGER, 0);
  put_text (file, CODE_DESCRIPTION, style->dash_mm > 0 ? "Dashed" : "Full");
  put_number (file, CODE_ALIGNMENT, ALIGNMENT);
  put_number (file, CODE_DASH_COUNT, style->dash_mm > 0 ? 2 : 0);
  put_number (file, CODE_SIZE, style->dash_mm + style->gap_mm);
  if (style->dash_mm == 0)
    return;
  put_number (file, CODE_DASH, style->dash_mm);
  put_number (file, CODE_DASH, -style->gap_mm);
}

static void
put_layer (GString *file, const LayerStyle *style)
{
  put_named (file, "LAYER", style->name);
  put_number (file, CODE_INTEGER, 0);
  put_number (file, CODE_COLOUR, style->dxf_colour);
  put_text (file, CODE_LINE_TYPE, get_line_type (style));
}

static void
put_table (GString *file, const char *name, void (*put_row) (GString *, const LayerStyle *))
{
  put_named (file, "TABLE", name);
  put_number (file, CODE_INTEGER, N_STROKE_LAYERS);
  for (StrokeLayer layer = 0; layer < N_STROKE_LAYERS; layer++)
    put_row (file, stroke_layer_get_style (layer));
  put_text (file, CODE_TYPE, "ENDTAB");
}

static void
begin_entity (GString *file, const char *type, const Stroke *stroke)
{
  put_text (file, CODE_TYPE, type);
  put_text (file, CODE_LAYER, stroke_layer_get_style (stroke->layer)->name);
}

static void
put_angle (GString *file, int code, double radians)
{
  put_number (file, code, (radians - 2 * G_PI * floor (radians / (2 * G_PI))) * DEGREES_PER_RADIAN);
}

static void
put_arc (GString *file, const Stroke *stroke)
{
  begin_entity (file, stroke_is_circle (stroke) ? "CIRCLE" : "ARC", stroke);
  put_point (file, CODE_POINT, stroke->centre);
  put_number (file, CODE_SIZE, stroke->radius);
  if (stroke_is_circle (stroke))
    return;
  put_angle (file, CODE_START_ANGLE, stroke->start);
  put_angle (file, CODE_END_ANGLE, stroke->start + stroke->sweep);
}

static void
put_polyline (GString *file, const Stroke *stroke, const Vec2 *points)
{
  if (stroke->n_points == 2)
    {
      begin_entity (file, "LINE", stroke);
      put_point (file, CODE_POINT, points[0]);
      put_point (file, CODE_SECOND_POINT, points[1]);
      return;
    }
  begin_entity (file, "POLYLINE", stroke);
  put_number (file, CODE_VERTICES_FOLLOW, 1);
  put_point (file, CODE_POINT, (Vec2){ 0, 0 });
  for (guint i = 0; i < stroke->n_points; i++)
    {
      begin_entity (file, "VERTEX", stroke);
      put_point (file, CODE_POINT, points[i]);
    }
  begin_entity (file, "SEQEND", stroke);
}

GBytes *
strokes_to_dxf (const Strokes *strokes)
{
  GString *file = g_string_new (NULL);

  put_header (file, strokes_get_box (strokes));
  put_named (file, "SECTION", "TABLES");
  put_table (file, "LTYPE", put_line_type);
  put_table (file, "LAYER", put_layer);
  put_text (file, CODE_TYPE, "ENDSEC");
  put_named (file, "SECTION", "ENTITIES");
  for (guint i = 0; i < strokes->strokes->len; i++)
    {
      const Stroke *stroke = &g_array_index (strokes->strokes, Stroke, i);

      if (stroke->radius > 0)
        put_arc (file, stroke);
      else
        put_polyline (file, stroke, &g_array_index (strokes->points, Vec2, stroke->first_point));
    }
  put_text (file, CODE_TYPE, "ENDSEC");
  put_text (file, CODE_TYPE, "EOF");
  return g_string_free_to_bytes (file);
}
