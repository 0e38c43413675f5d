/* What the commands `units`, `colour` and `density` have set. The last one that applies counts. */

#pragma once

#include "variables.h"

#include "messages/settings.h"

gboolean operation_is_setting (OperationCode code);

const LengthUnit *history_get_unit (const History *history);

/* COLOUR_NONE if the body keeps its own. */
Colour history_get_colour (const History *history, Id body);

/* In g/cm³. It is 0 if none is set, and if its expression fails, which sets @error. */
double history_get_density (const History *history, const Variables *variables, Id body,
                            GError **error);
