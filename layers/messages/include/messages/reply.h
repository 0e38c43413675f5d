/* What comes back for a request: an answer, and for some queries a picture. */

#pragma once

#include "messages/mtpd.h"
#include "messages/ngd.h"

G_BEGIN_DECLS

typedef struct
{
  Mtpd *mtpd; /* For a command, the command as it was logged; for a query, the answer or NULL. */
  Ngd *ngd;   /* Or NULL. */
} Reply;

/* Takes over both references. */
Reply *reply_new (Mtpd *mtpd, Ngd *ngd);
void reply_free (Reply *reply);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Reply, reply_free)

G_END_DECLS
