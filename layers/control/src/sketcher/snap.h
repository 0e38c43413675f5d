/* Where a click lands, and the constraints that it brings. */

#pragma once

#include "private.h"

/* With @anchor, for the end of a line that starts there. */
Snap snap_find (Sketcher *self, const Snap *anchor);

/* The snap onto a point of the sketch. */
Snap snap_to_point (SketchRef point, Vec2 at);
void snap_tie (Snap *snap, OperationCode kind, SketchRef with);

/* The point that it is on, or NO_REF. */
SketchRef snap_get_point (const Snap *snap);

/* The line or round that it is on or at the end of, and the direction of that there. */
gboolean snap_get_curve (Sketcher *self, const Snap *snap, const SketchCurve **curve,
                         Vec2 *direction);

/* Adds its constraints for @point, and for the @curve that ends there, which may be NO_REF. */
void snap_constrain (const Snap *snap, Sketch *draft, SketchRef point, SketchRef curve);

/* Lets later clicks line up with a point. */
void snap_note_landmark (Sketcher *self, Vec2 point);
