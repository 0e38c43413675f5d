/* Features for moulded and imported parts. */

{ OP_PARTING, OPERATION_FEATURE, "parting", "Parting line", TRUE, OFFERS_PARTING,
  "Finds where the two halves of a mould meet on a body, and warns of undercuts.", GROUP_MOULD, NULL,
  PARAMETERS (
    AXIS ("pull", "Pull", "The direction in which the upper half comes off.", .fallback = "Z"),
    { "walls", "On walls", PARAMETER_CHOICE, .fallback = "middle",
      .choices = CHOICES ("middle", "bottom", "top"),
      .help = "Where the line runs on walls that are parallel to the pull." },
    { "body", "Body", PARAMETER_FEATURE, .accepts = OFFERS_BODY, .absent = "The newest",
      .help = "The body to part; by default, the newest solid." },
    BEFORE) },

{ OP_SPLIT, OPERATION_FEATURE, "split", "Split", TRUE, OFFERS_BODY,
  "Splits a body into two, called `NAME above` and `NAME below`.", GROUP_MOULD, NULL,
  PARAMETERS (
    { "by", "Split by", PARAMETER_PLANE, .flags = PARAMETER_REQUIRED,
      .choices = CHOICES ("XY", "XZ", "YZ"), .picks = PICKS (ENTITY_FACE),
      .accepts = OFFERS_PLANE | OFFERS_PARTING,
      .help = "A plane, a parting line, or any face. A face of a sheet stands for the sheet." },
    { "body", "Body", PARAMETER_FEATURE, .accepts = OFFERS_BODY, .absent = "Parted or newest",
      .help = "The body to split; by default, that of the parting line, or the newest solid." },
    { "keep", "Keep", PARAMETER_CHOICE, .fallback = "both",
      .choices = CHOICES ("both", "above", "below"),
      .help = "Above is the side that the normal or the pull points to." },
    { "apart", "Move apart", PARAMETER_NUMBER, UNIT_LENGTH, .fallback = "0",
      .help = "Lifts the body above, so that the cut faces can be seen and picked." },
    BEFORE) },

{ OP_SHEET, OPERATION_FEATURE, "sheet", "Sheet", TRUE, OFFERS_BODY,
  "Joins copies of faces into a body without thickness.", GROUP_MOULD, NULL,
  PARAMETERS (
    { "faces", "Faces", PARAMETER_PICKS, .flags = PARAMETER_REQUIRED, .picks = PICKS (ENTITY_FACE),
      .help = "Faces that meet at their edges, of one body or of several." },
    { "source", "Their bodies", PARAMETER_CHOICE, .fallback = "keep",
      .choices = CHOICES ("keep", "remove"),
      .help = "Whether the bodies that the faces come from stay in the part." },
    BEFORE) },

{ OP_OFFSET, OPERATION_FEATURE, "offset", "Offset", TRUE, 0,
  "Moves faces of a solid, or a whole sheet, along their normals.", GROUP_MOULD, NULL,
  PARAMETERS (
    { "faces", "Faces", PARAMETER_PICKS, .picks = PICKS (ENTITY_FACE), .excludes = "body",
      .help = "Tangent faces follow. A face of a sheet stands for the sheet." },
    { "body", "Or a whole body", PARAMETER_FEATURE, .accepts = OFFERS_BODY, .excludes = "faces",
      .absent = "None", .help = "A sheet or a solid, all of whose faces move." },
    { "distance", "Distance", PARAMETER_NUMBER, UNIT_LENGTH, PARAMETER_REQUIRED | PARAMETER_NONZERO,
      .suggestion = "1", .help = "Out of the material; a negative one goes into it." },
    BEFORE) },

{ OP_THICKEN, OPERATION_FEATURE, "thicken", "Thicken", TRUE, 0,
  "Turns a sheet into a solid wall.", GROUP_MOULD, NULL,
  PARAMETERS (
    { "body", "Sheet", PARAMETER_FEATURE, .accepts = OFFERS_BODY, .absent = "The newest",
      .help = "The sheet; by default, the newest." },
    SIZE ("thickness", "Thickness", "1", "Of the wall."),
    { "side", "Side", PARAMETER_CHOICE, .fallback = "outside",
      .choices = CHOICES ("outside", "inside", "both"),
      .help = "Outside is away from the solid that the faces came from; both is half each way." },
    BEFORE) },

{ OP_PUSH, OPERATION_FEATURE, "push", "Push or pull", TRUE, 0,
  "Moves a flat face of any solid; its neighbours grow or shrink to meet it.", GROUP_MODIFY, NULL,
  PARAMETERS (
    { "faces", "Faces", PARAMETER_PICKS, .flags = PARAMETER_REQUIRED, .picks = PICKS (ENTITY_FACE),
      .help = "Flat faces that look the same way. The fillets at their edges go along." },
    { "distance", "Distance", PARAMETER_NUMBER, UNIT_LENGTH, PARAMETER_REQUIRED | PARAMETER_NONZERO,
      .suggestion = "2", .help = "Pulls them out; a negative one pushes them in." },
    BEFORE) },

{ OP_HEAL, OPERATION_FEATURE, "heal", "Delete faces", TRUE, 0,
  "Deletes faces of any solid, and extends their neighbours to close the gap.", GROUP_MODIFY, NULL,
  PARAMETERS (
    { "faces", "Faces", PARAMETER_PICKS, .flags = PARAMETER_REQUIRED, .picks = PICKS (ENTITY_FACE),
      .help = "All the faces of a hole, pocket, boss, fillet or chamfer." },
    BEFORE) },

{ OP_IMPORT, OPERATION_FEATURE, "import", "Import", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Brings in a STEP or IGES file.", GROUP_INSERT, "<Control>i",
  PARAMETERS (
    { "file", "File", PARAMETER_FILE, .flags = PARAMETER_REQUIRED,
      .help = "A one-part file becomes the current part's body; an assembly keeps its tree." },
    { "mode", "Result", PARAMETER_CHOICE, .fallback = "new",
      .choices = CHOICES ("new", "add", "cut", "intersect"),
      .help = "For a one-part file: a new body, or joined with the bodies that are there." },
    BODY_OF_MODE,
    BEFORE) },
