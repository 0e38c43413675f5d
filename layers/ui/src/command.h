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
  const char *alternative;                     /* A second shortcut, or NULL. */
  const char *keywords; /* Other words that find it in the search, or NULL. */
  const char *section;  /* Set when it is added. */
};

/* The tables, which end with a NULL name. */
extern const UiCommand ui_file_commands[];
extern const UiCommand ui_edit_commands[];
extern const UiCommand ui_selection_commands[];
extern const UiCommand ui_tool_commands[];
extern const UiCommand ui_view_commands[];
extern const UiCommand ui_session_commands[];
extern const UiCommand ui_company_commands[];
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
gboolean ui_command_has_flat_face (UiWindow *window);

/* Not while a dialog is open, as that holds picks on the model as it stands. */
gboolean ui_command_can_change_history (UiWindow *window);

/* The one feature or variable that is selected in the tree, or NULL. */
const NtdNode *ui_command_get_selected_step (UiWindow *window);

/* The menu button that shows and sets the document's display unit. */
void ui_unit_button_install (UiWindow *window);
void ui_unit_button_refresh (UiWindow *window);

/* What undo and redo would do for this user; never NULL. */
const NtdUndo *ui_command_get_undo (UiWindow *window);

/* Such as "Ctrl+Z"; empty for NULL. */
char *ui_dup_shortcut_label (const char *shortcut);

/* Such as "Undo (Ctrl+Z)". */
char *ui_dup_label_with_shortcut (const char *label, const char *shortcut);
