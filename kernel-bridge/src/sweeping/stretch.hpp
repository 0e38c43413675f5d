/* Wires as lists of curves, which are easier to turn round, cut up and put together again. */

#pragma once

#include "outline.hpp"

#include <Geom_TrimmedCurve.hxx>

namespace septet
{

struct Stretch
{
  Handle (Geom_TrimmedCurve) curve; /* It runs the way that the chain does. */
  Sources sources;

  gp_Vec find_direction (double parameter) const;
  double measure_length () const;

  /* One for all its sources, which does not depend on their order. */
  guint64 get_tag () const;
};

using Stretches = std::vector<Stretch>;

Stretch make_stretch (const Traced &traced, const TopoDS_Shape &edge);
Stretches list_stretches (const Traced &traced, const TopoDS_Shape &wire);
void turn_round (Stretches &chain);
bool is_ring (const Stretches &chain);

/* Puts @loose in order, end to start. Refuses those that branch or leave a gap. */
Stretches link_stretches (Stretches loose);

/* Its shape is a wire, whose edges have the sources, and are numbered in the order of @chain. */
Traced join_stretches (const Stretches &chain);

} // namespace septet
