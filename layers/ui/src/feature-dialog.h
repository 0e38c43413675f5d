/* The dialog of any operation, made from the operation table. It is a card that floats over the 3D
 * view, so that the model can be turned and picked while it is open; it shows and hides itself.
 * Signal: closed. */

#pragma once

#include "viewport.h"

#define UI_TYPE_FEATURE_DIALOG (ui_feature_dialog_get_type ())
G_DECLARE_FINAL_TYPE (UiFeatureDialog, ui_feature_dialog, UI, FEATURE_DIALOG, AdwBin)

void ui_feature_dialog_attach (UiFeatureDialog *self, Control *control, UiViewport *viewport);

/* For a new feature or variable. What is selected fills the parameters that it fits. */
void ui_feature_dialog_open_new (UiFeatureDialog *self, OperationCode operation);

/* For the feature or variable with that NTD id. */
void ui_feature_dialog_open_edit (UiFeatureDialog *self, Id node);
gboolean ui_feature_dialog_is_open (UiFeatureDialog *self);
void ui_feature_dialog_close (UiFeatureDialog *self);
