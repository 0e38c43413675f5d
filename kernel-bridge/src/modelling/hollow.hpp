/* Ways to hollow a solid out. Each fails on some ordinary parts, and none checks its result. */

#pragma once

#include "traced.hpp"

namespace septet
{

struct Hollowing
{
  Traced solid;           /* Every source is a kept face of the body. */
  std::set<guint32> open; /* Faces of the body. */
  double thickness;

  /* Takes a face of @solid. */
  bool opens (const TopoDS_Shape &face) const;
  std::vector<TopoDS_Shape> list_closed_faces () const;

  /* The solid, with its open faces as the sources of rims. */
  Traced with_rims () const;
};

inline Source
as_kind (Source source, OriginKind kind)
{
  source.kind = kind;
  return source;
}

/* Offsets every face but the open ones, and extends the offsets until they meet. */
std::optional<Traced> hollow_by_offset (const Hollowing &hollowing);

/* For rounds no larger than the thickness, which have no offset: the corner behind one is sharp. */
std::optional<Traced> hollow_past_small_rounds (const Hollowing &hollowing);

/* For flat open faces that run smoothly into their neighbours, whose offsets never meet them:
 * makes a closed hollow, and cuts straight out through those faces. */
std::optional<Traced> hollow_then_open (const Hollowing &hollowing);

/* For insides that differ in form from the outside: a boss too thin to be hollow, a hole near a
 * wall, a cavity. Slower than the others. */
std::optional<Traced> hollow_by_cells (const Hollowing &hollowing);

} // namespace septet
