/* Planes and axes for other features to stand on. */

{ OP_PLANE, OPERATION_FEATURE, "plane", "Plane", TRUE, OFFERS_PLANE,
  "Makes a datum plane, to sketch on, mirror in or split by.", GROUP_INSERT, NULL,
  PARAMETERS (
    PLANE ("on", "From", PARAMETER_REQUIRED, "The plane or flat face that it starts from."),
    { "offset", "Offset", PARAMETER_NUMBER, UNIT_LENGTH, .fallback = "0", .suggestion = "10",
      .help = "Moves it along its normal." },
    PLANE ("midway", "Midway to", PARAMETER_ADVANCED,
           "Puts it halfway to this parallel plane or face."),
    { "angle", "Tilt", PARAMETER_NUMBER, UNIT_ANGLE, .absent = "None",
      .help = "Turns it about `axis`, before the offset." },
    AXIS ("axis", "Tilt about", "What it is turned about.", .fallback = "X", .when = "angle"),
    BEFORE) },

{ OP_AXIS, OPERATION_FEATURE, "axis", "Axis", TRUE, OFFERS_AXIS,
  "Makes a datum axis, to revolve or repeat about.", GROUP_INSERT, NULL,
  PARAMETERS (
    AXIS ("along", "Along", "A direction, or the axis of an edge or a face.",
          .flags = PARAMETER_REQUIRED, .suggestion = "Z"),
    { "at", "Through", PARAMETER_POINT, UNIT_LENGTH, .absent = "Where the axis is",
      .help = "Moves it to pass through this point." },
    BEFORE) },
