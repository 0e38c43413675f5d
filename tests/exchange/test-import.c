/* Geometry, units, instances and keys of imported files. */

#include "samples.h"

static void
test_one_part_has_one_node (void **state)
{
  g_autoptr (GString) text = read_sample ("wedge.step");
  g_autoptr (Exchange) exchange = import_text (state, text);

  assert_int_equal (exchange->nodes->len, 1);
  assert_int_equal (exchange->warnings->len, 0);
  assert_string_equal (get_part (exchange, 0)->name, "wedge");
  assert_string_equal (get_body (exchange, 0, 0)->name, "core");
  assert_near (measure_body (state, get_body (exchange, 0, 0)), 1, 1e-9);
}

static void
test_units_become_millimetres (void **state)
{
  g_autoptr (GString) inch_text = alter_sample ("wedge.step", "((#4,#5", "((#9,#5");
  g_autoptr (GString) metre_text = alter_sample ("wedge.step", ".MILLI.", "$");
  g_autoptr (Exchange) inches = import_text (state, inch_text);
  g_autoptr (Exchange) metres = import_text (state, metre_text);

  assert_near (measure_body (state, get_body (inches, 0, 0)), CUBIC_INCH, 1e-6);
  assert_near (measure_body (state, get_body (metres, 0, 0)), 1e9, 1e-2);
}

static void
test_keys_are_entity_numbers_in_any_order (void **state)
{
  const char *const orders[] = { "#100,#110,#120,#130", "#130,#120,#100,#110" };

  for (gsize i = 0; i < G_N_ELEMENTS (orders); i++)
    {
      g_autoptr (GString) text = alter_sample ("wedge.step", orders[0], orders[i]);
      g_autoptr (Exchange) exchange = import_text (state, text);
      const ExchangeBody *body = get_body (exchange, 0, 0);
      guint bottom = find_face (state, body, vec3 (1.0 / 3, 2.0 / 3, 0));
      guint slope = find_face (state, body, vec3 (1.0 / 3, 2.0 / 3, 1));

      assert_int_equal (get_part (exchange, 0)->key, 22);
      assert_int_equal (g_array_index (body->face_keys, guint64, bottom), 100);
      assert_int_equal (g_array_index (body->face_keys, guint64, slope), 130);
    }
}

static void
test_mapped_items_are_instances (void **state)
{
  g_autoptr (GString) text = read_sample ("mapped.step");
  g_autoptr (Exchange) exchange = import_text (state, text);
  g_autofree char *warnings = join_warnings (exchange);

  assert_string_equal (warnings, "");
  assert_int_equal (exchange->parts->len, 1);
  assert_int_equal (exchange->nodes->len, 3);
  assert_string_equal (get_part (exchange, 0)->name, "wedge");
  assert_string_equal (get_node (exchange, 0)->name, "pair");
  assert_string_equal (get_node (exchange, 2)->name, "far");
  assert_near (get_node (exchange, 2)->placement.origin.x, 10, 1e-9);
}

static void
test_lone_instance_is_moved_into_place (void **state)
{
  g_autoptr (GString) text = alter_sample ("mapped.step", "#12,#53,#54", "#12,#54");
  g_autoptr (Exchange) exchange = import_text (state, text);

  assert_int_equal (exchange->nodes->len, 1);
  assert_near (get_node (exchange, 0)->placement.origin.x, 0, 0);
  assert_near (shape_get_box (get_body (exchange, 0, 0)->shape).min.x, 10, 1e-3);
}

static void
test_iges_faces_are_sewn_scaled_and_coloured (void **state)
{
  g_autoptr (GString) text = read_sample ("cubes.igs");
  g_autoptr (Exchange) exchange = import_text (state, text);
  const ExchangeBody *large = get_body (exchange, 1, 0);
  guint top = find_face (state, large, vec3_scale (vec3 (1, 1, 2), INCH_MILLIMETRES));

  assert_int_equal (exchange->warnings->len, 0);
  assert_string_equal (get_part (exchange, 1)->name, "cube");
  assert_int_not_equal (get_part (exchange, 0)->key, get_part (exchange, 1)->key);
  assert_near (measure_body (state, get_body (exchange, 0, 0)), CUBIC_INCH, 1e-4);
  assert_near (measure_body (state, large), 8 * CUBIC_INCH, 1e-4);
  assert_near (get_node (exchange, 1)->placement.origin.x, 5 * INCH_MILLIMETRES, 1e-9);
  assert_near (get_node (exchange, 1)->placement.x.x, 1, 1e-12);
  assert_int_equal (large->colour, 0x0000FFFF);
  assert_int_equal (get_face_colour (large, top), 0xFF0000FF);
  assert_int_equal (g_array_index (large->face_keys, guint64, top), 11);
}

static void
test_open_faces_stay_faces (void **state)
{
  g_autoptr (GString) text = alter_sample ("cubes.igs", "6,1,3,5,7,9,11;", "5,1,3,5,7,9;   ");
  g_autoptr (Exchange) exchange = import_text (state, text);

  assert_int_equal (shape_count_solids (get_body (exchange, 0, 0)->shape), 0);
  assert_int_equal (shape_count_faces (get_body (exchange, 0, 0)->shape), 5);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_one_part_has_one_node),
    cmocka_unit_test (test_units_become_millimetres),
    cmocka_unit_test (test_keys_are_entity_numbers_in_any_order),
    cmocka_unit_test (test_mapped_items_are_instances),
    cmocka_unit_test (test_lone_instance_is_moved_into_place),
    cmocka_unit_test (test_iges_faces_are_sewn_scaled_and_coloured),
    cmocka_unit_test (test_open_faces_stay_faces),
  };

  return cmocka_run_group_tests (tests, start_kernel, stop_kernel);
}
