/* A grid that fades into the background, to give the model a floor and an empty view a sense of
 * space. */

#include "passes.h"

#define LINE_WIDTH_PIXELS 1.0
#define AXIS_OPACITY 0.6
#define LEAST_CELLS 6 /* From the middle to the rim. */
#define RADIUS_PER_DIAGONAL 0.9
#define RADIUS_PER_HALF_HEIGHT 1.3

/* The grid fades out as the eye sinks below this sine of its elevation. */
#define FADING_SINE 0.25

typedef struct
{
  Vec3 middle; /* On a crossing of the grid. Segments are relative to it. */
  double spacing;
  int n_cells; /* From the middle to the rim. */
  double opacity;
} Grid;

/* The largest of 1, 2 or 5 times a power of ten that is no more than @length. */
static double
round_spacing (double length)
{
  double decade = pow (10, floor (log10 (length)));

  return decade * (length >= 5 * decade ? 5 : length >= 2 * decade ? 2 : 1);
}

static Grid
place_grid (const Camera *camera, Box box)
{
  gboolean empty = box_diagonal (box) == 0;
  double radius = empty ? camera->half_height * RADIUS_PER_HALF_HEIGHT
                        : box_diagonal (box) * RADIUS_PER_DIAGONAL;
  double spacing = round_spacing (radius / LEAST_CELLS);
  Grid grid = { .spacing = spacing,
                .n_cells = (int)ceil (radius / spacing),
                .opacity = CLAMP (sin (camera->elevation) / FADING_SINE, 0, 1) };

  if (!empty)
    grid.middle = vec3 (round (box_get_middle (box).x / spacing) * spacing,
                        round (box_get_middle (box).y / spacing) * spacing, box.min.z);
  return grid;
}

/* @through is the line's point nearest to the middle. */
static void
add_line (GArray *vertices, const Grid *grid, Vec3 through, Vec3 direction, Colour colour)
{
  double radius = grid->n_cells * grid->spacing;
  Vec3 step = vec3_scale (direction, grid->spacing);

  for (int i = -grid->n_cells; i < grid->n_cells; i++)
    {
      Vec3 start = vec3_add (through, vec3_scale (step, i));
      double out = vec3_length (vec3_add (start, vec3_scale (step, 0.5))) / radius;

      if (out < 1)
        vertices_add_segment (vertices, start, vec3_add (start, step),
                              colour_fade (colour, (1 - out * out) * (1 - out * out)), 0);
    }
}

void
ground_draw (Painter *painter, Box box)
{
  static const Pen pen
      = { .program = PROGRAM_LINE, .colour = COLOUR_WHITE, .width = LINE_WIDTH_PIXELS };
  const Theme *theme = painter->theme;
  const View view = painter->view;
  Grid grid = place_grid (&view.camera, box);
  Colour colour = colour_fade (theme->grid, grid.opacity);
  double radius = grid.n_cells * grid.spacing;
  Vec3 reach = { radius, radius, radius };
  Placement placement = placement_translation (grid.middle);
  g_autoptr (GArray) vertices = vertices_new ();

  for (int i = -grid.n_cells; i <= grid.n_cells && grid.opacity > 0; i++)
    {
      add_line (vertices, &grid, vec3 (0, i * grid.spacing, 0), vec3 (1, 0, 0), colour);
      add_line (vertices, &grid, vec3 (i * grid.spacing, 0, 0), vec3 (0, 1, 0), colour);
    }
  add_line (vertices, &grid, vec3 (0, -grid.middle.y, -grid.middle.z), vec3 (1, 0, 0),
            colour_fade (theme->axes[0], AXIS_OPACITY));
  add_line (vertices, &grid, vec3 (-grid.middle.x, 0, -grid.middle.z), vec3 (0, 1, 0),
            colour_fade (theme->axes[1], AXIS_OPACITY));

  /* It reaches beyond the model's depth, so it has a projection of its own. */
  painter->view
      = view_make (&view.camera, view.scale,
                   (Box){ vec3_subtract (grid.middle, reach), vec3_add (grid.middle, reach) });
  placement = placement_compose (&painter->view.to_eye, &placement);
  painter_draw_segments (painter, &pen, vertices, &placement);
  painter->view = view;
}
