/* A model that tests drive with lines of script. */

#pragma once

#include "bridge/bridge.h"
#include "unit.h"

#define CLOSE_MM3 1e-4

/* The area that a fillet takes from a square corner, for a radius of 1. */
#define FILLET_AREA (1 - G_PI / 4)

typedef struct
{
  Bridge *bridge;
  Model *model;
  GPtrArray *log; /* Of Mtpd. */
  Id author;      /* With 0, anyone's commands can be undone. */
  char *refusal;
} Desk;

int desk_set_up (void **state);
int desk_tear_down (void **state);

#define desk_test(function) cmocka_unit_test_setup_teardown (function, desk_set_up, desk_tear_down)

/* These return the reason for refusing, or NULL. */
const char *desk_apply (Desk *desk, Mtpd *command);
const char *desk_try (Desk *desk, const char *script);

/* Fails the test if a line is refused. */
void desk_run (Desk *desk, const char *script);

/* One of the numbers that OP_MEASURE gives. */
double model_measure (Model *model, const char *key);
double desk_volume (Desk *desk);
Vec3 desk_centroid (Desk *desk);
State desk_state (Desk *desk, const char *feature);

/* The features' names in order, with spaces between. */
char *desk_dup_order (Desk *desk);
