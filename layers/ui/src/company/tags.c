/* Name tags, badges and remarks. */

#include "tags.h"

#define TINT "tint"
#define SUMMARY "summary"
#define MAX_TAG_CHARACTERS 48
#define REMARK_SPACING_PIXELS 6

void
ui_tint (gpointer widget, Colour colour)
{
  GtkCssProvider *provider = g_object_get_data (widget, TINT);
  g_autofree char *css = g_strdup_printf ("* { background: #%06x; color: white; }", colour >> 8);

  if (provider == NULL)
    {
      provider = gtk_css_provider_new ();
      g_object_set_data_full (widget, TINT, provider, g_object_unref);
      gtk_style_context_add_provider (gtk_widget_get_style_context (widget),
                                      GTK_STYLE_PROVIDER (provider),
                                      GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    }
  gtk_css_provider_load_from_data (provider, css, -1);
}

GtkWidget *
ui_tag_new (const char *text, Colour colour)
{
  GtkWidget *tag = g_object_new (GTK_TYPE_LABEL, "label", text, "ellipsize", PANGO_ELLIPSIZE_END,
                                 "max-width-chars", MAX_TAG_CHARACTERS, "single-line-mode", TRUE,
                                 "can-target", FALSE, "valign", GTK_ALIGN_CENTER, NULL);

  gtk_widget_add_css_class (tag, "name-tag");
  ui_tint (tag, colour);
  return tag;
}

GtkWidget *
ui_badge_new (const char *name, Colour colour)
{
  g_autofree char *initial
      = g_utf8_strup (name, *name != '\0' ? g_utf8_next_char (name) - name : 0);
  GtkWidget *badge = g_object_new (GTK_TYPE_LABEL, "label", initial, "tooltip-text", name, "valign",
                                   GTK_ALIGN_CENTER, NULL);

  gtk_widget_add_css_class (badge, "member-badge");
  ui_tint (badge, colour);
  return badge;
}

GtkWidget *
ui_paragraph_new (const char *text, const char *css_class)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                                   PANGO_WRAP_WORD_CHAR, "xalign", 0.0F, "max-width-chars", 1,
                                   "hexpand", TRUE, NULL);

  if (css_class != NULL)
    gtk_widget_add_css_class (label, css_class);
  return label;
}

static char *
dup_time (gint64 seconds)
{
  g_autoptr (GDateTime) time = g_date_time_new_from_unix_local (seconds);
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();

  if (time == NULL)
    return g_strdup ("");
  if (g_date_time_get_year (time) != g_date_time_get_year (now))
    return g_date_time_format (time, "%-d %b %Y");
  if (g_date_time_get_day_of_year (time) != g_date_time_get_day_of_year (now))
    return g_date_time_format (time, "%-d %b");
  return g_date_time_format (time, "%H:%M");
}

GtkWidget *
ui_remark_new (const char *name, Colour colour, gint64 time, const char *text)
{
  g_autofree char *when = dup_time (time);
  GtkBox *remark = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  GtkBox *heading = g_object_new (GTK_TYPE_BOX, "spacing", REMARK_SPACING_PIXELS, NULL);
  GtkWidget *who
      = g_object_new (GTK_TYPE_LABEL, "label", name, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  GtkWidget *clock = gtk_label_new (when);

  if (colour != COLOUR_NONE)
    {
      GtkWidget *dot = g_object_new (ADW_TYPE_BIN, "valign", GTK_ALIGN_CENTER, NULL);

      gtk_widget_add_css_class (dot, "member-dot");
      ui_tint (dot, colour);
      gtk_box_append (heading, dot);
    }
  gtk_widget_add_css_class (who, "caption-heading");
  gtk_widget_add_css_class (clock, "aside");
  gtk_box_append (heading, who);
  gtk_box_append (heading, clock);
  gtk_box_append (remark, GTK_WIDGET (heading));
  gtk_box_append (remark, ui_paragraph_new (text, NULL));
  return GTK_WIDGET (remark);
}

void
ui_box_clear (GtkBox *box)
{
  GtkWidget *child;

  while ((child = gtk_widget_get_first_child (GTK_WIDGET (box))) != NULL)
    gtk_box_remove (box, child);
}

void
ui_set_css_class (gpointer widget, const char *name, gboolean is_on)
{
  if (is_on)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}

gboolean
ui_is_outdated (gpointer widget, const char *summary)
{
  if (g_strcmp0 (g_object_get_data (widget, SUMMARY), summary) == 0)
    return FALSE;
  g_object_set_data_full (widget, SUMMARY, g_strdup (summary), g_free);
  return TRUE;
}
