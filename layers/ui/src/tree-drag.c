/* Follows a drag through the history, draws a line where it would end, and sends the command. The
 * drag never leaves the list, so it is a plain gesture. */

#include "tree-drag.h"

#include "command.h"
#include "request.h"
#include "tree-item.h"

#define THRESHOLD_PIXELS 6
#define SCROLL_ZONE_PIXELS 24
#define SCROLL_PIXELS_PER_FRAME 6

typedef struct
{
  GtkWidget *list;
  Control *control;
  TreeRow *dragged; /* From the press on. */
  guint tick;       /* Once the pointer has gone far enough. */
  double y;
  TreeRow *target; /* The row that it would end above or below. */
  gboolean is_below;
} Drag;

static gboolean
is_in_history (TreeRow *row)
{
  const NtdNode *node = row != NULL ? tree_row_get_node (row) : NULL;

  return row != NULL && (tree_row_is_bar (row) || (node != NULL && node->kind == NTD_FEATURE));
}

/* The items that show the history now. */
static GPtrArray *
list_items (Drag *drag)
{
  GPtrArray *items = g_ptr_array_new ();

  for (GtkWidget *child = gtk_widget_get_first_child (drag->list); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      GtkWidget *item = gtk_widget_get_first_child (child);

      if (UI_IS_TREE_ITEM (item) && gtk_widget_get_mapped (item)
          && is_in_history (ui_tree_item_get_row (UI_TREE_ITEM (item))))
        g_ptr_array_add (items, item);
    }
  return items;
}

static void
show_marks (Drag *drag)
{
  g_autoptr (GPtrArray) items = list_items (drag);

  for (guint i = 0; i < items->len; i++)
    {
      TreeRow *row = ui_tree_item_get_row (items->pdata[i]);
      gboolean is_target = row == drag->target && row != drag->dragged;

      ui_tree_item_set_class (items->pdata[i], "dragged", row == drag->dragged);
      ui_tree_item_set_class (items->pdata[i], "drop-above", is_target && !drag->is_below);
      ui_tree_item_set_class (items->pdata[i], "drop-below", is_target && drag->is_below);
    }
}

static void
find_target (Drag *drag)
{
  g_autoptr (GPtrArray) items = list_items (drag);
  double nearest = INFINITY;

  for (guint i = 0; i < items->len; i++)
    {
      double x, middle;

      gtk_widget_translate_coordinates (items->pdata[i], drag->list, 0,
                                        gtk_widget_get_height (items->pdata[i]) / 2.0, &x, &middle);
      if (fabs (drag->y - middle) >= nearest)
        continue;
      nearest = fabs (drag->y - middle);
      g_set_object (&drag->target, ui_tree_item_get_row (items->pdata[i]));
      drag->is_below = drag->y > middle;
    }
}

/* Near either end of the list, it scrolls. */
static gboolean
on_tick (GtkWidget *list, GdkFrameClock *clock, gpointer data)
{
  Drag *drag = data;
  GtkAdjustment *scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (list));
  int direction = (drag->y > gtk_widget_get_height (list) - SCROLL_ZONE_PIXELS)
                  - (drag->y < SCROLL_ZONE_PIXELS);

  find_target (drag);
  show_marks (drag);
  gtk_adjustment_set_value (scroll, gtk_adjustment_get_value (scroll)
                                        + direction * SCROLL_PIXELS_PER_FRAME);
  return G_SOURCE_CONTINUE;
}

static void
on_begin (GtkGesture *gesture, double x, double y, Drag *drag)
{
  GtkWidget *under = gtk_widget_pick (drag->list, x, y, GTK_PICK_DEFAULT);
  GtkWidget *item = under != NULL ? gtk_widget_get_ancestor (under, UI_TYPE_TREE_ITEM) : NULL;
  TreeRow *row = item != NULL ? ui_tree_item_get_row (UI_TREE_ITEM (item)) : NULL;
  UiWindow *window = UI_WINDOW (gtk_widget_get_root (drag->list));

  if (is_in_history (row) && ui_command_can_change_history (window))
    g_set_object (&drag->dragged, row);
  else
    gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_DENIED);
}

static void
on_update (GtkGestureDrag *gesture, double dx, double dy, Drag *drag)
{
  gtk_gesture_drag_get_start_point (gesture, NULL, &drag->y);
  drag->y += dy;
  if (drag->dragged == NULL || drag->tick != 0 || fabs (dy) < THRESHOLD_PIXELS)
    return;
  gtk_gesture_set_state (GTK_GESTURE (gesture), GTK_EVENT_SEQUENCE_CLAIMED);
  drag->tick = gtk_widget_add_tick_callback (drag->list, on_tick, drag, NULL);
}

/* How many features lie above @row, or -1 if it has left the history. */
static int
count_above (const Ntd *ntd, TreeRow *row)
{
  const NtdNode *node = tree_row_get_node (row);

  for (guint i = 0; node != NULL && i < ntd->features->len; i++)
    if (((const NtdNode *)ntd->features->pdata[i])->id == node->id)
      return (int)i;
  return node != NULL ? -1 : (int)(ntd->features->len - ntd->rolled_back);
}

static void
drop (Drag *drag, const Ntd *ntd)
{
  const NtdNode *step = tree_row_get_node (drag->dragged);
  int from = count_above (ntd, drag->dragged);
  int target = count_above (ntd, drag->target);
  int to = target + (drag->is_below && !tree_row_is_bar (drag->target));
  g_autoptr (Mtpd) command = NULL;

  if (from < 0 || target < 0 || to == from || (step != NULL && to == from + 1))
    return;
  command = step != NULL ? mtpd_new (OP_EDIT, step->name) : mtpd_new (OP_ROLLBACK, NULL);
  command->feature = step != NULL ? step->id : 0;
  if (to < (int)ntd->features->len)
    mtpd_set (command, "before", value_new_feature (((NtdNode *)ntd->features->pdata[to])->id));
  else if (step != NULL)
    mtpd_set (command, "before", value_new_text (""));
  ui_send (drag->list, command);
}

static void
stop (Drag *drag)
{
  if (drag->tick != 0)
    gtk_widget_remove_tick_callback (drag->list, drag->tick);
  drag->tick = 0;
  g_clear_object (&drag->dragged);
  g_clear_object (&drag->target);
  show_marks (drag);
}

/* Letting go beside the list changes nothing. */
static void
on_end (GtkGestureDrag *gesture, double dx, double dy, Drag *drag)
{
  const Ntd *ntd = control_get_ntd (drag->control);
  double x = 0;

  gtk_gesture_drag_get_start_point (gesture, &x, NULL);
  if (drag->tick != 0)
    find_target (drag);
  if (drag->target != NULL && ntd != NULL && x + dx <= gtk_widget_get_width (drag->list))
    drop (drag, ntd);
  stop (drag);
}

void
ui_tree_drag_install (GtkListView *list, Control *control)
{
  GtkGesture *gesture = gtk_gesture_drag_new ();
  Drag *drag = g_new0 (Drag, 1);

  drag->list = GTK_WIDGET (list);
  drag->control = control;
  g_object_set_data_full (G_OBJECT (gesture), "drag", drag, g_free);
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (gesture), GTK_PHASE_CAPTURE);
  g_object_connect (gesture, "signal::drag-begin", on_begin, drag, "signal::drag-update", on_update,
                    drag, "signal::drag-end", on_end, drag, "swapped-signal::cancel", stop, drag,
                    NULL);
  gtk_widget_add_controller (drag->list, GTK_EVENT_CONTROLLER (gesture));
}
