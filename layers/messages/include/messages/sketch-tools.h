/* Changes to a solved sketch that keep and add the constraints which belong to them. One that
 * fails leaves the sketch as it was. New items come at the end. A size is given as the expression
 * for its dimension, and as that expression's value. */

#pragma once

#include "messages/sketch.h"

G_BEGIN_DECLS

/* Takes away the stretch of @curve around @at, as far as the curves that cross it. */
gboolean sketch_trim (Sketch *sketch, SketchRef curve, Vec2 at, GError **error);

/* Rounds the corner in which two lines or arcs end. @corner is the end of either. */
gboolean sketch_round (Sketch *sketch, SketchRef corner, const char *expression, double radius,
                       GError **error);

/* Draws lines, arcs and circles beside @curves, which may form chains. A positive distance is
 * outside a closed chain, and to the right of an open one, seen along its first curve. */
gboolean sketch_offset (Sketch *sketch, const SketchRef *curves, guint count,
                        const char *expression, double distance, GError **error);

/* Adds the mirror images of entities or sides in the line @about. */
gboolean sketch_mirror (Sketch *sketch, const SketchRef *entities, guint count, SketchRef about,
                        GError **error);

/* Adds what a DXF file draws, with its origin at @at. @unit_mm is the length of the file's unit, or
 * 0 to go by what the file says. @note receives NULL, or what was left out. */
gboolean sketch_read_dxf (Sketch *sketch, GBytes *file, Vec2 at, double unit_mm, char **note,
                          GError **error);

G_END_DECLS
