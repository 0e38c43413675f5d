/* Parses the lines and blocks of a script into commands. Keys and types are left for the bridge to
 * check, as it must check them for commands from anywhere. */

#include "messages/script.h"

#include "messages/error.h"
#include "script-scanner.h"

#include <string.h>

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

typedef struct
{
  Scanner scanner;
  GArray *lines;
  Value *block; /* The entities of the last of @lines, while its `end` is still to come. */
} Parser;

static const Parameter *
find_block_parameter (const Operation *operation)
{
  for (const Parameter *parameter = operation->parameters; parameter->key != NULL; parameter++)
    if (parameter->type == PARAMETER_ENTITIES)
      return parameter;
  return NULL;
}

static gboolean
fail_unknown_operation (const Parser *parser, const char *word, GError **error)
{
  g_autoptr (GPtrArray) known = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  guint count;
  const Operation *operations = operation_get_all (&count);
  const char *suggestion;

  if (g_ascii_strcasecmp (word, "hide") == 0)
    return septet_fail (error, SEPTET_ERROR_INVALID, "\"hide\" is not available yet");
  for (guint i = 0; i < count; i++)
    if (operations[i].kind != OPERATION_QUERY)
      g_ptr_array_add (known, (char *)operations[i].name);
  if (parser->block != NULL)
    g_ptr_array_add (known, "end");
  suggestion = script_suggest (word, (const char *const *)known->pdata);
  if (suggestion != NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "there is no operation \"%s\"; did you mean \"%s\"?", word, suggestion);
  return septet_fail (error, SEPTET_ERROR_INVALID,
                      "there is no operation \"%s\"; `septet help` lists them", word);
}

static gboolean
read_name (Scanner *scanner, const Operation *operation, Mtpd *command, GError **error)
{
  if (!operation->named)
    return TRUE;
  if (operation->code == OP_VAR || !scanner_at_key (scanner))
    {
      command->name = scanner_read_name (scanner, error);
      if (command->name == NULL)
        return FALSE;
      if (*command->name != '\0')
        return TRUE;
      g_clear_pointer (&command->name, g_free);
    }
  if (operation->kind == OPERATION_FEATURE || operation->kind == OPERATION_ENTITY)
    return TRUE;
  return septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" needs a name after it", operation->name);
}

static gboolean
read_value (Scanner *scanner, Mtpd *command, const char *key, GError **error)
{
  Value *value;

  if (mtpd_get (command, key) != NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" is given twice", key);
  value = scanner_read_value (scanner, error);
  if (value == NULL)
    return FALSE;
  mtpd_set (command, key, value);
  if (command->operation != OP_EDIT && value->kind == VALUE_TEXT && *value->text == '\0')
    return septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" needs a value after \"=\"",
                        command->operation == OP_VAR ? command->name : key);
  return TRUE;
}

static gboolean
read_arguments (Scanner *scanner, Mtpd *command, GError **error)
{
  if (command->operation == OP_VAR)
    {
      if (!scanner_accept (scanner, '='))
        return scanner_fail_expecting (scanner, "\"=\" and a value", error);
      return read_value (scanner, command, "value", error)
             && (scanner_at_line_end (scanner)
                 || scanner_fail_expecting (scanner, "the end of the line", error));
    }
  while (!scanner_at_line_end (scanner))
    {
      g_autofree char *key = NULL;

      if (!scanner_at_key (scanner))
        return scanner_fail_expecting (scanner, "key=value", error);
      key = scanner_read_word (scanner);
      scanner_accept (scanner, '=');
      if (!read_value (scanner, command, key, error))
        return FALSE;
    }
  return TRUE;
}

/* Blames the block's first line. */
static gboolean
fail_without_end (Parser *parser, GError **error)
{
  const ScriptLine *opening = &g_array_index (parser->lines, ScriptLine, parser->lines->len - 1);

  parser->scanner.line = opening->line;
  return septet_fail (error, SEPTET_ERROR_INVALID, "this %s has no \"end\" after its outlines",
                      operation_get (opening->command->operation)->name);
}

static gboolean
read_end (Parser *parser, GError **error)
{
  if (parser->block == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "there is no sketch for this \"end\" to end");
  parser->block = NULL;
  return scanner_at_line_end (&parser->scanner)
         || scanner_fail_expecting (&parser->scanner, "nothing after \"end\"", error);
}

static gboolean
read_command (Parser *parser, const Operation *operation, GError **error)
{
  const Parameter *block = find_block_parameter (operation);
  ScriptLine line = { mtpd_new (operation->code, NULL), parser->scanner.line };

  if (parser->block != NULL)
    {
      line.command->revision = line.line;
      value_append (parser->block, value_new_command (line.command));
    }
  else
    g_array_append_val (parser->lines, line);
  if (!read_name (&parser->scanner, operation, line.command, error)
      || !read_arguments (&parser->scanner, line.command, error))
    return FALSE;
  if (block == NULL)
    return TRUE;
  if (mtpd_get (line.command, block->key) != NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "a %s's %s go on lines of their own, followed by \"end\"", operation->name,
                        block->key);
  parser->block = value_new (VALUE_LIST);
  mtpd_set (line.command, block->key, parser->block);
  return TRUE;
}

/* An `edit` without values takes the lines of a sketch, up to `end`. */
static void
open_edit_block (Parser *parser)
{
  Mtpd *last = parser->lines->len > 0
                   ? g_array_index (parser->lines, ScriptLine, parser->lines->len - 1).command
                   : NULL;

  if (last == NULL || last->operation != OP_EDIT || last->arguments->len > 0)
    return;
  parser->block = value_new (VALUE_LIST);
  mtpd_set (last, "add", parser->block);
}

static gboolean
read_line (Parser *parser, GError **error)
{
  g_autofree char *word = scanner_read_word (&parser->scanner);
  const Operation *operation = operation_find (word);

  if (*word == '\0')
    return scanner_fail_expecting (&parser->scanner, "an operation", error);
  if (g_ascii_strcasecmp (word, "end") == 0)
    return read_end (parser, error);
  if (operation == NULL && scanner_accept (&parser->scanner, '='))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "a line starts with an operation; for a variable, write \"var %s = ...\"",
                        word);
  if (operation == NULL || operation->kind == OPERATION_QUERY)
    return fail_unknown_operation (parser, word, error);
  if (operation->kind == OPERATION_ENTITY && parser->block == NULL)
    open_edit_block (parser);
  if (operation->kind == OPERATION_ENTITY && parser->block == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "\"%s\" belongs between \"sketch\" and \"end\"", operation->name);
  if (operation->kind != OPERATION_ENTITY && parser->block != NULL)
    return fail_without_end (parser, error);
  return read_command (parser, operation, error);
}

static gboolean
read_lines (Parser *parser, GError **error)
{
  do
    {
      if (!scanner_at_line_end (&parser->scanner) && !read_line (parser, error))
        return FALSE;
    }
  while (scanner_accept (&parser->scanner, '\n'));
  return parser->block == NULL || fail_without_end (parser, error);
}

static void
line_clear (gpointer data)
{
  mtpd_unref (((ScriptLine *)data)->command);
}

/* With \n for CRLF and CR, and without byte-order marks: files that were joined have several. */
static char *
dup_plain_lines (const char *text)
{
  GString *plain = g_string_sized_new (strlen (text));

  for (; *text != '\0'; text++)
    if (strncmp (text, BYTE_ORDER_MARK, strlen (BYTE_ORDER_MARK)) == 0)
      text += strlen (BYTE_ORDER_MARK) - 1;
    else if (text[0] != '\r' || text[1] != '\n')
      g_string_append_c (plain, *text == '\r' ? '\n' : *text);
  return g_string_free (plain, FALSE);
}

GArray *
script_parse (const char *text, guint *error_line, GError **error)
{
  g_autofree char *plain = dup_plain_lines (text);
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (ScriptLine));
  Parser parser = { { plain, 1, 0 }, lines, NULL };
  const char *invalid;

  g_array_set_clear_func (lines, line_clear);
  if (!g_utf8_validate (plain, -1, &invalid))
    {
      for (const char *at = plain; at < invalid; at++)
        parser.scanner.line += *at == '\n';
      septet_fail (error, SEPTET_ERROR_INVALID, "this line is not UTF-8 text");
    }
  else if (read_lines (&parser, error))
    return g_steal_pointer (&lines);

  if (error_line != NULL)
    *error_line = parser.scanner.line;
  return NULL;
}
