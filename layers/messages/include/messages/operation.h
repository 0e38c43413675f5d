/* The table of operations. The script parser, validation, help and dialogs all come from it. */

#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* The numbers are part of the document format. */
typedef enum
{
  OP_NONE = 0,

  OP_VAR = 1,
  OP_EDIT = 2,
  OP_SUPPRESS = 3,
  OP_UNSUPPRESS = 4,
  OP_DELETE = 5,
  OP_UNDO = 6,
  OP_REDO = 7,
  OP_ROLLBACK = 8,
  OP_COLOUR = 9,
  OP_UNITS = 10,
  OP_DENSITY = 11,

  OP_IMPORT = 20,
  OP_BOX = 21,
  OP_CYLINDER = 22,
  OP_SKETCH = 23,
  OP_EXTRUDE = 24,
  OP_REVOLVE = 25,
  OP_HOLE = 26,
  OP_FILLET = 27,
  OP_CHAMFER = 28,
  OP_SHELL = 29,
  OP_PATTERN = 30,
  OP_PLANE = 31,
  OP_AXIS = 32,

  OP_SPHERE = 40,
  OP_CONE = 41,
  OP_TORUS = 42,
  OP_SWEEP = 43,
  OP_LOFT = 44,
  OP_RIB = 45,

  OP_DRAFT = 60,
  OP_MIRROR = 61,
  OP_BOOLEAN = 62,
  OP_MOVE = 63,
  OP_SCALE = 64,
  OP_DEFINE = 65,
  OP_CUSTOM = 66,

  OP_PARTING = 80,
  OP_SPLIT = 81,
  OP_SHEET = 82,
  OP_OFFSET = 83,
  OP_THICKEN = 84,
  OP_HEAL = 85,
  OP_PUSH = 86,

  OP_NOTE = 100,
  OP_REPLY = 101,
  OP_RESOLVE = 102,

  OP_RECT = 200,
  OP_CIRCLE = 201,
  OP_POLYGON = 202,
  OP_POINT = 203,
  OP_LINE = 204,
  OP_ARC = 205,
  OP_ELLIPSE = 206,
  OP_SPLINE = 207,
  OP_SLOT = 208,
  OP_NGON = 209,
  OP_PROJECT = 210,

  OP_COINCIDENT = 230,
  OP_HORIZONTAL = 231,
  OP_VERTICAL = 232,
  OP_PARALLEL = 233,
  OP_PERPENDICULAR = 234,
  OP_TANGENT = 235,
  OP_EQUAL = 236,
  OP_CONCENTRIC = 237,
  OP_MIDPOINT = 238,
  OP_SYMMETRIC = 239,
  OP_FIXED = 240,

  OP_DISTANCE = 260,
  OP_ANGLE = 261,
  OP_RADIUS = 262,
  OP_DIAMETER = 263,

  /* These act on a sketch once; what is logged is the items that they leave. */
  OP_TRIM = 280,
  OP_ROUND = 281,
  OP_CONTOUR = 282,
  OP_REFLECT = 283,
  OP_REMOVE = 284,
  OP_DXF = 285,

  /* Queries, and what the reply holds. */

  /* Answer: solids, faces, volume, area, valid (numbers); centroid, min, max (points). */
  OP_MEASURE = 300,
  /* format=step|iges. Answer: file. */
  OP_EXPORT = 301,
  /* command=a feature or an edit. NGD: the model just after that step, which is not logged. */
  OP_PREVIEW = 302,
  /* NAME or Mtpd.feature. Answer: the feature as one command, for its dialog, with references
   * resolved to picks. NGD: the model just before it, which those picks name. */
  OP_DESCRIBE = 303,
  /* See sketch-solution.h. */
  OP_SOLVE = 310,

  /* A sketch, a flat face or a view as DXF or SVG. Answer: file. */
  OP_DRAWING = 320,
  /* Distances, angles and sizes of what is picked. */
  OP_INSPECT = 330,
} OperationCode;

typedef enum
{
  OPERATION_FEATURE, /* Adds a named step to the history. */
  OPERATION_CHANGE,  /* Changes variables, steps or the history; logged too. */
  OPERATION_ENTITY,  /* Stands inside a block, such as a sketch. */
  OPERATION_QUERY,   /* Changes nothing, and has no place in a script. */
} OperationKind;

typedef enum
{
  PARAMETER_NUMBER,   /* An expression. */
  PARAMETER_POINT,    /* (x,y,z) */
  PARAMETER_POINT2,   /* (x,y) */
  PARAMETER_POINTS2,  /* [(x,y), ...] */
  PARAMETER_AXIS,     /* X, Y, Z, -X, -Y, -Z or (x,y,z); also what .picks and .accepts allow. */
  PARAMETER_CHOICE,   /* One of Parameter.choices. */
  PARAMETER_TEXT,     /* Any text. */
  PARAMETER_FEATURE,  /* A feature's name; see Parameter.accepts. */
  PARAMETER_PICK,     /* One pick; see Parameter.picks. */
  PARAMETER_PICKS,    /* A list of picks, or one of Parameter.choices. */
  PARAMETER_FILE,     /* A VALUE_FILE, which the member's machine reads. */
  PARAMETER_ENTITIES, /* The lines of a block: a list of commands of kind OPERATION_ENTITY. */
  PARAMETER_COMMAND,
  PARAMETER_PLANE,    /* One of .choices, a feature that offers a plane, or a picked flat face. */
  PARAMETER_FEATURES, /* A list of features; with OFFERS_BODY, of bodies or their makers. */
  PARAMETER_ITEMS,    /* Items of the same sketch, or their points or sides. */
} ParameterType;

typedef enum
{
  UNIT_NONE,
  UNIT_LENGTH, /* Millimetres. */
  UNIT_ANGLE,  /* Degrees. */
} Unit;

typedef enum
{
  PARAMETER_REQUIRED = 1 << 0,
  PARAMETER_POSITIVE = 1 << 1, /* Each number is above zero. */
  PARAMETER_NONZERO = 1 << 2,
  PARAMETER_WHOLE = 1 << 3,
  PARAMETER_ADVANCED = 1 << 4, /* A dialog tucks it away. */
  PARAMETER_INTERNAL = 1 << 8, /* Septet writes it; neither dialogs nor manuals show it. */
} ParameterFlags;

/* What an operation offers to later features that name it. */
typedef enum
{
  OFFERS_PROFILE = 1 << 0,
  OFFERS_MATERIAL = 1 << 1, /* A solid that is added or cut, and so can be repeated. */
  OFFERS_BODY = 1 << 2,     /* It can make a body, which takes its name. */
  OFFERS_PLANE = 1 << 3,
  OFFERS_AXIS = 1 << 4,
  OFFERS_PARTING = 1 << 5,
} Offers;

/* Where a toolbar puts an operation. */
typedef enum
{
  GROUP_NONE,
  GROUP_CREATE,
  GROUP_MODIFY,
  GROUP_REPEAT,
  GROUP_MOULD,
  GROUP_INSERT,
  N_GROUPS,
} OperationGroup;

#define PICKS(kind) (1u << (kind))

typedef struct
{
  const char *key;
  const char *label;
  ParameterType type;
  Unit unit;
  ParameterFlags flags;
  const char *fallback;       /* In script syntax: the value when the key is left out, or NULL. */
  const char *suggestion;     /* In script syntax: what a new dialog starts with, or NULL. */
  const char *const *choices; /* Ends with NULL. */
  guint picks;                /* PICKS (ENTITY_FACE) | ... */
  Offers accepts;             /* 0 accepts any feature. */
  const char *excludes;       /* The key that cannot be given with this one, or NULL. */
  const char *help;
  const char *absent; /* Without a fallback: what leaving it out means, such as "Through all". */

  /* A dialog offers it only while the earlier key @when has one of the words of @when_is, which
   * ends with NULL; or, without @when_is, any value. */
  const char *when;
  const char *const *when_is;
} Parameter;

typedef struct
{
  OperationCode code;
  OperationKind kind;
  const char *name;  /* In scripts and JSON. Its icon is "septet-NAME-symbolic". */
  const char *label; /* In the window. */
  gboolean named;    /* Whether a NAME follows it in a script. */
  Offers offers;
  const char *help;
  OperationGroup group;
  const char *shortcut;        /* Such as "<Shift>e", or NULL. */
  const Parameter *parameters; /* Ends with a NULL key. */
} Operation;

/* In the order in which menus and manuals list them. */
const Operation *operation_get_all (guint *count);

/* These return NULL for what is unknown. Names and keys ignore letter case. */
const Operation *operation_get (OperationCode code);
const Operation *operation_find (const char *name);
const Parameter *operation_find_parameter (const Operation *operation, const char *key);

/* Whether the right to comment is enough for it. */
gboolean operation_is_about_notes (OperationCode code);

G_END_DECLS
