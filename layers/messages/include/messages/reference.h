/* The two ways to name geometry: a pick, which a client makes, and the lasting reference that the
 * bridge turns it into. */

#pragma once

#include "messages/geometry.h"
#include "messages/hash.h"

G_BEGIN_DECLS

/* A click on the NGD that a member holds. It is good for that version of the body only. */
typedef struct
{
  Id instance; /* NgdInstance.id */
  Id body;     /* NgdBody.id */
  Id version;  /* NgdBody.version */
  EntityKind kind;
  guint32 entity; /* The id of the NgdFace, NgdEdge or NgdVertex. */
  Vec3 point;     /* Where it was clicked, in world coordinates. */
} Pick;

/* Whether two picks name the same entity of the same instance, wherever it was clicked. */
gboolean pick_is_same_entity (const Pick *a, const Pick *b);

/* A face is named by the feature that made it and its role there. A face that was merged from
 * several carries all their names, and the pieces of a split face share theirs. */
typedef struct
{
  Id feature;
  Id role;
} FaceName;

typedef struct
{
  EntityKind kind;

  /* A GArray of FaceName for the face itself, or for each face that meets in the edge or vertex. */
  GPtrArray *faces;

  /* FaceNames that tell it from other entities of the same name: faces that touched it alone, and
   * faces that touched only the others. An edge without others has the faces at its ends. */
  GArray *beside;
  GArray *apart;

  /* 0 if there were no others. Otherwise, how many its neighbours do not tell apart, itself
   * included; @rank of them lie behind it along @direction, or are smaller if that is zero.
   * For an edge without others, @direction is where it lay from the middle of its first face. */
  guint32 twins;
  guint32 rank;
  Vec3 direction;

  /* Of an edge of a merged face: 1 on an outer corner, 2 in an inner one. 0 says nothing. */
  guint32 corner;

  /* What it looked like when it was picked, in its part's frame. Never used to search for it. */
  guint32 geometry; /* A SurfaceType or a CurveType. */
  double size;      /* Area or length. */
  Vec3 centroid;
  Vec3 point; /* Where it was picked. */
} Reference;

/* With empty arrays. */
Reference *reference_new (EntityKind kind);
Reference *reference_copy (const Reference *reference);
void reference_free (Reference *reference);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Reference, reference_free)

G_END_DECLS
