/* Which command an undo or a redo would act on. In the log, both name it by Mtpd.feature. */

#pragma once

#include "history.h"

#define ANY_AUTHOR ((Id)0)

/* These return NULL if there is none. */
const Mtpd *history_find_undo (const History *history, Id author);
const Mtpd *history_find_redo (const History *history, Id author);
