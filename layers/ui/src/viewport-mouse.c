/* The table of mouse presets. */

#include "viewport-mouse.h"

#define LEFT GDK_BUTTON1_MASK
#define MIDDLE GDK_BUTTON2_MASK
#define RIGHT GDK_BUTTON3_MASK
#define SHIFT GDK_SHIFT_MASK
#define CONTROL GDK_CONTROL_MASK

static const MousePreset presets[] = {
  { .name = "septet",
    .title = "Septet",
    .summary = "Right drag orbits, middle or Shift+right pans",
    .left_orbits_model = TRUE,
    .bindings = { { RIGHT, DRAG_ORBIT },
                  { MIDDLE, DRAG_PAN },
                  { RIGHT | SHIFT, DRAG_PAN },
                  { RIGHT | CONTROL, DRAG_PAN },
                  { MIDDLE | SHIFT, DRAG_ORBIT } } },
  { .name = "solidworks",
    .title = "SolidWorks",
    .summary = "Middle drag orbits, Ctrl+middle pans",
    .wheel_forward_zooms_out = TRUE,
    .bindings
    = { { MIDDLE, DRAG_ORBIT }, { MIDDLE | CONTROL, DRAG_PAN }, { MIDDLE | SHIFT, DRAG_ZOOM } } },
  { .name = "fusion",
    .title = "Fusion",
    .summary = "Shift+middle drag orbits, middle pans",
    .wheel_forward_zooms_out = TRUE,
    .bindings = { { MIDDLE, DRAG_PAN },
                  { MIDDLE | SHIFT, DRAG_ORBIT },
                  { MIDDLE | SHIFT | CONTROL, DRAG_ZOOM } } },
  { .name = "blender",
    .title = "Blender",
    .summary = "Middle drag orbits, Shift+middle pans",
    .bindings
    = { { MIDDLE, DRAG_ORBIT }, { MIDDLE | SHIFT, DRAG_PAN }, { MIDDLE | CONTROL, DRAG_ZOOM } } },
  { .name = "freecad",
    .title = "FreeCAD",
    .summary = "Middle with left or right orbits, middle pans",
    .bindings = { { MIDDLE, DRAG_PAN },
                  { MIDDLE | LEFT, DRAG_ORBIT },
                  { MIDDLE | RIGHT, DRAG_ORBIT },
                  { RIGHT | CONTROL, DRAG_PAN },
                  { RIGHT | SHIFT, DRAG_ORBIT },
                  { RIGHT | SHIFT | CONTROL, DRAG_ZOOM } } },
};

const MousePreset *
mouse_preset_get (guint index)
{
  return index < G_N_ELEMENTS (presets) ? &presets[index] : NULL;
}

const MousePreset *
mouse_preset_find (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (presets); i++)
    if (g_strcmp0 (presets[i].name, name) == 0)
      return &presets[i];
  return &presets[0];
}

DragAction
mouse_preset_get_action (const MousePreset *preset, GdkModifierType state)
{
  GdkModifierType held = state & (MOUSE_BUTTONS | SHIFT | CONTROL);

  for (guint i = 0; i < MOUSE_MAX_BINDINGS; i++)
    if (preset->bindings[i].held == held)
      return preset->bindings[i].action;
  return DRAG_NONE;
}
