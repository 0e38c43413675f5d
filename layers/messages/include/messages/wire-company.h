/* The wire forms of acts, presence and chat, as fields of a record. A reader marks the record as
 * damaged for what is malformed, and still returns a value. */

#pragma once

#include "messages/act.h"
#include "messages/chat.h"
#include "messages/presence.h"
#include "messages/record.h"

G_BEGIN_DECLS

void act_put (GByteArray *out, guint field, const Act *act);

/* @text receives the act's text, for the caller to free. */
Act act_read (Record record, char **text);

void presence_put (GByteArray *out, guint field, const Presence *presence);
Presence *presence_read (Record record);

void chat_line_put (GByteArray *out, guint field, const ChatLine *line);
ChatLine *chat_line_read (Record record);

G_END_DECLS
