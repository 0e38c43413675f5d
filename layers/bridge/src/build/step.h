/* What a feature's build function works with. Its values have been checked against the table of
 * operations, so reading them cannot fail. If it fails, all that it did is dropped. */

#pragma once

#include "naming/adjacency.h"
#include "naming/naming.h"
#include "outcome.h"

typedef struct
{
  const KernelJob *job;
  Id id;
  Id part;
  const Mtpd *values; /* See command_evaluate(). */
  Design *design;     /* The step's own copy. */
  Outcome *outcome;
  const GPtrArray *earlier; /* Of Outcome. */
  const History *history;
} Step;

/* src/features/NAME.c defines one, called NAME_feature. */
typedef struct
{
  OperationCode operation;
  gboolean (*build) (Step *step, GError **error);
} Feature;

gboolean step_has (const Step *step, const char *key);
double step_number (const Step *step, const char *key);
Vec3 step_point (const Step *step, const char *key);

/* Whether @key holds the choice @choice. */
gboolean step_is (const Step *step, const char *key, const char *choice);

/* The outcome of the feature that @key names. Unresolved unless it is earlier, and was built. */
const Outcome *step_use (Step *step, const char *key, GError **error);
const Outcome *step_use_feature (Step *step, Id feature, GError **error);

/* These are borrowed. The regions of a sketch that the key `regions` picks (see REGIONS in the
 * table), or else all that are not holes; the latter, for a sketch given by its id; and a sketch's
 * one chain of curves, open or closed, for make_chain() in the shim. */
const Profile *step_use_profile (Step *step, const char *key, GError **error);
const Profile *step_use_profile_of (Step *step, Id sketch, GError **error);
const Profile *step_use_path (Step *step, const char *key, GError **error);

/* A PARAMETER_PLANE. A face's plane has the outward normal as z, a level x (X if the face is
 * level), and its origin where it is nearest to the part's. */
gboolean step_plane (Step *step, const char *key, Placement *plane, GError **error);

/* A PARAMETER_AXIS, as z of @axis. A plain direction passes through the point `at`, if the step has
 * one. That of an edge or a round face points up its largest coordinate. */
gboolean step_axis (Step *step, const char *key, Placement *axis, GError **error);

/* The frame that step_plane() gives for a face through @point. */
Placement frame_from_normal (Vec3 point, Vec3 normal);

/* The bodies that a PARAMETER_FEATURES names, each once; the GPtrArray holds references. */
GPtrArray *step_bodies (const Step *step, const char *key, GError **error);

void step_warn (Step *step, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* What one reference names now, as a GArray of Entity. */
GArray *step_resolve (const Step *step, const Reference *reference, GError **error);

/* Picked entities of one kind in one body. */
typedef struct
{
  Body *body;
  GArray *indices; /* Of guint32. */
} Picked;

/* These return a GPtrArray of Picked, with one for each body that has any. Among edges a face
 * stands for its edges, and the choice `all` for those of the body that `body` names, or of the
 * newest. */
GPtrArray *step_resolve_faces (const Step *step, const char *key, GError **error);
GPtrArray *step_resolve_edges (const Step *step, const char *key, GError **error);

/* The bodies, borrowed, that @id names: one body, or all that a feature made. With 0, the solid
 * ones of @part. */
GPtrArray *step_list_bodies (const Step *step, Id part, Id id, GError **error);

/* The next two take over @built, and fail if it is NULL, so that they can wrap a kernel call. */

/* Puts what was built from @body in its place. */
gboolean step_change_body (Step *step, Body *body, Built *built, GError **error);

/* Adds or cuts what was built, as the keys `mode` and `body` say. */
gboolean step_make_material (Step *step, Built *built, GError **error);

/* Changes each body of @picks by what @change builds. Takes over @picks, and fails if it is NULL.
 */
gboolean step_change_each (Step *step, GPtrArray *picks,
                           Built *(*change) (const Step *, const Picked *, GError **),
                           GError **error);

/* As step_make_material(), for a GPtrArray of named tools. */
gboolean step_use_tools (Step *step, GPtrArray *tools, GError **error);

/* Does what @material says, without offering it to later steps. */
gboolean step_apply_material (Step *step, const Material *material, GError **error);

/* Takes over @body, which becomes a new body of @part, told from the step's others by @role. With a
 * NULL name it is called after the feature. */
void step_add_body (Step *step, Body *body, Id part, Id role);
