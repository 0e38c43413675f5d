/* Short ways to make and examine shapes. Each fails the test if the kernel refuses. */

#pragma once

#include "kernel/modelling.h"
#include "unit.h"

#define EXACT 1e-6

/* For cmocka: the state is a KernelJob with a Kernel of its own. */
int workbench_set_up (void **state);
int workbench_tear_down (void **state);

Shape *make_box (const KernelJob *job, Vec3 corner, Vec3 size);
Shape *make_cube (const KernelJob *job, double side);

/* Along +Z. */
Shape *make_cylinder (const KernelJob *job, Vec3 base, double radius, double height);
Built *combine (const KernelJob *job, BooleanKind kind, Shape *target, Shape *tool);

/* Takes over @target and @tool. */
Shape *combine_and_drop (const KernelJob *job, BooleanKind kind, Shape *target, Shape *tool);

const Topology *get_topology (const KernelJob *job, Shape *shape);

/* The one entity at @point, alone or as an array. */
guint32 pick (const KernelJob *job, Shape *shape, EntityKind kind, Vec3 point);
GArray *pick_list (const KernelJob *job, Shape *shape, EntityKind kind, Vec3 point);
GArray *list_all_edges (const KernelJob *job, Shape *shape);

/* Also requires that @shape is valid. */
double measure_volume (const KernelJob *job, Shape *shape);

guint count_origins (const Built *built, OriginKind kind);

/* Whether the face at @point has an origin like @wanted: the same tag if it is made, and else the
 * same input and entity. */
gboolean has_origin (const KernelJob *job, const Built *built, Vec3 point, Origin wanted);

void assert_point (Vec3 actual, Vec3 expected);

/* Clears @error. */
void assert_refused (gconstpointer result, GError **error, SeptetError code, const char *words);
