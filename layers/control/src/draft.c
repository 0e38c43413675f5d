/* Draft: its state, and how it follows the document and the user's clicks. */

#include "draft-private.h"

#include "control/form-number.h"

G_DEFINE_FINAL_TYPE (Draft, draft, G_TYPE_OBJECT)

void
draft_announce (Draft *self)
{
  g_signal_emit_by_name (self, "changed");
}

void
draft_set_message (Draft *self, const char *text, gboolean is_fault, const FormField *field)
{
  g_free (self->message.text);
  self->message = (DraftMessage){ g_strdup (text), is_fault, field };
}

static gboolean
takes_clicks (const FormField *field)
{
  return field != NULL && form_field_takes_clicks (field) && form_field_is_shown (field);
}

void
draft_advance_picking (Draft *self)
{
  if (!takes_clicks (self->picking))
    self->picking = NULL;
  else if (form_field_is_list (self->picking) || form_field_is_empty (self->picking))
    return;

  for (guint i = 0; i < self->form->fields->len; i++)
    {
      FormField *field = form_get_field (self->form, i);
      ParameterFlags flags = field->parameter->flags;

      if (!takes_clicks (field) || (flags & PARAMETER_ADVANCED))
        continue;
      if ((flags & PARAMETER_REQUIRED) && form_field_is_empty (field))
        {
          self->picking = field;
          return;
        }
      if (self->picking == NULL && form_field_get_pick_kinds (field) != 0)
        self->picking = field;
    }
}

void
draft_catch_up (Draft *self, gboolean must)
{
  if (self->base == self->latest || (!must && form_has_stale_picks (self->form, self->latest)))
    return;
  g_clear_pointer (&self->base, ngd_unref);
  self->base = self->latest != NULL ? ngd_ref (self->latest) : NULL;
  form_follow_model (self->form, self->described, self->base);
}

void
draft_update (Draft *self)
{
  self->sent = 0;
  if (self->form == NULL || self->accepting != NULL)
    return;
  draft_catch_up (self, FALSE);
  if (!takes_clicks (self->picking))
    draft_advance_picking (self);
  draft_check (self);
}

void
draft_set_picking (Draft *self, FormField *field)
{
  if (field == self->picking)
    return;
  self->picking = field;
  draft_announce (self);
}

/* A pick that does not fit the field that is picking goes to the first that still needs one. */
static gboolean
take_pick (Draft *self, const Pick *pick)
{
  if (form_field_take_pick (self->picking, pick, draft_get_ntd (self), self->base))
    return TRUE;
  for (guint i = 0; i < self->form->fields->len; i++)
    {
      FormField *field = form_get_field (self->form, i);

      if (takes_clicks (field) && (field->parameter->flags & PARAMETER_REQUIRED)
          && form_field_is_empty (field)
          && form_field_take_pick (field, pick, draft_get_ntd (self), self->base))
        {
          self->picking = field;
          return TRUE;
        }
    }
  return FALSE;
}

void
draft_take_pick (Draft *self, const Pick *pick)
{
  if (self->picking == NULL || self->accepting != NULL || !take_pick (self, pick))
    return;
  draft_advance_picking (self);
  draft_update (self);
}

/* A node that does not fit the field that is picking goes to the first that it fits. */
static gboolean
take_node (Draft *self, Id node)
{
  if (self->picking != NULL && form_field_take_node (self->picking, node, draft_get_ntd (self)))
    return TRUE;
  for (guint i = 0; i < self->form->fields->len; i++)
    {
      FormField *field = form_get_field (self->form, i);

      if (takes_clicks (field) && !(field->parameter->flags & PARAMETER_ADVANCED)
          && form_field_take_node (field, node, draft_get_ntd (self)))
        return TRUE;
    }
  return FALSE;
}

static void
on_selection_changed (Draft *self)
{
  const GArray *nodes = control_get_selection (self->control)->nodes;

  if (self->form == NULL || self->accepting != NULL || nodes->len == 0
      || !take_node (self, g_array_index (nodes, Id, nodes->len - 1)))
    return;
  control_clear_selection (self->control);
  draft_advance_picking (self);
  draft_update (self);
}

void
draft_follow_document (Draft *self)
{
  const Ngd *ngd = control_get_ngd (self->control);

  self->is_behind = self->accepting != NULL;
  if (self->is_behind)
    return;
  if (self->edited != 0)
    {
      draft_describe (self);
      return;
    }
  g_clear_pointer (&self->latest, ngd_unref);
  self->latest = ngd != NULL ? ngd_ref (ngd) : NULL;
  draft_catch_up (self, FALSE);
  draft_check (self);
}

static void
on_document_replaced (Draft *self)
{
  g_signal_emit_by_name (self, "ended");
}

static Draft *
create (Control *control)
{
  Draft *self = g_object_new (TYPE_DRAFT, NULL);

  self->control = g_object_ref (control);
  self->seen = control_get_ntd (control) != NULL ? control_get_ntd (control)->revision : 0;
  g_signal_connect_swapped (control, "selection-changed", G_CALLBACK (on_selection_changed), self);
  g_signal_connect_swapped (control, "graphics-changed", G_CALLBACK (draft_follow_document), self);
  g_signal_connect_swapped (control, "document-replaced", G_CALLBACK (on_document_replaced), self);
  return self;
}

Draft *
draft_new (Control *control, const Operation *operation)
{
  Draft *self = create (control);

  self->form = form_new (operation, form_number_locale_has_comma ());
  form_set_unit (self->form, control_get_unit (control));
  form_take_selection (self->form, control_get_selection (control), control_get_ntd (control),
                       control_get_ngd (control));
  control_clear_selection (control);
  draft_advance_picking (self);
  draft_follow_document (self);
  return self;
}

Draft *
draft_new_for_edit (Control *control, const NtdNode *node)
{
  Draft *self = create (control);
  g_autoptr (Mtpd) variable = NULL;

  if (node->kind != NTD_VARIABLE)
    {
      self->edited = node->id;
      draft_describe (self);
      return self;
    }
  variable = mtpd_new (OP_VAR, node->name);
  mtpd_set (variable, "value", value_new_text (node->expression));
  self->form = form_new_for_edit (variable, node->id, form_number_locale_has_comma ());
  return self;
}

Form *
draft_get_form (Draft *self)
{
  return self->form;
}

const Ntd *
draft_get_ntd (Draft *self)
{
  return control_get_ntd (self->control);
}

const DraftMessage *
draft_get_message (Draft *self)
{
  return &self->message;
}

const Ngd *
draft_get_base (Draft *self)
{
  return self->base != control_get_ngd (self->control) ? self->base : NULL;
}

const Ngd *
draft_get_preview (Draft *self, Id *feature)
{
  *feature = self->preview_feature;
  return self->preview;
}

gboolean
draft_is_busy (Draft *self)
{
  return self->describing != NULL || self->preview_timer != 0 || self->previewing != NULL
         || self->reading != NULL || self->accepting != NULL;
}

gboolean
draft_is_accepting (Draft *self)
{
  return self->accepting != NULL;
}

FormField *
draft_get_picking (Draft *self)
{
  return self->picking;
}

static void
draft_dispose (GObject *object)
{
  Draft *self = SEPTET_DRAFT (object);

  g_signal_handlers_disconnect_by_data (self->control, self);
  draft_cancel_requests (self);
  G_OBJECT_CLASS (draft_parent_class)->dispose (object);
}

static void
draft_finalize (GObject *object)
{
  Draft *self = SEPTET_DRAFT (object);

  g_clear_pointer (&self->form, form_unref);
  g_clear_pointer (&self->base, ngd_unref);
  g_clear_pointer (&self->latest, ngd_unref);
  g_clear_pointer (&self->described, mtpd_unref);
  g_clear_pointer (&self->preview, ngd_unref);
  g_free (self->message.text);
  g_object_unref (self->control);
  G_OBJECT_CLASS (draft_parent_class)->finalize (object);
}

static void
draft_class_init (DraftClass *class)
{
  static const char *const signals[] = { "loaded", "changed", "ended" };

  G_OBJECT_CLASS (class)->dispose = draft_dispose;
  G_OBJECT_CLASS (class)->finalize = draft_finalize;
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_new (signals[i], TYPE_DRAFT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
draft_init (Draft *self)
{
}
