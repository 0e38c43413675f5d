/* What a log of commands adds up to, before any geometry: the features in order, the variables,
 * and what can be undone. A History never changes. */

#pragma once

#include "messages/mtpd.h"

/* A feature, or a variable, with every edit applied. It is shared between histories. */
typedef struct
{
  Id id;
  Mtpd *command;
  gboolean suppressed;
  Hash stamp; /* Differs between entries that different commands have formed. */
} Entry;

typedef struct
{
  GPtrArray *log;       /* Of Mtpd, as logged. */
  GHashTable *undone;   /* The ids of the commands that are taken back. */
  GPtrArray *features;  /* Of Entry, in the order in which they are built. */
  GPtrArray *variables; /* Of Entry. */
  GPtrArray *settings;  /* Of the Mtpd in @log that settings.h reads. */
  guint built;          /* How many features lie above the rollback bar. */
} History;

Entry *entry_ref (const Entry *entry);
void entry_unref (Entry *entry);

History *history_new (void);

/* A new history, with @count more logged commands. */
History *history_extend (const History *history, Mtpd *const *commands, guint count);
void history_free (History *history);

/* These search History.features or History.variables, and return NULL or -1 for none. */
const Entry *entries_find (const GPtrArray *entries, Id id);
const Entry *entries_find_name (const GPtrArray *entries, const char *name);
int entries_find_index (const GPtrArray *entries, Id id);

/* A copy of @feature with the values and the name that @edit gives. */
Mtpd *command_merge_edit (const Mtpd *feature, const Mtpd *edit);

/* Empty text, which in an edit takes a key's value away. */
gboolean value_is_blank (const Value *value);

/* Such as `fillet "front"`. */
char *command_describe (const Mtpd *command);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (History, history_free)
