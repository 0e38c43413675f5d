/* The commands that change the mode: share, join and leave. */

#include "command.h"

#include "messages/error.h"
#include "prompt.h"
#include "share-dialog.h"
#include "window-private.h"

static gboolean
can_share (UiWindow *window)
{
  return ui_command_has_document (window) && control_get_status (window->control)->is_host;
}

static void
run_share (UiWindow *window, const UiCommand *command)
{
  ui_share_dialog_show (GTK_WINDOW (window), window->control);
}

static gboolean
can_join (UiWindow *window)
{
  return window->source == NULL;
}

static void
on_joined (GObject *control, GAsyncResult *result, gpointer prompt)
{
  g_autoptr (GError) error = NULL;

  control_finish (SEPTET_CONTROL (control), result, &error);
  ui_prompt_end (prompt, error);
}

static void
on_invite_entered (UiPrompt *prompt, const char *invite, Control *control)
{
  g_autoptr (GError) error = NULL;

  if (g_strcmp0 (g_uri_peek_scheme (invite), "septet") == 0)
    {
      control_open (control, invite, on_joined, prompt);
      return;
    }
  septet_fail (&error, SEPTET_ERROR_INVALID, "this is not an invite, which starts with septet://");
  ui_prompt_end (prompt, error);
}

static void
show_join_dialog (UiWindow *window, const char *unused)
{
  static const UiPromptWording wording
      = { "Join a Session", "Paste the invite that the host sent you.", "Join", "septet://…", "" };
  UiPrompt *prompt = ui_prompt_show (GTK_WINDOW (window), &wording);

  g_signal_connect (prompt, "entered", G_CALLBACK (on_invite_entered), window->control);
  g_signal_connect_swapped (prompt, "abandoned", G_CALLBACK (control_cancel), window->control);
}

static void
run_join (UiWindow *window, const UiCommand *command)
{
  ui_window_confirm_closing (window, show_join_dialog, NULL);
}

static gboolean
can_leave (UiWindow *window)
{
  return ui_command_has_document (window)
         && control_get_status (window->control)->mode != MODE_STANDALONE;
}

static void
on_stopped (GObject *control, GAsyncResult *result, gpointer window)
{
  if (ui_window_finish (window, result, "Could Not Stop Sharing"))
    ui_window_tell (window, "The session has ended.");
}

static void
on_left (GObject *control, GAsyncResult *result, gpointer window)
{
  if (!ui_window_finish (window, result, "Could Not Leave"))
    return;
  if (control_get_status (SEPTET_CONTROL (control))->is_open)
    ui_window_tell (window, "You have left the session. This is your own copy.");
  else
    ui_window_tell (window, "You have left the session. The model stays with its host.");
}

static void
run_leave (UiWindow *window, const UiCommand *command)
{
  gboolean is_host = control_get_status (window->control)->is_host;

  control_leave (window->control, is_host ? on_stopped : on_left, window);
}

const UiCommand ui_session_commands[] = {
  { "share", "Share", "<Control><Shift>h", run_share, .is_available = can_share },
  { "join", "Join", "<Control>j", run_join, .is_available = can_join },
  { "leave", "Leave, or stop sharing", "<Control><Shift>l", run_leave, .is_available = can_leave },
  { .name = NULL },
};
