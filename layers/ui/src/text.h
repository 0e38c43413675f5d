/* Putting messages and users' text on the screen. */

#pragma once

#include <adwaita.h>

/* A message of messages/error.h with a capital and a full stop. */
char *ui_dup_sentence (const char *message);

/* Shows the error's sentence in @label, which is hidden for NULL and for cancelled work. */
void ui_label_show_error (GtkLabel *label, const GError *error);

/* A row whose texts are never read as markup. @subtitle may be NULL. */
AdwActionRow *ui_text_row_new (const char *title, const char *subtitle);

/* Adds a flat button to the end of @row. */
GtkWidget *ui_text_row_add_button (AdwActionRow *row, const char *icon, const char *tooltip);

/* Removes every row of @list. */
void ui_list_clear (GtkListBox *list);
