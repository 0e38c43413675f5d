/* How clicks in the view and the tree fill a form. */

#include "control/form.h"
#include "unit.h"

enum
{
  BODY = 1,
  VERSION,
  FIRST_SKETCH,
  BLOCK,
  SECOND_SKETCH,
  ROUNDING,
};

#define BLOCK_FACE 5

static Ntd *
new_tree (void)
{
  static const OperationCode history[] = { OP_SKETCH, OP_EXTRUDE, OP_SKETCH, OP_FILLET };
  Ntd *ntd = ntd_new ("test");

  for (guint i = 0; i < G_N_ELEMENTS (history); i++)
    {
      NtdNode *node = ntd_node_new (NTD_FEATURE, FIRST_SKETCH + i, "step");

      node->operation = history[i];
      g_ptr_array_add (ntd->features, node);
    }
  return ntd;
}

static Ngd *
new_model (Id version)
{
  Ngd *ngd = ngd_new ();
  NgdBody *body = ngd_body_new (BODY, 0, ngd_mesh_new ());

  body->version = version;
  g_array_append_vals (body->mesh->faces, &(NgdFace){ .id = BLOCK_FACE }, 1);
  g_array_append_vals (body->face_features, &(Id){ BLOCK }, 1);
  g_ptr_array_add (ngd->bodies, body);
  return ngd;
}

static Pick
pick_of (EntityKind kind, guint32 entity)
{
  return (Pick){ .body = BODY, .version = VERSION, .kind = kind, .entity = entity };
}

static gboolean
click (Form *form, const char *key, EntityKind kind, guint32 entity)
{
  g_autoptr (Ntd) ntd = new_tree ();
  g_autoptr (Ngd) ngd = new_model (VERSION);
  Pick pick = pick_of (kind, entity);

  return form_field_take_pick (form_find_field (form, key), &pick, ntd, ngd);
}

static void
assert_picked (const Form *form, const char *entities)
{
  g_autoptr (GArray) picks = form_list_picks (form);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < picks->len; i++)
    g_string_append_printf (text, "%u ", g_array_index (picks, Pick, i).entity);
  assert_string_equal (g_strchomp (text->str), entities);
}

static void
test_second_click_takes_out (void **state)
{
  g_autoptr (Form) form = form_new (operation_get (OP_FILLET), FALSE);

  click (form, "edges", ENTITY_EDGE, 1);
  click (form, "edges", ENTITY_FACE, 2);
  assert_false (click (form, "edges", ENTITY_VERTEX, 3));
  assert_picked (form, "1 2");
  click (form, "edges", ENTITY_EDGE, 1);
  assert_picked (form, "2");
}

static void
test_single_pick_is_replaced (void **state)
{
  g_autoptr (Form) form = form_new (operation_get (OP_HOLE), FALSE);

  click (form, "on", ENTITY_FACE, 1);
  click (form, "on", ENTITY_FACE, 2);
  click (form, "on", ENTITY_FACE, 2);
  assert_picked (form, "2");
}

static void
test_face_stands_for_its_feature (void **state)
{
  g_autoptr (Form) form = form_new (operation_get (OP_PATTERN), FALSE);
  g_autoptr (Ntd) ntd = new_tree ();

  assert_true (click (form, "of", ENTITY_FACE, BLOCK_FACE));
  assert_false (form_field_take_node (form_find_field (form, "of"), ROUNDING, ntd));
  assert_int_equal (((Value *)form_find_field (form, "of")->items->pdata[0])->id, BLOCK);
}

static void
test_selection_is_taken (void **state)
{
  g_autoptr (Ntd) ntd = new_tree ();
  g_autoptr (Ngd) ngd = new_model (VERSION);
  g_autoptr (GArray) picks = g_array_new (FALSE, FALSE, sizeof (Pick));
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (Id));
  g_autoptr (Form) shell = form_new (operation_get (OP_SHELL), FALSE);
  g_autoptr (Form) newest = form_new (operation_get (OP_EXTRUDE), FALSE);
  g_autoptr (Form) chosen = form_new (operation_get (OP_EXTRUDE), FALSE);
  Pick selected[] = { pick_of (ENTITY_EDGE, 1), pick_of (ENTITY_FACE, 2) };

  g_array_append_vals (picks, selected, G_N_ELEMENTS (selected));
  form_take_selection (newest, &(Selection){ picks, nodes }, ntd, ngd);
  assert_int_equal (form_find_field (newest, "sketch")->feature, SECOND_SKETCH);

  g_array_append_vals (nodes, &(Id){ FIRST_SKETCH }, 1);
  form_take_selection (chosen, &(Selection){ picks, nodes }, ntd, ngd);
  assert_int_equal (form_find_field (chosen, "sketch")->feature, FIRST_SKETCH);

  form_take_selection (shell, &(Selection){ picks, nodes }, ntd, ngd);
  assert_picked (shell, "2");
  assert_int_equal (form_find_field (shell, "before")->feature, 0);
}

static void
test_plane_is_a_word_a_feature_or_a_face (void **state)
{
  g_autoptr (Ntd) ntd = new_tree ();
  g_autoptr (Form) form = form_new (operation_get (OP_PLANE), FALSE);
  g_autoptr (Mtpd) on_face = NULL;
  g_autoptr (Mtpd) on_plane = NULL;
  const FormField *culprit;

  assert_true (click (form, "on", ENTITY_FACE, BLOCK_FACE));
  on_face = form_build (form, ntd, &culprit, NULL);
  assert_int_equal (mtpd_get (on_face, "on")->pick.entity, BLOCK_FACE);

  assert_false (form_field_take_node (form_find_field (form, "on"), BLOCK, ntd));
  ((NtdNode *)g_ptr_array_index (ntd->features, 0))->operation = OP_PLANE;
  assert_true (form_field_take_node (form_find_field (form, "on"), FIRST_SKETCH, ntd));
  on_plane = form_build (form, ntd, &culprit, NULL);
  assert_int_equal (mtpd_get (on_plane, "on")->id, FIRST_SKETCH);
  assert_picked (form, "");
}

static void
test_list_of_features_keeps_its_order (void **state)
{
  static const Parameter parameters[] = {
    { "sketches", "Sketches", PARAMETER_FEATURES, .accepts = OFFERS_PROFILE },
    { .key = NULL },
  };
  static const Operation operation = { .name = "test", .parameters = parameters };
  static const Id clicks[] = { FIRST_SKETCH, BLOCK, SECOND_SKETCH, FIRST_SKETCH, FIRST_SKETCH };
  g_autoptr (Ntd) ntd = new_tree ();
  g_autoptr (Form) form = form_new (&operation, FALSE);
  g_autoptr (Mtpd) command = NULL;
  const FormField *culprit;

  for (guint i = 0; i < G_N_ELEMENTS (clicks); i++)
    form_field_take_node (form_get_field (form, 0), clicks[i], ntd);
  command = form_build (form, ntd, &culprit, NULL);
  assert_int_equal (mtpd_get (command, "sketches")->items->len, 2);
  assert_int_equal (value_get_item (mtpd_get (command, "sketches"), 0)->id, SECOND_SKETCH);
  assert_int_equal (value_get_item (mtpd_get (command, "sketches"), 1)->id, FIRST_SKETCH);
}

/* A fillet of one edge, which has since been split into @first and the next. */
static Mtpd *
new_description (guint32 first)
{
  Mtpd *fillet = mtpd_new (OP_FILLET, "step");
  Value *edges = value_new (VALUE_LIST);
  Value *reference = value_new_reference (reference_new (ENTITY_EDGE));
  Pick pieces[] = { pick_of (ENTITY_EDGE, first), pick_of (ENTITY_EDGE, first + 1) };

  value_append (reference, value_new_pick (&pieces[0]));
  value_append (reference, value_new_pick (&pieces[1]));
  value_append (edges, reference);
  mtpd_set (fillet, "edges", edges);
  mtpd_set (fillet, "radius", value_new_text ("1"));
  return fillet;
}

static void
test_edit_keeps_references (void **state)
{
  g_autoptr (Mtpd) fillet = new_description (1);
  g_autoptr (Form) form = form_new_for_edit (fillet, ROUNDING, FALSE);
  g_autoptr (Mtpd) edit = NULL;
  const FormField *culprit;

  assert_false (form_is_changed (form));
  click (form, "edges", ENTITY_EDGE, 9);
  edit = form_build (form, NULL, &culprit, NULL);
  assert_int_equal (edit->arguments->len, 1);
  assert_int_equal (value_get_item (mtpd_get (edit, "edges"), 0)->kind, VALUE_REFERENCE);
  assert_int_equal (value_get_item (mtpd_get (edit, "edges"), 1)->pick.entity, 9);
  click (form, "edges", ENTITY_EDGE, 1);
  assert_picked (form, "9 2");
}

static void
test_picks_follow_the_model (void **state)
{
  g_autoptr (Mtpd) fillet = new_description (1);
  g_autoptr (Mtpd) renumbered = new_description (3);
  g_autoptr (Form) edit = form_new_for_edit (fillet, ROUNDING, FALSE);
  g_autoptr (Form) form = form_new (operation_get (OP_FILLET), FALSE);
  g_autoptr (Ngd) same = new_model (VERSION);
  g_autoptr (Ngd) changed = new_model (VERSION + 1);

  assert_int_equal (form_follow_model (edit, renumbered, same), 0);
  assert_picked (edit, "3 4");
  assert_false (form_is_changed (edit));

  click (form, "edges", ENTITY_EDGE, 1);
  assert_int_equal (form_follow_model (form, NULL, same), 0);
  assert_int_equal (form_follow_model (form, NULL, changed), 1);
  assert_picked (form, "");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_second_click_takes_out),
    cmocka_unit_test (test_single_pick_is_replaced),
    cmocka_unit_test (test_face_stands_for_its_feature),
    cmocka_unit_test (test_selection_is_taken),
    cmocka_unit_test (test_plane_is_a_word_a_feature_or_a_face),
    cmocka_unit_test (test_list_of_features_keeps_its_order),
    cmocka_unit_test (test_edit_keeps_references),
    cmocka_unit_test (test_picks_follow_the_model),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
