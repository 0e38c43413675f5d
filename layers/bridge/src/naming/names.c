/* Sets of faces' names. */

#include "names.h"

GArray *
names_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (FaceName));
}

gboolean
names_contain (const GArray *names, FaceName name)
{
  for (guint i = 0; i < names->len; i++)
    if (names_get (names, i).feature == name.feature && names_get (names, i).role == name.role)
      return TRUE;
  return FALSE;
}

void
names_add (GArray *names, FaceName name)
{
  if (!names_contain (names, name))
    g_array_append_val (names, name);
}

void
names_add_all (GArray *names, const GArray *more)
{
  for (guint i = 0; i < more->len; i++)
    names_add (names, names_get (more, i));
}

void
names_add_except (GArray *names, const GArray *more, const GArray *except)
{
  for (guint i = 0; i < more->len; i++)
    if (!names_contain (except, names_get (more, i)))
      names_add (names, names_get (more, i));
}

guint
names_count_shared (const GArray *a, const GArray *b)
{
  guint count = 0;

  for (guint i = 0; i < a->len; i++)
    count += names_contain (b, names_get (a, i));
  return count;
}

Id
name_to_id (FaceName name)
{
  return id_derive (name.feature, name.role);
}
