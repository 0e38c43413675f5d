/* Shows a row of the tree: its icon, name and value, its colour and eye button, and on a failed
 * step a mark with the reason. */

#include "tree-item.h"

#include "company/tags.h"
#include "resources.h"
#include "swatch.h"
#include "text.h"

#define SWATCH_PIXELS 12

struct _UiTreeItem
{
  AdwBin parent_instance;
  TreeRow *row;
  GtkTreeExpander *expander;
  GtkImage *icon;
  GtkLabel *name;
  GtkLabel *detail;
  GtkImage *mark;
  GtkLabel *reason;
  GtkLabel *owner;
  AdwBin *swatch;
  GtkButton *eye;
  GtkWidget *bar;
  UiViewport *viewport;
};

G_DEFINE_FINAL_TYPE (UiTreeItem, ui_tree_item, ADW_TYPE_BIN)

static char *
dup_icon_name (const NtdNode *node)
{
  static const char *const kinds[] = {
    [NTD_ASSEMBLY] = "assembly", [NTD_PART] = "part",    [NTD_BODY] = "body",
    [NTD_FEATURE] = "body",      [NTD_VARIABLE] = "var",
  };
  const Operation *operation = node->kind == NTD_FEATURE ? operation_get (node->operation) : NULL;

  return g_strdup_printf ("septet-%s-symbolic",
                          operation != NULL ? operation->name : kinds[node->kind]);
}

void
ui_tree_item_set_class (UiTreeItem *self, const char *name, gboolean wanted)
{
  if (wanted)
    gtk_widget_add_css_class (GTK_WIDGET (self), name);
  else
    gtk_widget_remove_css_class (GTK_WIDGET (self), name);
}

static void
set_text (GtkLabel *label, const char *text)
{
  gtk_label_set_text (label, text != NULL ? text : "");
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
}

static void
refresh_eye (UiTreeItem *self)
{
  const NtdNode *node = self->row != NULL ? tree_row_get_node (self->row) : NULL;
  gboolean can_hide = node != NULL && ui_viewport_can_hide (self->viewport, node->id);
  gboolean hidden = can_hide && ui_viewport_get_hidden (self->viewport, node->id);

  gtk_widget_set_visible (GTK_WIDGET (self->eye), can_hide);
  gtk_button_set_icon_name (self->eye, hidden ? "view-conceal-symbolic" : "view-reveal-symbolic");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->eye), hidden ? "Show" : "Hide");
  ui_tree_item_set_class (self, "hidden", hidden);
}

static void
refresh_owner (UiTreeItem *self)
{
  const NtdNode *node = self->row != NULL ? tree_row_get_node (self->row) : NULL;
  const Glow *glow = node != NULL ? ui_viewport_find_glow (self->viewport, node->id) : NULL;

  set_text (self->owner, glow != NULL ? glow->owner : NULL);
  if (glow != NULL)
    ui_tint (self->owner, glow->colour);
}

static void
on_eye_clicked (UiTreeItem *self)
{
  Id node = tree_row_get_node (self->row)->id;

  ui_viewport_set_hidden (self->viewport, node, !ui_viewport_get_hidden (self->viewport, node));
}

static void
refresh_kind (UiTreeItem *self, const NtdNode *node)
{
  gboolean is_bar = tree_row_is_bar (self->row);
  Colour colour = node != NULL ? node->colour : COLOUR_NONE;

  gtk_widget_set_visible (GTK_WIDGET (self->name), !is_bar);
  gtk_widget_set_visible (self->bar, is_bar);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), is_bar ? "ns-resize" : NULL);
  ui_tree_item_set_class (self, "bar", is_bar);
  ui_tree_item_set_class (self, "section", node == NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->swatch), colour != COLOUR_NONE);
  ui_swatch_set_colour (adw_bin_get_child (self->swatch), colour);
  refresh_eye (self);
  refresh_owner (self);
}

static void
refresh (UiTreeItem *self)
{
  const NtdNode *node = tree_row_get_node (self->row);
  const char *name = tree_row_get_name (self->row);
  State state = node != NULL ? node->state : STATE_OK;
  gboolean broken = state == STATE_FAILED || state == STATE_UNRESOLVED;
  g_autofree char *icon = node != NULL ? dup_icon_name (node) : NULL;
  g_autofree char *detail = tree_row_dup_detail (self->row);
  g_autofree char *message
      = node != NULL && node->message != NULL ? ui_dup_sentence (node->message) : NULL;

  gtk_image_set_from_icon_name (self->icon, icon);
  gtk_widget_set_visible (GTK_WIDGET (self->icon), icon != NULL);
  set_text (self->name, name);
  set_text (self->detail, broken && message != NULL && node->kind == NTD_FEATURE ? NULL : detail);
  set_text (self->reason, message);
  gtk_widget_set_visible (GTK_WIDGET (self->reason), broken && message != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->mark), broken || message != NULL);
  refresh_kind (self, node);
  ui_tree_item_set_class (self, "rolled-back", state == STATE_ROLLED_BACK);
  ui_tree_item_set_class (self, "broken", broken);
  ui_tree_item_set_class (self, "suppressed", state == STATE_SUPPRESSED);
  ui_tree_item_set_class (self, "marked", tree_row_is_marked (self->row));
}

/* A tooltip covers the next row, so there is one only if it has more to say. */
static gboolean
ui_tree_item_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_key, GtkTooltip *tooltip)
{
  UiTreeItem *self = UI_TREE_ITEM (widget);
  const char *reason = gtk_label_get_text (self->reason);
  g_autofree char *text
      = g_strjoin ("\n", gtk_label_get_text (self->name), *reason != '\0' ? reason : NULL, NULL);
  gboolean is_bar = gtk_widget_get_visible (self->bar);

  gtk_tooltip_set_text (tooltip, is_bar ? "Drag this bar up to roll the history back" : text);
  return is_bar || *reason != '\0'
         || pango_layout_is_ellipsized (gtk_label_get_layout (self->name));
}

static void
on_setup (GtkListItemFactory *factory, GtkListItem *item, UiViewport *viewport)
{
  UiTreeItem *self = g_object_new (UI_TYPE_TREE_ITEM, NULL);

  self->viewport = viewport;
  g_signal_connect_object (viewport, "hidden-changed", G_CALLBACK (refresh_eye), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (viewport, "glows-changed", G_CALLBACK (refresh_owner), self,
                           G_CONNECT_SWAPPED);
  gtk_list_item_set_child (item, GTK_WIDGET (self));
}

static void
on_bind (GtkListItemFactory *factory, GtkListItem *item)
{
  UiTreeItem *self = UI_TREE_ITEM (gtk_list_item_get_child (item));
  GtkTreeListRow *list_row = gtk_list_item_get_item (item);

  gtk_tree_expander_set_list_row (self->expander, list_row);
  self->row = gtk_tree_list_row_get_item (list_row);
  if (self->row == NULL)
    return;
  g_signal_connect_object (self->row, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  refresh (self);
}

static void
on_unbind (GtkListItemFactory *factory, GtkListItem *item)
{
  UiTreeItem *self = UI_TREE_ITEM (gtk_list_item_get_child (item));

  gtk_tree_expander_set_list_row (self->expander, NULL);
  if (self->row != NULL)
    g_signal_handlers_disconnect_by_data (self->row, self);
  g_clear_object (&self->row);
}

GtkListItemFactory *
ui_tree_item_factory_new (UiViewport *viewport)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  g_signal_connect (factory, "setup", G_CALLBACK (on_setup), viewport);
  g_signal_connect (factory, "bind", G_CALLBACK (on_bind), NULL);
  g_signal_connect (factory, "unbind", G_CALLBACK (on_unbind), NULL);
  return factory;
}

TreeRow *
ui_tree_item_get_row (UiTreeItem *self)
{
  return self->row;
}

static void
ui_tree_item_class_init (UiTreeItemClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  widget_class->query_tooltip = ui_tree_item_query_tooltip;
  gtk_widget_class_set_css_name (widget_class, "treeitem");
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/tree-item.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiTreeItem, expander);
  gtk_widget_class_bind_template_child (widget_class, UiTreeItem, icon);
  gtk_widget_class_bind_template_child (widget_class, UiTreeItem, name);
  gtk_widget_class_bind_template_child (widget_class, UiTreeItem, detail);
  gtk_widget_class_bind_template_child (widget_class, UiTreeItem, mark);
  gtk_widget_class_bind_template_child (widget_class, UiTreeItem, reason);
  gtk_widget_class_bind_template_child (widget_class, UiTreeItem, owner);
  gtk_widget_class_bind_template_child (widget_class, UiTreeItem, swatch);
  gtk_widget_class_bind_template_child (widget_class, UiTreeItem, eye);
  gtk_widget_class_bind_template_child (widget_class, UiTreeItem, bar);
  gtk_widget_class_bind_template_callback (widget_class, on_eye_clicked);
}

static void
ui_tree_item_init (UiTreeItem *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  adw_bin_set_child (self->swatch, ui_swatch_new (COLOUR_NONE, SWATCH_PIXELS));
}
