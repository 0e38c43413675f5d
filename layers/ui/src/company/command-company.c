/* The commands for people, chat, notes and presenting. */

#include "command.h"

#include "note-card.h"
#include "window-private.h"

static gboolean
is_in_session (UiWindow *window)
{
  return ui_command_has_document (window)
         && control_get_status (window->control)->mode != MODE_STANDALONE;
}

static void
run_page (UiWindow *window, const UiCommand *command)
{
  ui_company_panel_toggle (window->company_panel, command->name);
}

static gboolean
can_pin (UiWindow *window)
{
  return ui_command_has_document (window) && ui_may_comment (control_get_status (window->control))
         && !ui_viewport_is_taken (window->viewport);
}

static void
run_note (UiWindow *window, const UiCommand *command)
{
  ui_company_panel_begin_note (window->company_panel);
}

static gboolean
can_present (UiWindow *window)
{
  const Status *status = control_get_status (window->control);
  const Member *presenter = status_get_presenter (status);

  return is_in_session (window) && (status->is_host || status->connected)
         && (presenter == NULL || !presenter->is_self);
}

static void
run_present (UiWindow *window, const UiCommand *command)
{
  ui_act_send (window, &(Act){ .kind = ACT_PRESENT });
}

static void
run_own_name (UiWindow *window, const UiCommand *command)
{
  ui_ask_own_name (window);
}

const UiCommand ui_company_commands[] = {
  { "people", "People", "<Control><Shift>p", run_page, .is_available = ui_command_has_document },
  { "chat", "Chat", "<Control><Shift>t", run_page, .is_available = is_in_session },
  { "notes", "Notes", "<Control><Shift>n", run_page, .is_available = ui_command_has_document },
  { "note", "Pin a note", "<Control><Alt>n", run_note, .is_available = can_pin },
  { "present", "Present to all", "<Control><Alt>p", run_present, .is_available = can_present },
  { "own-name", "Change your name", .run = run_own_name },
  { .name = NULL },
};
