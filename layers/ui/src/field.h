/* The widget for one field of a form: its label, and the editor that its type calls for. It shows
 * and hides itself, and keeps in step with the draft. */

#pragma once

#include "control/draft.h"

#include <adwaita.h>

#define UI_TYPE_FIELD (ui_field_get_type ())
G_DECLARE_FINAL_TYPE (UiField, ui_field, UI, FIELD, GtkBox)

/* Adds what edits @field to @box. The labels in @labels have one width. */
void ui_field_append (GtkBox *box, Draft *draft, FormField *field, GtkSizeGroup *labels);
