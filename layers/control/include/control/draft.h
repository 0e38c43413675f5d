/* A command in the making: a form, with its live preview and what is wrong with it. It follows
 * colleagues' changes to the model, and takes features that are selected in the tree. Signals:
 *
 *   loaded     the form of a feature that is edited has arrived
 *   changed    anything that the getters below give may have changed
 *   ended      the command was accepted, or the document was closed
 *
 * A request holds a reference, so end a Draft with g_object_run_dispose(), which cancels it.
 */

#pragma once

#include "control/control.h"
#include "control/form.h"

G_BEGIN_DECLS

#define TYPE_DRAFT (draft_get_type ())
G_DECLARE_FINAL_TYPE (Draft, draft, SEPTET, DRAFT, GObject)

typedef struct
{
  char *text;             /* NULL if all is well. */
  gboolean is_fault;      /* FALSE while it only says what comes next. */
  const FormField *field; /* The one that it is about, or NULL. */
} DraftMessage;

/* For a new feature or variable. It takes the selection. */
Draft *draft_new (Control *control, const Operation *operation);

/* For a feature or variable of the NTD. */
Draft *draft_new_for_edit (Control *control, const NtdNode *node);

/* NULL until it is loaded. Call draft_update() after changing it. */
Form *draft_get_form (Draft *self);
void draft_update (Draft *self);
const Ntd *draft_get_ntd (Draft *self);
const DraftMessage *draft_get_message (Draft *self);

/* The model to pick on, or NULL for the present one. It is the model just before the step that is
 * edited; and while a colleague changes a body that the user has picked on, it stays as it was. */
const Ngd *draft_get_base (Draft *self);

/* The model just after the step, whose id is @feature; or NULL. */
const Ngd *draft_get_preview (Draft *self, Id *feature);

/* Whether an answer is awaited; and whether it is the answer to draft_accept(). */
gboolean draft_is_busy (Draft *self);
gboolean draft_is_accepting (Draft *self);

/* The field that clicks go to, or NULL. */
FormField *draft_get_picking (Draft *self);
void draft_set_picking (Draft *self, FormField *field);
void draft_take_pick (Draft *self, const Pick *pick);

/* Reads a file into a PARAMETER_FILE, on another thread. */
void draft_take_file (Draft *self, FormField *field, const char *path);

/* Sends the command. If it is refused, the message says why and the form stays as it is. */
void draft_accept (Draft *self);

G_END_DECLS
