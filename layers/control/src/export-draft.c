/* Replaces files all at once or not at all. Each draft has a hidden folder beside its target, for
 * the new file and, while it is committed, the old one. */

#include "export-draft.h"

#include "messages/error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

struct ExportDraft
{
  char *target;
  char *folder;
  char *new_path;
  char *old_path;
};

static gboolean
fail_to_write (const char *target, const char *reason, GError **error)
{
  g_autofree char *name = g_filename_display_name (target);

  return septet_fail (error, SEPTET_ERROR_STORAGE, "cannot write \"%s\": %s", name, reason);
}

/* Writing to a symbolic link changes the file that it leads to. */
static char *
dup_real_path (const char *target)
{
  char *real = g_file_test (target, G_FILE_TEST_IS_SYMLINK) ? realpath (target, NULL) : NULL;
  char *path = g_strdup (real != NULL ? real : target);

  free (real);
  return path;
}

gboolean
export_draft_check (const char *target, GError **error)
{
  g_autofree char *real = dup_real_path (target);
  g_autofree char *folder = g_path_get_dirname (real);
  GStatBuf status;

  if (!g_file_test (folder, G_FILE_TEST_IS_DIR))
    return fail_to_write (target, "its folder does not exist", error);
  if (g_access (folder, W_OK | X_OK) != 0)
    return fail_to_write (target, g_strerror (errno), error);
  if (g_stat (real, &status) != 0)
    return errno == ENOENT || fail_to_write (target, g_strerror (errno), error);
  if (!S_ISREG (status.st_mode))
    return fail_to_write (target, S_ISDIR (status.st_mode) ? "it is a folder" : "it is not a file",
                          error);
  return g_access (real, W_OK) == 0 || fail_to_write (target, g_strerror (errno), error);
}

ExportDraft *
export_draft_new (const char *target, GError **error)
{
  g_autofree char *real = dup_real_path (target);
  g_autofree char *parent = g_path_get_dirname (real);
  g_autofree char *folder = g_build_filename (parent, ".septet-XXXXXX", NULL);
  ExportDraft *draft;

  if (g_mkdtemp (folder) == NULL)
    {
      fail_to_write (target, g_strerror (errno), error);
      return NULL;
    }
  draft = g_new (ExportDraft, 1);
  draft->new_path = g_build_filename (folder, "new", NULL);
  draft->old_path = g_build_filename (folder, "old", NULL);
  draft->target = g_steal_pointer (&real);
  draft->folder = g_steal_pointer (&folder);
  return draft;
}

void
export_draft_free (ExportDraft *draft)
{
  g_unlink (draft->new_path);
  g_unlink (draft->old_path);
  g_rmdir (draft->folder);
  g_free (draft->new_path);
  g_free (draft->old_path);
  g_free (draft->folder);
  g_free (draft->target);
  g_free (draft);
}

const char *
export_draft_get_path (const ExportDraft *draft)
{
  return draft->new_path;
}

gboolean
export_draft_write (ExportDraft *draft, GBytes *content, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (content, &size);
  FILE *file = fopen (draft->new_path, "wbe");
  int problem = 0;

  if (file == NULL)
    return fail_to_write (draft->target, g_strerror (errno), error);
  if ((size > 0 && fwrite (data, size, 1, file) != 1) || fflush (file) != 0
      || g_fsync (fileno (file)) != 0)
    problem = errno;
  if (fclose (file) != 0 && problem == 0)
    problem = errno;
  return problem == 0 || fail_to_write (draft->target, g_strerror (problem), error);
}

static void
restore (const ExportDraft *draft)
{
  if (g_rename (draft->old_path, draft->target) != 0 && errno == ENOENT)
    g_unlink (draft->target);
}

static gboolean
commit (const ExportDraft *draft, GError **error)
{
  GStatBuf old;
  gboolean replaces = g_lstat (draft->target, &old) == 0;
  int problem;

  if (replaces && S_ISDIR (old.st_mode))
    return fail_to_write (draft->target, "it is a folder", error);
  if (replaces && S_ISREG (old.st_mode))
    g_chmod (draft->new_path, (int)(old.st_mode & ACCESSPERMS));

  /* A second link keeps the target there throughout, but a memory stick has no such thing. */
  if (replaces && link (draft->target, draft->old_path) != 0
      && g_rename (draft->target, draft->old_path) != 0)
    return fail_to_write (draft->target, g_strerror (errno), error);
  if (g_rename (draft->new_path, draft->target) == 0)
    return TRUE;
  problem = errno;
  if (replaces)
    restore (draft);
  return fail_to_write (draft->target, g_strerror (problem), error);
}

gboolean
export_draft_commit_all (GPtrArray *drafts, GError **error)
{
  for (guint i = 0; i < drafts->len; i++)
    if (!commit (g_ptr_array_index (drafts, i), error))
      {
        while (i > 0)
          restore (g_ptr_array_index (drafts, --i));
        return FALSE;
      }
  return TRUE;
}
