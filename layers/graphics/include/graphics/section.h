/* Where things lie against a cutting plane. Distances are positive on the side that is cut away. */

#pragma once

#include "messages/ngd.h"
#include "messages/reference.h"

G_BEGIN_DECLS

/* Cuts away all that lies where dot (point, normal) > offset. A zero normal cuts nothing. */
typedef struct
{
  Vec3 normal; /* Of unit length. */
  double offset;
} Section;

typedef struct
{
  double least, most;
} Span;

/* The plane of a flat face, with the air beyond it. FALSE if @pick is anything else. */
gboolean section_from_face (const Ngd *ngd, const Pick *pick, Section *section);

double section_measure (const Section *section, Vec3 point);
Span section_measure_box (const Section *section, Box box);

/* Shortens a segment to what is left of it. FALSE if nothing is. */
gboolean section_cut_segment (const Section *section, Vec3 *start, Vec3 *end);

/* A hair deeper into a model that fills @box, so that a face in the plane is cut away whole. */
Section section_deepen (Section section, Box box);

G_END_DECLS
