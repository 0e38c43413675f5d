/* The text form of acts, such as `grant Ana`, for scripts and for a host without a window. */

#pragma once

#include "messages/progress.h"
#include "messages/status.h"

G_BEGIN_DECLS

typedef struct Session Session;

/* Fails unless @text is an act with the words that it needs. */
gboolean act_text_check (const char *text, GError **error);

/* Blocks until it is done; `ask` until the turn is given. */
gboolean act_text_run (Session *session, const char *text, const Progress *progress,
                       GError **error);

/* What `confirm` and `reject` know @proposal by. */
char *act_text_dup_label (const Proposal *proposal);

G_END_DECLS
