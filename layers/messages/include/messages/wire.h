/* The wire forms of MTPD, NTD and status, which docs/protocol.md lays out. The decoders take bytes
 * from anyone, and return NULL with SEPTET_ERROR_INVALID for what is malformed. */

#pragma once

#include "messages/mtpd.h"
#include "messages/ntd.h"
#include "messages/status.h"

G_BEGIN_DECLS

/* Files go as their names and hashes; their content travels apart. */
GBytes *mtpd_to_wire (const Mtpd *mtpd);
Mtpd *mtpd_from_wire (GBytes *bytes, GError **error);

/* The VALUE_FILE values in @mtpd, borrowed. */
GPtrArray *mtpd_list_files (const Mtpd *mtpd);

GBytes *ntd_to_wire (const Ntd *ntd);
Ntd *ntd_from_wire (GBytes *bytes, GError **error);

/* What a member is told: neither the host's path nor the invites. */
GBytes *status_to_wire (const Status *status);
Status *status_from_wire (GBytes *bytes, GError **error);

/* One zstd frame. Expanding fails if the result would have more than @limit bytes. */
GBytes *wire_compress (GBytes *bytes, int level);
GBytes *wire_expand (GBytes *frame, gsize limit, GError **error);

/* Sets the error of a decoder. @what is such as "a command". Returns NULL. */
gpointer wire_fail_damaged (GError **error, const char *what);

G_END_DECLS
