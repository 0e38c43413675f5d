/* The program `septet-desktop`, which `septet` starts for its window. It is a program of its own so
 * that the command line and the server never load GTK. */

#include "graphics/encode.h"
#include "messages/error.h"
#include "transports/transports.h"
#include "ui/ui.h"

#include <json-glib/json-glib.h>
#include <locale.h>
#include <stdio.h>

#define EXIT_REFUSED 1
#define EXIT_USAGE 2

static void
print_invites (const Status *status)
{
  for (guint i = 0; i < status->invites->len; i++)
    {
      const Invite *invite = &g_array_index (status->invites, Invite, i);

      printf ("%-8s %s\n", invite->role, invite->text);
    }
  fflush (stdout);
}

static void
print_invites_as_json (const Status *status)
{
  g_autoptr (JsonObject) answer = json_object_new ();
  g_autoptr (JsonNode) root = json_node_init_object (json_node_alloc (), answer);
  g_autofree char *text = NULL;
  JsonObject *invites = json_object_new ();

  for (guint i = 0; i < status->invites->len; i++)
    {
      const Invite *invite = &g_array_index (status->invites, Invite, i);

      json_object_set_string_member (invites, invite->role, invite->text);
    }
  json_object_set_object_member (answer, "invites", invites);
  text = json_to_string (root, FALSE);
  puts (text);
  fflush (stdout);
}

static gboolean
read_sharing (const char *mode, UiStart *start, GError **error)
{
  if (mode == NULL && start->address == NULL)
    return TRUE;
  if (mode == NULL || start->address == NULL || start->source == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "sharing takes a SOURCE, --share and --listen");
  if (!g_str_equal (mode, "peer") && !g_str_equal (mode, "thin"))
    return septet_fail (error, SEPTET_ERROR_INVALID, "--share takes peer or thin, not \"%s\"",
                        mode);
  start->mode = g_str_equal (mode, "peer") ? MODE_PEER : MODE_THIN;
  return TRUE;
}

/* @address owns what @start borrows. */
static gboolean
read_arguments (int count, char **arguments, UiStart *start, char **address, GError **error)
{
  g_autoptr (GOptionContext) context = g_option_context_new ("[SOURCE]");
  g_autofree char *mode = NULL;
  gboolean json = FALSE;
  const GOptionEntry options[] = {
    { "share", 0, 0, G_OPTION_ARG_STRING, &mode, "Share SOURCE once it is open.", "peer|thin" },
    { "listen", 0, 0, G_OPTION_ARG_STRING, address, "Where members connect.", "HOST:PORT" },
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, "Print the invites as a line of JSON.", NULL },
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_set_summary (context, "Opens the window on a document, a script, a STEP or "
                                         "IGES file, or an invite.");
  g_option_context_add_main_entries (context, options, NULL);
  if (!g_option_context_parse (context, &count, &arguments, error))
    return FALSE;
  if (count > 2)
    return septet_fail (error, SEPTET_ERROR_INVALID, "the window opens one SOURCE");
  start->source = count == 2 ? arguments[1] : NULL;
  start->address = *address;
  start->shared = json ? print_invites_as_json : print_invites;
  return read_sharing (mode, start, error);
}

static int
fail (const GError *error, int status)
{
  g_printerr ("septet: %s\n", error->message);
  return status;
}

int
main (int argc, char **argv)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Control) control = NULL;
  g_autofree char *address = NULL;
  UiStart start = { .mode = MODE_STANDALONE };
  gboolean done;

  setlocale (LC_ALL, "");
  if (!read_arguments (argc, argv, &start, &address, &error))
    return fail (error, EXIT_USAGE);
  control = control_new (transports_get_all (), graphics_encode);
  done = ui_run (control, &start, &error);
  g_object_run_dispose (G_OBJECT (control));
  return done ? EXIT_SUCCESS : fail (error, EXIT_REFUSED);
}
