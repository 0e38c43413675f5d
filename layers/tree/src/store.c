/* Changing a list store with few and small splices. */

#include "store.h"

static gpointer
get_item (GListStore *store, guint position)
{
  GObject *item = g_list_model_get_item (G_LIST_MODEL (store), position);

  if (item != NULL)
    g_object_unref (item); /* The store still holds it. */
  return item;
}

/* Takes out what is not wanted or is out of order, so that a subsequence of @wanted remains. */
static void
remove_strays (GListStore *store, const GPtrArray *wanted)
{
  g_autoptr (GHashTable) ranks = g_hash_table_new (NULL, NULL);
  guint next_rank = G_MAXUINT;
  guint strays = 0;

  for (guint i = 0; i < wanted->len; i++)
    g_hash_table_insert (ranks, wanted->pdata[i], GUINT_TO_POINTER (i + 1));

  for (guint end = g_list_model_get_n_items (G_LIST_MODEL (store)); end > 0; end--)
    {
      guint rank = GPOINTER_TO_UINT (g_hash_table_lookup (ranks, get_item (store, end - 1)));

      if (rank == 0 || rank > next_rank)
        {
          strays++;
          continue;
        }
      if (strays > 0)
        g_list_store_splice (store, end, strays, NULL, 0);
      strays = 0;
      next_rank = rank;
    }
  if (strays > 0)
    g_list_store_splice (store, 0, strays, NULL, 0);
}

void
store_follow (GListStore *store, const GPtrArray *wanted)
{
  remove_strays (store, wanted);
  for (guint start = 0; start < wanted->len;)
    {
      gpointer kept = get_item (store, start);
      guint end = start;

      while (end < wanted->len && wanted->pdata[end] != kept)
        end++;
      if (end > start)
        g_list_store_splice (store, start, 0, wanted->pdata + start, end - start);
      start = end + 1;
    }
}
