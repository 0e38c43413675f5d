/* Reads the words and values of a script. */

#include "script-scanner.h"

#include "messages/error.h"

#include <string.h>

#define MAX_DEPTH 32
#define MAX_QUOTED_CHARACTERS 40

static const char *const pick_words[] = {
  [ENTITY_FACE] = "face",
  [ENTITY_EDGE] = "edge",
  [ENTITY_VERTEX] = "vertex",
};

const char *
scanner_get_pick_word (EntityKind kind)
{
  return pick_words[kind];
}

static gboolean
is_space (const char *at)
{
  return g_unichar_isspace (g_utf8_get_char (at));
}

void
scanner_skip_spaces (Scanner *scanner)
{
  for (;;)
    {
      if (*scanner->at == '#')
        scanner->at += strcspn (scanner->at, "\n");
      if (!is_space (scanner->at) || (*scanner->at == '\n' && scanner->depth == 0))
        return;
      if (*scanner->at == '\n')
        scanner->line++;
      scanner->at = g_utf8_next_char (scanner->at);
    }
}

gboolean
scanner_accept (Scanner *scanner, char symbol)
{
  scanner_skip_spaces (scanner);
  if (*scanner->at != symbol)
    return FALSE;
  if (symbol == '\n')
    scanner->line++;
  scanner->at++;
  return TRUE;
}

gboolean
scanner_at_line_end (Scanner *scanner)
{
  scanner_skip_spaces (scanner);
  return *scanner->at == '\0' || *scanner->at == '\n';
}

gboolean
scanner_at_key (const Scanner *scanner)
{
  Scanner ahead = *scanner;

  scanner_skip_spaces (&ahead);
  if (!g_ascii_isalpha (*ahead.at))
    return FALSE;
  while (g_ascii_isalnum (*ahead.at) || *ahead.at == '_' || *ahead.at == '.')
    ahead.at++;
  return scanner_accept (&ahead, '=');
}

char *
scanner_read_word (Scanner *scanner)
{
  const char *start;

  scanner_skip_spaces (scanner);
  start = scanner->at;
  while (strchr ("=#", *scanner->at) == NULL && !is_space (scanner->at))
    scanner->at = g_utf8_next_char (scanner->at);
  return g_strndup (start, scanner->at - start);
}

gboolean
scanner_fail_expecting (Scanner *scanner, const char *expected, GError **error)
{
  g_autofree char *rest = NULL;

  if (scanner_at_line_end (scanner))
    return septet_fail (error, SEPTET_ERROR_INVALID, "the line ends where %s should follow",
                        expected);
  rest = g_strchomp (g_strndup (scanner->at, strcspn (scanner->at, "\n")));
  if (g_utf8_strlen (rest, -1) > MAX_QUOTED_CHARACTERS)
    *g_utf8_offset_to_pointer (rest, MAX_QUOTED_CHARACTERS) = '\0';
  return septet_fail (error, SEPTET_ERROR_INVALID, "expected %s, but found \"%s\"", expected, rest);
}

/* Only \" and \\ are escapes, so that "parts\new.step" stays as it was typed. */
static char *
read_quoted (Scanner *scanner, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (; *scanner->at != '"'; scanner->at++)
    {
      if (*scanner->at == '\0' || *scanner->at == '\n')
        {
          septet_fail (error, SEPTET_ERROR_INVALID, "the closing double quote is missing");
          return NULL;
        }
      if (scanner->at[0] == '\\' && (scanner->at[1] == '"' || scanner->at[1] == '\\'))
        scanner->at++;
      g_string_append_c (text, *scanner->at);
    }
  scanner->at++;
  return g_string_free (g_steal_pointer (&text), FALSE);
}

/* Word processors and input methods put these in the place of a quote or a bracket. */
static gboolean
check_opening (Scanner *scanner, GError **error)
{
  static const struct
  {
    const char *typed;
    char meant;
  } lookalikes[] = { { "“", '"' }, { "”", '"' },  { "„", '"' },  { "‘", '"' },
                     { "'", '"' }, { "（", '(' }, { "［", '[' }, { "【", '[' } };

  scanner_skip_spaces (scanner);
  for (guint i = 0; i < G_N_ELEMENTS (lookalikes); i++)
    if (g_str_has_prefix (scanner->at, lookalikes[i].typed))
      return septet_fail (error, SEPTET_ERROR_INVALID, "write a plain %c in place of %s",
                          lookalikes[i].meant, lookalikes[i].typed);
  return TRUE;
}

char *
scanner_read_name (Scanner *scanner, GError **error)
{
  if (!check_opening (scanner, error))
    return NULL;
  return scanner_accept (scanner, '"') ? read_quoted (scanner, error) : scanner_read_word (scanner);
}

static Value *
fail_unclosed (Scanner *scanner, guint opening_line, char closer, GError **error)
{
  scanner->line = opening_line;
  septet_fail (error, SEPTET_ERROR_INVALID, "a closing \"%c\" is missing", closer);
  return NULL;
}

/* An expression, a choice or a bare name. It may hold spaces, so it runs to the next key, or to
 * the punctuation of the list that it is in. */
static Value *
read_scalar (Scanner *scanner, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);
  const guint outer_depth = scanner->depth;
  const guint line = scanner->line;

  for (;;)
    {
      const char *before = scanner->at;
      gboolean nested = scanner->depth > outer_depth;

      if (scanner_at_line_end (scanner) || strchr ("=[]\"", *scanner->at) != NULL)
        break;
      if ((scanner->at != before || text->len == 0) && scanner_at_key (scanner))
        break;
      if (!nested && (*scanner->at == ')' || (*scanner->at == ',' && outer_depth > 0)))
        break;
      if (scanner->at != before)
        g_string_append_c (text, ' ');
      scanner->depth += (*scanner->at == '(') - (*scanner->at == ')');
      before = scanner->at;
      scanner->at = g_utf8_next_char (scanner->at);
      g_string_append_len (text, before, scanner->at - before);
    }
  if (scanner->depth > outer_depth)
    return fail_unclosed (scanner, line, ')', error);
  return value_new_text (text->str);
}

/* From just after the opening bracket. A comma after the last item is harmless. */
static Value *
read_items (Scanner *scanner, ValueKind kind, char closer, GError **error)
{
  g_autoptr (Value) value = value_new (kind);
  const guint line = scanner->line;
  gboolean separated = TRUE;

  if (++scanner->depth > MAX_DEPTH)
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "the brackets are nested too deeply");
      return NULL;
    }
  while (!scanner_accept (scanner, closer))
    {
      Value *item;

      if (strchr (")]=", *scanner->at) != NULL || scanner_at_key (scanner)
          || (!separated && scanner->line != line && *scanner->at != '('))
        return fail_unclosed (scanner, line, closer, error);
      if (!separated || *scanner->at == ',')
        {
          scanner_fail_expecting (scanner, separated ? "a value" : "a comma", error);
          return NULL;
        }
      item = scanner_read_value (scanner, error);
      if (item == NULL)
        return NULL;
      value_append (value, item);
      separated = scanner_accept (scanner, ',');
    }
  scanner->depth--;
  return g_steal_pointer (&value);
}

/* (1,2) is a point, while (a+b)/2 is an expression. */
static Value *
read_bracketed (Scanner *scanner, GError **error)
{
  const Scanner start = *scanner;
  g_autoptr (Value) point = NULL;

  scanner->at++;
  point = read_items (scanner, VALUE_POINT, ')', error);
  if (point == NULL || point->items->len != 1)
    return g_steal_pointer (&point);
  *scanner = start;
  return read_scalar (scanner, error);
}

static gboolean
accept_pick (Scanner *scanner, EntityKind *kind)
{
  for (guint i = 0; i < G_N_ELEMENTS (pick_words); i++)
    {
      Scanner ahead = *scanner;

      if (g_ascii_strncasecmp (ahead.at, pick_words[i], strlen (pick_words[i])) != 0)
        continue;
      ahead.at += strlen (pick_words[i]);
      if (!scanner_accept (&ahead, '('))
        continue;
      *scanner = ahead;
      *kind = (EntityKind)i;
      return TRUE;
    }
  return FALSE;
}

Value *
scanner_read_value (Scanner *scanner, GError **error)
{
  EntityKind kind;

  if (!check_opening (scanner, error))
    return NULL;
  if (scanner_accept (scanner, '"'))
    {
      g_autofree char *text = read_quoted (scanner, error);

      return text != NULL ? value_new_text (text) : NULL;
    }
  if (scanner_accept (scanner, '['))
    return read_items (scanner, VALUE_LIST, ']', error);
  if (accept_pick (scanner, &kind))
    {
      Value *pick = read_items (scanner, VALUE_POINT_PICK, ')', error);

      if (pick != NULL)
        pick->pick.kind = kind;
      return pick;
    }
  return *scanner->at == '(' ? read_bracketed (scanner, error) : read_scalar (scanner, error);
}
