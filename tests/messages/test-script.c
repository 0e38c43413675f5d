/* Scripts are read as people type them, and a mistake is named with its line. */

#include "messages/script.h"
#include "unit.h"

#define VERY_DEEP 100000

/* As `box|name|key=value`, with a block's entities in braces. */
static void
append_command (GString *out, const Mtpd *command)
{
  g_string_append_printf (out, "%s|%s", operation_get (command->operation)->name,
                          command->name != NULL ? command->name : "");
  for (guint i = 0; i < command->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (command, i);
      g_autofree char *text = script_format_value (argument->value);

      if (strcmp (argument->key, "entities") != 0)
        {
          g_string_append_printf (out, "|%s=%s", argument->key, text);
          continue;
        }
      for (guint j = 0; j < argument->value->items->len; j++)
        {
          g_string_append_c (out, '{');
          append_command (out, value_get_item (argument->value, j)->command);
          g_string_append_c (out, '}');
        }
    }
}

static void
check_parsed (const char *text, const char *expected)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) lines = script_parse (text, NULL, &error);
  g_autoptr (GString) found = g_string_new (NULL);

  assert_no_error (error);
  for (guint i = 0; i < lines->len; i++)
    {
      const ScriptLine *line = &g_array_index (lines, ScriptLine, i);

      g_string_append_printf (found, "%s%u:", i > 0 ? " " : "", line->line);
      append_command (found, line->command);
    }
  assert_string_equal (found->str, expected);
}

static void
check_refused (const char *text, guint expected_line, const char *reason)
{
  g_autoptr (GError) error = NULL;
  guint line = 0;
  g_autoptr (GArray) lines = script_parse (text, &line, &error);

  assert_contains (error != NULL ? error->message : text, reason);
  assert_null (lines);
  assert_int_equal (line, expected_line);
}

static void
test_commands_keep_their_lines (void **state)
{
  check_parsed ("", "");
  check_parsed ("# plate\n\nvar l = 2 * w  # long\nbox base size=(l,50,10)\nundo",
                "3:var|l|value=2 * w 4:box|base|size=(l,50,10) 5:undo|");
  check_parsed ("fillet f edges=[\n  edge(1,2,3), # front\n  face(4,5,6),\n] radius=2\nredo\n",
                "1:fillet|f|edges=[edge(1,2,3),face(4,5,6)]|radius=2 5:redo|");
}

static void
test_case_spaces_and_line_ends_do_not_matter (void **state)
{
  check_parsed ("\xef\xbb\xbf"
                "BOX Base SIZE = ( 1 , 2 , 3 )\t\r\nHole h on=Face (1,2,3)\rundo\r\n",
                "1:box|Base|size=(1,2,3) 2:hole|h|on=face(1,2,3) 3:undo|");
  check_parsed ("\ufeffundo\n\ufeffredo", "1:undo| 2:redo|");
  check_parsed ("box\u00a0b\u3000size=(1,2,3)", "1:box|b|size=(1,2,3)");
}

static void
test_an_expression_runs_to_the_next_key (void **state)
{
  check_parsed ("cylinder c radius=(a + b) / 2 height=max(1, 2) + 3 in mode=cut",
                "1:cylinder|c|radius=(a + b) / 2|height=max(1, 2) + 3 in|mode=cut");
  check_parsed ("box b size=((a+b)/2,min(1,2),-3)", "1:box|b|size=((a+b)/2,min(1,2),-3)");
}

static void
test_quotes_keep_text_as_typed (void **state)
{
  check_parsed ("delete \"底座 #1 \\\"a=b\\\"\"", "1:delete|底座 #1 \"a=b\"");
  check_parsed ("import p file=\"parts\\new.step\"", "1:import|p|file=parts\\new.step");
  check_parsed ("box size=(1,2,3)", "1:box||size=(1,2,3)");
  check_parsed ("edit h depth= diameter=3", "1:edit|h|depth=\"\"|diameter=3");
}

static void
test_a_sketch_is_one_command (void **state)
{
  check_parsed ("sketch s on=XY\n rect size=(4,2)\n\n polygon points=[(0,0), (1,0)]\nEND\nundo",
                "1:sketch|s|on=XY{rect||size=(4,2)}{polygon||points=[(0,0),(1,0)]} 6:undo|");
}

static void
test_mistakes_are_named_with_their_line (void **state)
{
  check_refused ("undo\nfilet f radius=1", 2, "did you mean \"fillet\"");
  check_refused ("export format=step", 1, "there is no operation");
  check_refused ("l = 80", 1, "write \"var l = ...\"");
  check_refused ("var l 80", 1, "\"=\" and a value");
  check_refused ("var l =", 1, "needs a value");
  check_refused ("\r\n\r\ndelete", 3, "needs a name");
  check_refused ("box my base size=(1,2,3)", 1, "expected key=value");
  check_refused ("box b at=(0,0,0) AT=(1,1,1)", 1, "given twice");
  check_refused ("box b size=(1,2,3\nbox c size=(1,2,3)", 1, "a closing \")\" is missing");
  check_refused ("box b size=(1,,3)", 1, "expected a value");
  check_refused ("fillet f edges=[edge(1,2,3) edge(4,5,6)]", 1, "expected a comma");
  check_refused ("fillet f edges=[edge(1,2,3)", 1, "a closing \"]\" is missing");
  check_refused ("box \"b size=(1,2,3)\nundo", 1, "closing double quote");
  check_refused ("undo\nsketch s on=XY\ncircle radius=1\nundo", 2, "has no \"end\"");
  check_refused ("circle radius=1", 1, "belongs between");
  check_refused ("box “base” size=(1,2,3)", 1, "a plain \" in place of “");
  check_refused ("import p file='a.step'", 1, "a plain \" in place of '");
  check_refused ("box b size=（1，2，3）", 1, "a plain ( in place of （");
  check_refused ("end", 1, "there is no sketch");
  check_refused ("undo\nbox \xe4", 2, "not UTF-8");
}

static void
test_deep_nesting_is_refused (void **state)
{
  g_autofree char *brackets = g_strnfill (VERY_DEEP, '[');
  g_autofree char *text = g_strconcat ("box b size=", brackets, NULL);

  check_refused (text, 1, "nested too deeply");
}

static void
test_any_text_reads_back_as_itself (void **state)
{
  const char *texts[] = { "2 * w", "", "a=b", "#1", "(1,2)", "say \"hi\"", " x", "\\", "face(1)" };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (Value) value = value_new_text (texts[i]);
      g_autofree char *written = script_format_value (value);
      g_autoptr (Value) again = script_parse_value (written, NULL);

      assert_string_equal (again->text, texts[i]);
    }
  assert_null (script_parse_value ("1\n2", NULL));
}

static void
test_a_script_cut_anywhere_is_read_or_refused (void **state)
{
  const char *whole = "var ä = (1+2)in\nsketch \"s \\\" 1\" on=XY # c\npolygon points=[(0,0),\n"
                      "(1,0)]\nend\nhole h on=face(1,min(2,3),4) depth=2\n";

  for (gsize length = 0; length <= strlen (whole); length++)
    {
      g_autofree char *text = g_strndup (whole, length);
      g_autoptr (GError) error = NULL;
      guint line = 1;
      g_autoptr (GArray) lines = script_parse (text, &line, &error);

      assert_true ((lines == NULL) == (error != NULL));
      assert_in_range (line, 1, 6);
    }
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_commands_keep_their_lines),
    cmocka_unit_test (test_case_spaces_and_line_ends_do_not_matter),
    cmocka_unit_test (test_an_expression_runs_to_the_next_key),
    cmocka_unit_test (test_quotes_keep_text_as_typed),
    cmocka_unit_test (test_a_sketch_is_one_command),
    cmocka_unit_test (test_mistakes_are_named_with_their_line),
    cmocka_unit_test (test_deep_nesting_is_refused),
    cmocka_unit_test (test_any_text_reads_back_as_itself),
    cmocka_unit_test (test_a_script_cut_anywhere_is_read_or_refused),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
