/* Features that repeat, move and combine. */

{ OP_PATTERN, OPERATION_FEATURE, "pattern", "Pattern", TRUE, OFFERS_MATERIAL,
  "Repeats a feature along a line or round a circle.", GROUP_REPEAT, "<Shift>p",
  PARAMETERS (
    { "of", "Feature", PARAMETER_FEATURE, .flags = PARAMETER_REQUIRED,
      .accepts = OFFERS_MATERIAL, .help = "A feature that adds or cuts material." },
    { "count", "Count", PARAMETER_NUMBER, UNIT_NONE,
      PARAMETER_REQUIRED | PARAMETER_POSITIVE | PARAMETER_WHOLE, .suggestion = "3",
      .help = "How many there are, the original included." },
    { "step", "Step", PARAMETER_POINT, UNIT_LENGTH, .suggestion = "(10,0,0)", .excludes = "axis",
      .help = "For a row: from one to the next." },
    { "axis", "Axis", PARAMETER_AXIS, .suggestion = "Z", .excludes = "step",
      .help = "For a full circle: the direction of its axis." },
    { "at", "Axis through", PARAMETER_POINT, UNIT_LENGTH,
      .fallback = "(0,0,0)", .help = "A point on the axis.", .when = "axis" },
    BEFORE) },
