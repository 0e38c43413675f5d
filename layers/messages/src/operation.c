/* The table of operations. */

#include "messages/operation.h"

#include "messages/geometry.h"

/* clang-format off */

#define CHOICES(...) ((const char *const[]){ __VA_ARGS__, NULL })
#define PARAMETERS(...) .parameters = ((const Parameter[]){ __VA_ARGS__, { .key = NULL } })
#define NO_PARAMETERS .parameters = ((const Parameter[]){ { .key = NULL } })

#define SIZE(key_, label_, suggestion_, help_) \
  { key_, label_, PARAMETER_NUMBER, UNIT_LENGTH, PARAMETER_REQUIRED | PARAMETER_POSITIVE, \
    .suggestion = (suggestion_), .help = (help_) }

#define AT(label_, help_) \
  { "at", label_, PARAMETER_POINT, UNIT_LENGTH, .fallback = "(0,0,0)", .help = (help_) }

#define SKETCH \
  { "sketch", "Sketch", PARAMETER_FEATURE, .flags = PARAMETER_REQUIRED, \
    .accepts = OFFERS_PROFILE, .help = "The sketch whose closed outlines are used." }

#define EDGES \
  { "edges", "Edges", PARAMETER_PICKS, .flags = PARAMETER_REQUIRED, .choices = CHOICES ("all"), \
    .picks = PICKS (ENTITY_EDGE) | PICKS (ENTITY_FACE), \
    .help = "Tangent edges follow. A face stands for its edges, and `all` for the body's." }

#define WHEN(key_, ...) .when = (key_), .when_is = CHOICES (__VA_ARGS__)

#define BODY(help_, ...) \
  { "body", "Body", PARAMETER_FEATURE, .flags = PARAMETER_ADVANCED, .accepts = OFFERS_BODY, \
    .help = (help_), __VA_ARGS__ }

#define BODY_OF_MODE \
  BODY ("The feature that made the body to act on; by default, each body that it touches.", \
        .absent = "Any that it touches", WHEN ("mode", "add", "cut", "intersect"))

#define BODY_OF_EDGES \
  BODY ("With `edges=all`, the feature that made the body; by default, the newest body.", \
        .absent = "The newest", WHEN ("edges", "all"))

#define MODE \
  { "mode", "Result", PARAMETER_CHOICE, .fallback = "add", \
    .choices = CHOICES ("add", "cut", "intersect", "new"), \
    .help = "Whether the material is added, cut away, kept where it overlaps, or a new body." }, \
  BODY_OF_MODE

#define BEFORE \
  { "before", "Insert before", PARAMETER_FEATURE, .flags = PARAMETER_ADVANCED, \
    .help = "Enters the history before this feature, instead of at the end.", .absent = "The end" }

static const Operation operations[] = {
  { OP_SKETCH, OPERATION_FEATURE, "sketch", "Sketch", TRUE, OFFERS_PROFILE,
    "Draws outlines on a plane, to extrude or revolve.", GROUP_CREATE, "<Shift>s",
    PARAMETERS (
      { "on", "Plane", PARAMETER_CHOICE, .flags = PARAMETER_REQUIRED, .suggestion = "XY",
        .choices = CHOICES ("XY", "XZ", "YZ"),
        .help = "XY has the normal +Z, XZ has -Y, and YZ has +X." },
      { "offset", "Offset", PARAMETER_NUMBER, UNIT_LENGTH, .fallback = "0",
        .help = "Moves the plane along its normal." },
      { "entities", "Outlines", PARAMETER_ENTITIES, .flags = PARAMETER_REQUIRED,
        .help = "An outline inside another is a hole; outlines that cross are joined." },
      BEFORE) },

  { OP_EXTRUDE, OPERATION_FEATURE, "extrude", "Extrude", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
    "Pushes a sketch along its normal.", GROUP_CREATE, "<Shift>e",
    PARAMETERS (
      SKETCH,
      { "distance", "Distance", PARAMETER_NUMBER, UNIT_LENGTH,
        PARAMETER_REQUIRED | PARAMETER_NONZERO, .suggestion = "10",
        .help = "A negative distance goes the other way." },
      MODE, BEFORE) },

  { OP_REVOLVE, OPERATION_FEATURE, "revolve", "Revolve", TRUE, OFFERS_MATERIAL | OFFERS_BODY,
    "Turns a sketch about an axis.", GROUP_CREATE, "<Shift>r",
    PARAMETERS (
      SKETCH,
      { "axis", "Axis", PARAMETER_AXIS, .flags = PARAMETER_REQUIRED, .suggestion = "Z",
        .help = "The direction of the axis." },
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

  { OP_RECT, OPERATION_ENTITY, "rect", "Rectangle", FALSE, 0,
    "A rectangle.",
    PARAMETERS (
      { "corner", "Corner", PARAMETER_POINT2, UNIT_LENGTH, .fallback = "(0,0)",
        .help = "Its lowest corner." },
      { "size", "Size", PARAMETER_POINT2, UNIT_LENGTH, PARAMETER_REQUIRED | PARAMETER_NONZERO,
        .suggestion = "(40,30)", .help = "Its width and height." }) },

  { OP_CIRCLE, OPERATION_ENTITY, "circle", "Circle", FALSE, 0,
    "A circle.",
    PARAMETERS (
      { "center", "Centre", PARAMETER_POINT2, UNIT_LENGTH, .fallback = "(0,0)",
        .help = "Its centre." },
      SIZE ("radius", "Radius", "5", "Its radius.")) },

  { OP_POLYGON, OPERATION_ENTITY, "polygon", "Polygon", FALSE, 0,
    "A closed chain of lines.",
    PARAMETERS (
      { "points", "Points", PARAMETER_POINTS2, UNIT_LENGTH, PARAMETER_REQUIRED,
        .suggestion = "[(0,0),(30,0),(0,20)]", .help = "Its corners, at least three." }) },

  { OP_VAR, OPERATION_CHANGE, "var", "Variable", TRUE, 0,
    "Defines or changes a variable; what uses it is rebuilt.", GROUP_INSERT, "<Shift>v",
    PARAMETERS (
      { "value", "Value", PARAMETER_NUMBER, .flags = PARAMETER_REQUIRED, .suggestion = "10",
        .help = "An expression, which may use other variables." }) },

  { OP_EDIT, OPERATION_CHANGE, "edit", "Edit", TRUE, 0,
    "Changes a feature's values.", NO_PARAMETERS },
  { OP_SUPPRESS, OPERATION_CHANGE, "suppress", "Suppress", TRUE, 0,
    "Leaves a feature out, but keeps it in the history.", NO_PARAMETERS },
  { OP_UNSUPPRESS, OPERATION_CHANGE, "unsuppress", "Unsuppress", TRUE, 0,
    "Brings a suppressed feature back.", NO_PARAMETERS },
  { OP_DELETE, OPERATION_CHANGE, "delete", "Delete", TRUE, 0,
    "Removes a feature or a variable; what needs it is flagged.", NO_PARAMETERS },
  { OP_UNDO, OPERATION_CHANGE, "undo", "Undo", FALSE, 0,
    "Takes back the last command; in a session, one's own last.", NO_PARAMETERS },
  { OP_REDO, OPERATION_CHANGE, "redo", "Redo", FALSE, 0,
    "Brings back what was last undone.", NO_PARAMETERS },

  { OP_MEASURE, OPERATION_QUERY, "measure", "Measure", FALSE, 0,
    "Asks for the mass properties of the whole model.", NO_PARAMETERS },
  { OP_EXPORT, OPERATION_QUERY, "export", "Export", FALSE, 0,
    "Asks for the exact geometry as a file.",
    PARAMETERS (
      { "format", "Format", PARAMETER_CHOICE, .flags = PARAMETER_REQUIRED,
        .choices = CHOICES ("step", "iges"), .help = "The format of the file." }) },
  { OP_PREVIEW, OPERATION_QUERY, "preview", "Preview", FALSE, 0,
    "Asks what a command would make.",
    PARAMETERS (
      { "command", "Command", PARAMETER_COMMAND, .flags = PARAMETER_REQUIRED,
        .help = "A feature or an edit." }) },
  { OP_DESCRIBE, OPERATION_QUERY, "describe", "Describe", TRUE, 0,
    "Asks for a feature's values, to fill its dialog.", NO_PARAMETERS },
};

/* clang-format on */

const Operation *
operation_get_all (guint *count)
{
  *count = G_N_ELEMENTS (operations);
  return operations;
}

const Operation *
operation_get (OperationCode code)
{
  for (guint i = 0; i < G_N_ELEMENTS (operations); i++)
    if (operations[i].code == code)
      return &operations[i];
  return NULL;
}

const Operation *
operation_find (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (operations); i++)
    if (g_ascii_strcasecmp (operations[i].name, name) == 0)
      return &operations[i];
  return NULL;
}

const Parameter *
operation_find_parameter (const Operation *operation, const char *key)
{
  for (const Parameter *parameter = operation->parameters; parameter->key != NULL; parameter++)
    if (g_ascii_strcasecmp (parameter->key, key) == 0)
      return parameter;
  return NULL;
}
