/* Features that repeat, move and combine. */

#define ORIGINALS \
  { "of", "Features", PARAMETER_FEATURES, .flags = PARAMETER_REQUIRED, \
    .accepts = OFFERS_MATERIAL, .excludes = "bodies", \
    .help = "Features that add or cut material." }, \
  { "bodies", "Bodies", PARAMETER_FEATURES, .flags = PARAMETER_REQUIRED, .accepts = OFFERS_BODY, \
    .excludes = "of", .help = "Whole bodies, with all that has been done to them." }

#define MODE_OF_COPIES \
  { "mode", "Result", PARAMETER_CHOICE, .fallback = "add", .choices = CHOICES ("add", "new"), \
    .help = "Whether the copies of a body join it, or are new bodies.", .when = "bodies" }

#define YES_OR_NO(key_, label_, help_) \
  { key_, label_, PARAMETER_CHOICE, .fallback = "no", .choices = CHOICES ("no", "yes"), \
    .help = (help_) }

{ OP_PATTERN, OPERATION_FEATURE, "pattern", "Pattern", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Repeats features or bodies in a row, a grid or a circle.", GROUP_REPEAT, "<Shift>p",
  PARAMETERS (
    ORIGINALS,
    { "count", "Count", PARAMETER_NUMBER, UNIT_NONE,
      PARAMETER_REQUIRED | PARAMETER_POSITIVE | PARAMETER_WHOLE, .suggestion = "3",
      .help = "How many there are, the original included." },
    { "step", "Step", PARAMETER_POINT, UNIT_LENGTH, .suggestion = "(10,0,0)", .excludes = "axis",
      .help = "For a row: from one to the next." },
    AXIS ("axis", "Axis or edge", "What a circle goes round; with `spacing`, what a row runs along.",
          .suggestion = "Z", .excludes = "step"),
    { "spacing", "Spacing along it", PARAMETER_NUMBER, UNIT_LENGTH, PARAMETER_NONZERO,
      .help = "For a row along `axis`: from one to the next.", .absent = "None: a circle",
      .when = "axis" },
    { "angle", "Angle round it", PARAMETER_NUMBER, UNIT_ANGLE, PARAMETER_NONZERO,
      .help = "For a part of a circle: from the first to the last, anticlockwise.",
      .absent = "Evenly all round", .when = "axis" },
    { "at", "Axis through", PARAMETER_POINT, UNIT_LENGTH, PARAMETER_ADVANCED,
      .fallback = "(0,0,0)", .help = "A point on an axis that is only a direction.", .when = "axis" },
    { "count2", "Rows", PARAMETER_NUMBER, UNIT_NONE, PARAMETER_POSITIVE | PARAMETER_WHOLE,
      .help = "For a grid: how many rows there are, the first included.", .absent = "One" },
    { "step2", "Row step", PARAMETER_POINT, UNIT_LENGTH, .suggestion = "(0,10,0)",
      .excludes = "axis2", .help = "From one row to the next.", .when = "count2" },
    AXIS ("axis2", "Rows along", "In place of `step2`: what the rows are spread along.",
          .suggestion = "Y", .excludes = "step2", .when = "count2"),
    { "spacing2", "Row spacing", PARAMETER_NUMBER, UNIT_LENGTH, PARAMETER_NONZERO,
      .suggestion = "10", .help = "From one row to the next, along `axis2`.", .when = "axis2" },
    MODE_OF_COPIES, BEFORE) },

{ OP_MIRROR, OPERATION_FEATURE, "mirror", "Mirror", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Repeats features or bodies on the other side of a plane.", GROUP_REPEAT, "<Shift>m",
  PARAMETERS (
    ORIGINALS,
    PLANE ("plane", "Mirror plane", PARAMETER_REQUIRED, "The plane or flat face to mirror in."),
    MODE_OF_COPIES, BEFORE) },

{ OP_BOOLEAN, OPERATION_FEATURE, "boolean", "Combine", TRUE, 0,
  "Adds bodies to a body, cuts them from it, or keeps what they all share.", GROUP_REPEAT, NULL,
  PARAMETERS (
    { "body", "Body", PARAMETER_FEATURE, .flags = PARAMETER_REQUIRED, .accepts = OFFERS_BODY,
      .help = "The body that is changed." },
    BODIES ("tools", "Tools", "The bodies that change it."),
    { "mode", "Result", PARAMETER_CHOICE, .fallback = "add",
      .choices = CHOICES ("add", "cut", "intersect"),
      .help = "Whether the tools are added, cut away, or say what is kept." },
    YES_OR_NO ("keep", "Keep the tools", "Whether the tools stay as bodies of their own."),
    BEFORE) },

{ OP_MOVE, OPERATION_FEATURE, "move", "Move or Copy", TRUE, OFFERS_BODY,
  "Turns and moves bodies, or copies of them.", GROUP_REPEAT, NULL,
  PARAMETERS (
    BODIES ("bodies", "Bodies", "The bodies to move."),
    { "by", "Move by", PARAMETER_POINT, UNIT_LENGTH, .fallback = "(0,0,0)",
      .suggestion = "(10,0,0)", .help = "How far they move, after turning." },
    { "angle", "Turn by", PARAMETER_NUMBER, UNIT_ANGLE, .absent = "None",
      .help = "Anticlockwise about `axis`." },
    AXIS ("axis", "Turn about", "What they are turned about.", .fallback = "Z", .when = "angle"),
    { "at", "Axis through", PARAMETER_POINT, UNIT_LENGTH, .fallback = "(0,0,0)",
      .help = "A point on an axis that is only a direction.", .when = "angle" },
    YES_OR_NO ("copy", "Make copies", "Whether the bodies stay, and new ones are moved."),
    BEFORE) },

{ OP_SCALE, OPERATION_FEATURE, "scale", "Scale", TRUE, 0,
  "Makes bodies larger or smaller, the same in every direction.", GROUP_REPEAT, NULL,
  PARAMETERS (
    BODIES ("bodies", "Bodies", "The bodies to scale."),
    { "factor", "Factor", PARAMETER_NUMBER, UNIT_NONE, PARAMETER_REQUIRED | PARAMETER_POSITIVE,
      .suggestion = "2", .help = "What every length is multiplied by." },
    AT ("About", "The point that stays where it is."),
    BEFORE) },

{ OP_CUSTOM, OPERATION_FEATURE, "custom", "Custom Feature", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Places a user-defined feature, which adds its own picks and parameters to these keys.",
  GROUP_INSERT, NULL,
  PARAMETERS (
    { "file", "File", PARAMETER_FILE, .flags = PARAMETER_REQUIRED,
      .help = "A .sepf file. Its content is kept in the document." },
    { "turn", "Turn", PARAMETER_NUMBER, UNIT_ANGLE, .fallback = "0",
      .help = "Anticlockwise about the normal of the face that it stands on." },
    { "at", "Position", PARAMETER_POINT, UNIT_LENGTH, .absent = "Where it was picked",
      .help = "Where its origin goes, projected onto the face that it stands on." },
    BEFORE) },

{ OP_DEFINE, OPERATION_FEATURE, "define", "Define Feature", TRUE, 0,
  "Makes steps into a user-defined feature, to be saved as a .sepf file.", GROUP_INSERT, NULL,
  PARAMETERS (
    { "of", "Steps", PARAMETER_FEATURES, .flags = PARAMETER_REQUIRED,
      .help = "The steps, with the sketches, planes and axes that they use." },
    { "parameters", "Parameters", PARAMETER_TEXT, .absent = "Every plain variable",
      .help = "The variables that each placement can set, as in \"width height\"; by default, "
              "all that the steps use and that use no others." },
    { "on", "Stands on", PARAMETER_PICK, .picks = PICKS (ENTITY_FACE),
      .help = "The face that it stands on; by default, the first that its steps pick.",
      .absent = "The first face it uses" },
    { "picks", "Names of picks", PARAMETER_TEXT, .flags = PARAMETER_ADVANCED, .absent = "on face2",
      .help = "Keys for the faces and edges that each placement picks, in order." },
    { "at", "Origin", PARAMETER_POINT, UNIT_LENGTH, PARAMETER_ADVANCED,
      .absent = "Under its middle", .help = "The point that goes where a placement is clicked." },
    BEFORE) },
