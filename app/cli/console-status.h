/* A headless host's status on standard output. */

#pragma once

#include "messages/status.h"

void console_print_invites (const Status *status, gboolean json);

/* The invites, the policy, the members and the proposals. JSON also has @refusal, unless NULL. */
void console_print_status (const Status *status);
void console_print_json (const Status *status, const GError *refusal);
