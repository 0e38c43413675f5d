/* Sentences, and list rows of plain text. */

#include "text.h"

#include <string.h>

char *
ui_dup_sentence (const char *message)
{
  g_autofree char *valid = g_utf8_make_valid (message, -1);
  GString *sentence = g_string_new (valid);
  gsize first_word = strspn (valid, "abcdefghijklmnopqrstuvwxyz'");

  /* A file's name, as in "part.sep:3:", keeps its case. */
  if (valid[first_word] == ' ' || valid[first_word] == ',')
    sentence->str[0] = g_ascii_toupper (valid[0]);
  if (sentence->len > 0 && strchr (".?!", valid[sentence->len - 1]) == NULL)
    g_string_append_c (sentence, '.');
  return g_string_free (sentence, FALSE);
}

void
ui_label_show_error (GtkLabel *label, const GError *error)
{
  gboolean shown = error != NULL && !g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_autofree char *sentence = ui_dup_sentence (shown ? error->message : "");

  gtk_label_set_text (label, sentence);
  gtk_widget_set_visible (GTK_WIDGET (label), shown);
}

AdwActionRow *
ui_text_row_new (const char *title, const char *subtitle)
{
  g_autofree char *safe_title = g_markup_escape_text (title, -1);
  g_autofree char *safe_subtitle = g_markup_escape_text (subtitle != NULL ? subtitle : "", -1);

  return g_object_new (ADW_TYPE_ACTION_ROW, "title", safe_title, "subtitle", safe_subtitle,
                       "title-lines", 1, "subtitle-lines", 2, NULL);
}

GtkWidget *
ui_text_row_add_button (AdwActionRow *row, const char *icon, const char *tooltip)
{
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", tooltip,
                                    "valign", GTK_ALIGN_CENTER, "has-frame", FALSE, NULL);

  adw_action_row_add_suffix (row, button);
  return button;
}

void
ui_list_clear (GtkListBox *list)
{
  GtkListBoxRow *row;

  while ((row = gtk_list_box_get_row_at_index (list, 0)) != NULL)
    gtk_list_box_remove (list, GTK_WIDGET (row));
}
