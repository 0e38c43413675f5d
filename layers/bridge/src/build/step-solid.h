/* The one solid that a step works on. */

#pragma once

#include "step.h"

/* The solid that the key `body` names, or else the body @fallback, or with 0 the part's newest
 * solid. It is borrowed. */
Body *step_find_solid (const Step *step, Id fallback, GError **error);

/* Fails for a sheet. */
gboolean body_require_solid (const Body *body, GError **error);
