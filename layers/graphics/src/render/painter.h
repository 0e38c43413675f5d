/* The strokes that every pass is made of: runs of faces, edges and vertices, and loose lines. */

#pragma once

#include "graphics/renderer.h"
#include "program.h"
#include "scene.h"
#include "theme.h"
#include "view.h"

typedef enum
{
  PROGRAM_BACKGROUND,
  PROGRAM_FACE,
  PROGRAM_FACE_ID,
  PROGRAM_FACE_HOVER,
  PROGRAM_CAP,
  PROGRAM_LINE,
  PROGRAM_LINE_ID,
  N_PROGRAMS,
} ProgramKind;

typedef enum
{
  FACES_ALL,
  FACES_OPAQUE,
  FACES_TRANSLUCENT,
} FaceFilter;

typedef struct
{
  ProgramKind program;
  Colour colour; /* COLOUR_NONE is each face's own. */
  FaceFilter filter;
  GLenum culled; /* GL_FRONT, GL_BACK or GL_NONE. */
} Brush;

typedef struct
{
  ProgramKind program;
  Colour colour;
  double width; /* Logical pixels. */
  double lift;  /* Logical pixels towards the eye. */
  gboolean round_ends;
  gboolean overrides_colour; /* Otherwise @colour multiplies that of each segment. */
} Pen;

typedef struct
{
  Program programs[N_PROGRAMS];
  Buffer scratch;
  guint n_draw_calls;

  /* Set before each pass. */
  View view;
  const Theme *theme;
  Section section; /* In the world. It cuts every stroke but a cap. */
} Painter;

/* Call painter_clear() even if it fails. */
gboolean painter_init (Painter *painter, GError **error);
void painter_clear (Painter *painter);

/* Puts GL in the state that passes start from: blending, and neither testing nor writing depth. */
void painter_reset (Painter *painter);
gboolean painter_sees (const Painter *painter, const Item *item);

void painter_draw_background (Painter *painter);

/* These draw the entities from @first up to @end, in one call. */
void painter_draw_faces (Painter *painter, const Brush *brush, const Item *item, guint first,
                         guint end);
void painter_draw_edges (Painter *painter, const Pen *pen, const Item *item, guint first,
                         guint end);
void painter_draw_vertices (Painter *painter, const Pen *pen, const Item *item, guint first,
                            guint end);

/* Fills the quadrangle of @corners in the eye's frame, with hatching that leans by the sign of
 * @lean. For the id buffer, pass COLOUR_NONE. */
void painter_draw_cap (Painter *painter, const Vec3 corners[4], Colour colour, int lean);

/* @vertices come from vertices_add_segment(), and @to_eye places them. */
void painter_draw_segments (Painter *painter, const Pen *pen, const GArray *vertices,
                            const Placement *to_eye);
