/* Lengths in a document whose display unit is the inch. */

#include "control/form-number.h"
#include "control/form.h"
#include "messages/script.h"
#include "unit.h"

static void
assert_conversions (char *(*convert) (const char *, const LengthUnit *), const char *const *pairs)
{
  for (; *pairs != NULL; pairs += 2)
    {
      g_autofree char *converted = convert (pairs[0], length_unit_find ("in"));
      g_autofree char *in_millimetres = convert (pairs[0], length_unit_find ("mm"));

      assert_string_equal (converted, pairs[1]);
      assert_string_equal (in_millimetres, pairs[0]);
    }
}

/* clang-format off */
static void
test_bare_lengths_take_the_unit (void **state)
{
  assert_conversions (form_number_add_unit, (const char *const[]){
    "2", "2in",  "-.5", "-.5in",  "0", "0",  "3/8", "3/8in",  "10mm", "10mm",  "1e-1", "(1e-1)in",
    "3*4", "(3*4)in",  "2*-3", "(2*-3)in",  "sqrt(2)", "(sqrt(2))in",  "2*pi", "(2*pi)in",
    "w + 1", "w + 1in",  "1 - w/2", "1in - w/2",  "2*w", "2*w",  "1 + 5mm", "1in + 5mm",
    "w1e-1", "w1e-1in",  "2*(w+1)", "2*(w+1in)",  "(w - 1)/2", "(w - 1in)/2",
    "max(w,1)", "max(w,1in)",  "(n+1)*pitch", "(n+1)*pitch",  "(n+1)*(w+1)", "(n+1)*(w+1)",
    "w*sin(30+a)", "w*sin(30+a)",  "(n+1)mm", "(n+1)mm",  "2 +", "2 +",  NULL });
}

static void
test_lengths_are_shown_without_loss (void **state)
{
  assert_conversions (form_number_drop_unit, (const char *const[]){
    "2in", "2",  "3/8in", "3/8",  "50.8", "2",  "10", "10mm",  "0", "0",  "w + 1", "w + 1mm",
    "w + 1in", "w + 1in",  "margin", "margin",  "(3*4)in", "(3*4)in",  NULL });
}
/* clang-format on */

static void
test_an_edit_sends_only_what_was_typed (void **state)
{
  g_autoptr (GArray) lines = script_parse ("cylinder c radius=10 height=25.4", NULL, NULL);
  g_autoptr (Form) form = form_new_for_edit (g_array_index (lines, ScriptLine, 0).command, 1, TRUE);
  g_autoptr (Mtpd) edit = NULL;
  const FormField *culprit;

  form_set_unit (form, length_unit_find ("in"));
  assert_string_equal (form_field_get_cell (form_find_field (form, "height"), 0), "1");
  assert_false (form_is_changed (form));
  form_field_set_cell (form_find_field (form, "height"), 0, "1,5");
  edit = form_build (form, NULL, &culprit, NULL);
  assert_int_equal (edit->arguments->len, 1);
  assert_string_equal (mtpd_get (edit, "height")->text, "1.5in");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_bare_lengths_take_the_unit),
    cmocka_unit_test (test_lengths_are_shown_without_loss),
    cmocka_unit_test (test_an_edit_sends_only_what_was_typed),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
