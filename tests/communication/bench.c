/* Users with sessions of their own. */

#include "bench.h"

#include "messages/script.h"
#include "transports/transports.h"

#include <glib/gstdio.h>

static void
on_tree (Ntd *ntd, gpointer data)
{
  User *user = data;

  monitor_lock (&user->monitor);
  user->tree_revision = ntd->revision;
  monitor_unlock_changed (&user->monitor);
}

static void
on_graphics (Ngd *ngd, gpointer data)
{
  User *user = data;

  monitor_lock (&user->monitor);
  user->graphics_revision = ngd->revision;
  user->graphics_time_us = g_get_monotonic_time ();
  user->graphics_came_first |= ngd->revision > user->tree_revision;
  monitor_unlock_changed (&user->monitor);
}

static void
on_status (Status *status, gpointer data)
{
  User *user = data;

  monitor_lock (&user->monitor);
  status_unref (user->status);
  user->status = status_ref (status);
  monitor_unlock_changed (&user->monitor);
}

static void
on_notice (const char *text, gpointer data)
{
  User *user = data;

  monitor_lock (&user->monitor);
  g_string_append (user->notices, text);
  monitor_unlock_changed (&user->monitor);
}

static void
on_presences (GPtrArray *presences, gpointer data)
{
  User *user = data;

  monitor_lock (&user->monitor);
  g_ptr_array_unref (user->presences);
  user->presences = g_ptr_array_ref (presences);
  user->n_presence_calls++;
  monitor_unlock_changed (&user->monitor);
}

static void
on_chat (GPtrArray *chat, gpointer data)
{
  User *user = data;

  monitor_lock (&user->monitor);
  g_string_truncate (user->chat, 0);
  for (guint i = 0; i < chat->len; i++)
    g_string_append_printf (user->chat, "%s: %s\n", ((ChatLine *)chat->pdata[i])->name,
                            ((ChatLine *)chat->pdata[i])->text);
  monitor_unlock_changed (&user->monitor);
}

User *
user_new (gboolean watches)
{
  g_autofree char *identity
      = g_build_filename (g_get_user_config_dir (), "septet", "identity", NULL);
  SessionListener listener = {
    on_tree, watches ? on_graphics : NULL, on_status, NULL, on_notice, on_presences, on_chat
  };
  User *user = g_new0 (User, 1);

  /* These tests delete identities and caches, and must never meet a person's own. */
  assert_true (g_str_has_prefix (identity, g_get_tmp_dir ()));
  g_unlink (identity);
  monitor_init (&user->monitor);
  user->status = status_new ();
  user->notices = g_string_new (NULL);
  user->chat = g_string_new (NULL);
  user->presences = presences_new ();
  user->session = session_new (transports_get_all (), &listener, user);
  return user;
}

User *
user_new_hosting (Mode mode)
{
  User *user = user_new (FALSE);

  assert_true (session_create (user->session, "plate", STORAGE_SCRATCH, NULL));
  if (mode != MODE_STANDALONE)
    assert_true (session_share (user->session, mode, "127.0.0.1:0", NULL));
  return user;
}

User *
user_new_joining (const char *invite)
{
  g_autoptr (GError) error = NULL;
  User *user = user_new (FALSE);

  session_join (user->session, invite, NULL, &error);
  assert_no_error (error);
  return user;
}

void
user_free (User *user)
{
  session_free (user->session);
  g_ptr_array_unref (user->presences);
  g_string_free (user->chat, TRUE);
  g_string_free (user->notices, TRUE);
  status_unref (user->status);
  monitor_clear (&user->monitor);
  g_free (user);
}

char *
user_dup_invite (User *user, guint role)
{
  g_autoptr (Status) status = session_dup_status (user->session);

  assert_int_equal (status->invites->len, 2);
  return g_strdup (g_array_index (status->invites, Invite, role).text);
}

Mtpd *
command_parse (const char *line)
{
  guint error_line;
  g_autoptr (GArray) lines = script_parse (line, &error_line, NULL);

  assert_non_null (lines);
  return mtpd_ref (g_array_index (lines, ScriptLine, 0).command);
}

void
user_run (User *user, const char *script)
{
  g_auto (GStrv) lines = g_strsplit (script, "\n", -1);

  for (char **line = lines; *line != NULL; line++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (Mtpd) command = command_parse (*line);
      g_autoptr (Reply) reply = session_request (user->session, command, NULL, &error);

      assert_no_error (error);
    }
}

GError *
user_refuse (User *user, const char *line)
{
  g_autoptr (Mtpd) command = command_parse (line);
  GError *error = NULL;

  assert_null (session_request (user->session, command, NULL, &error));
  assert_non_null (error);
  return error;
}

void
user_act (User *user, Act act)
{
  g_autoptr (GError) error = NULL;

  session_act (user->session, &act, NULL, &error);
  assert_no_error (error);
}

GError *
user_refuse_act (User *user, Act act)
{
  GError *error = NULL;

  assert_false (session_act (user->session, &act, NULL, &error));
  return error;
}

Seat
user_get_seat (User *user)
{
  g_autoptr (Status) status = session_dup_status (user->session);

  return status_get_self (status)->seat;
}

double
user_measure (User *user)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Mtpd) query = mtpd_new (OP_MEASURE, NULL);
  g_autoptr (Reply) reply = session_request (user->session, query, NULL, &error);

  assert_no_error (error);
  return mtpd_get (reply->mtpd, "volume")->number;
}

guint64
user_get_revision (User *user)
{
  g_autoptr (Ntd) ntd = session_dup_ntd (user->session);

  return ntd->revision;
}

typedef struct
{
  User *user;
  guint64 tree, graphics;
  guint members;
  const char *notice, *chat;
} Goal;

static gboolean
is_reached (gpointer data)
{
  const Goal *goal = data;
  const User *user = goal->user;

  return user->tree_revision >= goal->tree && user->graphics_revision >= goal->graphics
         && (goal->members == 0 || user->status->members->len == goal->members)
         && (goal->chat == NULL || strstr (user->chat->str, goal->chat) != NULL)
         && (goal->notice == NULL || strstr (user->notices->str, goal->notice) != NULL);
}

static void
await (Goal goal)
{
  monitor_wait (&goal.user->monitor, is_reached, &goal, NULL, NULL);
}

void
user_await_tree (User *user, guint64 revision)
{
  await ((Goal){ user, .tree = revision });
}

void
user_await_graphics (User *user, guint64 revision)
{
  await ((Goal){ user, .graphics = revision });
}

void
user_await_members (User *user, guint count)
{
  await ((Goal){ user, .members = count });
}

void
user_await_chat (User *user, const char *part)
{
  await ((Goal){ user, .chat = part });
}

void
user_await_notice (User *user, const char *part)
{
  await ((Goal){ user, .notice = part });
}

char *
scratch_path (const char *name)
{
  return g_build_filename (g_get_tmp_dir (), name, NULL);
}

static void
remove_files (const char *folder)
{
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  const char *name;

  while (entries != NULL && (name = g_dir_read_name (entries)) != NULL)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      if (g_unlink (path) < 0)
        remove_files (path);
    }
}

void
forget_caches (void)
{
  g_autofree char *folder = g_build_filename (g_get_user_cache_dir (), "septet", NULL);

  assert_true (g_str_has_prefix (folder, g_get_tmp_dir ()));
  remove_files (folder);
}
