/* The example scripts that are built into the program. */

#pragma once

#include <glib.h>

typedef struct
{
  char *title;       /* From the file's name. */
  char *description; /* Its first line, if that is a comment; else empty. */
  GBytes *script;
} Example;

/* The names of their files, in order. */
char **example_list (void);
Example *example_load (const char *name);
void example_free (Example *example);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Example, example_free)
