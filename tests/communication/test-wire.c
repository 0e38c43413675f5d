/* The wire forms: what goes in comes out, and damage is refused or harmless. */

#include "bench.h"
#include "messages/record.h"
#include "messages/wire-ngd.h"
#include "messages/wire.h"

#define MUTATIONS 3000

typedef struct
{
  Reply *fillet;
  Ntd *ntd;
  Ngd *ngd;
  const NgdMesh *mesh;
} Sample;

static int
set_up (void **state)
{
  g_autoptr (User) user = user_new_hosting (MODE_STANDALONE);
  g_autoptr (Mtpd) fillet = command_parse ("fillet \"bör d\" edges=[edge(20,0,10)] radius=r");
  Sample *sample = g_new0 (Sample, 1);

  user_run (user, "var r = 3\nbox b size=(40,30,10)\nhole h on=face(20,15,10) diameter=7");
  sample->fillet = session_request (user->session, fillet, NULL, NULL);
  sample->ntd = session_dup_ntd (user->session);
  sample->ngd = session_dup_ngd (user->session, NULL, NULL);
  sample->mesh = ((NgdBody *)sample->ngd->bodies->pdata[0])->mesh;
  *state = sample;
  return 0;
}

static int
tear_down (void **state)
{
  Sample *sample = *state;

  reply_free (sample->fillet);
  ntd_unref (sample->ntd);
  ngd_unref (sample->ngd);
  g_free (sample);
  return 0;
}

static void
test_a_command_survives_with_fields_from_the_future (void **state)
{
  const Mtpd *command = ((Sample *)*state)->fillet->mtpd;
  g_autoptr (GBytes) encoded = mtpd_to_wire (command);
  GByteArray *longer = g_bytes_unref_to_array (mtpd_to_wire (command));

  record_put_text (longer, 99, "later");
  record_put_double (longer, 1000, 1.5);

  g_autoptr (GBytes) extended = g_byte_array_free_to_bytes (longer);
  g_autoptr (Mtpd) decoded = mtpd_from_wire (extended, NULL);
  g_autoptr (GBytes) again = mtpd_to_wire (decoded);
  assert_string_equal (decoded->name, "bör d");
  assert_int_equal (value_get_item (mtpd_get (decoded, "edges"), 0)->reference->faces->len, 2);
  assert_true (g_bytes_equal (encoded, again));
  assert_in_range (g_bytes_get_size (encoded), 1, 400);
}

static void
test_a_tree_survives (void **state)
{
  g_autoptr (GBytes) encoded = ntd_to_wire (((Sample *)*state)->ntd);
  g_autoptr (Ntd) decoded = ntd_from_wire (encoded, NULL);
  g_autoptr (GBytes) again = ntd_to_wire (decoded);

  assert_int_equal (decoded->features->len, 3);
  assert_near (((NtdNode *)decoded->variables->pdata[0])->value, 3, 0);
  assert_true (g_bytes_equal (encoded, again));
}

static Vec3
get_vector (const GArray *points, guint index)
{
  NgdPoint point = g_array_index (points, NgdPoint, index);

  return vec3 (point.x, point.y, point.z);
}

static double
measure (const NgdMesh *mesh)
{
  const guint32 *indices = &g_array_index (mesh->indices, guint32, 0);
  double volume = 0;

  for (guint i = 0; i < mesh->indices->len; i += 3)
    volume += vec3_dot (get_vector (mesh->points, indices[i]),
                        vec3_cross (get_vector (mesh->points, indices[i + 1]),
                                    get_vector (mesh->points, indices[i + 2])));
  return volume / 6;
}

static void
test_a_mesh_keeps_its_shape (void **state)
{
  const NgdMesh *mesh = ((Sample *)*state)->mesh;
  const double tolerance = sqrt (3) * 40 / 32000;
  g_autoptr (GBytes) encoded = ngd_mesh_to_wire (mesh);
  g_autoptr (NgdMesh) decoded = ngd_mesh_from_wire (encoded, NULL);

  assert_near (measure (decoded), measure (mesh), 0.1);
  assert_int_equal (decoded->edges->len, mesh->edges->len);
  assert_int_equal (decoded->vertices->len, mesh->vertices->len);
  assert_memory_equal (decoded->edges->data, mesh->edges->data,
                       mesh->edges->len * sizeof (NgdEdge));
  for (guint i = 0; i < mesh->edge_points->len; i++)
    assert_true (
        vec3_distance (get_vector (decoded->edge_points, i), get_vector (mesh->edge_points, i))
        < tolerance);
  for (guint i = 0; i < decoded->points->len; i++)
    {
      gboolean is_found = FALSE;

      for (guint j = 0; j < mesh->points->len; j++)
        is_found |= vec3_distance (get_vector (decoded->points, i), get_vector (mesh->points, j))
                        < tolerance
                    && vec3_dot (get_vector (decoded->normals, i), get_vector (mesh->normals, j))
                           > 0.999;
      assert_true (is_found);
    }
}

static GBytes *
mutate (GBytes *bytes, GRand *random)
{
  gsize size = g_bytes_get_size (bytes);
  guint8 *data = g_memdup2 (g_bytes_get_data (bytes, NULL), size);

  data[g_rand_int_range (random, 0, size)] = g_rand_int (random);
  return g_bytes_new_take (data, g_rand_boolean (random) ? size : g_rand_int (random) % size);
}

static void
test_damage_is_refused_or_harmless (void **state)
{
  const Sample *sample = *state;
  g_autoptr (GRand) random = g_rand_new_with_seed (7);
  g_autoptr (GHashTable) meshes = g_hash_table_new (hash_key_hash, hash_equal);
  g_autoptr (GPtrArray) forms = g_ptr_array_new_with_free_func ((GDestroyNotify)g_bytes_unref);
  guint refused = 0;

  g_hash_table_insert (meshes, (gpointer)&sample->mesh->hash, (gpointer)sample->mesh);
  g_ptr_array_add (forms, mtpd_to_wire (sample->fillet->mtpd));
  g_ptr_array_add (forms, ntd_to_wire (sample->ntd));
  g_ptr_array_add (forms, ngd_to_wire (sample->ngd, &sample->mesh->hash));
  g_ptr_array_add (forms, ngd_mesh_to_wire (sample->mesh));
  for (guint i = 0; i < MUTATIONS * forms->len; i++)
    {
      g_autoptr (GBytes) bytes = mutate (forms->pdata[i % forms->len], random);
      g_autoptr (Mtpd) mtpd = mtpd_from_wire (bytes, NULL);
      g_autoptr (Ntd) ntd = ntd_from_wire (bytes, NULL);
      g_autoptr (Status) status = status_from_wire (bytes, NULL);
      g_autoptr (Ngd) ngd = ngd_from_wire (bytes, meshes, NULL, NULL);
      g_autoptr (NgdMesh) mesh = ngd_mesh_from_wire (bytes, NULL);

      refused += mesh == NULL;
      for (guint j = 0; mesh != NULL && j < mesh->indices->len; j++)
        assert_true (g_array_index (mesh->indices, guint32, j) < mesh->normals->len);
    }
  assert_in_range (refused, MUTATIONS, MUTATIONS * forms->len - 1);
}

static void
test_depth_and_expansion_are_bounded (void **state)
{
  g_autoptr (Mtpd) command = mtpd_new (OP_BOX, NULL);
  g_autoptr (GBytes) zeros = g_bytes_new_take (g_malloc0 (1000), 1000);
  g_autoptr (GBytes) frame = wire_compress (zeros, 1);
  Value *value = value_new_number (1);

  for (guint i = 0; i < 1000; i++)
    {
      Value *list = value_new (VALUE_LIST);

      value_append (list, value);
      value = list;
    }
  mtpd_set (command, "size", value);

  g_autoptr (GBytes) encoded = mtpd_to_wire (command);
  assert_null (mtpd_from_wire (encoded, NULL));
  assert_null (wire_expand (frame, 999, NULL));
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_a_command_survives_with_fields_from_the_future),
    cmocka_unit_test (test_a_tree_survives),
    cmocka_unit_test (test_a_mesh_keeps_its_shape),
    cmocka_unit_test (test_damage_is_refused_or_harmless),
    cmocka_unit_test (test_depth_and_expansion_are_bounded),
  };

  return cmocka_run_group_tests (tests, set_up, tear_down);
}
