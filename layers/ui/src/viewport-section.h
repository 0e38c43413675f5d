/* The bar that places a section: along an axis or a flat face, how deep, and from which side. It
 * cuts only while it is visible. Signals:
 *
 *   changed    the section is another
 */

#pragma once

#include "graphics/section.h"
#include "messages/settings.h"

#include <adwaita.h>

#define UI_TYPE_SECTION_BAR (ui_section_bar_get_type ())
G_DECLARE_FINAL_TYPE (UiSectionBar, ui_section_bar, UI, SECTION_BAR, GtkBox)

Section ui_section_bar_get_section (UiSectionBar *self);

/* The slider spans this box. */
void ui_section_bar_set_box (UiSectionBar *self, Box box);

/* The direction to the eye, which decides the half that a newly chosen axis cuts away. */
void ui_section_bar_set_eye (UiSectionBar *self, Vec3 direction);

/* Cuts through the middle, across the axis that points most nearly at the eye. */
void ui_section_bar_start (UiSectionBar *self);

/* Whether the user has chosen Face, and has yet to click one. */
gboolean ui_section_bar_wants_face (UiSectionBar *self);
void ui_section_bar_start_at_face (UiSectionBar *self, Section face);

/* In which its number is shown and typed. */
void ui_section_bar_set_unit (UiSectionBar *self, const LengthUnit *unit);
