/* A line of a session's chat, which is not saved in the document. Counted by reference; it does not
 * change once it has been handed on. */

#pragma once

#include "messages/status.h"

G_BEGIN_DECLS

#define CHAT_MAX_CHARACTERS 2000

/* So many are kept, and shown to someone who joins. */
#define CHAT_MAX_LINES 500

typedef struct
{
  guint64 number; /* Rises from 1 in a session. */
  gint64 time;    /* Seconds since 1970, UTC. */
  Seat seat;      /* Who said or did it. */
  char *name;
  guint32 colour;
  char *text; /* Plain text. */

  /* The session's own account of an act, as a whole sentence: "Ana asks for the turn". */
  gboolean is_event;
} ChatLine;

ChatLine *chat_line_new (void);
ChatLine *chat_line_ref (const ChatLine *line);
void chat_line_unref (ChatLine *line);

/* A GPtrArray that holds references to lines. */
GPtrArray *chat_new (void);

/* Adds a reference to @line, and drops the oldest line of a full @chat. */
void chat_append (GPtrArray *chat, const ChatLine *line);

/* A new chat of the lines whose numbers are above @number. */
GPtrArray *chat_dup_after (const GPtrArray *chat, guint64 number);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ChatLine, chat_line_unref)

G_END_DECLS
