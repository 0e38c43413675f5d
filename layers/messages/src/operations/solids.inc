/* Features that make material. */

{ OP_EXTRUDE, OPERATION_FEATURE, "extrude", "Extrude", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Pushes a sketch along its normal.", GROUP_CREATE, "<Shift>e",
  PARAMETERS (
    SKETCH, REGIONS,
    { "distance", "Distance", PARAMETER_NUMBER, UNIT_LENGTH,
      PARAMETER_REQUIRED | PARAMETER_NONZERO, .suggestion = "10",
      .help = "A negative distance goes the other way." },
    MODE, BEFORE) },

{ OP_REVOLVE, OPERATION_FEATURE, "revolve", "Revolve", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Turns a sketch about an axis.", GROUP_CREATE, "<Shift>r",
  PARAMETERS (
    SKETCH, REGIONS,
    AXIS ("axis", "Axis", "A direction, an axis, an edge, or a sketch's line as SKETCH.LINE.",
          .flags = PARAMETER_REQUIRED, .suggestion = "Z"),
    { "angle", "Angle", PARAMETER_NUMBER, UNIT_ANGLE, PARAMETER_NONZERO, .fallback = "360",
      .help = "Anticlockwise about the axis; a negative angle goes the other way." },
    { "at", "Axis through", PARAMETER_POINT, UNIT_LENGTH, PARAMETER_ADVANCED,
      .fallback = "(0,0,0)", .help = "A point on the axis." },
    MODE, BEFORE) },

{ OP_BOX, OPERATION_FEATURE, "box", "Box", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Makes a rectangular block.", GROUP_CREATE, "<Shift>b",
  PARAMETERS (
    { "size", "Size", PARAMETER_POINT, UNIT_LENGTH, PARAMETER_REQUIRED | PARAMETER_POSITIVE,
      .suggestion = "(40,30,10)", .help = "Its lengths along X, Y and Z." },
    AT ("Corner", "Its lowest corner."),
    MODE, BEFORE) },

{ OP_CYLINDER, OPERATION_FEATURE, "cylinder", "Cylinder", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Makes a cylinder.", GROUP_CREATE, "<Shift>y",
  PARAMETERS (
    SIZE ("radius", "Radius", "10", "Its radius."),
    SIZE ("height", "Height", "20", "Its length along the axis."),
    AT ("Base centre", "The centre of its base."),
    { "axis", "Axis", PARAMETER_AXIS, .fallback = "Z",
      .help = "The direction from its base to its top." },
    MODE, BEFORE) },
