/* The check that a peer has built what its host has. */

#pragma once

#include "guest.h"
#include "remote.h"

/* As the slots of a Service. */
void peer_put_news (const Question *question);
gboolean peer_answer (const Question *question, Method method, GError **error);

/* Blocks, and returns @model, or the host's if that differs. @notice may receive text for the user.
 */
Model *peer_check (Remote *remote, Model *model, char **notice, const Progress *progress);
