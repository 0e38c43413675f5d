/* The rows of the tree follow the NTD in place, and are found by node and by pick. */

#include "tree/tree.h"
#include "unit.h"

#define WHEEL_BODY 500
#define MANY 5000

static NtdNode *
add (GPtrArray *list, NtdKind kind, Id id, const char *name)
{
  NtdNode *node = ntd_node_new (kind, id, name);

  g_ptr_array_add (list, node);
  return node;
}

/* One feature for each letter, whose id is the letter. */
static Ntd *
history (const char *letters)
{
  Ntd *ntd = ntd_new ("test");

  for (const char *letter = letters; *letter != '\0'; letter++)
    add (ntd->features, NTD_FEATURE, *letter, (char[]){ *letter, '\0' });
  return ntd;
}

/* The features "a" and "b", and an assembly of instances with the ids 1000 and up. */
static Ntd *
wheels (guint count)
{
  Ntd *ntd = history ("ab");
  NtdNode *cart = add (ntd->root->children, NTD_ASSEMBLY, 1, "cart");

  for (guint i = 0; i < count; i++)
    add (add (cart->children, NTD_PART, 1000 + i, "wheel")->children, NTD_BODY, WHEEL_BODY, "rim");
  return ntd;
}

static void
update (Tree *tree, Ntd *ntd)
{
  tree_update (tree, ntd);
  ntd_unref (ntd);
}

static void
assert_names (GListModel *model, const char *expected)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < g_list_model_get_n_items (model); i++)
    {
      g_autoptr (TreeRow) row = g_list_model_get_item (model, i);

      g_string_append (names, tree_row_get_name (row));
    }
  assert_string_equal (names->str, expected);
}

static GListModel *
get_siblings (Tree *tree, Id node)
{
  return tree_row_get_children (tree_row_get_parent (tree_find_node (tree, node)));
}

static void
log_splice (GListModel *model, guint position, guint removed, guint added, GString *log)
{
  g_string_append_printf (log, "%u-%u+%u ", position, removed, added);
}

static void
count_signal (guint *count)
{
  (*count)++;
}

static void
test_empty_sections_are_left_out (void **state)
{
  g_autoptr (Tree) tree = tree_new ();
  Ntd *ntd = wheels (1);

  update (tree, history ("a"));
  assert_names (tree_get_sections (tree), "Features");
  add (ntd->variables, NTD_VARIABLE, 7, "width");
  update (tree, ntd);
  assert_names (tree_get_sections (tree), "VariablesFeaturesParts");
  tree_update (tree, NULL);
  assert_names (tree_get_sections (tree), "");
  assert_null (tree_find_node (tree, 'a'));
}

static void
test_only_what_changed_is_spliced (void **state)
{
  g_autoptr (GString) log = g_string_new (NULL);
  g_autoptr (Tree) tree = tree_new ();
  TreeRow *kept;

  update (tree, history ("abcde"));
  kept = tree_find_node (tree, 'd');
  g_signal_connect (get_siblings (tree, 'a'), "items-changed", G_CALLBACK (log_splice), log);
  update (tree, history ("axydez"));
  assert_names (get_siblings (tree, 'a'), "axydez");
  assert_string_equal (log->str, "1-2+0 1-0+2 5-0+1 ");
  assert_ptr_equal (tree_find_node (tree, 'd'), kept);
}

static void
test_any_order_is_followed (void **state)
{
  const char *const orders[] = { "abcd", "dcba", "bdac", "aa", "aba", "a", "xyaz", "zaxy" };
  g_autoptr (Tree) tree = tree_new ();

  for (guint i = 0; i < G_N_ELEMENTS (orders); i++)
    {
      update (tree, history (orders[i]));
      assert_names (get_siblings (tree, 'a'), orders[i]);
    }
}

static void
test_a_row_tells_of_its_own_changes (void **state)
{
  g_autoptr (Tree) tree = tree_new ();
  g_autofree char *detail = NULL;
  Ntd *broken = history ("ab");
  guint changes[2] = { 0, 0 };

  update (tree, history ("ab"));
  for (guint i = 0; i < 2; i++)
    g_signal_connect_swapped (tree_find_node (tree, 'a' + i), "changed", G_CALLBACK (count_signal),
                              &changes[i]);
  ((NtdNode *)broken->features->pdata[1])->state = STATE_UNRESOLVED;
  update (tree, broken);
  detail = tree_row_dup_detail (tree_find_node (tree, 'b'));
  assert_string_equal (detail, "unresolved");
  assert_int_equal (changes[0], 0);
  assert_int_equal (changes[1], 1);
}

static void
test_a_removed_row_stays_readable (void **state)
{
  g_autoptr (Tree) tree = tree_new ();
  g_autoptr (TreeRow) row = NULL;

  update (tree, history ("ab"));
  row = g_object_ref (tree_find_node (tree, 'b'));
  update (tree, history ("a"));
  assert_string_equal (tree_row_get_name (row), "b");
  assert_null (tree_row_get_parent (row));
}

static void
test_a_variable_shows_its_value (void **state)
{
  g_autoptr (Tree) tree = tree_new ();
  g_autofree char *detail = NULL;
  Ntd *ntd = history ("");
  NtdNode *variable = add (ntd->variables, NTD_VARIABLE, 7, "half");

  variable->expression = g_strdup ("width / 2");
  variable->value = 12.5;
  update (tree, ntd);
  detail = tree_row_dup_detail (tree_find_node (tree, 7));
  assert_string_equal (detail, "width / 2 = 12.5");
}

/* The wheel's faces 8 and 9, made by the features "a" and "b". */
static Ngd *
wheel_graphics (void)
{
  Ngd *ngd = ngd_new ();
  NgdBody *body = ngd_body_new (WHEEL_BODY, 2, ngd_mesh_new ());

  g_array_append_vals (body->mesh->faces, ((NgdFace[]){ { .id = 8 }, { .id = 9 } }), 2);
  g_array_set_size (body->face_features, 0);
  g_array_append_vals (body->face_features, ((Id[]){ 'a', 'b' }), 2);
  g_ptr_array_add (ngd->bodies, body);
  return ngd;
}

static void
test_a_pick_marks_its_instance_and_maker (void **state)
{
  g_autoptr (Tree) tree = tree_new ();
  g_autoptr (Ngd) ngd = wheel_graphics ();
  g_autoptr (GArray) picks = g_array_new (FALSE, FALSE, sizeof (Pick));
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (Id));
  Pick pick = { .instance = 1001, .body = WHEEL_BODY, .kind = ENTITY_FACE, .entity = 9 };

  update (tree, wheels (2));
  g_array_append_val (picks, pick);
  g_array_append_vals (nodes, &(Id){ 'a' }, 1);
  tree_set_selection (tree, &(Selection){ picks, nodes }, ngd);
  assert_ptr_equal (tree_row_get_parent (tree_find_body (tree, &pick)),
                    tree_find_node (tree, 1001));
  assert_true (tree_row_is_marked (tree_find_body (tree, &pick)));
  assert_false (tree_row_is_marked (tree_find_node (tree, 1000)));
  assert_true (tree_row_is_marked (tree_find_node (tree, 'b')));
  assert_false (tree_row_is_marked (tree_find_node (tree, 'a')));
  assert_true (tree_row_is_selected (tree_find_node (tree, 'a')));

  tree_set_selection (tree, NULL, NULL);
  assert_false (tree_row_is_marked (tree_find_node (tree, 'b')));
  assert_false (tree_row_is_selected (tree_find_node (tree, 'a')));

  pick.version++;
  assert_null (tree_find_maker (tree, ngd, &pick));
}

static void
test_a_large_assembly_grows_by_one_splice (void **state)
{
  g_autoptr (GString) log = g_string_new (NULL);
  g_autoptr (Tree) tree = tree_new ();

  update (tree, wheels (MANY));
  g_signal_connect (get_siblings (tree, 1000), "items-changed", G_CALLBACK (log_splice), log);
  update (tree, wheels (2 * MANY));
  assert_string_equal (log->str, "5000-0+5000 ");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_empty_sections_are_left_out),
    cmocka_unit_test (test_only_what_changed_is_spliced),
    cmocka_unit_test (test_any_order_is_followed),
    cmocka_unit_test (test_a_row_tells_of_its_own_changes),
    cmocka_unit_test (test_a_removed_row_stays_readable),
    cmocka_unit_test (test_a_variable_shows_its_value),
    cmocka_unit_test (test_a_pick_marks_its_instance_and_maker),
    cmocka_unit_test (test_a_large_assembly_grows_by_one_splice),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
