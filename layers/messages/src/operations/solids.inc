/* Features that make material. */

#define STANCE(label_, what_) \
  { "at", label_, PARAMETER_POINT, UNIT_LENGTH, .absent = "The origin, or what is picked", \
    .help = what_ " A picked or datum axis moves it onto itself." }, \
  AXIS ("axis", "Axis", "A direction, a datum axis, or the axis of an edge or a face.", \
        .fallback = "Z")

{ OP_EXTRUDE, OPERATION_FEATURE, "extrude", "Extrude", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Pushes a sketch along its normal.", GROUP_CREATE, "<Shift>e",
  PARAMETERS (
    SKETCH, REGIONS,
    { "extent", "Extent", PARAMETER_CHOICE, .fallback = "distance",
      .choices = CHOICES ("distance", "through", "face"),
      .help = "By a distance, through all bodies, or up to a face or plane." },
    { "distance", "Distance", PARAMETER_NUMBER, UNIT_LENGTH,
      PARAMETER_REQUIRED | PARAMETER_NONZERO, .suggestion = "10",
      .help = "A negative distance goes the other way.", WHEN ("extent", "distance") },
    { "to", "End face", PARAMETER_PLANE, .flags = PARAMETER_REQUIRED,
      .choices = CHOICES ("XY", "XZ", "YZ"), .picks = PICKS (ENTITY_FACE), .accepts = OFFERS_PLANE,
      .help = "The plane or face that it ends on; the face may also be curved.",
      WHEN ("extent", "face") },
    { "direction", "Direction", PARAMETER_CHOICE, .fallback = "forward", .suggestion = "auto",
      .choices = CHOICES ("auto", "forward", "reverse", "symmetric", "both"),
      .help = "`auto` sends a cut into the material; `symmetric` goes half of the way to each "
              "side." },
    { "back", "Other side", PARAMETER_NUMBER, UNIT_LENGTH, PARAMETER_POSITIVE, .absent = "The same",
      .help = "How far it goes the other way.", WHEN ("direction", "both") },
    { "draft", "Draft", PARAMETER_NUMBER, UNIT_ANGLE, .absent = "None",
      .help = "Leans the sides inwards as they leave the sketch; a negative angle, outwards." },
    MODE, BEFORE) },

{ OP_REVOLVE, OPERATION_FEATURE, "revolve", "Revolve", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Turns a sketch about an axis.", GROUP_CREATE, "<Shift>r",
  PARAMETERS (
    SKETCH, REGIONS,
    AXIS ("axis", "Axis", "A direction, an axis, an edge, a face, or a line as SKETCH.LINE.",
          .flags = PARAMETER_REQUIRED, .suggestion = "Z"),
    { "angle", "Angle", PARAMETER_NUMBER, UNIT_ANGLE, PARAMETER_NONZERO, .fallback = "360",
      .help = "Anticlockwise about the axis; a negative angle goes the other way." },
    { "at", "Axis through", PARAMETER_POINT, UNIT_LENGTH, PARAMETER_ADVANCED,
      .fallback = "(0,0,0)", .help = "A point on the axis, if that is only a direction." },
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
    STANCE ("Base centre", "The centre of its base."),
    MODE, BEFORE) },

{ OP_SWEEP, OPERATION_FEATURE, "sweep", "Sweep", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Moves a sketch along a path or a helix.", GROUP_CREATE, NULL,
  PARAMETERS (
    { "along", "Along", PARAMETER_CHOICE, .fallback = "path",
      .choices = CHOICES ("path", "edges", "helix"),
      .help = "Another sketch, edges of a body, or a helix." },
    { "path", "Path", PARAMETER_FEATURE, .flags = PARAMETER_REQUIRED, .accepts = OFFERS_PROFILE,
      .help = "A sketch with one chain of curves, open or closed.", WHEN ("along", "path") },
    { "edges", "Edges", PARAMETER_PICKS, .flags = PARAMETER_REQUIRED,
      .picks = PICKS (ENTITY_EDGE) | PICKS (ENTITY_FACE),
      .help = "One chain, in any order. A face stands for its edges.", WHEN ("along", "edges") },
    SKETCH, REGIONS,
    AXIS ("axis", "Axis", "What the helix winds about.", .fallback = "Z", WHEN ("along", "helix")),
    { "pitch", "Pitch", PARAMETER_NUMBER, UNIT_LENGTH, PARAMETER_REQUIRED | PARAMETER_NONZERO,
      .suggestion = "5", .help = "The rise of one turn; a negative pitch goes down the axis.",
      WHEN ("along", "helix") },
    { "turns", "Turns", PARAMETER_NUMBER, .flags = PARAMETER_POSITIVE, .suggestion = "4",
      .excludes = "height", .help = "Need not be whole.", WHEN ("along", "helix") },
    { "height", "Height", PARAMETER_NUMBER, UNIT_LENGTH, PARAMETER_POSITIVE, .suggestion = "20",
      .excludes = "turns", .help = "How far it rises in all.", WHEN ("along", "helix") },
    { "hand", "Hand", PARAMETER_CHOICE, .fallback = "right", .choices = CHOICES ("right", "left"),
      .help = "An ordinary screw is right-handed.", WHEN ("along", "helix") },
    { "at", "Axis through", PARAMETER_POINT, UNIT_LENGTH, PARAMETER_ADVANCED,
      .fallback = "(0,0,0)", .help = "A point on the axis, if that is only a direction.",
      WHEN ("along", "helix") },
    MODE, BEFORE) },

{ OP_LOFT, OPERATION_FEATURE, "loft", "Loft", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Makes a solid that passes through several sketches.", GROUP_CREATE, NULL,
  PARAMETERS (
    { "sketches", "Sketches", PARAMETER_FEATURES, .flags = PARAMETER_REQUIRED,
      .accepts = OFFERS_PROFILE, .help = "Two or more, in order, each with one outline." },
    { "sides", "Sides", PARAMETER_CHOICE, .fallback = "smooth",
      .choices = CHOICES ("smooth", "ruled"),
      .help = "Curved through all the sketches, or straight from each to the next." },
    MODE, BEFORE) },

{ OP_RIB, OPERATION_FEATURE, "rib", "Rib", TRUE, OFFERS_MATERIAL,
  "Fills the gap between a line and the body with a thin wall.", GROUP_CREATE, NULL,
  PARAMETERS (
    { "sketch", "Sketch", PARAMETER_FEATURE, .flags = PARAMETER_REQUIRED,
      .accepts = OFFERS_PROFILE, .help = "One open chain of curves: the rib's free edge." },
    SIZE ("thickness", "Thickness", "3", "Half of it lies to each side of the sketch."),
    { "side", "Side", PARAMETER_CHOICE, .flags = PARAMETER_ADVANCED, .fallback = "right",
      .choices = CHOICES ("right", "left"),
      .help = "Which side of the line is filled, if the body closes in both." },
    BODY ("The feature that made the body to stiffen; by default, any.", .absent = "Any"),
    BEFORE) },

{ OP_SPHERE, OPERATION_FEATURE, "sphere", "Sphere", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Makes a ball.", GROUP_CREATE, NULL,
  PARAMETERS (
    SIZE ("radius", "Radius", "10", "Its radius."),
    AT ("Centre", "Its centre."),
    MODE, BEFORE) },

{ OP_CONE, OPERATION_FEATURE, "cone", "Cone", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Makes a cone, pointed or blunt.", GROUP_CREATE, NULL,
  PARAMETERS (
    SIZE ("radius", "Base radius", "10", "The radius of its base."),
    { "top", "Top radius", PARAMETER_NUMBER, UNIT_LENGTH, .fallback = "0",
      .help = "The radius of its top; 0 makes a point." },
    SIZE ("height", "Height", "20", "Its length along the axis."),
    STANCE ("Base centre", "The centre of its base."),
    MODE, BEFORE) },

{ OP_TORUS, OPERATION_FEATURE, "torus", "Torus", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
  "Makes a ring.", GROUP_CREATE, NULL,
  PARAMETERS (
    SIZE ("radius", "Ring radius", "20", "From its centre to the middle of the tube."),
    SIZE ("tube", "Tube radius", "5", "The radius of the tube."),
    STANCE ("Centre", "Its centre."),
    MODE, BEFORE) },

#undef STANCE
