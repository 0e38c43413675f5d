/* Notes that are pinned to the model. */

{ OP_NOTE, OPERATION_CHANGE, "note", "Note", TRUE, 0,
  "Pins a note to the model. It stays with its geometry through edits.",
  PARAMETERS (
    { "text", "Text", PARAMETER_TEXT, .flags = PARAMETER_REQUIRED, .help = "What it says." },
    { "on", "Pinned to", PARAMETER_PICK, .excludes = "at",
      .picks = PICKS (ENTITY_FACE) | PICKS (ENTITY_EDGE) | PICKS (ENTITY_VERTEX),
      .help = "The face, edge or vertex that it is about." },
    { "at", "Point", PARAMETER_POINT, UNIT_LENGTH, .excludes = "on",
      .help = "A point that stays where it is." },
    { "target", "View of", PARAMETER_POINT, UNIT_LENGTH, .fallback = "(0,0,0)",
      .help = "The middle of the saved view." },
    { "azimuth", "Azimuth", PARAMETER_NUMBER, UNIT_ANGLE, .fallback = "0",
      .help = "The view's turn about Z; 0 looks from the front." },
    { "elevation", "Elevation", PARAMETER_NUMBER, UNIT_ANGLE, .fallback = "0",
      .help = "The view's angle above the horizon." },
    { "span", "Span", PARAMETER_NUMBER, UNIT_LENGTH, PARAMETER_POSITIVE,
      .help = "The height that the view shows. Without it, no view is saved." }) },

{ OP_REPLY, OPERATION_CHANGE, "reply", "Reply", TRUE, 0,
  "Answers a note.",
  PARAMETERS (
    { "text", "Text", PARAMETER_TEXT, .flags = PARAMETER_REQUIRED, .help = "What it says." }) },

{ OP_RESOLVE, OPERATION_CHANGE, "resolve", "Resolve", TRUE, 0,
  "Marks a note as resolved, opens it again, or removes it.",
  PARAMETERS (
    { "state", "State", PARAMETER_CHOICE, .fallback = "resolved",
      .choices = CHOICES ("resolved", "open", "removed"),
      .help = "In a session, only its author can remove a note." }) },
