/* What the files that make up Draft share. */

#pragma once

#include "control/draft.h"

struct _Draft
{
  GObject parent_instance;

  Control *control;
  Id edited; /* The feature's id, or 0 for a new one or a variable. */
  Form *form;
  FormField *picking;
  DraftMessage message;
  guint dropped_picks; /* Since the user last changed anything. */
  Ngd *base;
  Ngd *preview;
  Id preview_feature;

  /* Each of these is set while its answer is awaited. */
  GCancellable *describing;
  GCancellable *previewing;
  GCancellable *reading;
  GCancellable *accepting;
  guint preview_timer;
};

void draft_announce (Draft *self);
void draft_set_message (Draft *self, const char *text, gboolean is_fault, const FormField *field);

/* Chooses a field for clicks, unless the present one still wants them. */
void draft_advance_picking (Draft *self);

/* Checks the form, and previews it after a pause. */
void draft_check (Draft *self);

/* Asks for the feature that is edited, and the model before it. */
void draft_describe (Draft *self);
void draft_cancel_requests (Draft *self);
