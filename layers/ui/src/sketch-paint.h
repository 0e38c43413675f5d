/* Paints the marks of a sketch. */

#pragma once

#include "sketch-canvas.h"

void sketch_paint (UiSketchCanvas *canvas, Sketcher *sketcher, GtkSnapshot *snapshot);
