/* Working arrays. */

#pragma once

#include <glib.h>

/* Like g_new0(), but never NULL: a sketch may have no items, curves or regions. */
#define zeros_new(type, count) ((type *)zeros_allocate ((count), sizeof (type)))

gpointer zeros_allocate (gsize count, gsize size) G_GNUC_MALLOC;
