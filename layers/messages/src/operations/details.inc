/* Features that change the faces and edges of a body. */

{ OP_HOLE, OPERATION_FEATURE, "hole", "Hole", TRUE, OFFERS_MATERIAL,
  "Drills a flat-bottomed hole into a face.", GROUP_MODIFY, "<Shift>h",
  PARAMETERS (
    { "on", "Face", PARAMETER_PICK, .flags = PARAMETER_REQUIRED, .picks = PICKS (ENTITY_FACE),
      .help = "The face, picked where the hole goes." },
    SIZE ("diameter", "Diameter", "5", "Its diameter."),
    { "depth", "Depth", PARAMETER_NUMBER, UNIT_LENGTH, PARAMETER_POSITIVE,
      .help = "Without a depth, the hole goes through all.", .absent = "Through all" },
    { "at", "Position", PARAMETER_POINT, UNIT_LENGTH, .fallback = NULL,
      .help = "A point that is projected onto the face, in place of the picked one.",
      .absent = "Where it was picked" },
    BEFORE) },

{ OP_FILLET, OPERATION_FEATURE, "fillet", "Fillet", TRUE, 0,
  "Rounds edges.", GROUP_MODIFY, "<Shift>f",
  PARAMETERS (
    EDGES,
    SIZE ("radius", "Radius", "1", "The radius of the rounding."),
    BODY_OF_EDGES,
    BEFORE) },

{ OP_CHAMFER, OPERATION_FEATURE, "chamfer", "Chamfer", TRUE, 0,
  "Bevels edges.", GROUP_MODIFY, "<Shift>c",
  PARAMETERS (
    EDGES,
    SIZE ("distance", "Distance", "1", "How far the bevel reaches into each face."),
    BODY_OF_EDGES,
    BEFORE) },

{ OP_SHELL, OPERATION_FEATURE, "shell", "Shell", TRUE, 0,
  "Hollows a body, leaving thin walls.", GROUP_MODIFY, "<Shift>l",
  PARAMETERS (
    { "open", "Open faces", PARAMETER_PICKS, .flags = PARAMETER_REQUIRED,
      .picks = PICKS (ENTITY_FACE), .help = "The faces that are taken away." },
    SIZE ("thickness", "Thickness", "1", "The thickness of the walls, inwards."),
    BEFORE) },
