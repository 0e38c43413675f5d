/* Pieces: bytes that are named by their hash, such as imported files and meshes. */

#pragma once

#include "messages/record.h"

/* A table from Hash to GBytes. */
GHashTable *pieces_new (void);
Hash pieces_add (GHashTable *pieces, GBytes *content);
void pieces_insert (GHashTable *pieces, const Hash *hash, GBytes *content);

/* A table of every FIELD_CONTENT in @record. */
GHashTable *pieces_read (Record record);

/* What a member has been sent is kept under $XDG_CACHE_HOME. Looking up gives NULL for a miss. */
GBytes *pieces_look_up_cached (const Hash *hash);
void pieces_cache (const Hash *hash, GBytes *content);
