/* What the files that make up Draft share. */

#pragma once

#include "control/draft.h"

struct _Draft
{
  GObject parent_instance;

  Control *control;
  Id edited;    /* The feature's id, or 0 for a new one or a variable. */
  guint64 seen; /* The revision whose values the user has been shown, or told of. */
  Form *form;
  FormField *picking;
  DraftMessage message;
  Ngd *base;          /* What is picked on. */
  Ngd *latest;        /* What it becomes as soon as no pick would be lost. */
  Mtpd *described;    /* The edited feature, with its picks on @latest. */
  gboolean is_behind; /* The document changed while the command was on its way. */
  Id sent; /* Of the command for the form as it stands; it may have landed with no answer. */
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

void draft_follow_document (Draft *self);

/* Moves on to the latest model, if that loses no pick or if @must. */
void draft_catch_up (Draft *self, gboolean must);

/* Checks the form, and previews it after a pause. */
void draft_check (Draft *self);

/* Asks for the feature that is edited, and the model before it. */
void draft_describe (Draft *self);
void draft_cancel_requests (Draft *self);
