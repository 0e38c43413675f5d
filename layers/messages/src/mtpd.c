/* MTPD in memory, and the replies that carry it back. */

#include "messages/reply.h"

static void
argument_clear (gpointer data)
{
  MtpdArgument *argument = data;

  g_free (argument->key);
  value_unref (argument->value);
}

static GArray *
arguments_new (void)
{
  GArray *arguments = g_array_new (FALSE, FALSE, sizeof (MtpdArgument));

  g_array_set_clear_func (arguments, argument_clear);
  return arguments;
}

Mtpd *
mtpd_new (OperationCode operation, const char *name)
{
  Mtpd *mtpd = g_atomic_rc_box_new0 (Mtpd);

  mtpd->operation = operation;
  mtpd->name = g_strdup (name);
  mtpd->arguments = arguments_new ();
  mtpd->id = id_new_random ();
  return mtpd;
}

Mtpd *
mtpd_copy (const Mtpd *mtpd)
{
  Mtpd *copy = g_atomic_rc_box_dup (sizeof *mtpd, (Mtpd *)mtpd);

  copy->name = g_strdup (mtpd->name);
  copy->author_name = g_strdup (mtpd->author_name);
  copy->arguments = arguments_new ();
  for (guint i = 0; i < mtpd->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (mtpd, i);
      MtpdArgument shared = { g_strdup (argument->key), value_ref (argument->value) };

      g_array_append_val (copy->arguments, shared);
    }
  return copy;
}

Mtpd *
mtpd_ref (const Mtpd *mtpd)
{
  return g_atomic_rc_box_acquire ((Mtpd *)mtpd);
}

static void
mtpd_clear (gpointer data)
{
  Mtpd *mtpd = data;

  g_free (mtpd->name);
  g_free (mtpd->author_name);
  g_array_unref (mtpd->arguments);
}

void
mtpd_unref (Mtpd *mtpd)
{
  g_atomic_rc_box_release_full (mtpd, mtpd_clear);
}

/* The number of arguments if @key is not among them. */
static guint
find_argument (const Mtpd *mtpd, const char *key)
{
  guint index = 0;

  while (index < mtpd->arguments->len
         && g_ascii_strcasecmp (mtpd_get_argument (mtpd, index)->key, key) != 0)
    index++;
  return index;
}

void
mtpd_set (Mtpd *mtpd, const char *key, Value *value)
{
  guint index = find_argument (mtpd, key);
  gboolean replaces = index < mtpd->arguments->len;

  /* Inserted before the old one goes, as @key may be the old one's. */
  if (value != NULL)
    {
      MtpdArgument argument = { g_ascii_strdown (key, -1), value };

      g_array_insert_val (mtpd->arguments, index++, argument);
    }
  if (replaces)
    g_array_remove_index (mtpd->arguments, index);
}

Value *
mtpd_get (const Mtpd *mtpd, const char *key)
{
  guint index = find_argument (mtpd, key);

  return index < mtpd->arguments->len ? mtpd_get_argument (mtpd, index)->value : NULL;
}

void
mtpd_walk (const Mtpd *mtpd, ValueFunc func, gpointer data)
{
  for (guint i = 0; i < mtpd->arguments->len; i++)
    value_walk (mtpd_get_argument (mtpd, i)->value, func, data);
}

Reply *
reply_new (Mtpd *mtpd, Ngd *ngd)
{
  Reply *reply = g_new (Reply, 1);

  *reply = (Reply){ mtpd, ngd };
  return reply;
}

void
reply_free (Reply *reply)
{
  g_clear_pointer (&reply->mtpd, mtpd_unref);
  g_clear_pointer (&reply->ngd, ngd_unref);
  g_free (reply);
}
