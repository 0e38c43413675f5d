/* The window's commands. Each is the action "win.NAME" with a shortcut, and a line in the list of
 * shortcuts. A new one is a row in the table of a command-*.c file. */

#pragma once

#include "window.h"

typedef struct UiCommand UiCommand;

struct UiCommand
{
  const char *name;
  const char *label;
  const char *shortcut; /* As gtk_accelerator_parse() reads it; or NULL. */
  void (*run) (UiWindow *window, const UiCommand *command);
  gboolean (*is_available) (UiWindow *window); /* NULL for always. */
  const char *section;                         /* Set when it is added. */
};

/* The tables, which end with a NULL name. */
extern const UiCommand ui_file_commands[];
extern const UiCommand ui_edit_commands[];
extern const UiCommand ui_view_commands[];
extern const UiCommand ui_session_commands[];
extern const UiCommand ui_help_commands[];

/* For a row of the operation table that has a group. */
UiCommand ui_command_for_operation (const Operation *operation);

/* Asks for the new name. */
void ui_command_rename (UiWindow *window, const NtdNode *feature);

void ui_commands_install (UiWindow *window);

/* Enables those that are available now. */
void ui_commands_refresh (UiWindow *window);
const UiCommand *ui_command_find (UiWindow *window, const char *name);

/* Conditions that several tables use. */
gboolean ui_command_has_document (UiWindow *window);
gboolean ui_command_can_edit (UiWindow *window);

/* What undo and redo would do for this user; never NULL. */
const NtdUndo *ui_command_get_undo (UiWindow *window);

/* Such as "Undo (Ctrl+Z)". */
char *ui_dup_label_with_shortcut (const char *label, const char *shortcut);
