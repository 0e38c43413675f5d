/* A Control on a real session, and ways to wait for it. */

#pragma once

#include "control/control.h"

/* cmocka fixtures: the state is a Control with nothing open. */
int desk_set_up (void **state);
int desk_tear_down (void **state);
#define DESK_TEST(test) cmocka_unit_test_setup_teardown (test, desk_set_up, desk_tear_down)

/* A callback that keeps the result where @slot points, and the wait for it. */
void desk_keep_result (GObject *source, GAsyncResult *result, gpointer slot);
void desk_wait (GAsyncResult **slot);

/* These wait until the NGD has caught up too. */
void desk_open (Control *control, const char *script);
void desk_run (Control *control, const char *line);
double desk_measure_volume (Control *control);

/* A click on the edge of @ngd's first body that runs straight through @middle. */
Pick desk_pick_edge (const Ngd *ngd, Vec3 middle);
