/* Reads a STEP or IGES file together with the part files that it names.
 *
 * A file from someone else must not be able to pull private files into a shared document, so only
 * CAD files in or below its own folder are attached, wherever links may lead. */

#include "control/files.h"
#include "messages/cad-file.h"
#include "messages/definition.h"

#include <stdlib.h>
#include <string.h>

#define MAX_SOURCE_FOLDERS 32

typedef struct
{
  char *folder;      /* With links resolved, and a separator at its end. */
  GHashTable *tried; /* The relative paths of the files read so far. */
  Value *top;
} Gathering;

static GBytes *
read_file (const char *path, GError **error)
{
  g_autofree char *shown = g_filename_display_name (path);
  g_autoptr (GError) cause = NULL;
  char *content;
  gsize size;

  if (g_file_get_contents (path, &content, &size, &cause))
    return g_bytes_new_take (content, size);

  if (g_error_matches (cause, G_FILE_ERROR, G_FILE_ERROR_NOENT))
    septet_fail (error, SEPTET_ERROR_INVALID, "there is no file \"%s\"", shown);
  else if (g_error_matches (cause, G_FILE_ERROR, G_FILE_ERROR_ISDIR))
    septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" is a folder, not a file", shown);
  else
    septet_fail (error, SEPTET_ERROR_INVALID, "cannot read \"%s\": %s", shown, cause->message);
  return NULL;
}

/* The entry of @folder called @name: exactly, or else the first in another letter case. */
static char *
find_entry (const char *folder, const char *name)
{
  g_autofree char *exact = g_build_filename (folder, name, NULL);
  if (g_file_test (exact, G_FILE_TEST_EXISTS))
    return g_strdup (name);

  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  char *found = NULL;
  for (const char *entry; entries != NULL && (entry = g_dir_read_name (entries)) != NULL;)
    if (cad_file_names_match (entry, name) && (found == NULL || strcmp (entry, found) < 0))
      {
        g_free (found);
        found = g_strdup (entry);
      }
  return found;
}

/* @place as the disk spells it, if that is a file within @folder. */
static char *
find_file (const char *folder, const char *place)
{
  g_auto (GStrv) steps = g_strsplit (place, "/", -1);
  g_autoptr (GString) path = g_string_new (folder);

  for (char **step = steps; *step != NULL; step++)
    {
      g_autofree char *entry = find_entry (path->str, *step);
      if (entry == NULL)
        return NULL;
      g_string_append_printf (path, "%s%s", entry, step[1] != NULL ? "/" : "");
    }

  g_autofree char *real = realpath (path->str, NULL);
  if (real == NULL || !g_str_has_prefix (real, folder)
      || !g_file_test (real, G_FILE_TEST_IS_REGULAR))
    return NULL;
  return g_strdup (path->str + strlen (folder));
}

static void
attach (Gathering *gathering, const char *relative)
{
  if (!g_hash_table_add (gathering->tried, g_strdup (relative)))
    return;

  g_autofree char *path = g_strconcat (gathering->folder, relative, NULL);
  g_autoptr (GBytes) bytes = read_file (path, NULL);
  CadFormat format;
  g_autoptr (GBytes) text = bytes != NULL ? cad_file_unpack (bytes, &format, NULL) : NULL;
  if (text != NULL)
    value_append (gathering->top, value_new_file (relative, bytes));
}

static void
follow (Gathering *gathering, const char *referrer, const char *reference)
{
  g_auto (GStrv) places = cad_file_list_places (referrer, reference);

  for (char **place = places; *place != NULL; place++)
    {
      g_autofree char *relative = find_file (gathering->folder, *place);
      if (relative != NULL)
        {
          attach (gathering, relative);
          return;
        }
    }
}

/* The distinct strings in the records of normalized @text whose keyword matches @keywords. */
static GPtrArray *
list_strings (const char *text, const char *keywords)
{
  GPtrArray *strings = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *pattern = g_strdup_printf ("=\\s*(?:%s)\\s*\\([^;]*", keywords);
  g_autoptr (GRegex) record = g_regex_new (pattern, G_REGEX_RAW, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  for (g_regex_match (record, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_autofree char *found = g_match_info_fetch (match, 0);
      g_auto (GStrv) fields = g_strsplit (found, "'", -1);

      for (guint i = 1; i < g_strv_length (fields); i += 2)
        {
          g_autofree char *string = g_uri_unescape_string (fields[i], NULL);
          if (string != NULL && *string != '\0'
              && !g_ptr_array_find_with_equal_func (strings, string, g_str_equal, NULL))
            g_ptr_array_add (strings, g_steal_pointer (&string));
        }
    }
  return strings;
}

static void
attach_named_files (Gathering *gathering, const Value *file)
{
  CadFormat format;
  g_autoptr (GBytes) bytes = cad_file_unpack (file->bytes, &format, NULL);
  if (bytes == NULL || format != CAD_FORMAT_STEP
      || !memmem (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), "DOCUMENT",
                  strlen ("DOCUMENT")))
    return;

  g_autoptr (GString) text = step_text_normalize (bytes);
  g_autoptr (GPtrArray) names = list_strings (
      text->str, "DOCUMENT|DOCUMENT_FILE|APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT");
  g_autoptr (GPtrArray) sources = list_strings (text->str, "EXTERNAL_SOURCE");

  /* Exporters use the source for either a file or its folder. */
  for (guint i = 0; i < sources->len; i++)
    follow (gathering, file->text, sources->pdata[i]);
  for (guint i = 0; i < names->len; i++)
    {
      follow (gathering, file->text, names->pdata[i]);
      for (guint j = 0; j < MIN (sources->len, MAX_SOURCE_FOLDERS); j++)
        {
          g_autofree char *path = g_strjoin ("/", sources->pdata[j], names->pdata[i], NULL);
          follow (gathering, file->text, path);
        }
    }
}

Value *
source_read_import (const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = read_file (path, error);
  if (bytes == NULL)
    return NULL;

  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *parent = g_path_get_dirname (path);
  g_autofree char *real_parent = realpath (parent, NULL);
  Value *top = value_new_file (name, bytes);
  if (real_parent == NULL || definition_has_signature (bytes))
    return top;

  g_autofree char *folder = g_build_path ("/", real_parent, "/", NULL);
  g_autoptr (GHashTable) tried = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Gathering gathering = { folder, tried, top };

  g_hash_table_add (tried, g_strdup (name));
  attach_named_files (&gathering, top);

  /* The list grows as sub-assemblies name their own parts. */
  for (guint i = 0; i < top->items->len; i++)
    attach_named_files (&gathering, value_get_item (top, i));
  return top;
}
