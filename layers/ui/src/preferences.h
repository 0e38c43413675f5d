/* The user's own settings: the look, and how the view is moved. */

#pragma once

#include "viewport.h"
#include "window.h"

void ui_preferences_show (UiWindow *window, UiViewport *viewport);
