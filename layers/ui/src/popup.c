/* Opens a context menu at the pointer. */

#include "popup.h"

void
ui_popup_at (GtkPopover *menu, GtkWidget *widget, double x, double y)
{
  gtk_widget_translate_coordinates (widget, gtk_widget_get_parent (GTK_WIDGET (menu)), x, y, &x,
                                    &y);
  gtk_popover_set_pointing_to (menu, &(GdkRectangle){ (int)x, (int)y, 1, 1 });

  /* Beside the pointer a long menu slides up to fit the screen; below it, GTK would crop it. */
  gtk_popover_set_position (menu, GTK_POS_RIGHT);
  gtk_widget_set_valign (GTK_WIDGET (menu), GTK_ALIGN_START);
  gtk_popover_popup (menu);
}
