/* Small widgets that say who, and what they said. Their texts are plain. */

#pragma once

#include "messages/ngd.h"

#include <adwaita.h>

/* For someone who is not in the session. */
#define STRANGER_COLOUR 0x5e5c64ffu

/* Gives @widget that background, and white text. */
void ui_tint (gpointer widget, Colour colour);

/* A rounded label on one line. */
GtkWidget *ui_tag_new (const char *text, Colour colour);

/* A disc with the name's first letter. */
GtkWidget *ui_badge_new (const char *name, Colour colour);

/* A label that wraps to the width that it is given. @css_class may be NULL. */
GtkWidget *ui_paragraph_new (const char *text, const char *css_class);

/* A name and a time, over what was said. The name has a dot, unless @colour is COLOUR_NONE. */
GtkWidget *ui_remark_new (const char *name, Colour colour, gint64 time, const char *text);

void ui_box_clear (GtkBox *box);
void ui_set_css_class (gpointer widget, const char *name, gboolean is_on);

/* Whether @summary differs from the last that was given for @widget. What is rebuilt only then
 * keeps its open menus and its half-made clicks. */
gboolean ui_is_outdated (gpointer widget, const char *summary);
