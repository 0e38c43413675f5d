/* Reads the examples from the program's resources. */

#include "examples.h"

#include "control/files.h"
#include "resources.h"

#include <stdlib.h>
#include <string.h>

#define FOLDER RESOURCE ("examples/")

static int
compare_names (const void *a, const void *b)
{
  return strcmp (*(char *const *)a, *(char *const *)b);
}

char **
example_list (void)
{
  char **names = g_resources_enumerate_children (FOLDER, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  if (names == NULL)
    return g_new0 (char *, 1);
  qsort (names, g_strv_length (names), sizeof *names, compare_names);
  return names;
}

Example *
example_load (const char *name)
{
  g_autofree char *path = g_strconcat (FOLDER, name, NULL);
  Example *example = g_new0 (Example, 1);
  const char *text;

  example->title = g_strdelimit (source_dup_title (name), "-", ' ');
  example->title[0] = g_ascii_toupper (example->title[0]);
  example->script = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  /* A resource is followed by a zero byte. */
  text = g_bytes_get_data (example->script, NULL);
  example->description = text != NULL && text[0] == '#'
                             ? g_strndup (text + 1, strcspn (text + 1, "\n"))
                             : g_strdup ("");
  g_strstrip (example->description);
  return example;
}

void
example_free (Example *example)
{
  g_free (example->title);
  g_free (example->description);
  g_bytes_unref (example->script);
  g_free (example);
}
