/* One variable of the panel: its name, its expression to type in, its value, and any refusal. */

#pragma once

#include "control/control.h"

#include <adwaita.h>

#define UI_TYPE_VARIABLE_ROW (ui_variable_row_get_type ())
G_DECLARE_FINAL_TYPE (UiVariableRow, ui_variable_row, UI, VARIABLE_ROW, AdwBin)

UiVariableRow *ui_variable_row_new (Control *control, const char *name);
const char *ui_variable_row_get_name (UiVariableRow *self);

/* Text that the user is in the middle of typing stays. */
void ui_variable_row_update (UiVariableRow *self, const NtdNode *variable);
