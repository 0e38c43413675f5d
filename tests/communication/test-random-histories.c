/* Seeded random features and edits. The model that they build one at a time must be the one that a
 * rebuild with empty caches gives, and the one that the saved file opens as.
 * SEPTET_TEST_SEEDS=N tries more seeds. */

#include "bench.h"

#define SEEDS 3
#define COMMANDS 60
#define COMMANDS_BETWEEN_CHECKS 20
#define START "var l = 60\nvar w = 40\nvar t = 12\nvar r = 2\nbox base size=(l,w,t)"

/* In a line, each of these stands for something random:
 *   #  a whole number from 1 to 4     %  a place along the part     @  a feature     ~  a mode
 * The key after the line, if any, is given a click on a random face or edge. */
typedef struct
{
  const char *line;
  const char *key;
  EntityKind kind;
} Move;

static const Move moves[] = {
  { .line = "box size=(4*#,5*#,t+#) at=(%,%,#) mode=~" },
  { .line = "cylinder radius=r+# height=2*t at=(%,%,-1) mode=~" },
  { .line = "cylinder radius=# height=w+2 at=(%,-1,t/2) axis=Y mode=cut before=@" },
  { .line = "sphere radius=3+# at=(%,%,t) mode=~" },
  { .line = "cone radius=4+# top=# height=9 at=(%,%,t-2) mode=~" },
  { "sketch\nrect corner=(%,#) size=(r+#,3*#)\ncircle center=(%,%) radius=#\nend", "on",
    ENTITY_FACE },
  { .line = "extrude sketch=@ distance=#+r mode=~" },
  { "hole diameter=#", "on", ENTITY_FACE },
  { "hole size=M3 style=counterbore depth=5+#", "on", ENTITY_FACE },
  { "fillet radius=r/#", "edges", ENTITY_EDGE },
  { "chamfer distance=#/4", "edges", ENTITY_EDGE },
  { "draft plane=XY angle=#", "faces", ENTITY_FACE },
  { .line = "pattern of=@ count=1+# step=(5+#,#,0)" },
  { .line = "mirror of=@ plane=YZ" },
  { .line = "move bodies=base by=(#,0,0)" },
  { .line = "var l = 40+%" },
  { .line = "var w = 30+4*#" },
  { .line = "var t = 8+2*#" },
  { .line = "var r = #" },
  { .line = "edit @ mode=~" },
  { .line = "edit @ before=@" },
  { .line = "suppress @" },
  { .line = "unsuppress @" },
  { .line = "delete @" },
  { .line = "undo" },
  { .line = "undo" },
  { .line = "redo" },
};

static guint
draw (GRand *random, guint count)
{
  return g_rand_int_range (random, 0, (gint32)count);
}

/* Never the base, whose loss would leave little to test; more often the newest. */
static const char *
draw_feature (GRand *random, const Ntd *ntd)
{
  guint count = ntd->features->len;
  guint index = count > 1 && g_rand_boolean (random) ? 1 + draw (random, count - 1) : count - 1;

  return count > 1 ? ((const NtdNode *)ntd->features->pdata[index])->name : "nothing";
}

static char *
fill_in (const char *line, GRand *random, const Ntd *ntd)
{
  static const char *const modes[] = { "add", "add", "cut", "cut", "cut", "new" };
  GString *text = g_string_new (NULL);

  for (; *line != '\0'; line++)
    if (*line == '#' || *line == '%')
      g_string_append_printf (text, "%u", 1 + draw (random, *line == '#' ? 4 : 38));
    else if (*line == '@')
      g_string_append (text, draw_feature (random, ntd));
    else if (*line == '~')
      g_string_append (text, modes[draw (random, G_N_ELEMENTS (modes))]);
    else
      g_string_append_c (text, *line);
  return g_string_free (text, FALSE);
}

static Vec3
get_point (const GArray *points, guint index)
{
  const NgdPoint *point = &g_array_index (points, NgdPoint, index);

  return vec3 (point->x, point->y, point->z);
}

static Value *
draw_click (User *user, GRand *random, EntityKind kind)
{
  g_autoptr (Ngd) ngd = session_dup_ngd (user->session, NULL, NULL);
  const NgdBody *body = ngd->bodies->len > 0 ? ngd->bodies->pdata[0] : NULL;
  Pick pick = { .kind = kind };
  const NgdMesh *mesh;

  if (body == NULL || body->is_sketch || body->mesh->edges->len == 0)
    return NULL;
  mesh = body->mesh;
  pick.body = body->id;
  pick.version = body->version;
  if (kind == ENTITY_EDGE)
    {
      const NgdEdge *edge = &g_array_index (mesh->edges, NgdEdge, draw (random, mesh->edges->len));

      pick.entity = edge->id;
      pick.point = get_point (mesh->edge_points, edge->first_point);
      return value_new_pick (&pick);
    }

  const NgdFace *face = &g_array_index (mesh->faces, NgdFace, draw (random, mesh->faces->len));
  pick.entity = face->id;
  for (guint i = 0; i < MIN (face->n_indices, 3); i++)
    {
      guint32 corner = g_array_index (mesh->indices, guint32, face->first_index + i);

      pick.point = vec3_add (pick.point, vec3_scale (get_point (mesh->points, corner), 1.0 / 3));
    }
  return value_new_pick (&pick);
}

/* Says whether it was accepted. Ids are seeded too, as the names of faces come from them. */
static gboolean
make_move (User *user, GRand *random)
{
  const Move *move = &moves[draw (random, G_N_ELEMENTS (moves))];
  g_autoptr (Ntd) ntd = session_dup_ntd (user->session);
  g_autofree char *line = fill_in (move->line, random, ntd);
  g_autoptr (Mtpd) command = command_parse (line);
  g_autoptr (Reply) reply = NULL;

  command->id = id_derive (g_rand_int (random), g_rand_int (random));
  if (move->key != NULL)
    mtpd_set (command, move->key, draw_click (user, random, move->kind));
  reply = session_request (user->session, command, NULL, NULL);
  return reply != NULL;
}

static char *
dup_states (User *user)
{
  g_autoptr (Ntd) ntd = session_dup_ntd (user->session);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < ntd->features->len; i++)
    {
      const NtdNode *feature = ntd->features->pdata[i];

      g_string_append_printf (text, "%s: %s\n", feature->name, state_name (feature->state));
    }
  return g_string_free (text, FALSE);
}

static Reply *
measure (User *user)
{
  g_autoptr (Mtpd) query = mtpd_new (OP_MEASURE, NULL);

  return session_request (user->session, query, NULL, NULL);
}

static void
assert_opens_the_same (User *user, const char *path)
{
  static const char *const keys[] = { "solids", "faces", "volume", "area" };
  g_autoptr (User) other = user_new (FALSE);
  gboolean opened = session_open (other->session, path, STORAGE_SCRATCH, NULL, NULL);
  g_autofree char *states = dup_states (user);
  g_autofree char *other_states = opened ? dup_states (other) : g_strdup ("it did not open");
  g_autoptr (Reply) one = measure (user);
  g_autoptr (Reply) two = measure (other);

  assert_string_equal (other_states, states);
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    assert_near (mtpd_get (two->mtpd, keys[i])->number, mtpd_get (one->mtpd, keys[i])->number,
                 1e-4);
  assert_near (vec3_distance (value_get_vec3 (mtpd_get (one->mtpd, "centroid")),
                              value_get_vec3 (mtpd_get (two->mtpd, "centroid"))),
               0, 1e-6);
  assert_true (mtpd_get (one->mtpd, "valid")->number != 0);
}

/* Returns how many commands were accepted. */
static guint
try_seed (guint seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (User) user = user_new (FALSE);
  g_autofree char *path = scratch_path ("random.septet");
  guint accepted = 0;

  print_message ("seed %u\n", seed);
  assert_true (session_create (user->session, "random", STORAGE_SCRATCH, NULL));
  user_run (user, START);
  for (guint i = 1; i <= COMMANDS; i++)
    {
      accepted += make_move (user, random);
      if (i % COMMANDS_BETWEEN_CHECKS != 0)
        continue;
      assert_true (session_save_copy (user->session, path, NULL, NULL));
      assert_opens_the_same (user, path);
      forget_caches ();
      assert_opens_the_same (user, path);
    }
  return accepted;
}

static void
test_incremental_fresh_and_reopened_agree (void **state)
{
  const char *asked = g_getenv ("SEPTET_TEST_SEEDS");
  guint seeds = asked != NULL ? (guint)g_ascii_strtoull (asked, NULL, 10) : SEEDS;
  guint accepted = 0;

  for (guint seed = 1; seed <= seeds; seed++)
    accepted += try_seed (seed);
  print_message ("%u of %u commands were accepted\n", accepted, seeds * COMMANDS);
  assert_true (accepted > seeds * COMMANDS / 2);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_incremental_fresh_and_reopened_agree),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
