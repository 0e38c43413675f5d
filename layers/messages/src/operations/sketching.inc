/* Sketches, and what they hold. */

#define SWITCH(key_, label_, help_) \
  { key_, label_, PARAMETER_CHOICE, .flags = PARAMETER_ADVANCED, .choices = CHOICES ("no", "yes"), \
    .help = (help_) }

#define CONSTRUCTION \
  SWITCH ("construction", "Construction", "Makes it a guide, which bounds no region.")

#define DRAWN \
  { "drawn", "Drawn at", PARAMETER_POINTS2, UNIT_LENGTH, PARAMETER_INTERNAL, \
    .help = "Where it lay when the rest of the sketch was placed." }

#define PLACE(key_, label_, help_) \
  { key_, label_, PARAMETER_POINT2, UNIT_LENGTH, PARAMETER_REQUIRED, .help = (help_) }

#define OF(help_) { "of", "Of", PARAMETER_ITEMS, .flags = PARAMETER_REQUIRED, .help = (help_) }

#define OPTIONAL SWITCH ("optional", "Optional", "Drops it if it is redundant.")

#define CONSTRAINT(code_, name_, label_, help_, of_) \
  { code_, OPERATION_ENTITY, name_, label_, TRUE, 0, help_, PARAMETERS (OF (of_), OPTIONAL) }

#define DIMENSION(unit_, flags_) \
  { "value", "Value", PARAMETER_NUMBER, unit_, flags_, \
    .help = "What it must be. Without it, the dimension only measures." }, \
  { "label", "Label", PARAMETER_POINT2, UNIT_LENGTH, .help = "Where its text is drawn." }, \
  OPTIONAL

{ OP_SKETCH, OPERATION_FEATURE, "sketch", "Sketch", TRUE, OFFERS_PROFILE,
  "Draws outlines on a plane, to extrude or revolve.", GROUP_CREATE, "<Shift>s",
  PARAMETERS (
    PLANE ("on", "Plane", PARAMETER_REQUIRED,
           "XY (normal +Z), XZ (normal -Y), YZ (normal +X), a datum plane or a flat face."),
    { "offset", "Offset", PARAMETER_NUMBER, UNIT_LENGTH, .fallback = "0",
      .help = "Moves the plane along its normal." },
    { "entities", "Outlines", PARAMETER_ENTITIES, .flags = PARAMETER_REQUIRED,
      .help = "Entities, constraints and dimensions; see docs/sketches.md." },
    { "omitted", "Omitted", PARAMETER_TEXT, .flags = PARAMETER_INTERNAL,
      .help = "What was left out of the last DXF drawing that a script put in it." },
    BEFORE) },

{ OP_RECT, OPERATION_ENTITY, "rect", "Rectangle", TRUE, 0,
  "A rectangle, which stays where its values put it.",
  PARAMETERS (
    { "corner", "Corner", PARAMETER_POINT2, UNIT_LENGTH, .fallback = "(0,0)",
      .help = "Its lowest corner." },
    { "size", "Size", PARAMETER_POINT2, UNIT_LENGTH, PARAMETER_REQUIRED | PARAMETER_NONZERO,
      .suggestion = "(40,30)", .help = "Its width and height." },
    CONSTRUCTION, DRAWN) },

{ OP_CIRCLE, OPERATION_ENTITY, "circle", "Circle", TRUE, 0,
  "A circle, which stays where its values put it unless it is free.",
  PARAMETERS (
    { "center", "Centre", PARAMETER_POINT2, UNIT_LENGTH, .fallback = "(0,0)",
      .help = "Its centre." },
    SIZE ("radius", "Radius", "5", "Its radius."),
    SWITCH ("free", "Free", "Lets constraints move and size it."),
    CONSTRUCTION, DRAWN) },

{ OP_POLYGON, OPERATION_ENTITY, "polygon", "Polygon", TRUE, 0,
  "A closed chain of lines, which stays where its values put it.",
  PARAMETERS (
    { "points", "Points", PARAMETER_POINTS2, UNIT_LENGTH, PARAMETER_REQUIRED,
      .suggestion = "[(0,0),(30,0),(0,20)]", .help = "Its corners, at least three." },
    CONSTRUCTION, DRAWN) },

{ OP_POINT, OPERATION_ENTITY, "point", "Point", TRUE, 0,
  "A point.",
  PARAMETERS (PLACE ("at", "At", "Where it is drawn."), CONSTRUCTION) },

{ OP_LINE, OPERATION_ENTITY, "line", "Line", TRUE, 0,
  "A line.",
  PARAMETERS (
    PLACE ("from", "From", "Its `start`."), PLACE ("to", "To", "Its `end`."), CONSTRUCTION) },

{ OP_ARC, OPERATION_ENTITY, "arc", "Arc", TRUE, 0,
  "An arc of a circle, anticlockwise.",
  PARAMETERS (
    PLACE ("center", "Centre", "Its `center`."),
    PLACE ("from", "From", "Its `start`."), PLACE ("to", "To", "Its `end`."), CONSTRUCTION) },

{ OP_ELLIPSE, OPERATION_ENTITY, "ellipse", "Ellipse", TRUE, 0,
  "An ellipse, or an anticlockwise part of one.",
  PARAMETERS (
    PLACE ("center", "Centre", "Its `center`."),
    PLACE ("major", "First axis", "The end of one axis."),
    PLACE ("minor", "Second axis", "The end of the other axis."),
    { "from", "From", PARAMETER_POINT2, UNIT_LENGTH, .help = "The `start` of a part." },
    { "to", "To", PARAMETER_POINT2, UNIT_LENGTH, .help = "The `end` of a part." },
    CONSTRUCTION) },

{ OP_SPLINE, OPERATION_ENTITY, "spline", "Spline", TRUE, 0,
  "A smooth curve through points.",
  PARAMETERS (
    { "points", "Points", PARAMETER_POINTS2, UNIT_LENGTH, PARAMETER_REQUIRED,
      .help = "At least two." },
    SWITCH ("closed", "Closed", "Leads it smoothly back to its start."),
    SWITCH ("bezier", "With handles", "Reads the points as point, handle, handle, point, ..."),
    CONSTRUCTION) },

{ OP_SLOT, OPERATION_ENTITY, "slot", "Slot", TRUE, 0,
  "A straight slot with round ends.",
  PARAMETERS (
    PLACE ("from", "From", "Its `start`: the centre of one end."),
    PLACE ("to", "To", "Its `end`: the centre of the other."),
    SIZE ("width", "Width", "6", "Its width."), CONSTRUCTION) },

{ OP_NGON, OPERATION_ENTITY, "ngon", "Regular polygon", TRUE, 0,
  "A regular polygon.",
  PARAMETERS (
    PLACE ("center", "Centre", "Its `center`."), PLACE ("corner", "Corner", "Its `corner1`."),
    { "sides", "Sides", PARAMETER_NUMBER, .flags = PARAMETER_POSITIVE | PARAMETER_WHOLE,
      .fallback = "6", .help = "From 3 to 64." },
    CONSTRUCTION) },

{ OP_PROJECT, OPERATION_ENTITY, "project", "Projected edge", TRUE, 0,
  "An edge or a vertex of a body, seen along the sketch's normal. It follows the body.",
  PARAMETERS (
    { "edge", "Edge", PARAMETER_PICK, .flags = PARAMETER_REQUIRED,
      .picks = PICKS (ENTITY_EDGE) | PICKS (ENTITY_VERTEX), .help = "What is projected." },
    CONSTRUCTION, DRAWN) },

CONSTRAINT (OP_COINCIDENT, "coincident", "Coincident",
  "Puts a point on a point or a curve, or two lines in line.",
  "Two points; a point and a line, circle, arc or ellipse; or two lines."),

CONSTRAINT (OP_HORIZONTAL, "horizontal", "Horizontal",
  "Makes a line run along the sketch's X.",
  "A line, or two points."),

CONSTRAINT (OP_VERTICAL, "vertical", "Vertical",
  "Makes a line run along the sketch's Y.",
  "A line, or two points."),

CONSTRAINT (OP_PARALLEL, "parallel", "Parallel",
  "Makes two lines parallel.",
  "Two lines."),

CONSTRAINT (OP_PERPENDICULAR, "perpendicular", "Perpendicular",
  "Puts two lines at right angles.",
  "Two lines."),

CONSTRAINT (OP_TANGENT, "tangent", "Tangent",
  "Makes two curves touch, or join smoothly.",
  "A circle or arc and a line, circle or arc; or a spline and the line or arc it ends on."),

CONSTRAINT (OP_EQUAL, "equal", "Equal",
  "Gives two lines one length, or two circles one radius.",
  "Two lines, or two of circle and arc."),

CONSTRAINT (OP_CONCENTRIC, "concentric", "Concentric",
  "Gives two curves one centre.",
  "Two of circle, arc, ellipse and point."),

CONSTRAINT (OP_MIDPOINT, "midpoint", "Midpoint",
  "Puts a point in the middle of a line.",
  "A point and a line; or three points, the middle one first."),

CONSTRAINT (OP_SYMMETRIC, "symmetric", "Symmetric",
  "Makes two things mirror images.",
  "Two points, lines, circles or arcs, and then the line between them."),

CONSTRAINT (OP_FIXED, "fixed", "Fixed",
  "Holds something where it is drawn.",
  "A point or an entity."),

{ OP_DISTANCE, OPERATION_ENTITY, "distance", "Distance", TRUE, 0,
  "Sets a length or a distance.",
  PARAMETERS (
    OF ("A line; or two of point, line, circle and arc."),
    DIMENSION (UNIT_LENGTH, 0),
    { "along", "Along", PARAMETER_CHOICE, .choices = CHOICES ("X", "Y"),
      .help = "Measures a line or two points in this direction only." }) },

{ OP_ANGLE, OPERATION_ENTITY, "angle", "Angle", TRUE, 0,
  "Sets the angle between two lines.",
  PARAMETERS (
    OF ("Two lines."), DIMENSION (UNIT_ANGLE, 0),
    SWITCH ("supplement", "Supplement",
            "Turns the second line round; by default, if that is nearer to the value.")) },

{ OP_RADIUS, OPERATION_ENTITY, "radius", "Radius", TRUE, 0,
  "Sets a radius.",
  PARAMETERS (
    OF ("A circle, arc, slot or regular polygon."), DIMENSION (UNIT_LENGTH, PARAMETER_POSITIVE)) },

{ OP_DIAMETER, OPERATION_ENTITY, "diameter", "Diameter", TRUE, 0,
  "Sets a diameter, or a slot's width.",
  PARAMETERS (
    OF ("A circle, arc, slot or regular polygon."), DIMENSION (UNIT_LENGTH, PARAMETER_POSITIVE)) },

{ OP_TRIM, OPERATION_ENTITY, "trim", "Trim", TRUE, 0,
  "Takes away a stretch of a curve, as far as the curves that cross it.",
  PARAMETERS (OF ("The curve."), PLACE ("at", "At", "A point near the stretch.")) },

{ OP_ROUND, OPERATION_ENTITY, "round", "Corner fillet", TRUE, 0,
  "Rounds the corner in which two lines or arcs end.",
  PARAMETERS (
    OF ("The corners, each as the end of one of its curves."),
    SIZE ("radius", "Radius", "2", "The radius of the arc.")) },

{ OP_CONTOUR, OPERATION_ENTITY, "contour", "Offset", TRUE, 0,
  "Draws curves at a distance from others.",
  PARAMETERS (
    OF ("Lines, arcs, circles, rectangles, polygons or slots."),
    { "distance", "Distance", PARAMETER_NUMBER, UNIT_LENGTH, PARAMETER_REQUIRED | PARAMETER_NONZERO,
      .help = "Outside a closed chain, or to the right of an open one; negative for the other side." }) },

{ OP_REFLECT, OPERATION_ENTITY, "reflect", "Mirror", TRUE, 0,
  "Adds mirror images, which stay symmetric.",
  PARAMETERS (
    OF ("The entities."),
    { "about", "About", PARAMETER_ITEMS, .flags = PARAMETER_REQUIRED, .help = "The line." }) },

{ OP_REMOVE, OPERATION_ENTITY, "remove", "Remove", FALSE, 0,
  "Takes entities or constraints out of a sketch.",
  PARAMETERS (OF ("Their names. The constraints on an entity go with it.")) },

{ OP_DXF, OPERATION_ENTITY, "dxf", "DXF drawing", FALSE, 0,
  "Adds the curves of a DXF file.",
  PARAMETERS (
    { "file", "File", PARAMETER_FILE, .flags = PARAMETER_REQUIRED, .help = "The drawing." },
    { "at", "At", PARAMETER_POINT2, UNIT_LENGTH, .fallback = "(0,0)",
      .help = "Where its origin goes." },
    { "unit", "Unit", PARAMETER_NUMBER, UNIT_LENGTH, PARAMETER_POSITIVE,
      .help = "The length of its unit, such as `1in`; by default, what the file says." }) },

{ OP_SOLVE, OPERATION_QUERY, "solve", "Solve", FALSE, 0,
  "Asks where a sketch's entities lie, and how free they are.",
  PARAMETERS (
    { "command", "Sketch", PARAMETER_COMMAND, .flags = PARAMETER_REQUIRED, .help = "The draft." },
    { "drag", "Dragged", PARAMETER_TEXT, .help = "The entity or point that is dragged." },
    { "from", "From", PARAMETER_POINT2, UNIT_LENGTH, .fallback = "(0,0)",
      .help = "Where it is held." },
    { "to", "To", PARAMETER_POINT2, UNIT_LENGTH, .fallback = "(0,0)",
      .help = "Where it is dragged to." }) },

#undef SWITCH
#undef CONSTRUCTION
#undef DRAWN
#undef PLACE
#undef OF
#undef OPTIONAL
#undef CONSTRAINT
#undef DIMENSION
