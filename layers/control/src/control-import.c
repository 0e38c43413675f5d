/* Adds a file to the open document as one step. */

#include "control-private.h"

gboolean
source_is_drawing (const char *path)
{
  const char *dot = strrchr (path, '.');

  return dot != NULL && g_ascii_strcasecmp (dot, ".dxf") == 0;
}

static Mtpd *
new_sketch_of (Value *file)
{
  Mtpd *sketch = mtpd_new (OP_SKETCH, NULL);
  Mtpd *drawing = mtpd_new (OP_DXF, NULL);
  Value *entities = value_new (VALUE_LIST);

  mtpd_set (drawing, "file", file);
  value_append (entities, value_new_command (drawing));
  mtpd_set (sketch, "on", value_new_text ("XY"));
  mtpd_set (sketch, "entities", entities);
  return sketch;
}

static Mtpd *
read_command (const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_basename (path);
  g_autoptr (GBytes) drawing = NULL;
  Value *file;
  Mtpd *import;

  if (source_is_drawing (path))
    {
      drawing = source_read_file (path, error);
      return drawing != NULL ? new_sketch_of (value_new_file (name, drawing)) : NULL;
    }
  file = source_read_import (path, error);
  if (file == NULL)
    return NULL;
  import = mtpd_new (OP_IMPORT, NULL);
  mtpd_set (import, "file", file);
  mtpd_set (import, "mode", value_new_text ("new"));
  return import;
}

static gboolean
run_import (Job *job, Session *session, GError **error)
{
  g_autoptr (Mtpd) command = read_command (job->text, error);
  g_autoptr (Reply) reply
      = command != NULL ? session_request (session, command, &job->progress, error) : NULL;

  return reply != NULL;
}

void
control_import (Control *self, const char *path, GAsyncReadyCallback callback, gpointer data)
{
  Job call = { run_import, g_strdup ("Importing"), .text = g_strdup (path) };

  job_start (self, &call, NULL, callback, data);
}
