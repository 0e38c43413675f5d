/* The definition of a user-defined feature, and its file; docs/custom-features.md lays that out. A
 * definition is counted by reference, and never changes. */

#pragma once

#include "messages/mtpd.h"

G_BEGIN_DECLS

#define DEFINITION_EXTENSION "sepf"

typedef struct
{
  /* That of `custom`, with the definition's own picks and parameters among its keys. */
  Operation operation;

  const Value *steps;     /* Bound commands, in order. */
  const Value *variables; /* `var` commands. Those that have a key "unit" are the parameters. */
  const Value *picks;     /* References as they were where it was defined; their text is the key. */

  /* The point that is put where the first picked face is clicked, and that face's normal. */
  Vec3 origin;
  Vec3 normal;

  /* Private. */
  Mtpd *content;
  GArray *parameters;
  GStringChunk *texts;
} Definition;

/* @content has the keys steps, variables, picks, origin and normal. */
GBytes *definition_write (const Mtpd *content);

/* Whether @bytes start as such a file does. */
gboolean definition_has_signature (GBytes *bytes);

/* Takes bytes from anyone. */
Definition *definition_read (GBytes *bytes, GError **error);
Definition *definition_ref (const Definition *definition);
void definition_unref (Definition *definition);

/* The operation whose keys @command takes. For a `custom` it lives as long as *@definition, which
 * is set, and it may fail; for any other it is that of the table. */
const Operation *command_get_operation (const Mtpd *command, Definition **definition,
                                        GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Definition, definition_unref)

G_END_DECLS
