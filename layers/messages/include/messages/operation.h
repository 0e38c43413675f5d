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

  OP_RECT = 200,
  OP_CIRCLE = 201,
  OP_POLYGON = 202,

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
} ParameterFlags;

/* What an operation offers to later features that name it. */
typedef enum
{
  OFFERS_PROFILE = 1 << 0,
  OFFERS_MATERIAL = 1 << 1, /* A solid that is added or cut, and so can be repeated. */
  OFFERS_BODY = 1 << 2,     /* It can make a body, which takes its name. */
  OFFERS_PLANE = 1 << 3,
  OFFERS_AXIS = 1 << 4,
} Offers;

/* Where a toolbar puts an operation. */
typedef enum
{
  GROUP_NONE,
  GROUP_CREATE,
  GROUP_MODIFY,
  GROUP_REPEAT,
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

G_END_DECLS
