/* MTPD, Macro Type Passing Data: one command, query or answer. It is counted by reference, and
 * does not change once it has been handed on: to change one, change a copy. */

#pragma once

#include "messages/operation.h"
#include "messages/value.h"

G_BEGIN_DECLS

typedef struct
{
  char *key; /* In lower case. */
  Value *value;
} MtpdArgument;

struct Mtpd
{
  OperationCode operation;

  /* What it acts on. A client may leave them 0: the bridge fills them in from the picks and the
   * name. For a sketch's entity, @feature is its permanent id within the sketch. */
  Id assembly;
  Id part;
  Id feature;
  char *name; /* Of the feature or variable, or NULL. A new feature without one is given one. */

  /* Of MtpdArgument. `var` has "value". In an `edit`, empty text takes a key's value away. */
  GArray *arguments;

  /* Set by the member. */
  Id id;                 /* Random, so that resending is harmless. */
  guint64 base_revision; /* The revision that it was made on. */

  /* Set by the host. */
  Id author;
  char *author_name;
  gint64 time;      /* Seconds since 1970, UTC. */
  guint64 revision; /* Its number in the log, from 1. */
};

/* With a new random id. @name may be NULL. */
Mtpd *mtpd_new (OperationCode operation, const char *name);

/* A copy that shares the values. */
Mtpd *mtpd_copy (const Mtpd *mtpd);
Mtpd *mtpd_ref (const Mtpd *mtpd);
void mtpd_unref (Mtpd *mtpd);

/* Takes over the reference to @value, and replaces what @key had. NULL removes the key. */
void mtpd_set (Mtpd *mtpd, const char *key, Value *value);

/* NULL if @key is not there. */
Value *mtpd_get (const Mtpd *mtpd, const char *key);

static inline const MtpdArgument *
mtpd_get_argument (const Mtpd *mtpd, guint index)
{
  return &g_array_index (mtpd->arguments, MtpdArgument, index);
}

/* Calls @func for every value, however deeply nested. */
void mtpd_walk (const Mtpd *mtpd, ValueFunc func, gpointer data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Mtpd, mtpd_unref)

G_END_DECLS
