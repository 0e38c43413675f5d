/* Sketches, and what they hold. */

{ OP_SKETCH, OPERATION_FEATURE, "sketch", "Sketch", TRUE, OFFERS_PROFILE,
  "Draws outlines on a plane, to extrude or revolve.", GROUP_CREATE, "<Shift>s",
  PARAMETERS (
    PLANE ("on", "Plane", PARAMETER_REQUIRED,
           "XY (normal +Z), XZ (normal -Y), YZ (normal +X), a datum plane or a flat face."),
    { "offset", "Offset", PARAMETER_NUMBER, UNIT_LENGTH, .fallback = "0",
      .help = "Moves the plane along its normal." },
    { "entities", "Outlines", PARAMETER_ENTITIES, .flags = PARAMETER_REQUIRED,
      .help = "An outline inside another is a hole; outlines that cross are joined." },
    BEFORE) },

{ OP_RECT, OPERATION_ENTITY, "rect", "Rectangle", FALSE, 0,
  "A rectangle.",
  PARAMETERS (
    { "corner", "Corner", PARAMETER_POINT2, UNIT_LENGTH, .fallback = "(0,0)",
      .help = "Its lowest corner." },
    { "size", "Size", PARAMETER_POINT2, UNIT_LENGTH, PARAMETER_REQUIRED | PARAMETER_NONZERO,
      .suggestion = "(40,30)", .help = "Its width and height." }) },

{ OP_CIRCLE, OPERATION_ENTITY, "circle", "Circle", FALSE, 0,
  "A circle.",
  PARAMETERS (
    { "center", "Centre", PARAMETER_POINT2, UNIT_LENGTH, .fallback = "(0,0)",
      .help = "Its centre." },
    SIZE ("radius", "Radius", "5", "Its radius.")) },

{ OP_POLYGON, OPERATION_ENTITY, "polygon", "Polygon", FALSE, 0,
  "A closed chain of lines.",
  PARAMETERS (
    { "points", "Points", PARAMETER_POINTS2, UNIT_LENGTH, PARAMETER_REQUIRED,
      .suggestion = "[(0,0),(30,0),(0,20)]", .help = "Its corners, at least three." }) },
