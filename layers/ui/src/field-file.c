/* The editor for a file to import: a button that opens the file chooser. */

#include "field-private.h"

static void
update_file (UiField *self)
{
  const GPtrArray *items = self->field->items;
  const char *name = items->len > 0 ? ((Value *)g_ptr_array_index (items, 0))->text : NULL;

  gtk_label_set_text (GTK_LABEL (self->detail), name != NULL ? name : "Choose…");
}

static void
on_response (GtkNativeDialog *chooser, int response, UiField *self)
{
  g_autoptr (GFile) file = gtk_file_chooser_get_file (GTK_FILE_CHOOSER (chooser));

  if (response == GTK_RESPONSE_ACCEPT && file != NULL && g_file_peek_path (file) != NULL)
    draft_take_file (self->draft, self->field, g_file_peek_path (file));
}

static void
on_clicked (UiField *self)
{
  static const char *const suffixes[] = { "step", "stp", "iges", "igs" };
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      "Choose a File", GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))),
      GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  gboolean is_feature = self->form->operation->code == OP_CUSTOM;

  gtk_file_filter_set_name (filter, is_feature ? "Septet features" : "STEP and IGES");
  if (is_feature)
    gtk_file_filter_add_suffix (filter, DEFINITION_EXTENSION);
  for (guint i = 0; !is_feature && i < G_N_ELEMENTS (suffixes); i++)
    gtk_file_filter_add_suffix (filter, suffixes[i]);
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), filter);
  g_object_set_data_full (G_OBJECT (self), "chooser", chooser, g_object_unref);
  g_signal_connect_object (chooser, "response", G_CALLBACK (on_response), self, 0);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

void
ui_field_build_file (UiField *self)
{
  self->detail = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                               "max-width-chars", 1, NULL);
  self->main = g_object_new (GTK_TYPE_BUTTON, "child", self->detail, NULL);
  g_signal_connect_object (self->main, "clicked", G_CALLBACK (on_clicked), self, G_CONNECT_SWAPPED);
  gtk_box_append (self->editor, self->main);
  self->update = update_file;
}
