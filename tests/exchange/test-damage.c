/* Files that are refused, and files that come in with a warning. */

#include "samples.h"

static void
check_refusal (void **state, GString *taken, const char *cause)
{
  g_autoptr (GString) text = taken;
  g_autofree char *message = refuse_text (state, text);

  assert_contains (message, "\"sample.step\"");
  assert_contains (message, cause);
}

static void
check_warning (void **state, GString *taken, const char *warning)
{
  g_autoptr (GString) text = taken;
  g_autoptr (Exchange) exchange = import_text (state, text);
  g_autofree char *warnings = join_warnings (exchange);

  assert_contains (warnings, warning);
}

static void
test_other_content_is_refused (void **state)
{
  check_refusal (state, g_string_new (""), "is empty");
  check_refusal (state, g_string_new ("<html>Not found</html>"), "neither a STEP nor an IGES");
  check_refusal (state, g_string_new ("version https://git-lfs.github.com/spec/v1\n"), "Git LFS");
  check_refusal (state, g_string_new ("PK\x03\x04 and no more"), "cannot be unpacked");
  check_refusal (state, g_string_new ("ISO-10303-21;\n)(\nEND-ISO-10303-21;\n"), "is damaged");
}

static void
test_truncated_files_are_refused (void **state)
{
  check_refusal (state, g_string_truncate (read_sample ("wedge.step"), 1500), "cut short");
  check_refusal (state, g_string_truncate (read_sample ("cubes.igs"), 2500), "cut short");
  check_refusal (state, g_string_erase (read_sample ("cubes.igs"), 6 * 81L, 81),
                 "its line D3 is missing");
}

static void
test_no_geometry_is_refused (void **state)
{
  check_refusal (state, alter_sample ("frame.step", "APPLIED_DOCUMENT_REFERENCE", "OTHER"),
                 "holds no solids or surfaces");
  check_refusal (state, alter_sample ("wedge.step", "FACETED_BREP_SHAPE", "TESSELLATED_SHAPE"),
                 "meshes are not read");
}

static void
test_lost_face_names_its_part (void **state)
{
  check_warning (state, alter_sample ("wedge.step", "#133=", "#933="),
                 "part \"wedge\" lost 1 face");
  check_warning (state, alter_sample ("wedge.step", "#133=", "#933="), "first in #130");
}

static void
test_open_solid_names_its_part (void **state)
{
  check_warning (state, alter_sample ("wedge.step", ",#130));", "));"),
                 "part \"wedge\" has 1 solid that could not be closed");
}

static void
test_garbled_number_names_its_part (void **state)
{
  check_warning (state, alter_sample ("mapped.step", "(10.,0.,0.)", "('ten',0.,0.)"),
                 "part \"pair\" is damaged");
}

static void
test_unplaced_instance_is_named (void **state)
{
  check_warning (
      state,
      alter_sample ("wedge.step", "#31=",
                    "#40=PRODUCT('','spare','',(#2));#41=PRODUCT_DEFINITION_FORMATION('','',#40);"
                    "#42=PRODUCT_DEFINITION('','',#41,#3);#43=PRODUCT_DEFINITION_SHAPE('','',#42);#"
                    "44=SHAPE_DEFINITION_REPRESENTATION(#43,#25);"
                    "#45=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#22,#42,$);#31="),
      "part \"wedge\" lost an instance of \"spare\"");
}

static void
test_damaged_iges_names_its_part (void **state)
{
  check_warning (state,
                 alter_sample ("cubes.igs", "0.,0.,1.,0.,0.,0.,1.,0.,1.,1.,0.,1.,0.,1.;",
                               "0.;                                       "),
                 "part \"cube\" lost");
  check_warning (state, alter_sample ("cubes.igs", "408,13,5.,", "408,13,x.,"), "first in D17");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_other_content_is_refused),
    cmocka_unit_test (test_truncated_files_are_refused),
    cmocka_unit_test (test_no_geometry_is_refused),
    cmocka_unit_test (test_lost_face_names_its_part),
    cmocka_unit_test (test_open_solid_names_its_part),
    cmocka_unit_test (test_garbled_number_names_its_part),
    cmocka_unit_test (test_unplaced_instance_is_named),
    cmocka_unit_test (test_damaged_iges_names_its_part),
  };

  return cmocka_run_group_tests (tests, start_kernel, stop_kernel);
}
