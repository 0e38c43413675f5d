/* Making the marks that show a sketch. */

#pragma once

#include "private.h"

GArray *marks_new (void);

/* Takes over what @mark holds. */
void marks_add (GArray *marks, SketchMark mark);
void marks_add_rule (GArray *marks, SketchMark style, Vec2 from, Vec2 to);
void marks_add_curve (GArray *marks, const SketchCurve *curve, double from, double to,
                      SketchTone tone);

/* The curves and points of the entities of @sketch, from @first on, as a tool previews them. */
void marks_add_draft (GArray *marks, const Sketch *sketch, guint first);

/* @dimension refers to @sketch. Its marks stand for @ref. */
void marks_add_dimension (Sketcher *self, GArray *marks, const Sketch *sketch,
                          const SketchItem *dimension, SketchRef ref);

/* Its own, or the one that it is given while it has none. */
Vec2 marks_get_label (Sketcher *self, const SketchItem *dimension, const Gauge *gauge);
void marks_add_glyphs (Sketcher *self, GArray *marks);

/* Text or glyphs beside the pointer. It takes over @text. */
void marks_add_readout (Sketcher *self, GArray *marks, char *text);
void marks_add_snap (Sketcher *self, GArray *marks, const Snap *snap);
