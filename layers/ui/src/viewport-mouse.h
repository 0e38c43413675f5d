/* What the mouse's buttons do, as in the program that the user comes from. */

#pragma once

#include <gdk/gdk.h>

typedef enum
{
  DRAG_NONE,
  DRAG_ORBIT,
  DRAG_PAN,
  DRAG_ZOOM,
  DRAG_BOX,
  DRAG_TOOL,
} DragAction;

#define MOUSE_BUTTONS (GDK_BUTTON1_MASK | GDK_BUTTON2_MASK | GDK_BUTTON3_MASK)
#define MOUSE_MAX_BINDINGS 6

typedef struct
{
  GdkModifierType held; /* Exactly these buttons and keys. */
  DragAction action;
} MouseBinding;

typedef struct
{
  const char *name;
  const char *title;
  const char *summary;
  gboolean wheel_forward_zooms_out;
  gboolean left_orbits_model; /* A left drag that starts on the model orbits. */
  MouseBinding bindings[MOUSE_MAX_BINDINGS];
} MousePreset;

/* NULL beyond the last. The first is the default. */
const MousePreset *mouse_preset_get (guint index);

/* The default for NULL or a name that is not known. */
const MousePreset *mouse_preset_find (const char *name);

/* How a drag with @state moves the camera, or DRAG_NONE. */
DragAction mouse_preset_get_action (const MousePreset *preset, GdkModifierType state);
