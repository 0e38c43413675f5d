/* The labelled axes in the lower left corner. The letters are strokes, so no font is needed. */

#include "passes.h"

#define INSET_PIXELS 54.0
#define AXIS_PIXELS 30.0
#define LABEL_GAP_PIXELS 10.0
#define LETTER_HALF_WIDTH_PIXELS 3.2
#define LETTER_HALF_HEIGHT_PIXELS 4.2
#define STROKE_WIDTH_PIXELS 1.6

/* An axis that is foreshortened to less than this points at the eye, and is left out. */
#define LEAST_FORESHORTENING 0.1

/* Strokes from (x, y) to (x, y). */
static const signed char letters[3][3][4] = {
  { { -1, -1, 1, 1 }, { -1, 1, 0, 0 }, { 0, 0, 1, -1 } },
  { { -1, 1, 0, 0 }, { 1, 1, 0, 0 }, { 0, 0, 0, -1 } },
  { { -1, 1, 1, 1 }, { 1, 1, -1, -1 }, { -1, -1, 1, -1 } },
};

static Vec3
place_in_letter (Vec3 middle, const signed char *point)
{
  return vec3_add (
      middle, vec3 (point[0] * LETTER_HALF_WIDTH_PIXELS, point[1] * LETTER_HALF_HEIGHT_PIXELS, 0));
}

/* @direction is in the eye's frame. */
static void
add_axis (GArray *vertices, int axis, Vec3 direction, Colour colour)
{
  Vec3 flat = { direction.x, direction.y, 0 };
  Vec3 tip = vec3_scale (flat, AXIS_PIXELS);
  Vec3 label = vec3_add (tip, vec3_scale (vec3_normalize (flat), LABEL_GAP_PIXELS));

  if (vec3_length (flat) < LEAST_FORESHORTENING)
    return;

  vertices_add_segment (vertices, vec3 (0, 0, 0), tip, colour, 0);
  for (guint i = 0; i < G_N_ELEMENTS (letters[axis]); i++)
    vertices_add_segment (vertices, place_in_letter (label, &letters[axis][i][0]),
                          place_in_letter (label, &letters[axis][i][2]), colour, 0);
}

void
triad_draw (Painter *painter)
{
  static const Pen pen = { .program = PROGRAM_LINE,
                           .colour = COLOUR_WHITE,
                           .width = STROKE_WIDTH_PIXELS,
                           .round_ends = TRUE };
  const View view = painter->view;
  const Vec3 directions[] = { view.to_eye.x, view.to_eye.y, view.to_eye.z };
  Camera in_pixels = { .half_height = view.camera.height / 2,
                       .width = view.camera.width,
                       .height = view.camera.height };
  Placement corner = placement_translation (
      vec3 (INSET_PIXELS - in_pixels.width / 2, INSET_PIXELS - in_pixels.height / 2, 0));
  g_autoptr (GArray) vertices = vertices_new ();

  for (int axis = 0; axis < 3; axis++)
    add_axis (vertices, axis, directions[axis], painter->theme->axes[axis]);

  painter->view = view_make (&in_pixels, view.scale, box_empty ());
  painter_draw_segments (painter, &pen, vertices, &corner);
  painter->view = view;
}
