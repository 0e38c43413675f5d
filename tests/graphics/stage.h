/* A renderer without a display, and questions about what it shows at points of the world. */

#pragma once

#include "graphics/offscreen.h"
#include "messages/operation.h"
#include "models.h"
#include "unit.h"

#define PICKS_ANY (PICKS (ENTITY_FACE) | PICKS (ENTITY_EDGE) | PICKS (ENTITY_VERTEX))

typedef struct
{
  Offscreen *offscreen;
  Renderer *renderer;
  Frame frame;
  GBytes *pixels; /* Of the last stage_draw(). */
} Stage;

typedef struct
{
  int red, green, blue;
} Pixel;

/* Runs tests whose state is a Stage: with OpenGL, with OpenGL ES, and in perspective at scale 2. */
int stage_run_tests (const struct CMUnitTest *tests, size_t count);

/* Starts a new frame that is fitted to @ngd from a standard view. */
Stage *stage_show (void **state, const Ngd *ngd, const char *view);
void stage_draw (Stage *stage);
Pixel stage_get_pixel (const Stage *stage, Vec3 point);

/* With the pointer @below logical pixels under @point. */
gboolean stage_pick (Stage *stage, Vec3 point, double below, guint kinds, Pick *pick);

int pixel_difference (Pixel a, Pixel b);
