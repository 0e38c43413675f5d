/* The commands for what is selected: rolling back to it, looking at it, showing and hiding it. */

#include "command.h"

#include "graphics/section.h"
#include "request.h"
#include "subjects.h"
#include "window-private.h"

/* The step after the selected one, or NULL if that is the last. */
static const NtdNode *
get_next_step (UiWindow *window)
{
  const GPtrArray *features = control_get_ntd (window->control)->features;
  guint index = 0;

  g_ptr_array_find ((GPtrArray *)features, ui_command_get_selected_step (window), &index);
  return index + 1 < features->len ? features->pdata[index + 1] : NULL;
}

static gboolean
can_roll_here (UiWindow *window)
{
  const NtdNode *step = ui_command_get_selected_step (window);
  const Ntd *ntd = control_get_ntd (window->control);
  guint built = ntd != NULL ? ntd->features->len - ntd->rolled_back : 0;

  return ui_command_can_change_history (window) && step != NULL && step->kind == NTD_FEATURE
         && (built == 0 || ntd->features->pdata[built - 1] != step);
}

static void
roll_back (UiWindow *window, const NtdNode *before)
{
  g_autoptr (Mtpd) command = mtpd_new (OP_ROLLBACK, NULL);

  if (before != NULL)
    mtpd_set (command, "before", value_new_feature (before->id));
  ui_send (GTK_WIDGET (window), command);
}

static void
run_roll_here (UiWindow *window, const UiCommand *command)
{
  roll_back (window, get_next_step (window));
}

static gboolean
can_roll_to_end (UiWindow *window)
{
  const Ntd *ntd = control_get_ntd (window->control);

  return ui_command_can_change_history (window) && ntd != NULL && ntd->rolled_back > 0;
}

static void
run_roll_to_end (UiWindow *window, const UiCommand *command)
{
  roll_back (window, NULL);
}

static const Pick *
find_flat_face (UiWindow *window, Section *plane)
{
  const GArray *picks = control_get_selection (window->control)->picks;
  const Ngd *ngd = control_get_ngd (window->control);

  return !ui_viewport_is_taken (window->viewport) && picks->len == 1 && ngd != NULL
                 && section_from_face (ngd, &g_array_index (picks, Pick, 0), plane)
             ? &g_array_index (picks, Pick, 0)
             : NULL;
}

gboolean
ui_command_has_flat_face (UiWindow *window)
{
  return find_flat_face (window, &(Section){ 0 }) != NULL;
}

static void
run_look_at (UiWindow *window, const UiCommand *command)
{
  Section plane = { 0 };
  const Pick *pick = find_flat_face (window, &plane);

  ui_viewport_look_at (window->viewport, pick->point, plane.normal);
}

static void
run_section_here (UiWindow *window, const UiCommand *command)
{
  g_object_set (window->viewport, "section", FALSE, NULL);
  g_object_set (window->viewport, "section", TRUE, NULL);
}

static gboolean
has_picked_body (UiWindow *window)
{
  const GArray *picks = control_get_selection (window->control)->picks;

  return picks->len > 0 && !ui_pick_is_on_sketch (window->control, &g_array_index (picks, Pick, 0));
}

/* Of a part that is placed more than once, the instance that was clicked is meant. */
static Id
get_owner (UiWindow *window, const Pick *pick)
{
  const Ngd *ngd = control_get_ngd (window->control);
  const NgdBody *body = ngd_find_body (ngd, pick->body);
  guint instances = 0;

  for (guint i = 0; body != NULL && !body->is_sketch && i < ngd->instances->len; i++)
    instances += g_array_index (ngd->instances, NgdInstance, i).part == body->part;
  return instances > 1 ? pick->instance : pick->body;
}

static void
run_select_body (UiWindow *window, const UiCommand *command)
{
  const GArray *picks = control_get_selection (window->control)->picks;

  control_select_node (window->control, get_owner (window, &g_array_index (picks, Pick, 0)), FALSE);
}

static gboolean
can_hide (UiWindow *window)
{
  const Selection *selection = control_get_selection (window->control);

  for (guint i = 0; i < selection->nodes->len; i++)
    {
      Id node = g_array_index (selection->nodes, Id, i);

      if (ui_viewport_can_hide (window->viewport, node)
          && !ui_viewport_get_hidden (window->viewport, node))
        return TRUE;
    }
  return selection->picks->len > 0;
}

static void
run_hide (UiWindow *window, const UiCommand *command)
{
  const Selection *selection = control_get_selection (window->control);

  for (guint i = 0; i < selection->nodes->len; i++)
    if (ui_viewport_can_hide (window->viewport, g_array_index (selection->nodes, Id, i)))
      ui_viewport_set_hidden (window->viewport, g_array_index (selection->nodes, Id, i), TRUE);
  for (guint i = 0; i < selection->picks->len; i++)
    ui_viewport_set_hidden (window->viewport,
                            get_owner (window, &g_array_index (selection->picks, Pick, i)), TRUE);
  control_clear_selection (window->control);
}

static gboolean
can_show_all (UiWindow *window)
{
  return ui_viewport_hides_any (window->viewport);
}

static void
run_show_all (UiWindow *window, const UiCommand *command)
{
  ui_viewport_show_all (window->viewport);
}

const UiCommand ui_selection_commands[] = {
  { "roll-here", "Roll the history to this step", "<Control>r", run_roll_here,
    .is_available = can_roll_here },
  { "roll-to-end", "Roll the history to its end", "<Control><Shift>r", run_roll_to_end,
    .is_available = can_roll_to_end },
  { "look-at", "Look at the face", "n", run_look_at, .is_available = ui_command_has_flat_face },
  { "section-here", "Section along the face", NULL, run_section_here,
    .is_available = ui_command_has_flat_face },
  { "select-body", "Select the whole body", NULL, run_select_body,
    .is_available = has_picked_body },
  { "hide", "Hide", "y", run_hide, .is_available = can_hide },
  { "show-all", "Show all", "<Control><Shift>h", run_show_all, .is_available = can_show_all },
  { .name = NULL },
};
