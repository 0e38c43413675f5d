/* What a command works with: a session, and progress that Ctrl-C cancels. */

#pragma once

#include "communication/session.h"
#include "interrupt.h"

typedef struct
{
  Session *session;
  Progress progress;
  Interrupt *interrupt;
} Job;

Job *job_new (void);
void job_free (Job *job);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Job, job_free)
