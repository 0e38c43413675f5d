/* Features for moulded and imported parts. */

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
