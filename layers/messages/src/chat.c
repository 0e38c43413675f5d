/* A session's chat in memory. */

#include "messages/chat.h"

ChatLine *
chat_line_new (void)
{
  return g_atomic_rc_box_new0 (ChatLine);
}

ChatLine *
chat_line_ref (const ChatLine *line)
{
  return g_atomic_rc_box_acquire ((ChatLine *)line);
}

static void
chat_line_clear (gpointer data)
{
  ChatLine *line = data;

  g_free (line->name);
  g_free (line->text);
}

void
chat_line_unref (ChatLine *line)
{
  g_atomic_rc_box_release_full (line, chat_line_clear);
}

GPtrArray *
chat_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify)chat_line_unref);
}

void
chat_append (GPtrArray *chat, const ChatLine *line)
{
  if (chat->len >= CHAT_MAX_LINES)
    g_ptr_array_remove_index (chat, 0);
  g_ptr_array_add (chat, chat_line_ref (line));
}

GPtrArray *
chat_dup_after (const GPtrArray *chat, guint64 number)
{
  GPtrArray *later = chat_new ();

  for (guint i = 0; i < chat->len; i++)
    if (((const ChatLine *)chat->pdata[i])->number > number)
      chat_append (later, chat->pdata[i]);
  return later;
}
