/* A file that is written beside its target, and takes the target's place only once it is whole. */

#pragma once

#include <glib.h>

typedef struct ExportDraft ExportDraft;

/* Fails unless a file can be made or replaced at @target. */
gboolean export_draft_check (const char *target, GError **error);

ExportDraft *export_draft_new (const char *target, GError **error);

/* Removes whatever was not committed. */
void export_draft_free (ExportDraft *draft);

/* Where the content goes. No file is there at first. */
const char *export_draft_get_path (const ExportDraft *draft);
gboolean export_draft_write (ExportDraft *draft, GBytes *content, GError **error);

/* Puts each of @drafts in place. If one cannot be, the targets before it are put back. */
gboolean export_draft_commit_all (GPtrArray *drafts, GError **error);
