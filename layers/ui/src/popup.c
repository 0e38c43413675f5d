/* Opens a context menu at the pointer. */

#include "popup.h"

void
ui_popup_at (GtkPopover *menu, GtkWidget *widget, double x, double y)
{
  gtk_widget_translate_coordinates (widget, gtk_widget_get_parent (GTK_WIDGET (menu)), x, y, &x,
                                    &y);
  gtk_popover_set_pointing_to (menu, &(GdkRectangle){ (int)x, (int)y, 1, 1 });
  gtk_popover_popup (menu);
}
