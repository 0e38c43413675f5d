/* Sets of faces' names, as GArrays of FaceName without repeats. */

#pragma once

#include "messages/reference.h"

GArray *names_new (void);
gboolean names_contain (const GArray *names, FaceName name);
void names_add (GArray *names, FaceName name);
void names_add_all (GArray *names, const GArray *more);
guint names_count_shared (const GArray *a, const GArray *b);

/* Adds those of @more that are not in @except. */
void names_add_except (GArray *names, const GArray *more, const GArray *except);

/* One number for the name, from which the roles of later faces are derived. */
Id name_to_id (FaceName name);

static inline FaceName
names_get (const GArray *names, guint index)
{
  return g_array_index (names, FaceName, index);
}
