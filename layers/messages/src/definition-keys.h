/* The keys of a user-defined feature. */

#pragma once

#include "messages/definition.h"

/* Fills in the operation of a definition whose content has been checked. */
gboolean definition_make_operation (Definition *definition, GError **error);
