/* Writes a session's document in the formats that the names of the files ask for. */

#include "control/files.h"

#include "communication/session.h"
#include "export-draft.h"
#include "messages/definition.h"

#include <glib/gstdio.h>
#include <string.h>

#define DOCUMENT_FORMAT "septet"
#define MAX_SNAPSHOT_TRIES 8

static const ExportFormat formats[] = {
  { "step", "STEP" },
  { "iges", "IGES" },
  { "stl", "STL" },
  { "3mf", "3MF" },
  { "glb", "glTF binary" },
  { "obj", "Wavefront OBJ" },
  { "png", "PNG picture" },
  { "dxf", "DXF drawing" },
  { "svg", "SVG drawing" },
  { DOCUMENT_FORMAT, "Septet document" },
  { DEFINITION_EXTENSION, "Septet feature" },
  { NULL, NULL },
};

static const struct
{
  const char *alias;
  const char *extension;
} aliases[] = { { "stp", "step" }, { "igs", "iges" } };

typedef struct
{
  Session *session;
  ExportEncoder encoder;
  const Progress *progress;
  const Mtpd *drawing;
  Ntd *ntd; /* These two are fetched for the first format that needs them. */
  Ngd *ngd;
} Export;

const ExportFormat *
export_get_formats (void)
{
  return formats;
}

/* The usual extension of the format that @path asks for, or NULL. */
static const char *
find_format (const char *path)
{
  const char *dot = strrchr (path, '.');

  if (dot == NULL)
    return NULL;
  for (guint i = 0; i < G_N_ELEMENTS (aliases); i++)
    if (g_ascii_strcasecmp (dot + 1, aliases[i].alias) == 0)
      return aliases[i].extension;
  for (const ExportFormat *format = formats; format->extension != NULL; format++)
    if (g_ascii_strcasecmp (dot + 1, format->extension) == 0)
      return format->extension;
  return NULL;
}

static gboolean
is_answer_of (OperationCode query, const char *format)
{
  return format != NULL
         && g_strv_contains (operation_find_parameter (operation_get (query), "format")->choices,
                             format);
}

gboolean
export_is_drawing (const char *path)
{
  return is_answer_of (OP_DRAWING, find_format (path));
}

gboolean
export_check_path (const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);
  g_autoptr (GString) known = g_string_new (NULL);

  if (find_format (path) != NULL)
    return TRUE;
  for (const ExportFormat *format = formats; format->extension != NULL; format++)
    g_string_append_printf (known, " .%s", format->extension);
  return septet_fail (error, SEPTET_ERROR_INVALID,
                      "the name \"%s\" does not say which format to write; end it with one of%s",
                      name, known->str);
}

gboolean
export_check_target (const char *path, GError **error)
{
  return export_check_path (path, error) && export_draft_check (path, error)
         && (g_strcmp0 (find_format (path), DOCUMENT_FORMAT) != 0
             || session_prepare_to_replace (path, error));
}

static gboolean
check_targets (const char *const *paths, GError **error)
{
  for (; *paths != NULL; paths++)
    if (!export_check_target (*paths, error))
      return FALSE;
  return TRUE;
}

/* Takes over @request. */
static GBytes *
ask_for_file (const Export *export, Mtpd *request, const char *format, GError **error)
{
  g_autoptr (Mtpd) query = request;
  g_autoptr (Reply) reply = NULL;
  const Value *file;

  mtpd_set (query, "format", value_new_text (format));
  reply = session_request (export->session, query, export->progress, error);
  if (reply == NULL)
    return NULL;
  file = reply->mtpd != NULL ? mtpd_get (reply->mtpd, "file") : NULL;
  if (file != NULL && file->bytes != NULL)
    return g_bytes_ref (file->bytes);
  septet_fail (error, SEPTET_ERROR_NETWORK, "the host answered without the exported file");
  return NULL;
}

/* In a live session, a colleague's command may come between the tree and the meshes. */
static gboolean
take_snapshot (Export *export, GError **error)
{
  for (guint tries = 0; tries < MAX_SNAPSHOT_TRIES; tries++)
    {
      g_clear_pointer (&export->ntd, ntd_unref);
      g_clear_pointer (&export->ngd, ngd_unref);
      export->ngd = session_dup_ngd (export->session, export->progress, error);
      if (export->ngd == NULL)
        return FALSE;
      export->ntd = session_dup_ntd (export->session);
      if (export->ntd != NULL && export->ntd->revision == export->ngd->revision)
        return TRUE;
    }
  return septet_fail (error, SEPTET_ERROR_FAILED,
                      "the design kept changing while it was being exported; try again");
}

static GBytes *
encode (Export *export, const char *path, GError **error)
{
  const char *format = find_format (path);
  g_autofree char *title
      = strcmp (format, DEFINITION_EXTENSION) == 0 ? source_dup_title (path) : NULL;

  if (is_answer_of (OP_EXPORT, format))
    return ask_for_file (export, mtpd_new (OP_EXPORT, title), format, error);
  if (is_answer_of (OP_DRAWING, format))
    return ask_for_file (export, mtpd_copy (export->drawing), format, error);
  if (export->ngd == NULL && !take_snapshot (export, error))
    return NULL;
  return export->encoder (format, export->ntd, export->ngd, error);
}

/* Adds the draft of @path to @drafts. Its folder is made as late as can be, so that a program that
 * is killed while it computes leaves nothing behind. */
static gboolean
write_draft (Export *export, const char *path, GPtrArray *drafts, GError **error)
{
  const char *format = find_format (path);
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *what = g_strdup_printf ("Writing %s", name);
  g_autoptr (GBytes) content = NULL;
  ExportDraft *draft;

  progress_report (export->progress, what, PROGRESS_UNKNOWN);
  if (g_strcmp0 (format, DOCUMENT_FORMAT) != 0)
    {
      content = encode (export, path, error);
      if (content == NULL)
        {
          g_prefix_error (error, "cannot write \"%s\": ", name);
          return FALSE;
        }
    }
  draft = export_draft_new (path, error);
  if (draft == NULL)
    return FALSE;
  g_ptr_array_add (drafts, draft);
  if (content != NULL)
    return export_draft_write (draft, content, error);
  return session_save_copy (export->session, export_draft_get_path (draft), export->progress,
                            error);
}

gboolean
export_write (Session *session, const char *const *paths, ExportEncoder encoder,
              const Progress *progress, GError **error)
{
  g_autoptr (Mtpd) top_view = mtpd_new (OP_DRAWING, NULL);

  return export_write_drawing (session, paths, top_view, encoder, progress, error);
}

gboolean
export_write_drawing (Session *session, const char *const *paths, const Mtpd *drawing,
                      ExportEncoder encoder, const Progress *progress, GError **error)
{
  g_autoptr (GPtrArray) drafts = g_ptr_array_new_with_free_func ((GDestroyNotify)export_draft_free);
  Export export = { session, encoder, progress, drawing, NULL, NULL };
  gboolean good = check_targets (paths, error);

  for (guint i = 0; good && paths[i] != NULL; i++)
    good = write_draft (&export, paths[i], drafts, error) && progress_check (progress, error);
  g_clear_pointer (&export.ntd, ntd_unref);
  g_clear_pointer (&export.ngd, ngd_unref);

  /* Again, as someone may have opened one of them in the meantime. */
  return good && check_targets (paths, error) && export_draft_commit_all (drafts, error);
}
