/* The commands that change the model: features from the operation table, the history, and what is
 * done to the selected steps. */

#include "command.h"

#include "request.h"
#include "window-private.h"

static Sketcher *
get_sketcher (UiWindow *window)
{
  return ui_sketch_panel_get_sketcher (window->sketch_panel);
}

/* An open sketch is finished first, and then @command runs again. @step is 0 for a new one. */
static void
open_step (UiWindow *window, const UiCommand *command, OperationCode operation, Id step)
{
  if (get_sketcher (window) != NULL)
    ui_sketch_panel_finish (window->sketch_panel, command->name);
  else if (operation == OP_SKETCH)
    {
      ui_feature_dialog_close (window->feature_dialog);
      ui_sketch_panel_open (window->sketch_panel, step);
    }
  else if (step != 0)
    ui_feature_dialog_open_edit (window->feature_dialog, step);
  else
    ui_feature_dialog_open_new (window->feature_dialog, operation);
}

static void
run_feature (UiWindow *window, const UiCommand *command)
{
  open_step (window, command, operation_find (command->name)->code, 0);
}

UiCommand
ui_command_for_operation (const Operation *operation)
{
  return (UiCommand){ operation->name, operation->label, operation->shortcut, run_feature,
                      .is_available = ui_command_can_edit };
}

gboolean
ui_command_can_change_history (UiWindow *window)
{
  return ui_command_can_edit (window) && !ui_feature_dialog_is_open (window->feature_dialog)
         && get_sketcher (window) == NULL;
}

/* The operation that has the command's name, on @step if that is not NULL. */
static void
send (UiWindow *window, const UiCommand *command, const NtdNode *step)
{
  g_autoptr (Mtpd) request
      = mtpd_new (operation_find (command->name)->code, step != NULL ? step->name : NULL);

  if (step != NULL && step->kind == NTD_FEATURE)
    request->feature = step->id;
  ui_send (GTK_WIDGET (window), request);
}

const NtdUndo *
ui_command_get_undo (UiWindow *window)
{
  static const NtdUndo nothing = { 0 };
  const Status *status = control_get_status (window->control);
  const Ntd *ntd = control_get_ntd (window->control);
  Id author = status->mode == MODE_STANDALONE ? 0 : status->author;
  const NtdUndo *undo = ntd != NULL ? ntd_get_undo (ntd, author) : NULL;

  return undo != NULL && get_sketcher (window) == NULL ? undo : &nothing;
}

static gboolean
can_undo (UiWindow *window)
{
  if (get_sketcher (window) != NULL)
    return sketcher_can_undo (get_sketcher (window));
  return ui_command_can_change_history (window) && ui_command_get_undo (window)->undo != NULL;
}

static gboolean
can_redo (UiWindow *window)
{
  if (get_sketcher (window) != NULL)
    return sketcher_can_redo (get_sketcher (window));
  return ui_command_can_change_history (window) && ui_command_get_undo (window)->redo != NULL;
}

static void
run_history (UiWindow *window, const UiCommand *command)
{
  if (get_sketcher (window) == NULL)
    send (window, command, NULL);
  else if (g_str_equal (command->name, "undo"))
    sketcher_undo (get_sketcher (window));
  else
    sketcher_redo (get_sketcher (window));
}

const NtdNode *
ui_command_get_selected_step (UiWindow *window)
{
  const GArray *nodes = control_get_selection (window->control)->nodes;
  const Ntd *ntd = control_get_ntd (window->control);
  const NtdNode *node
      = ntd != NULL && nodes->len == 1 ? ntd_find (ntd, g_array_index (nodes, Id, 0)) : NULL;

  return node != NULL && (node->kind == NTD_FEATURE || node->kind == NTD_VARIABLE) ? node : NULL;
}

/* That, or else the feature that made the picked face. */
static const NtdNode *
get_step_to_edit (UiWindow *window)
{
  const GArray *picks = control_get_selection (window->control)->picks;

  if (picks->len == 1)
    return ui_tree_view_find_maker (window->tree_view, &g_array_index (picks, Pick, 0));
  return ui_command_get_selected_step (window);
}

static gboolean
can_edit_step (UiWindow *window)
{
  const NtdNode *step = get_step_to_edit (window);

  return ui_command_can_edit (window) && step != NULL && step->state != STATE_ROLLED_BACK;
}

static void
run_edit (UiWindow *window, const UiCommand *command)
{
  const NtdNode *step = get_step_to_edit (window);

  open_step (window, command, step->operation, step->id);
}

static gboolean
can_change_step (UiWindow *window)
{
  return ui_command_can_change_history (window) && ui_command_get_selected_step (window) != NULL;
}

static gboolean
can_change_feature (UiWindow *window)
{
  return can_change_step (window) && ui_command_get_selected_step (window)->kind == NTD_FEATURE;
}

static gboolean
can_suppress (UiWindow *window)
{
  return can_change_feature (window)
         && ui_command_get_selected_step (window)->state != STATE_SUPPRESSED;
}

static gboolean
can_unsuppress (UiWindow *window)
{
  return can_change_feature (window)
         && ui_command_get_selected_step (window)->state == STATE_SUPPRESSED;
}

static void
run_on_step (UiWindow *window, const UiCommand *command)
{
  send (window, command, ui_command_get_selected_step (window));
}

static void
run_rename (UiWindow *window, const UiCommand *command)
{
  ui_command_rename (window, ui_command_get_selected_step (window));
}

static void
run_cancel (UiWindow *window, const UiCommand *command)
{
  if (ui_progress_panel_is_shown (window->progress_panel))
    control_cancel (window->control);
  else if (ui_feature_dialog_is_open (window->feature_dialog))
    ui_feature_dialog_close (window->feature_dialog);
  else
    control_clear_selection (window->control);
}

const UiCommand ui_edit_commands[] = {
  { "undo", "Undo", "<Control>z", run_history, .is_available = can_undo },
  { "redo", "Redo", "<Control><Shift>z", run_history, .is_available = can_redo },
  { "edit", "Edit the step", "<Control>Return", run_edit, .is_available = can_edit_step },
  { "rename", "Rename", "F2", run_rename, .is_available = can_change_feature },
  { "suppress", "Suppress", "<Control>b", run_on_step, .is_available = can_suppress },
  { "unsuppress", "Unsuppress", "<Control><Shift>b", run_on_step, .is_available = can_unsuppress },
  { "delete", "Delete", "Delete", run_on_step, .is_available = can_change_step },
  { "cancel", "Cancel, or select nothing", "Escape", .run = run_cancel },
  { .name = NULL },
};
