/* Expressions give the values that a designer means, and say what is wrong with the rest. */

#include "messages/error.h"
#include "messages/expression.h"
#include "unit.h"

#define TOLERANCE 1e-12
#define VERY_DEEP 100000

typedef struct
{
  const char *text;
  double value;
} Sum;

static gboolean
look_up (const char *name, double *value, gpointer data, GError **error)
{
  static const Sum variables[] = { { "w", 20 }, { "m", 3 }, { "höhe", 7 }, { "e1", 5 } };

  for (guint i = 0; i < G_N_ELEMENTS (variables); i++)
    if (strcmp (variables[i].text, name) == 0)
      {
        *value = variables[i].value;
        return TRUE;
      }
  return septet_fail (error, SEPTET_ERROR_INVALID, "no variable %s", name);
}

static double
evaluate (const char *text)
{
  g_autoptr (GError) error = NULL;
  double value = NAN;

  expression_evaluate (text, look_up, NULL, &value, &error);
  assert_no_error (error);
  return value;
}

static void
check_sums (const Sum *sums)
{
  for (; sums->text != NULL; sums++)
    if (!(fabs (evaluate (sums->text) - sums->value) <= TOLERANCE))
      fail_msg ("%s gives %.15g, not %.15g", sums->text, evaluate (sums->text), sums->value);
}

static void
check_refused (const char *text, const char *reason)
{
  g_autoptr (GError) error = NULL;
  double value = 0;

  if (expression_evaluate (text, look_up, NULL, &value, &error))
    fail_msg ("%s was accepted as %g", text, value);
  assert_contains (error != NULL ? error->message : NULL, reason);
}

static void
test_arithmetic_has_the_usual_precedence (void **state)
{
  check_sums ((const Sum[]){ { "2 + 3 * 4", 14 },
                             { "(2 + 3) * 4", 20 },
                             { "10 - 4 - 3", 3 },
                             { "24 / 4 / 2", 3 },
                             { "-2^2", -4 },
                             { "2^3^2", 512 },
                             { "2^-1", 0.5 },
                             { "3 - -2", 5 },
                             { "−1 − 2", -3 },
                             { ".5 + 5.", 5.5 },
                             { "1e3", 1000 },
                             { "2.5E-1", 0.25 },
                             { "2 * w + 5", 45 },
                             { "höhe*e1", 35 },
                             { NULL, 0 } });
}

static void
test_units_become_millimetres_and_degrees (void **state)
{
  check_sums ((const Sum[]){ { "2in", 50.8 },
                             { "3 cm", 30 },
                             { "0.1m", 100 },
                             { "1FT", 304.8 },
                             { "500µm", 0.5 },
                             { "45°", 45 },
                             { "pi rad", 180 },
                             { "1rad", 180 / G_PI },
                             { "(1+1)in", 50.8 },
                             { "2 * m", 6 },
                             { "3/8in", 9.525 },
                             { "1in/2", 12.7 },
                             { "w + 1/2in", 32.7 },
                             { NULL, 0 } });
}

static void
test_functions_work_in_degrees (void **state)
{
  check_sums ((const Sum[]){ { "sin(30)", 0.5 },
                             { "tan(45)", 1 },
                             { "acos(0)", 90 },
                             { "atan2(1, -1)", 135 },
                             { "sqrt(3^2 + 4^2)", 5 },
                             { "MAX(1, w, 3)", 20 },
                             { "min(2,1)", 1 },
                             { "abs(-2)", 2 },
                             { "floor(2.7) + ceil(2.1) + round(2.5)", 8 },
                             { NULL, 0 } });
}

static void
test_right_angles_are_exact (void **state)
{
  assert_true (evaluate ("cos(90)") == 0);
  assert_true (evaluate ("sin(180)") == 0);
  assert_false (signbit (evaluate ("-0")));
}

static void
test_mistakes_are_named (void **state)
{
  check_refused (" ", "a number is needed");
  check_refused ("10 / (w - 20)", "divides by zero");
  check_refused ("1/0in", "divides by zero");
  check_refused ("2,5", "write decimals with a point");
  check_refused ("2w", "to multiply, write *");
  check_refused ("0x10", "is not a unit");
  check_refused ("2 3", "one of + - * / ^");
  check_refused ("(1 + 2", "a closing bracket");
  check_refused ("1 +", "a number or a variable");
  check_refused ("width", "no variable width");
  check_refused ("nan", "no variable nan");
  check_refused ("sqrt(-1)", "no real value");
  check_refused ("tan(90)", "no real value");
  check_refused ("1e999", "too large");
  check_refused ("1 / (1e308 * 10)", "too large");
  check_refused ("sqr(4)", "did you mean \"sqrt\"");
  check_refused ("sin(1, 2)", "takes one number");
  check_refused ("max(1)", "takes two numbers or more");
  check_refused ("1\xff", "not UTF-8");
}

static void
test_deep_nesting_is_refused (void **state)
{
  g_autofree char *brackets = g_strnfill (VERY_DEEP, '(');

  check_refused (brackets, "nested too deeply");
}

static void
test_names_of_variables (void **state)
{
  assert_true (expression_check_name ("wall_2", NULL));
  assert_true (expression_check_name ("长度", NULL));
  assert_false (expression_check_name ("2wall", NULL));
  assert_false (expression_check_name ("a-b", NULL));
  assert_false (expression_check_name ("pi", NULL));
  assert_false (expression_check_name ("", NULL));
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_arithmetic_has_the_usual_precedence),
    cmocka_unit_test (test_units_become_millimetres_and_degrees),
    cmocka_unit_test (test_functions_work_in_degrees),
    cmocka_unit_test (test_right_angles_are_exact),
    cmocka_unit_test (test_mistakes_are_named),
    cmocka_unit_test (test_deep_nesting_is_refused),
    cmocka_unit_test (test_names_of_variables),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
