/* What the renderer draws, and how little work it repeats. */

#include "stage.h"

#define VISIBLY 40 /* A pixel_difference() that anyone would see. */

static const Vec3 on_top = { 20, 15, 20 };
static const Vec3 on_front = { 20, 0, 10 };

static void
assert_hue (Pixel pixel, Colour colour)
{
  int leading = colour == RED ? pixel.red : colour == GREEN ? pixel.green : pixel.blue;

  assert_true (2 * leading > pixel.red + pixel.green + pixel.blue);
}

static void
colours_go_instance_then_face_then_body (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  NgdBody *body = g_ptr_array_index (ngd->bodies, 0);
  Stage *stage;

  body->colour = RED;
  g_array_index (body->face_colours, Colour, FACE_TOP - 1) = GREEN;
  model_place (ngd, 1, vec3 (0, 70, 0))->colour = BLUE;
  stage = stage_show (state, ngd, "iso");
  assert_hue (stage_get_pixel (stage, on_front), RED);
  assert_hue (stage_get_pixel (stage, on_top), GREEN);
  assert_hue (stage_get_pixel (stage, vec3 (20, 85, 20)), BLUE);
}

static void
faces_are_shaded_and_edges_dark (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  Stage *stage = stage_show (state, ngd, "iso");
  Pixel top = stage_get_pixel (stage, on_top);

  assert_true (pixel_difference (top, stage_get_pixel (stage, vec3 (40, 15, 10))) > VISIBLY);
  assert_true (stage_get_pixel (stage, vec3 (20, 0, 20)).green < top.green - VISIBLY);

  /* The lower back edge lies behind the top face. */
  assert_int_equal (pixel_difference (stage_get_pixel (stage, vec3 (10, 30, 0)), top), 0);
}

static void
a_slanted_edge_is_smoothed (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  Stage *stage = stage_show (state, ngd, "iso");
  g_autoptr (GHashTable) shades = g_hash_table_new (NULL, NULL);

  for (int i = 10; i < 390; i++)
    g_hash_table_add (
        shades,
        GINT_TO_POINTER (stage_get_pixel (stage, vec3 (i / 10.0, 0, 20 - i % 7 * 0.04)).red));
  assert_true (g_hash_table_size (shades) > 10);
}

static void
a_sketch_shows_on_a_face_in_both_themes (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  Stage *stage;

  ((NgdBody *)g_ptr_array_index (ngd->bodies, 0))->colour = RED;
  model_add_line (ngd, 1, vec3 (5, 15, 20), vec3 (35, 15, 20));
  stage = stage_show (state, ngd, "iso");
  assert_true (stage_get_pixel (stage, on_top).blue > stage_get_pixel (stage, on_top).red);
  assert_true (stage_get_pixel (stage, vec3 (42, 32, 10)).green > 200);

  stage->frame.dark = TRUE;
  stage_draw (stage);
  assert_true (stage_get_pixel (stage, on_top).blue > stage_get_pixel (stage, on_top).red);
  assert_true (stage_get_pixel (stage, vec3 (42, 32, 10)).green < 80);
}

static void
selection_lights_one_face_of_one_instance (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  g_autoptr (GArray) picks = g_array_new (FALSE, FALSE, sizeof (Pick));
  Stage *stage;
  Pixel top, front;
  Pick pick;

  model_place (ngd, 1, vec3 (0, 70, 0));
  stage = stage_show (state, ngd, "iso");
  top = stage_get_pixel (stage, on_top);
  front = stage_get_pixel (stage, on_front);
  assert_true (stage_pick (stage, on_top, 0, PICKS_ANY, &pick));
  stage->frame.selection.picks = g_array_append_val (picks, pick);
  stage_draw (stage);

  assert_true (pixel_difference (stage_get_pixel (stage, on_top), top) > VISIBLY);
  assert_true (pixel_difference (stage_get_pixel (stage, on_front), front) < VISIBLY / 4);
  assert_true (pixel_difference (stage_get_pixel (stage, vec3 (20, 85, 20)), top) < VISIBLY / 4);
}

static void
hover_redraws_neither_picture_nor_ids (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  Stage *stage = stage_show (state, ngd, "iso");
  Pixel plain = stage_get_pixel (stage, on_top);
  RendererCounts before, after;
  Pick pick;

  assert_true (stage_pick (stage, on_front, 0, PICKS_ANY, &pick));
  before = renderer_get_counts (stage->renderer);
  assert_true (stage_pick (stage, on_top, 0, PICKS_ANY, &pick));
  stage->frame.hover = &pick;
  stage_draw (stage);
  after = renderer_get_counts (stage->renderer);

  assert_true (pixel_difference (stage_get_pixel (stage, on_top), plain) > VISIBLY);
  assert_int_equal (after.pictures_drawn, before.pictures_drawn);
  assert_int_equal (after.id_buffers_drawn, before.id_buffers_drawn);
  assert_int_equal (after.draw_calls, before.draw_calls + 1);
}

static void
a_mesh_is_uploaded_once_and_drawn_in_two_calls (void **state)
{
  g_autoptr (Ngd) one = ngd_new ();
  g_autoptr (Ngd) many = ngd_new ();
  Stage *stage = stage_show (state, NULL, "iso");
  RendererCounts none = renderer_get_counts (stage->renderer);
  RendererCounts first, second;

  g_ptr_array_add (many->bodies, ngd_body_ref (model_add_block (one, 1, vec3 (1, 2, 3))));
  model_place (one, 1, vec3 (0, 0, 0));
  for (int i = 0; i < 11; i++)
    model_place (many, 1, vec3 (2 * i, 0, 0));
  first = renderer_get_counts (stage_show (state, one, "iso")->renderer);
  second = renderer_get_counts (stage_show (state, many, "iso")->renderer);

  assert_int_equal (second.meshes_uploaded, none.meshes_uploaded + 1);
  assert_int_equal (second.draw_calls - first.draw_calls,
                    first.draw_calls - none.draw_calls + 2 * 10);
}

static void
a_preview_is_drawn_while_the_model_is_picked (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  g_autoptr (Ngd) preview = ngd_new ();
  Stage *stage = stage_show (state, ngd, "iso");
  Pick pick;

  model_add_block (preview, 1, vec3 (40, 30, 22))->colour = RED;
  model_place (preview, 1, vec3 (0, 0, 0));
  stage->frame.preview = preview;
  stage_draw (stage);
  assert_hue (stage_get_pixel (stage, on_top), RED);
  assert_true (stage_pick (stage, on_top, 0, PICKS_ANY, &pick));
  assert_near (pick.point.z, 20, 1e-6);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (colours_go_instance_then_face_then_body),
    cmocka_unit_test (faces_are_shaded_and_edges_dark),
    cmocka_unit_test (a_slanted_edge_is_smoothed),
    cmocka_unit_test (a_sketch_shows_on_a_face_in_both_themes),
    cmocka_unit_test (selection_lights_one_face_of_one_instance),
    cmocka_unit_test (hover_redraws_neither_picture_nor_ids),
    cmocka_unit_test (a_mesh_is_uploaded_once_and_drawn_in_two_calls),
    cmocka_unit_test (a_preview_is_drawn_while_the_model_is_picked),
  };

  return stage_run_tests (tests, G_N_ELEMENTS (tests));
}
