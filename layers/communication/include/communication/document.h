/* A document in memory: its title, its log of commands, and the files that they import. It only
 * grows, is counted by reference, and any thread may use it. */

#pragma once

#include "messages/mtpd.h"

G_BEGIN_DECLS

#define DOCUMENT_MAX_FILE_BYTES ((gsize)1000 * 1000 * 1000)

typedef struct Document Document;

Document *document_new (const char *title);
Document *document_ref (Document *document);
void document_unref (Document *document);

char *document_dup_title (Document *document);
void document_set_title (Document *document, const char *title);

/* The number of commands. */
guint64 document_get_revision (Document *document);

/* @command has the next revision, and its files are attached. */
void document_append (Document *document, const Mtpd *command);

/* A GPtrArray of the Mtpd that follow @revision. */
GPtrArray *document_dup_commands (Document *document, guint64 revision);

/* These return NULL for what is not in the document. */
Mtpd *document_dup_command (Document *document, Id id);
GBytes *document_dup_file (Document *document, const Hash *hash);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Document, document_unref)

G_END_DECLS
