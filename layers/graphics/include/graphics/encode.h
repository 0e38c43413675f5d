/* NGD as files for other programs. */

#pragma once

#include "messages/ngd.h"
#include "messages/ntd.h"

G_BEGIN_DECLS

/* @format is "stl", "3mf", "glb", "obj" or "png". @ntd gives the tree and the names. It needs no
 * display, and may be called from any thread. */
GBytes *graphics_encode (const char *format, const Ntd *ntd, const Ngd *ngd, GError **error);

G_END_DECLS
