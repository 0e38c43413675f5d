/* A dialog that asks for one line of text, and stays open with it until the work that it starts has
 * succeeded. Signals:
 *
 *   entered (text)    start the work, and call ui_prompt_end() when it is over
 *   abandoned         the dialog was closed in between
 */

#pragma once

#include <adwaita.h>

#define UI_TYPE_PROMPT (ui_prompt_get_type ())
G_DECLARE_FINAL_TYPE (UiPrompt, ui_prompt, UI, PROMPT, AdwWindow)

typedef struct
{
  const char *title;
  const char *explanation;
  const char *verb; /* On its button. */
  const char *placeholder;
  const char *text; /* What it starts with. */
} UiPromptWording;

UiPrompt *ui_prompt_show (GtkWindow *parent, const UiPromptWording *wording);

/* Closes the dialog if @error is NULL, and shows it otherwise. The dialog lives until this call. */
void ui_prompt_end (UiPrompt *self, const GError *error);
