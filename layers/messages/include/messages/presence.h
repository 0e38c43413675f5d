/* Where a member is looking, and what they are doing. Only the latest counts: it is coalesced on
 * its way, and never logged. Counted by reference; it does not change once it has been handed on.
 */

#pragma once

#include "messages/selection.h"
#include "messages/status.h"

G_BEGIN_DECLS

/* Of a larger selection, the others are shown so many picks and so many nodes. */
#define PRESENCE_MAX_SELECTED 128

/* A camera without the size of its view; see graphics/camera.h. */
typedef struct
{
  Vec3 target;
  double azimuth, elevation, half_height, field_of_view;
} PresenceCamera;

typedef struct
{
  Seat seat; /* Set by the host. */

  gboolean has_pointer;
  Vec3 pointer; /* In world coordinates. */
  gboolean has_camera;
  PresenceCamera camera;
  char *dialog;      /* The title of the open dialog, or NULL. */
  Id dialog_feature; /* The feature or variable that it edits, or 0. */

  /* A received pick is one on the receiver's own NGD. Skip it if the body's version differs. */
  Selection selection;

  /* For peers, whose kernels may number entities differently: a Reference for each pick. The
   * session fills and reads it. */
  GPtrArray *references;
} Presence;

/* With empty arrays. */
Presence *presence_new (void);
Presence *presence_copy (const Presence *presence);
Presence *presence_ref (const Presence *presence);
void presence_unref (Presence *presence);

/* A GPtrArray that holds references to presences. */
GPtrArray *presences_new (void);

/* NULL if that member has shown none. */
const Presence *presences_find (const GPtrArray *presences, Seat seat);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Presence, presence_unref)

G_END_DECLS
