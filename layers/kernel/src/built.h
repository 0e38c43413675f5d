/* Calls that answer with one shape and its origins. */

#pragma once

#include "call.h"
#include "kernel/modelling.h"

/* Frees @result. NULL if @result is, or holds no shape. */
Built *built_take (CallResult *result);

/* A floating "(ayay)": the plane and the curves. */
GVariant *profile_pack (const Profile *profile);
