/* What a dialog holds, without a toolkit: one field for each parameter of an operation, and the
 * command that they add up to. It is counted by reference, and used from one thread. */

#pragma once

#include "messages/definition.h"
#include "messages/mtpd.h"
#include "messages/ngd.h"
#include "messages/ntd.h"
#include "messages/selection.h"

G_BEGIN_DECLS

typedef struct Form Form;

/* Which members count depends on the type of its parameter. */
typedef struct
{
  Form *form;
  const Parameter *parameter;
  gboolean excluded; /* The key that it cannot be given with was chosen in its place. */

  /* Strings as the user types them: one for a number or a text, and one for each coordinate. */
  GPtrArray *cells;

  /* A choice; or a word that stands in place of the cells or items, as "Z" or "all". Or NULL. */
  char *word;
  Id feature;

  /* Of Value: picks and references, the features of a list, or one file. */
  GPtrArray *items;
  Value *original; /* What it added up to when it was loaded, or NULL. */
} FormField;

struct Form
{
  const Operation *operation;
  Definition *definition; /* Of a user-defined feature, which owns its operation; or NULL. */
  Id id;                  /* Of the feature or variable that is edited. */
  char *name;             /* Empty for an automatic one. */
  char *original_name;    /* NULL unless it edits something. */
  gboolean decimal_comma;
  const LengthUnit *unit; /* Of the lengths in its cells; NULL for millimetres. */
  GPtrArray *fields;      /* Of FormField, in the order of the parameters. */
};

/* For something new, with the table's suggestions. */
Form *form_new (const Operation *operation, gboolean decimal_comma);

/* For the feature or variable @id, which @command describes. */
Form *form_new_for_edit (const Mtpd *command, Id id, gboolean decimal_comma);

/* Shows the lengths of a form that has just been made in a display unit. */
void form_set_unit (Form *form, const LengthUnit *unit);
Form *form_ref (Form *form);
void form_unref (Form *form);

static inline FormField *
form_get_field (const Form *form, guint index)
{
  return (FormField *)g_ptr_array_index (form->fields, index);
}

FormField *form_find_field (const Form *form, const char *key);

/* The new feature, the `var`, or an `edit` of the keys that have changed. Numbers are checked
 * against the variables of @ntd, which may be NULL. On failure @culprit is the field to put right,
 * or NULL for the name. */
Mtpd *form_build (const Form *form, const Ntd *ntd, const FormField **culprit, GError **error);

/* Makes an @edit that changes no value restate one, so that a preview builds its step. */
void form_restate_value (const Form *form, Mtpd *edit);

/* FALSE for an edit that would change nothing. */
gboolean form_is_changed (const Form *form);

/* Whether the other fields leave it a meaning. One that is not shown is left out of the command. */
gboolean form_field_is_shown (const FormField *field);

/* Whether nothing has been entered. */
gboolean form_field_is_empty (const FormField *field);

/* Whether it would be in the command, as it has a value other than the fallback. */
gboolean form_field_is_given (const FormField *field);
const char *form_field_get_cell (const FormField *field, guint index);

/* The unit of its cells, if they are lengths and that is not the millimetre; otherwise NULL. */
const LengthUnit *form_field_get_unit (const FormField *field);

/* A cell as a command would hold it; and its value, in millimetres or degrees. */
char *form_field_dup_expression (const FormField *field, guint index);
gboolean form_field_evaluate (const FormField *field, guint index, const Ntd *ntd, double *value,
                              GError **error);
void form_field_set_cell (FormField *field, guint index, const char *text);
void form_field_set_word (FormField *field, const char *word);

/* Takes away its word, feature and items. Its cells count only while it has none of those. */
void form_field_clear_choice (FormField *field);
gboolean form_field_has_choice (const FormField *field);

/* Takes it in place of the key that it excludes. */
void form_field_choose (FormField *field);

/* Whether it holds any number of picks or features. */
gboolean form_field_is_list (const FormField *field);

/* Whether clicks in the view or the tree can fill it. */
gboolean form_field_takes_clicks (const FormField *field);

/* What can be clicked in the view for it, as PICKS (ENTITY_FACE) | ... */
guint form_field_get_pick_kinds (const FormField *field);

/* Takes a click on @ngd, if it fits. In a list, a second click takes the entity out again. For a
 * feature, the click stands for the feature that made what was clicked. */
gboolean form_field_take_pick (FormField *field, const Pick *pick, const Ntd *ntd, const Ngd *ngd);

/* Takes a feature or body of the tree, if it fits. In a list, a second click takes it out. */
gboolean form_field_take_node (FormField *field, Id node, const Ntd *ntd);

/* The NtdNodes that it may name: features, oldest first, or bodies. */
GPtrArray *form_field_list_features (const FormField *field, const Ntd *ntd);

/* Gives each selected thing to the first field that it fits. A feature that is still needed then
 * is the newest that fits. */
void form_take_selection (Form *form, const Selection *selection, const Ntd *ntd, const Ngd *ngd);

/* A GArray of the Picks of every field that is shown. */
GArray *form_list_picks (const Form *form);

/* Whether the user has picked on a body that is no longer the same in @ngd. */
gboolean form_has_stale_picks (const Form *form, const Ngd *ngd);

/* Follows a change to the model that is picked on. Picks that the user has not changed are read
 * again from @described, which may be NULL. Returns how many others were dropped as out of date. */
guint form_follow_model (Form *form, const Mtpd *described, const Ngd *ngd);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Form, form_unref)

G_END_DECLS
