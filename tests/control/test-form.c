/* From what is typed into a form to the command that it sends. */

#include "control/form.h"
#include "messages/script.h"
#include "unit.h"

#define FEATURE_ID 7

static Form *
new_form (const char *operation)
{
  return form_new (operation_find (operation), FALSE);
}

static Form *
new_edit (const char *script, gboolean decimal_comma)
{
  guint line;
  g_autoptr (GArray) lines = script_parse (script, &line, NULL);

  assert_non_null (lines);
  return form_new_for_edit (g_array_index (lines, ScriptLine, 0).command, FEATURE_ID,
                            decimal_comma);
}

static void
type (Form *form, const char *key, guint cell, const char *text)
{
  form_field_set_cell (form_find_field (form, key), cell, text);
}

static void
set_name (Form *form, const char *name)
{
  g_free (form->name);
  form->name = g_strdup (name);
}

static Mtpd *
build (const Form *form)
{
  g_autoptr (GError) error = NULL;
  const FormField *culprit;
  Mtpd *command = form_build (form, NULL, &culprit, &error);

  assert_no_error (error);
  return command;
}

static void
assert_arguments (const Mtpd *command, const char *expected)
{
  g_autoptr (GString) text = g_string_new (operation_get (command->operation)->name);

  for (guint i = 0; i < command->arguments->len; i++)
    {
      g_autofree char *value = script_format_value (mtpd_get_argument (command, i)->value);

      g_string_append_printf (text, " %s=%s", mtpd_get_argument (command, i)->key, value);
    }
  assert_string_equal (text->str, expected);
}

static void
assert_sends (const Form *form, const char *expected)
{
  g_autoptr (Mtpd) command = build (form);

  assert_arguments (command, expected);
}

static void
assert_refused (const Form *form, const Ntd *ntd, const char *key, const char *reason)
{
  g_autoptr (GError) error = NULL;
  const FormField *culprit;

  assert_null (form_build (form, ntd, &culprit, &error));
  assert_ptr_equal (culprit, key != NULL ? form_find_field (form, key) : NULL);
  assert_contains (error->message, reason);
}

static void
check_parameter (const Operation *operation, const Parameter *parameter)
{
  const char *texts[] = { parameter->suggestion, parameter->fallback };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (Value) value = texts[i] != NULL ? script_parse_value (texts[i], &error) : NULL;

      assert_no_error (error);
    }
  if (parameter->excludes != NULL)
    assert_string_equal (operation_find_parameter (operation, parameter->excludes)->excludes,
                         parameter->key);
  if (parameter->when != NULL)
    {
      const Parameter *other = operation_find_parameter (operation, parameter->when);

      assert_true (other != NULL && other < parameter);
      for (guint i = 0; parameter->when_is != NULL && parameter->when_is[i] != NULL; i++)
        assert_true (other != NULL && g_strv_contains (other->choices, parameter->when_is[i]));
    }
}

/* A new dialog may wait for something, but never starts with a wrong value. */
static void
test_every_row_of_the_table_makes_a_form (void **state)
{
  guint count;
  const Operation *operations = operation_get_all (&count);

  for (guint i = 0; i < count; i++)
    {
      g_autoptr (Form) form = form_new (&operations[i], TRUE);
      const FormField *culprit;
      g_autoptr (Mtpd) command = form_build (form, NULL, &culprit, NULL);

      for (guint j = 0; j < form->fields->len; j++)
        check_parameter (&operations[i], form_get_field (form, j)->parameter);
      assert_true (culprit == NULL || form_field_is_empty (culprit));
    }
}

static void
test_new_feature_leaves_out_fallbacks (void **state)
{
  g_autoptr (Form) form = new_form ("sphere");
  g_autoptr (Mtpd) command = build (form);

  assert_null (command->name);
  assert_arguments (command, "sphere radius=10");
  type (form, "at", 2, "1in");
  form_field_set_word (form_find_field (form, "mode"), "cut");
  assert_sends (form, "sphere radius=10 at=(0,0,1in) mode=cut");
}

static void
test_faults_name_their_field (void **state)
{
  g_autoptr (Form) form = new_form ("cylinder");

  type (form, "at", 1, "5");
  assert_refused (form, NULL, "at", "a number in each box");
  type (form, "height", 0, "2-3");
  assert_refused (form, NULL, "height", "Height must be above zero");
  type (form, "radius", 0, "r");
  assert_refused (form, NULL, "radius", "Radius: there is no variable \"r\"");
  type (form, "radius", 0, "");
  assert_refused (form, NULL, "radius", "enter the radius");
}

static void
test_edit_sends_only_what_changed (void **state)
{
  g_autoptr (Form) form
      = new_edit ("cylinder pin radius=2.5 height=max(1,5) axis=-x mode=CUT", TRUE);

  assert_string_equal (form_field_get_cell (form_find_field (form, "radius"), 0), "2,5");
  assert_false (form_is_changed (form));
  type (form, "radius", 0, "3,25");
  assert_sends (form, "edit radius=3.25");
  type (form, "radius", 0, "2,5");
  assert_false (form_is_changed (form));

  form_field_set_word (form_find_field (form, "mode"), "add");
  set_name (form, " peg ");
  assert_sends (form, "edit name=peg mode=\"\"");
}

static void
test_hidden_fields_are_left_out (void **state)
{
  g_autoptr (Form) form = new_edit ("pattern ring of=pin count=6 axis=Z at=(1,2,3)", FALSE);

  assert_false (form_field_is_shown (form_find_field (form, "step")));
  assert_false (form_is_changed (form));
  form_field_choose (form_find_field (form, "step"));
  assert_sends (form, "edit step=(10,0,0) axis=\"\" at=\"\"");
  form_field_choose (form_find_field (form, "axis"));
  assert_false (form_is_changed (form));
}

static void
test_field_follows_a_choice (void **state)
{
  g_autoptr (Form) form = new_form ("box");

  form_find_field (form, "body")->feature = FEATURE_ID;
  assert_true (form_field_is_given (form_find_field (form, "body")));
  form_field_set_word (form_find_field (form, "mode"), "new");
  assert_sends (form, "box size=(40,30,10) mode=new");
}

static void
test_new_variable_needs_a_free_name (void **state)
{
  g_autoptr (Form) form = new_form ("var");
  g_autoptr (Ntd) ntd = ntd_new ("test");

  g_ptr_array_add (ntd->variables, ntd_node_new (NTD_VARIABLE, 1, "width"));
  assert_refused (form, ntd, NULL, "enter a name");
  set_name (form, "width");
  assert_refused (form, ntd, NULL, "already");
  set_name (form, "height");
  assert_sends (form, "var value=10");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_every_row_of_the_table_makes_a_form),
    cmocka_unit_test (test_new_feature_leaves_out_fallbacks),
    cmocka_unit_test (test_faults_name_their_field),
    cmocka_unit_test (test_edit_sends_only_what_changed),
    cmocka_unit_test (test_hidden_fields_are_left_out),
    cmocka_unit_test (test_field_follows_a_choice),
    cmocka_unit_test (test_new_variable_needs_a_free_name),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
