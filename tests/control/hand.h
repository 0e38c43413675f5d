/* Works a Sketcher as a mouse and a keyboard would, at five pixels to the millimetre. Nothing here
 * waits for the solver, but for what looks at the result. */

#pragma once

#include "control/sketcher.h"
#include "desk.h"
#include "unit.h"

/* A new sketch on XY, and an edit of the feature with that name. */
Sketcher *hand_start (Control *control);
Sketcher *hand_edit (Control *control, const char *name);
void hand_settle (Sketcher *sketcher);

void hand_use (Sketcher *sketcher, const char *tool);
void hand_click (Sketcher *sketcher, double x, double y);
void hand_double_click (Sketcher *sketcher, Vec2 at);
void hand_drag (Sketcher *sketcher, Vec2 from, Vec2 to);
void hand_answer (Sketcher *sketcher, const char *text);

/* Takes a tool, clicks at each x, y, and puts it down. */
#define HAND_DRAW(sketcher, tool, ...)                                                             \
  hand_draw (sketcher, tool, (const double[]){ __VA_ARGS__ },                                      \
             sizeof ((const double[]){ __VA_ARGS__ }) / sizeof (double))
void hand_draw (Sketcher *sketcher, const char *tool, const double *places, guint count);

/* A rectangle from the origin, with its sizes typed. */
void hand_draw_plate (Sketcher *sketcher, const char *width, const char *height);

guint hand_count (Sketcher *sketcher, OperationCode kind);
guint hand_get_freedom (Sketcher *sketcher);

/* The last item of a kind, and the first mark with a text. */
const SketchItem *hand_find (Sketcher *sketcher, OperationCode kind);
Vec2 hand_find_mark (Sketcher *sketcher, const char *text);

/* Finishes, and frees the sketcher. */
void hand_finish (Sketcher *sketcher);
void hand_drop (Sketcher *sketcher);

/* Finishes the document's only sketch, and gives the area that an extrusion of it has. */
double hand_measure_area (Sketcher *sketcher, Control *control);
