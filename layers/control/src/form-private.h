/* What the files that make up Form share. */

#pragma once

#include "control/form-number.h"
#include "control/form.h"

#define PLANE_COORDINATES 2
#define SPACE_COORDINATES 3

/* What takes the place of @old, a form of `custom`, once @file is chosen. @described is the feature
 * that is edited, or NULL. */
Form *form_new_for_file (const Form *old, const Mtpd *described, const Value *file, GError **error);

/* Replaces what @field holds. @value may be NULL. */
void form_field_load (FormField *field, const Value *value);

/* What it adds up to, unchecked; NULL if it is hidden, empty, or the same as its fallback. */
Value *form_field_dup_value (const FormField *field);
gboolean form_field_is_changed (const FormField *field);

gboolean form_field_holds_features (const FormField *field);

/* Takes the newest feature that fits and that no other field names; for a list, the only one. */
void form_field_guess_feature (FormField *field, const Ntd *ntd);

/* The whole of @form as one command, unchecked. */
Mtpd *form_dup_command (const Form *form);
