/* A peer whose kernel gives another result than the host's. Its cache is made to answer the call
 * for one box with the shape of another, so everything after that call is the real thing. */

#include "bench.h"

#include "messages/disk-cache.h"

#define KERNEL_REPLY "(uv)"
#define BOX "box base size=(10,20,30)"

/* The one cached reply that holds a B-rep, after building @line alone. */
static GVariant *
build_alone (const DiskCache *cache, const char *line, Hash *key)
{
  g_autoptr (User) user = user_new_hosting (MODE_STANDALONE);
  g_autoptr (GDir) folder = NULL;
  GVariant *found = NULL;

  forget_caches ();
  user_run (user, line);
  folder = g_dir_open (cache->folder, 0, NULL);
  for (const char *name; (name = g_dir_read_name (folder)) != NULL;)
    {
      g_autoptr (GVariant) reply = NULL;
      Hash hash;

      for (gsize i = 0; i < HASH_SIZE; i++)
        hash.bytes[i]
            = g_ascii_xdigit_value (name[2 * i]) * 16 + g_ascii_xdigit_value (name[2 * i + 1]);
      reply = disk_cache_lookup (cache, &hash, KERNEL_REPLY);
      if (memmem (g_variant_get_data (reply), g_variant_get_size (reply), "CASCADE", 7) == NULL)
        continue;
      assert_null (found);
      found = g_steal_pointer (&reply);
      *key = hash;
    }
  assert_non_null (found);
  return found;
}

/* The host has BOX in its memory by now, so only a peer that joins later is misled. */
static User *
join_misled (User *host, const char *wrong_line)
{
  g_autofree char *folder = g_build_filename (g_get_user_cache_dir (), "septet", "kernel", NULL);
  g_autofree char *invite = user_dup_invite (host, EDITOR);
  DiskCache cache = { .folder = folder, .limit_bytes = G_MAXUINT32 };
  Hash key;
  g_autoptr (GVariant) wrong = build_alone (&cache, wrong_line, &key);
  g_autoptr (GVariant) right = build_alone (&cache, BOX, &key);

  user_run (host, BOX);
  disk_cache_store (&cache, &key, wrong);
  return user_new_joining (invite);
}

static void
test_a_peer_says_so_and_takes_the_hosts_shape (void **state)
{
  g_autoptr (User) host = user_new_hosting (MODE_PEER);
  g_autoptr (User) peer = join_misled (host, "box base size=(11,20,30)");
  g_autoptr (Ngd) ngd = session_dup_ngd (peer->session, NULL, NULL);

  user_await_notice (peer, "volume is 6600 here, and 6000 at the host");
  assert_near (user_measure (peer), 6000, 1e-6);
  assert_near (ngd_get_box (ngd).max.x, 10, 1e-6);

  /* Later steps build on the host's shape, so there is nothing more to say. */
  g_string_truncate (peer->notices, 0);
  user_run (host, "var a = 1");
  user_run (peer, "chamfer rim edges=[edge(10,10,30)] distance=2");
  assert_near (user_measure (peer), 6000 - 2 * 20, 1e-6);
  assert_string_equal (peer->notices->str, "");
}

static void
test_the_centre_of_gravity_alone_is_enough (void **state)
{
  g_autoptr (User) host = user_new_hosting (MODE_PEER);
  g_autoptr (User) peer = join_misled (host, "box base size=(20,10,30)");

  user_await_notice (peer, "centre of gravity");
}

static gboolean
sees_a_pick (gpointer data)
{
  const GPtrArray *presences = ((User *)data)->presences;

  return presences->len == 1 && ((Presence *)presences->pdata[0])->selection.picks->len == 1;
}

static void
test_a_harmless_difference_keeps_selections_alike (void **state)
{
  g_autoptr (User) host = user_new_hosting (MODE_PEER);
  g_autoptr (User) peer = join_misled (host, "box base size=(10.0000001,20,30)");
  g_autoptr (Ngd) hosts = session_dup_ngd (host->session, NULL, NULL);
  g_autoptr (Ngd) peers = session_dup_ngd (peer->session, NULL, NULL);
  g_autoptr (Presence) presence = presence_new ();
  const NgdBody *body = hosts->bodies->pdata[0];
  const NgdBody *own = peers->bodies->pdata[0];
  Pick pick = { .body = body->id, .version = body->version, .kind = ENTITY_EDGE, .entity = 5 };

  assert_string_equal (peer->notices->str, "");
  assert_true (own->version != body->version);
  g_array_append_val (presence->selection.picks, pick);
  session_show (host->session, presence);
  monitor_wait (&peer->monitor, sees_a_pick, peer, NULL, NULL);
  monitor_lock (&peer->monitor);
  pick = g_array_index (((Presence *)peer->presences->pdata[0])->selection.picks, Pick, 0);
  monitor_unlock (&peer->monitor);
  assert_true (pick.version == own->version);
  assert_int_equal (pick.entity, 5);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_a_peer_says_so_and_takes_the_hosts_shape),
    cmocka_unit_test (test_the_centre_of_gravity_alone_is_enough),
    cmocka_unit_test (test_a_harmless_difference_keeps_selections_alike),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
