/* NTD, Nested Tree Data: what a design consists of. It is counted by reference, and does not
 * change once it has been handed on. */

#pragma once

#include "messages/hash.h"
#include "messages/operation.h"
#include "messages/settings.h"
#include "messages/talk.h"

G_BEGIN_DECLS

/* The numbers of these two enumerations are part of the wire format. */
typedef enum
{
  NTD_ASSEMBLY = 0, /* Holds assemblies and parts. */
  NTD_PART = 1,     /* One placed instance of a part; its id is NgdInstance.id. Holds bodies. */
  NTD_BODY = 2,     /* Its id is NgdBody.id, the same under each instance of the part. */
  NTD_FEATURE = 3,
  NTD_VARIABLE = 4,
} NtdKind;

typedef enum
{
  STATE_OK = 0,
  STATE_SUPPRESSED = 1,
  STATE_FAILED = 2,
  STATE_UNRESOLVED = 3,
  STATE_ROLLED_BACK = 4,
} State;

typedef struct
{
  NtdKind kind;
  Id id;
  char *name;
  Id part;                 /* Of a part, body or feature: the part's definition. */
  OperationCode operation; /* Of a feature. */
  State state;
  char *message;       /* Why it failed, or a warning; or NULL. */
  char *expression;    /* Of a variable. */
  double value;        /* Of a variable. */
  Colour colour;       /* Of a body. */
  double density;      /* Of a body, in g/cm³; 0 if it has none. */
  GPtrArray *children; /* Of NtdNode; never NULL. */
} NtdNode;

/* What undo and redo would do for one author, such as `fillet "front"`; NULL for nothing. */
typedef struct
{
  Id author; /* 0 is for someone working alone, who may undo anyone's commands. */
  char *undo;
  char *redo;
} NtdUndo;

typedef struct
{
  guint64 revision;
  NtdNode *root;          /* An assembly with the document's title. */
  GPtrArray *features;    /* Of NtdNode, in the order of the history. */
  GPtrArray *variables;   /* Of NtdNode. */
  GPtrArray *warnings;    /* Of strings. */
  GArray *undo;           /* Of NtdUndo. */
  guint rolled_back;      /* How many of the last features lie below the rollback bar. */
  const LengthUnit *unit; /* In which lengths are shown; never NULL. */
  GArray *changes;        /* Of Change: the latest few, oldest first. */
  GArray *notes;          /* Of Note, oldest first. */
} Ntd;

NtdNode *ntd_node_new (NtdKind kind, Id id, const char *name);
void ntd_node_free (NtdNode *node);

Ntd *ntd_new (const char *title);
Ntd *ntd_ref (const Ntd *ntd);
void ntd_unref (Ntd *ntd);

/* The first node of any kind with that id, or NULL. */
const NtdNode *ntd_find (const Ntd *ntd, Id id);

/* NULL if that author has nothing to undo or redo. */
const NtdUndo *ntd_get_undo (const Ntd *ntd, Id author);

/* "ok", "suppressed", "failed", "unresolved" or "rolled-back". */
const char *state_name (State state);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Ntd, ntd_unref)

G_END_DECLS
