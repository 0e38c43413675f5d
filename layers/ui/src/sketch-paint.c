/* Paints the marks of a sketch: lines and areas with cairo, and glyphs and text over them. */

#include "sketch-paint.h"

#define CURVE_PIXELS 2.0
#define GUIDE_PIXELS 1.25
#define LIT_EXTRA_PIXELS 1.0
#define DOT_RADIUS_PIXELS 3.0
#define ORIGIN_RADIUS_PIXELS 5.5
#define ARROW_PIXELS 10.0
#define ARROW_HALF_WIDTH_PIXELS 3.0
#define ICON_PIXELS 14
#define CORNER_PIXELS 3.0f
#define TEXT_PADDING_PIXELS 3.0f
#define FILLED_ALPHA 0.16f
#define HOLE_ALPHA 0.04f
#define VEIL_ALPHA 0.45f
#define BACKING_ALPHA 0.88f

/* Cairo's coordinates are fixed-point numbers, which overflow not far beyond this. */
#define FARTHEST_PIXELS 1e6

typedef struct
{
  guint32 paper;
  guint32 tones[N_TONES];
} Palette;

static const Palette light = { 0xfafbfc,
                               { [TONE_FREE] = 0x1667d9,
                                 [TONE_SETTLED] = 0x15181d,
                                 [TONE_LINKED] = 0x8a3ab9,
                                 [TONE_NOTE] = 0x46505c,
                                 [TONE_FAINT] = 0x9aa4b0,
                                 [TONE_HOVER] = 0xe59400,
                                 [TONE_SELECTED] = 0xf06400,
                                 [TONE_FAULT] = 0xd81b28 } };
static const Palette dark = { 0x22252a,
                              { [TONE_FREE] = 0x62a8ff,
                                [TONE_SETTLED] = 0xf6f7f8,
                                [TONE_LINKED] = 0xd79bf2,
                                [TONE_NOTE] = 0xc0c8d2,
                                [TONE_FAINT] = 0x69727e,
                                [TONE_HOVER] = 0xffd24d,
                                [TONE_SELECTED] = 0xff9433,
                                [TONE_FAULT] = 0xff6b66 } };

typedef struct
{
  UiSketchCanvas *canvas;
  Sketcher *sketcher;
  GtkSnapshot *snapshot;
  cairo_t *cairo;
  const Palette *palette;
} Painter;

static GdkRGBA
make_colour (guint32 rgb, float alpha)
{
  return (GdkRGBA){ (float)(rgb >> 16) / 255, (float)(rgb >> 8 & 0xff) / 255,
                    (float)(rgb & 0xff) / 255, alpha };
}

static void
set_source (const Painter *painter, guint32 rgb, float alpha)
{
  GdkRGBA colour = make_colour (rgb, alpha);

  gdk_cairo_set_source_rgba (painter->cairo, &colour);
}

static gboolean
project (const Painter *painter, Vec2 point, Vec2 *pixel)
{
  return ui_sketch_canvas_project (painter->canvas, point, pixel)
         && vec2_length (*pixel) < FARTHEST_PIXELS;
}

/* In the middle of a pixel a thin line is sharp. */
static void
trace (const Painter *painter, const GArray *points, gboolean is_thin)
{
  Vec2 pixel;

  cairo_new_sub_path (painter->cairo);
  for (guint i = 0; i < points->len; i++)
    if (!project (painter, g_array_index (points, Vec2, i), &pixel))
      cairo_new_sub_path (painter->cairo);
    else if (is_thin && points->len == 2)
      cairo_line_to (painter->cairo, floor (pixel.x) + 0.5, floor (pixel.y) + 0.5);
    else
      cairo_line_to (painter->cairo, pixel.x, pixel.y);
}

static void
paint_area (const Painter *painter, const SketchMark *mark, SketchTone tone)
{
  for (guint i = 0; i < mark->outlines->len; i++)
    trace (painter, mark->outlines->pdata[i], FALSE);
  set_source (painter, painter->palette->tones[TONE_FREE],
              tone == TONE_FREE ? FILLED_ALPHA : HOLE_ALPHA);
  cairo_fill (painter->cairo);
}

static void
paint_line (const Painter *painter, const SketchMark *mark, SketchTone tone)
{
  static const double dashes[] = { 6, 5 };
  double width = mark->kind == MARK_RULE ? 1 : mark->dashed ? GUIDE_PIXELS : CURVE_PIXELS;

  trace (painter, mark->points, mark->kind == MARK_RULE);
  cairo_set_dash (painter->cairo, dashes, mark->dashed ? G_N_ELEMENTS (dashes) : 0, 0);
  cairo_set_line_width (
      painter->cairo,
      width + (tone >= TONE_HOVER && mark->kind == MARK_CURVE ? LIT_EXTRA_PIXELS : 0));
  cairo_stroke (painter->cairo);
}

static void
paint_arrow (const Painter *painter, const SketchMark *mark, SketchTone tone)
{
  Vec2 tip, ahead, back, base;

  if (!project (painter, mark->at, &tip)
      || !project (painter, vec2_add (mark->at, mark->direction), &ahead))
    return;
  back = vec2_normalize (vec2_subtract (tip, ahead));
  tip = vec2 (floor (tip.x) + 0.5, floor (tip.y) + 0.5);
  base = vec2_advance (tip, back, ARROW_PIXELS);
  back = vec2_scale (vec2_left (back), ARROW_HALF_WIDTH_PIXELS);
  cairo_move_to (painter->cairo, tip.x, tip.y);
  cairo_line_to (painter->cairo, base.x + back.x, base.y + back.y);
  cairo_line_to (painter->cairo, base.x - back.x, base.y - back.y);
  cairo_fill (painter->cairo);
}

static void
paint_dot (const Painter *painter, const SketchMark *mark, SketchTone tone)
{
  Vec2 at;

  if (!project (painter, mark->at, &at))
    return;
  cairo_arc (painter->cairo, at.x, at.y,
             DOT_RADIUS_PIXELS + (tone >= TONE_HOVER ? 2 * LIT_EXTRA_PIXELS : 0), 0, 2 * G_PI);
  cairo_fill (painter->cairo);
  if (mark->ref.item != SKETCH_ORIGIN)
    return;
  cairo_set_dash (painter->cairo, NULL, 0, 0);
  cairo_set_line_width (painter->cairo, 1);
  cairo_arc (painter->cairo, at.x, at.y, ORIGIN_RADIUS_PIXELS, 0, 2 * G_PI);
  cairo_stroke (painter->cairo);
}

/* Paints paper of that size around the mark's place, and moves to the corner of its content. */
static gboolean
begin_label (const Painter *painter, const SketchMark *mark, int width, int height, float padding)
{
  GtkWidget *canvas = GTK_WIDGET (painter->canvas);
  GdkRGBA paper = make_colour (painter->palette->paper, BACKING_ALPHA);
  GskRoundedRect outline;
  Vec2 at;

  if (!project (painter, mark->at, &at) || at.x < -width || at.y < -height
      || at.x > gtk_widget_get_width (canvas) + width
      || at.y > gtk_widget_get_height (canvas) + height)
    return FALSE;
  gtk_snapshot_save (painter->snapshot);
  gtk_snapshot_translate (
      painter->snapshot,
      &GRAPHENE_POINT_INIT ((float)round (at.x - width / 2.0), (float)round (at.y - height / 2.0)));
  gsk_rounded_rect_init_from_rect (
      &outline, &GRAPHENE_RECT_INIT (-padding, -1, (float)width + 2 * padding, (float)height + 2),
      CORNER_PIXELS);
  gtk_snapshot_push_rounded_clip (painter->snapshot, &outline);
  gtk_snapshot_append_color (painter->snapshot, &paper, &outline.bounds);
  gtk_snapshot_pop (painter->snapshot);
  return TRUE;
}

static void
paint_glyph (const Painter *painter, const SketchMark *mark, SketchTone tone)
{
  GtkWidget *canvas = GTK_WIDGET (painter->canvas);
  GdkRGBA colour = make_colour (painter->palette->tones[tone], 1);
  g_autofree char *name = g_strdup_printf ("septet-%s-symbolic", mark->text);
  g_autoptr (GtkIconPaintable) icon = NULL;

  if (!begin_label (painter, mark, ICON_PIXELS, ICON_PIXELS, 1))
    return;
  icon = gtk_icon_theme_lookup_icon (
      gtk_icon_theme_get_for_display (gtk_widget_get_display (canvas)), name, NULL, ICON_PIXELS,
      gtk_widget_get_scale_factor (canvas), GTK_TEXT_DIR_LTR, 0);
  gtk_symbolic_paintable_snapshot_symbolic (GTK_SYMBOLIC_PAINTABLE (icon), painter->snapshot,
                                            ICON_PIXELS, ICON_PIXELS,
                                            (GdkRGBA[]){ colour, colour, colour, colour }, 4);
  gtk_snapshot_restore (painter->snapshot);
}

static void
paint_text (const Painter *painter, const SketchMark *mark, SketchTone tone)
{
  g_autoptr (PangoLayout) layout
      = gtk_widget_create_pango_layout (GTK_WIDGET (painter->canvas), mark->text);
  GdkRGBA colour
      = make_colour (painter->palette->tones[tone == TONE_NOTE ? TONE_SETTLED : tone], 1);
  int width, height;

  pango_layout_get_pixel_size (layout, &width, &height);
  if (!begin_label (painter, mark, width, height, TEXT_PADDING_PIXELS))
    return;
  gtk_snapshot_append_layout (painter->snapshot, layout, &colour);
  gtk_snapshot_restore (painter->snapshot);
}

/* What is lit is painted last, so that nothing of its kind covers it. */
static void
paint_kind (const Painter *painter, const GArray *marks, SketchMarkKind kind, gboolean is_preview)
{
  static void (*const paint[N_MARK_KINDS]) (const Painter *, const SketchMark *, SketchTone) = {
    [MARK_AREA] = paint_area,   [MARK_RULE] = paint_line, [MARK_CURVE] = paint_line,
    [MARK_ARROW] = paint_arrow, [MARK_DOT] = paint_dot,   [MARK_GLYPH] = paint_glyph,
    [MARK_TEXT] = paint_text,
  };

  for (guint i = 0; i < 2 * marks->len; i++)
    {
      const SketchMark *mark = &g_array_index (marks, SketchMark, i % marks->len);
      SketchTone tone;

      if (mark->kind != kind)
        continue;
      tone = is_preview ? mark->tone : sketcher_get_tone (painter->sketcher, mark);
      if (tone == TONE_UNSEEN || (tone >= TONE_HOVER) != (i >= marks->len))
        continue;
      if (painter->cairo != NULL)
        set_source (painter, painter->palette->tones[tone], 1);
      paint[kind](painter, mark, tone);
    }
}

void
sketch_paint (UiSketchCanvas *canvas, Sketcher *sketcher, GtkSnapshot *snapshot)
{
  graphene_rect_t bounds
      = GRAPHENE_RECT_INIT (0, 0, (float)gtk_widget_get_width (GTK_WIDGET (canvas)),
                            (float)gtk_widget_get_height (GTK_WIDGET (canvas)));
  Painter painter
      = { canvas, sketcher, snapshot,
          .palette
          = adw_style_manager_get_dark (adw_style_manager_get_default ()) ? &dark : &light };
  GdkRGBA veil = make_colour (painter.palette->paper, VEIL_ALPHA);

  /* The model steps back, unless it is what is being picked. */
  if (sketcher_get_pick_kinds (sketcher) == 0)
    gtk_snapshot_append_color (snapshot, &veil, &bounds);
  painter.cairo = gtk_snapshot_append_cairo (snapshot, &bounds);
  cairo_set_fill_rule (painter.cairo, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_set_line_join (painter.cairo, CAIRO_LINE_JOIN_ROUND);
  for (SketchMarkKind kind = 0; kind < N_MARK_KINDS; kind++)
    {
      if (kind == MARK_GLYPH)
        g_clear_pointer (&painter.cairo, cairo_destroy);
      paint_kind (&painter, sketcher_get_marks (sketcher), kind, FALSE);
      paint_kind (&painter, sketcher_get_preview (sketcher), kind, TRUE);
    }
}
