/* Questions about a model. */

{ OP_MEASURE, OPERATION_QUERY, "measure", "Measure", FALSE, 0,
  "Asks for the mass properties of the whole model.", NO_PARAMETERS },

{ OP_EXPORT, OPERATION_QUERY, "export", "Export", FALSE, 0,
  "Asks for the exact geometry as a file.",
  PARAMETERS (
    { "format", "Format", PARAMETER_CHOICE, .flags = PARAMETER_REQUIRED,
      .choices = CHOICES ("step", "iges", "sepf"), .help = "The format of the file." }) },

{ OP_DRAWING, OPERATION_QUERY, "drawing", "Drawing", FALSE, 0,
  "Asks for a sketch, a flat face or a hidden-line view as a file.",
  PARAMETERS (
    { "format", "Format", PARAMETER_CHOICE, .flags = PARAMETER_REQUIRED,
      .choices = CHOICES ("dxf", "svg"), .help = "The format of the file." },
    { "sketch", "Sketch", PARAMETER_FEATURE, .accepts = OFFERS_PROFILE, .excludes = "face",
      .help = "The sketch to draw." },
    { "face", "Face", PARAMETER_PICK, .picks = PICKS (ENTITY_FACE), .excludes = "sketch",
      .help = "The flat face to draw." },
    { "from", "Seen from", PARAMETER_AXIS, .fallback = "Z",
      .help = "With neither, the whole model is drawn; this points towards the eye." },
    { "right", "To the right", PARAMETER_AXIS, .absent = "Level",
      .help = "What runs to the right in that view." }) },

{ OP_PREVIEW, OPERATION_QUERY, "preview", "Preview", FALSE, 0,
  "Asks what a command would make.",
  PARAMETERS (
    { "command", "Command", PARAMETER_COMMAND, .flags = PARAMETER_REQUIRED,
      .help = "A feature or an edit." },
    { "until", "Until", PARAMETER_CHOICE, .fallback = "step", .choices = CHOICES ("step", "end"),
      .help = "Whether the steps after it are built too." }) },

{ OP_DESCRIBE, OPERATION_QUERY, "describe", "Describe", TRUE, 0,
  "Asks for a feature's values, to fill its dialog.", NO_PARAMETERS },

{ OP_INSPECT, OPERATION_QUERY, "inspect", "Inspect", FALSE, 0,
  "Asks for the sizes of what is picked, and for the distance and angle between two things.",
  PARAMETERS (
    { "of", "Things", PARAMETER_PICKS, .absent = "The whole model",
      .picks = PICKS (ENTITY_FACE) | PICKS (ENTITY_EDGE) | PICKS (ENTITY_VERTEX),
      .help = "Picks, bodies by name or id, and part instances by id." }) },
