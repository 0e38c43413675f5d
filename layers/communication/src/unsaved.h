/* Where untitled documents are kept until they are saved or discarded. */

#pragma once

#include "store.h"

Store *unsaved_create (const char *title, GPtrArray *commands, GError **error);
gboolean unsaved_holds (const char *path);
