/* The entities that bear a reference's names, with what may tell them apart. */

#pragma once

#include "adjacency.h"
#include "body.h"

typedef struct
{
  Body *body; /* Borrowed. */
  const Topology *topology;
  EntityKind kind;
  GArray *members;    /* One face or vertex, or the pieces of one edge. */
  GArray *neighbours; /* The names of the faces around a face, or at the ends of an edge. */
  Vec3 centroid;
  double size;
  guint32 first_face; /* The one that answers to the first of Reference.faces. */
} Candidate;

/* A GPtrArray of Candidate, from all of @bodies. */
GPtrArray *candidates_find (const KernelJob *job, const GPtrArray *bodies,
                            const Reference *reference, GError **error);

/* Whether both are open pieces of one line, circle or ellipse. */
gboolean candidates_share_curve (const Candidate *a, const Candidate *b);

/* Its centroid before its body was moved. The directions below are in that frame too, so that they
 * turn with the body. */
Vec3 candidate_get_place (const Candidate *candidate);

/* From the middle of its first face towards it, of unit length; zero if they coincide. */
Vec3 candidate_get_bearing (const Candidate *candidate);

/* How far @a is ahead of @b along @direction, from -1 to 1 as a share of their distance. With a
 * zero @direction, how much larger it is, as a share of both sizes. */
double candidates_compare (const Candidate *a, const Candidate *b, Vec3 direction);
