/* The dialogs for a file to read and a file to write. */

#include "chooser.h"

#include <string.h>

#define FORMAT_CHOICE "format"

typedef struct
{
  GtkWindow *parent;
  const ExportFormat *formats; /* NULL when reading. */
  UiChosenFunc chosen;
  gpointer data;
  char *path;
} Question;

static void
answer (Question *question, gboolean accepted)
{
  question->chosen (accepted ? question->path : NULL, question->data);
  g_free (question->path);
  g_free (question);
}

static void
on_replace_response (Question *question, const char *response)
{
  answer (question, g_str_equal (response, "replace"));
}

static void
ask_to_replace (Question *question)
{
  g_autofree char *name = g_filename_display_basename (question->path);
  AdwMessageDialog *dialog
      = ADW_MESSAGE_DIALOG (adw_message_dialog_new (question->parent, "Replace the File?", NULL));

  adw_message_dialog_format_body (dialog, "There is already a file “%s” in that folder.", name);
  adw_message_dialog_add_responses (dialog, "close", "_Cancel", "replace", "_Replace", NULL);
  adw_message_dialog_set_response_appearance (dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
  g_signal_connect_swapped (dialog, "response", G_CALLBACK (on_replace_response), question);
  gtk_window_present (GTK_WINDOW (dialog));
}

static gboolean
has_extension (const char *path, const ExportFormat *formats)
{
  const char *dot = strrchr (path, '.');

  if (formats[1].extension != NULL)
    return export_check_path (path, NULL);
  return dot != NULL && g_ascii_strcasecmp (dot + 1, formats[0].extension) == 0;
}

static void
add_extension (Question *question, GtkFileChooser *chooser)
{
  g_autofree char *bare = question->path;
  const char *chosen = question->formats[1].extension != NULL
                           ? gtk_file_chooser_get_choice (chooser, FORMAT_CHOICE)
                           : NULL;

  question->path
      = g_strconcat (bare, ".", chosen != NULL ? chosen : question->formats[0].extension, NULL);
}

static void
on_response (GtkFileChooser *chooser, int response, Question *question)
{
  g_autoptr (GFile) file
      = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (chooser) : NULL;
  gboolean renamed;

  question->path = file != NULL ? g_file_get_path (file) : NULL;
  renamed = question->path != NULL && question->formats != NULL
            && !has_extension (question->path, question->formats);
  if (renamed)
    add_extension (question, chooser);

  /* The chooser has asked about the name that was typed, and no other. */
  if (renamed && g_file_test (question->path, G_FILE_TEST_EXISTS))
    ask_to_replace (question);
  else
    answer (question, TRUE);
  g_object_unref (chooser);
}

static void
show (GtkFileChooserNative *chooser, const Question *question)
{
  g_autoptr (GtkFileFilter) all = gtk_file_filter_new ();

  gtk_file_filter_set_name (all, "All files");
  gtk_file_filter_add_pattern (all, "*");
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), all);
  g_signal_connect (chooser, "response", G_CALLBACK (on_response),
                    g_memdup2 (question, sizeof *question));
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

void
ui_choose_source (GtkWindow *parent, UiChosenFunc chosen, gpointer data)
{
  static const char *const suffixes[] = { "septet", "sep", "step", "stp", "stpz", "iges", "igs" };
  GtkFileChooserNative *chooser
      = gtk_file_chooser_native_new ("Open", parent, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  g_autoptr (GtkFileFilter) known = gtk_file_filter_new ();

  gtk_file_filter_set_name (known, "Septet, STEP and IGES");
  for (guint i = 0; i < G_N_ELEMENTS (suffixes); i++)
    gtk_file_filter_add_suffix (known, suffixes[i]);
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), known);
  show (chooser, &(Question){ parent, .chosen = chosen, .data = data });
}

void
ui_choose_dxf (GtkWindow *parent, UiChosenFunc chosen, gpointer data)
{
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      "Import DXF", parent, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  g_autoptr (GtkFileFilter) known = gtk_file_filter_new ();

  gtk_file_filter_set_name (known, "DXF drawings");
  gtk_file_filter_add_suffix (known, "dxf");
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), known);
  show (chooser, &(Question){ parent, .chosen = chosen, .data = data });
}

static void
offer_formats (GtkFileChooser *chooser, const ExportFormat *formats)
{
  g_autoptr (GPtrArray) extensions = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (1, g_free, TRUE);

  for (const ExportFormat *format = formats; format->extension != NULL; format++)
    {
      g_ptr_array_add (extensions, (char *)format->extension);
      g_ptr_array_add (labels, g_strdup_printf ("%s (.%s)", format->label, format->extension));
    }
  gtk_file_chooser_add_choice (chooser, FORMAT_CHOICE, "Format", (const char **)extensions->pdata,
                               (const char **)labels->pdata);
  gtk_file_chooser_set_choice (chooser, FORMAT_CHOICE, formats[0].extension);
}

void
ui_choose_target (GtkWindow *parent, const char *title, const Status *status,
                  const ExportFormat *formats, UiChosenFunc chosen, gpointer data)
{
  GtkFileChooserNative *chooser
      = gtk_file_chooser_native_new (title, parent, GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);
  gboolean has_choice = formats[1].extension != NULL;
  g_autofree char *name
      = g_strjoin (".", status->title, has_choice ? NULL : formats[0].extension, NULL);

  if (has_choice)
    offer_formats (GTK_FILE_CHOOSER (chooser), formats);
  if (status->path != NULL)
    {
      g_autoptr (GFile) file = g_file_new_for_path (status->path);
      g_autoptr (GFile) folder = g_file_get_parent (file);

      gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);
    }

  /* A host chooses the title, and must not choose the folder with it. */
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), g_strdelimit (name, "/~", '-'));
  show (chooser, &(Question){ parent, formats, chosen, .data = data });
}
