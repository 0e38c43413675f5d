/* What is exported comes back with its tree, names, places and colours. */

#include "kernel/modelling.h"
#include "samples.h"

#define ORANGE 0xE07820FFu
#define TEAL 0x108080FFu
#define GREY 0x404040FFu
#define GLASS 0x80C0FF80u

/* Longer than a line of either format, with all that they have to escape. */
#define AWKWARD_NAME                                                                               \
  "Ann's 底座 \\ 50%, #1; 🔩 'septet-name-0' with a tail that runs on beyond the end of a line"

static ExchangeBody *
add_box (void **state, ExchangePart *part, const char *name, Vec3 corner, Vec3 size)
{
  g_autoptr (Built) box = kernel_box (*state, corner, size, NULL);

  return exchange_part_add_body (part, name, box->shape);
}

/* machine: base, and arm with two pins. */
static Exchange *
make_machine (void **state)
{
  Exchange *exchange = exchange_new ();
  ExchangePart *base = exchange_add_part (exchange, AWKWARD_NAME);
  ExchangeBody *plate = add_box (state, base, "Plättchen", vec3 (0, 0, 0), vec3 (10, 20, 2));
  g_autoptr (Built) pin = kernel_cylinder (*state, vec3 (0, 0, 0), vec3 (0, 0, 1), 1, 5, NULL);

  plate->colour = ORANGE;
  g_array_set_size (plate->face_colours, shape_count_faces (plate->shape));
  g_array_index (plate->face_colours, Colour, find_face (state, plate, vec3 (5, 10, 2))) = TEAL;
  add_box (state, base, "foot", vec3 (0, 0, -9), vec3 (1, 2, 3));
  exchange_part_add_body (exchange_add_part (exchange, "pin"), NULL, pin->shape)->colour = GREY;

  exchange_add_node (exchange, "machine", NO_ENTITY, NO_ENTITY);
  exchange_add_node (exchange, "base", 0, 0);
  exchange_add_node (exchange, "arm", 0, NO_ENTITY)->placement
      = placement_rotation (vec3 (1, 2, 3), vec3 (1, 0, 0), 30);
  exchange_add_node (exchange, "pin:1", 2, 1)->placement = placement_translation (vec3 (7, 0, 0));
  exchange_add_node (exchange, "pin:2", 2, 1)->colour = TEAL;
  return exchange;
}

static Exchange *
send_round (void **state, const Exchange *exchange, ExchangeFormat format)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = kernel_export (*state, exchange, format, &error);
  assert_no_error (error);

  g_autoptr (Value) file = value_new_file ("exported", bytes);
  Exchange *result = import_value (state, file);
  assert_int_equal (result->warnings->len, 0);
  return result;
}

static void
check_same_nodes (const Exchange *result, const Exchange *original)
{
  assert_int_equal (result->nodes->len, original->nodes->len);
  for (guint i = 0; i < original->nodes->len; i++)
    {
      const ExchangeNode *node = get_node (result, i);
      const ExchangeNode *expected = get_node (original, i);
      Vec3 probe = vec3 (3, 5, 7);

      assert_string_equal (node->name, expected->name);
      assert_int_equal (node->parent, expected->parent);
      assert_int_equal (node->part, expected->part);
      assert_int_equal (node->colour, expected->colour);
      assert_near (vec3_distance (placement_map_point (&node->placement, probe),
                                  placement_map_point (&expected->placement, probe)),
                   0, 1e-6);
    }
}

static void
check_machine (void **state, ExchangeFormat format)
{
  g_autoptr (Exchange) original = make_machine (state);
  g_autoptr (Exchange) result = send_round (state, original, format);
  const ExchangeBody *plate = get_body (result, 0, 0);

  check_same_nodes (result, original);
  assert_int_equal (result->parts->len, 2);
  assert_string_equal (get_part (result, 0)->name, AWKWARD_NAME);
  assert_string_equal (get_part (result, 1)->name, "pin");
  assert_string_equal (plate->name, "Plättchen");
  assert_string_equal (get_body (result, 0, 1)->name, "foot");
  assert_null (get_body (result, 1, 0)->name);

  assert_int_equal (plate->colour, ORANGE);
  assert_int_equal (get_face_colour (plate, find_face (state, plate, vec3 (5, 10, 2))), TEAL);
  assert_int_equal (get_face_colour (plate, find_face (state, plate, vec3 (5, 10, 0))), ORANGE);
  assert_int_equal (get_body (result, 0, 1)->colour, COLOUR_NONE);
  assert_int_equal (get_body (result, 1, 0)->colour, GREY);

  assert_near (measure_body (state, plate), 10 * 20 * 2, 1e-6);
  assert_near (measure_body (state, get_body (result, 1, 0)), G_PI * 5, 1e-5);
}

static void
test_step_assembly (void **state)
{
  check_machine (state, EXCHANGE_STEP);
}

static void
test_iges_assembly (void **state)
{
  check_machine (state, EXCHANGE_IGES);
}

static void
test_parts_side_by_side (void **state)
{
  g_autoptr (Exchange) original = exchange_new ();

  add_box (state, exchange_add_part (original, "a"), NULL, vec3 (0, 0, 0), vec3 (1, 1, 1));
  add_box (state, exchange_add_part (original, "b"), NULL, vec3 (0, 0, 0), vec3 (1, 1, 1));
  exchange_add_node (original, "a", NO_ENTITY, 0);
  exchange_add_node (original, "b", NO_ENTITY, 1);
  for (ExchangeFormat format = EXCHANGE_STEP; format <= EXCHANGE_IGES; format++)
    {
      g_autoptr (Exchange) result = send_round (state, original, format);
      check_same_nodes (result, original);
    }
}

static void
test_step_keeps_transparency (void **state)
{
  g_autoptr (Exchange) original = exchange_new ();

  add_box (state, exchange_add_part (original, "pane"), NULL, vec3 (0, 0, 0), vec3 (9, 9, 1))
      ->colour
      = GLASS;
  exchange_add_node (original, "pane", NO_ENTITY, 0);
  g_autoptr (Exchange) result = send_round (state, original, EXCHANGE_STEP);

  check_same_nodes (result, original);
  assert_int_equal (get_body (result, 0, 0)->colour, GLASS);
}

static void
test_nothing_is_refused (void **state)
{
  g_autoptr (Exchange) empty = exchange_new ();
  g_autoptr (GError) error = NULL;

  assert_null (kernel_export (*state, empty, EXCHANGE_STEP, &error));
  assert_contains (error->message, "no geometry");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_step_assembly),      cmocka_unit_test (test_iges_assembly),
    cmocka_unit_test (test_parts_side_by_side), cmocka_unit_test (test_step_keeps_transparency),
    cmocka_unit_test (test_nothing_is_refused),
  };

  return cmocka_run_group_tests (tests, start_kernel, stop_kernel);
}
