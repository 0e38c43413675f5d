/* Changes and notes in memory. */

#include "messages/talk.h"

static void
change_clear (gpointer data)
{
  Change *change = data;

  g_free (change->author_name);
  g_free (change->words);
  g_free (change->notice);
}

static void
note_clear (gpointer data)
{
  Note *note = data;

  g_free (note->name);
  g_array_unref (note->remarks);
}

static void
remark_clear (gpointer data)
{
  Remark *remark = data;

  g_free (remark->author_name);
  g_free (remark->text);
}

static GArray *
array_new (guint item_size, GDestroyNotify clear)
{
  GArray *array = g_array_new (FALSE, FALSE, item_size);

  g_array_set_clear_func (array, clear);
  return array;
}

GArray *
changes_new (void)
{
  return array_new (sizeof (Change), change_clear);
}

GArray *
notes_new (void)
{
  return array_new (sizeof (Note), note_clear);
}

GArray *
remarks_new (void)
{
  return array_new (sizeof (Remark), remark_clear);
}
