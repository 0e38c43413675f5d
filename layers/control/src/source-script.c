/* Runs a script in a session, reading the files that it names on this machine. */

#include "source-script.h"

#include "control/act-text.h"
#include "control/files.h"
#include "messages/script.h"
#include "source-text.h"

#include <string.h>

#define SESSION_WORD "session"
#define BYTE_ORDER_MARK "\xef\xbb\xbf"

/* A line of a script: a command, or else the words after `session`. */
typedef struct
{
  guint line;
  Mtpd *command;
  char *act;
} ScriptStep;

static void
step_clear (gpointer data)
{
  ScriptStep *step = data;

  g_clear_pointer (&step->command, mtpd_unref);
  g_free (step->act);
}

static int
compare_lines (gconstpointer a, gconstpointer b)
{
  return (int)((const ScriptStep *)a)->line - (int)((const ScriptStep *)b)->line;
}

/* Blanks the session's lines in @text, as they are no part of the document's language. */
static gboolean
take_acts (char *text, GArray *steps, guint *line, GError **error)
{
  if (g_str_has_prefix (text, BYTE_ORDER_MARK))
    text += strlen (BYTE_ORDER_MARK);
  for (char *at = text; *at != '\0'; (*line)++)
    {
      char *end = at + strcspn (at, "\r\n");
      const char *word = at + strspn (at, " \t");
      gsize length = strcspn (word, " \t\r\n");

      if (length == strlen (SESSION_WORD) && g_ascii_strncasecmp (word, SESSION_WORD, length) == 0)
        {
          ScriptStep step = { *line, NULL, g_strndup (word + length, end - word - length) };

          g_array_append_val (steps, step);
          if (!act_text_check (step.act, error))
            return FALSE;
          memset (at, ' ', end - at);
        }
      at = end + (end[0] == '\r' && end[1] == '\n' ? 2 : *end != '\0');
    }
  return TRUE;
}

GArray *
source_script_parse (GBytes *text, const char *name, GError **error)
{
  guint line = 1;
  g_autofree char *decoded = source_text_decode (text, &line, error);
  g_autoptr (GArray) steps = g_array_new (FALSE, FALSE, sizeof (ScriptStep));
  g_autoptr (GArray) lines = NULL;

  g_array_set_clear_func (steps, step_clear);
  if (decoded != NULL)
    line = 1;
  if (decoded != NULL && take_acts (decoded, steps, &line, error))
    lines = script_parse (decoded, &line, error);
  if (lines == NULL)
    {
      g_prefix_error (error, "%s:%u: ", name, line);
      return NULL;
    }
  for (guint i = 0; i < lines->len; i++)
    {
      const ScriptLine *parsed = &g_array_index (lines, ScriptLine, i);
      ScriptStep step = { parsed->line, mtpd_ref (parsed->command), NULL };

      g_array_append_val (steps, step);
    }
  g_array_sort (steps, compare_lines);
  return g_steal_pointer (&steps);
}

/* An `edit` does not say what kind of feature it changes, so it takes any operation's keys. */
static gboolean
names_a_file (OperationCode code, const char *key)
{
  guint count;
  const Operation *operations = operation_get_all (&count);

  for (guint i = 0; i < count; i++)
    {
      const Parameter *parameter = operation_find_parameter (&operations[i], key);

      if ((code == OP_EDIT || code == operations[i].code) && parameter != NULL
          && parameter->type == PARAMETER_FILE)
        return TRUE;
    }
  return FALSE;
}

static char *
dup_path_in (const char *folder, const char *name)
{
  if (g_path_is_absolute (name) || strcmp (folder, ".") == 0)
    return g_strdup (name);
  return g_build_filename (folder, name, NULL);
}

/* A script that was written on Windows has \ between its folders. */
static char *
dup_file_path (const char *folder, const char *name)
{
  g_autofree char *as_written = dup_path_in (folder, name);
  g_autofree char *slashed_name = g_strdelimit (g_strdup (name), "\\", '/');
  g_autofree char *slashed = dup_path_in (folder, slashed_name);

  if (!g_file_test (as_written, G_FILE_TEST_EXISTS) && g_file_test (slashed, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&slashed);
  return g_steal_pointer (&as_written);
}

static gboolean
attach_files (Mtpd *command, const char *folder, GError **error)
{
  for (guint i = 0; i < command->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (command, i);
      g_autofree char *path = NULL;
      Value *file;

      for (guint j = 0; j < argument->value->items->len; j++)
        if (value_get_item (argument->value, j)->command != NULL
            && !attach_files (value_get_item (argument->value, j)->command, folder, error))
          return FALSE;
      if (argument->value->kind != VALUE_TEXT || *argument->value->text == '\0'
          || !names_a_file (command->operation, argument->key))
        continue;
      path = dup_file_path (folder, argument->value->text);
      file = source_read_import (path, error);
      if (file == NULL)
        return FALSE;
      mtpd_set (command, argument->key, file);
    }
  return TRUE;
}

static gboolean
send_line (Session *session, const ScriptStep *line, const char *folder, const Progress *progress,
           GError **error)
{
  g_autoptr (Mtpd) command = mtpd_copy (line->command);
  g_autoptr (Reply) reply = NULL;

  if (!progress_check (progress, error) || !attach_files (command, folder, error))
    return FALSE;
  reply = session_request (session, command, progress, error);
  if (reply == NULL || reply->mtpd == NULL || reply->mtpd->id != command->id
      || reply->mtpd->revision != 0)
    return reply != NULL;
  return session_act (session, &(Act){ ACT_AWAIT_VERDICT, .proposal = command->id }, progress,
                      error);
}

gboolean
source_script_send (Session *session, GArray *lines, const char *name, const char *folder,
                    const Progress *progress, GError **error)
{
  for (guint i = 0; i < lines->len; i++)
    {
      const ScriptStep *line = &g_array_index (lines, ScriptStep, i);
      g_autofree char *what = g_strdup_printf ("Running line %u", line->line);

      progress_report (progress, what, (double)i / lines->len);
      if (line->act != NULL ? !act_text_run (session, line->act, progress, error)
                            : !send_line (session, line, folder, progress, error))
        {
          g_prefix_error (error, "%s:%u: ", name, script_take_blamed_line (error, line->line));
          return FALSE;
        }
    }
  return TRUE;
}

gboolean
source_run_script (Session *session, GBytes *text, const char *name, const char *folder,
                   const Progress *progress, GError **error)
{
  g_autoptr (GArray) lines = source_script_parse (text, name, error);

  return lines != NULL && source_script_send (session, lines, name, folder, progress, error);
}
