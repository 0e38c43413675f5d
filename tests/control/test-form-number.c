/* Numbers as people type them, with a decimal point or a decimal comma. */

#include "control/form-number.h"
#include "unit.h"

static Ntd *
new_tree (void)
{
  Ntd *ntd = ntd_new ("test");
  NtdNode *variable = ntd_node_new (NTD_VARIABLE, 1, "wall1");

  variable->value = 3;
  g_ptr_array_add (ntd->variables, variable);
  return ntd;
}

static void
test_values (void **state)
{
  static const struct
  {
    const char *typed;
    gboolean comma;
    double value;
  } cases[] = {
    { " 1.5 ", FALSE, 1.5 },       { "2in", FALSE, 50.8 },     { "max(1,5)", FALSE, 5 },
    { "2 * wall1", FALSE, 6 },     { "1,5", TRUE, 1.5 },       { "1.5", TRUE, 1.5 },
    { "-,5", TRUE, -0.5 },         { "0,5in+1,3", TRUE, 14 },  { "sqrt(6,25)", TRUE, 2.5 },
    { "max(1,5;2,5)", TRUE, 2.5 }, { "max(1,5, 2)", TRUE, 2 }, { "max(wall1,5)", TRUE, 5 },
  };
  g_autoptr (Ntd) ntd = new_tree ();

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      double value = 0;

      form_number_evaluate (cases[i].typed, cases[i].comma, ntd, &value, &error);
      assert_no_error (error);
      assert_near (value, cases[i].value, 1e-12);
    }
}

static void
assert_refused (const char *typed, gboolean comma, const char *reason)
{
  g_autoptr (Ntd) ntd = new_tree ();
  g_autoptr (GError) error = NULL;
  double value;

  assert_false (form_number_evaluate (typed, comma, ntd, &value, &error));
  assert_contains (error->message, reason);
}

static void
test_refusals (void **state)
{
  assert_refused ("1,500", FALSE, "with a point");
  assert_refused ("max(1,5)", TRUE, "two numbers");
  assert_refused ("wal1", FALSE, "did you mean \"wall1\"");
}

static void
test_expression_survives_being_shown (void **state)
{
  g_autofree char *typed = form_number_to_typed ("max(1,5)*0.25", TRUE);
  g_autofree char *expression = form_number_to_expression (typed, TRUE);

  assert_string_equal (typed, "max(1;5)*0,25");
  assert_string_equal (expression, "max(1,5)*0.25");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_values),
    cmocka_unit_test (test_refusals),
    cmocka_unit_test (test_expression_survives_being_shown),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
