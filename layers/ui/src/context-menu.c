/* Puts the context menus together. An item whose command is not available is left out. */

#include "context-menu.h"

#include "command.h"
#include "popup.h"
#include "subjects.h"
#include "window-private.h"

#define ANYTHING (PICKS (ENTITY_FACE) | PICKS (ENTITY_EDGE) | PICKS (ENTITY_VERTEX))

/* Each is a section: pairs of a command's name and its label. */
#define ITEMS(...) ((const char *const[]){ __VA_ARGS__, NULL })

static void
add_section (GMenu *menu, UiWindow *window, const char *const *items)
{
  g_autoptr (GMenu) section = g_menu_new ();

  for (; *items != NULL; items += 2)
    {
      g_autofree char *action = g_strconcat ("win.", items[0], NULL);

      if (g_action_group_has_action (G_ACTION_GROUP (window), items[0])
          && g_action_group_get_action_enabled (G_ACTION_GROUP (window), items[0]))
        g_menu_append (section, items[1], action);
    }
  g_menu_append_section (menu, NULL, G_MENU_MODEL (section));
}

static void
add_sketch_features (GMenu *menu, UiWindow *window)
{
  add_section (menu, window, ITEMS ("extrude", "Extrude…", "revolve", "Revolve…"));
}

static void
add_features (GMenu *menu, UiWindow *window, const Pick *pick)
{
  if (ui_pick_is_on_sketch (window->control, pick))
    add_sketch_features (menu, window);
  else if (ui_command_has_flat_face (window))
    add_section (menu, window,
                 ITEMS ("sketch", "Sketch on Face…", "hole", "Hole…", "push", "Push or Pull…",
                        "fillet", "Fillet…", "shell", "Shell…"));
  else if (pick->kind != ENTITY_VERTEX)
    add_section (menu, window, ITEMS ("fillet", "Fillet…", "chamfer", "Chamfer…"));
}

static void
add_for_pick (GMenu *menu, UiWindow *window, const Pick *pick)
{
  add_section (menu, window, ITEMS ("edit", "Edit Feature…"));
  add_features (menu, window, pick);
  add_section (menu, window, ITEMS ("look-at", "Look At", "section-here", "Section Here"));
  add_section (menu, window, ITEMS ("note", "Pin a Note…"));
  if (!ui_pick_is_on_sketch (window->control, pick))
    add_section (menu, window,
                 ITEMS ("select-body", "Select Body", "measure", "Measure", "finish",
                        "Colour and Material"));
  add_section (menu, window, ITEMS ("hide", "Hide", "show-all", "Show All"));
}

static void
add_for_background (GMenu *menu, UiWindow *window)
{
  add_section (menu, window, ITEMS ("undo", "Undo", "redo", "Redo"));
  add_section (menu, window,
               ITEMS ("fit", "Zoom to Fit", "view-iso", "Isometric", "view-front", "Front",
                      "view-right", "Right", "view-top", "Top"));
  add_section (
      menu, window,
      ITEMS ("perspective", "Perspective", "section", "Section View", "show-all", "Show All"));
  add_section (menu, window, ITEMS ("search", "Search Commands…"));
}

static void
show (UiWindow *window, GMenu *menu, gpointer widget, double x, double y)
{
  gtk_popover_menu_set_menu_model (GTK_POPOVER_MENU (window->view_menu), G_MENU_MODEL (menu));
  ui_popup_at (window->view_menu, widget, x, y);
}

void
ui_context_menu_for_view (UiWindow *window, double x, double y)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  Pick pick;

  if (!ui_viewport_is_taken (window->viewport)
      && ui_viewport_pick (window->viewport, x, y, ANYTHING, &pick))
    add_for_pick (menu, window, &pick);
  else
    add_for_background (menu, window);
  show (window, menu, window->viewport, x, y);
}

static void
add_for_step (GMenu *menu, UiWindow *window, const NtdNode *step)
{
  add_section (menu, window,
               ITEMS ("edit", "Edit…", "rename", "Rename…", "suppress", "Suppress", "unsuppress",
                      "Unsuppress", "hide", "Hide"));
  if (step->kind == NTD_VARIABLE)
    add_section (menu, window, ITEMS ("variables", "Variables Panel"));
  else if (step->state == STATE_OK && (operation_get (step->operation)->offers & OFFERS_PROFILE))
    add_sketch_features (menu, window);
  add_section (menu, window, ITEMS ("roll-here", "Roll to Here", "roll-to-end", "Roll to End"));
  add_section (menu, window, ITEMS ("delete", "Delete"));
}

void
ui_context_menu_for_tree (UiWindow *window, double x, double y)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  const NtdNode *step = ui_command_get_selected_step (window);

  if (step != NULL && !ui_command_can_edit (window))
    return;
  if (step != NULL)
    add_for_step (menu, window, step);
  else if (control_get_selection (window->control)->nodes->len > 0)
    {
      add_section (menu, window, ITEMS ("measure", "Measure", "finish", "Colour and Material"));
      add_section (menu, window, ITEMS ("hide", "Hide", "show-all", "Show All"));
    }
  else
    add_section (menu, window,
                 ITEMS ("roll-to-end", "Roll to End", "show-all", "Show All", "variables",
                        "Variables Panel"));
  show (window, menu, window->tree_view, x, y);
}
