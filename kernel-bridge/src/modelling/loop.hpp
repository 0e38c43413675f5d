/* One closed loop of a profile, in the profile's plane. */

#pragma once

#include "kernel/modelling.h"

#include <gp_XY.hxx>

#include <vector>

namespace septet
{

class Loop
{
public:
  /* Refuses a polygon that is open, crosses itself or encloses nothing. A loop that has a face is
   * taken as it is, and only get_curves() and reach() apply to it. */
  explicit Loop (const std::vector<ProfileCurve> &given);

  /* Without lines of no length. */
  const std::vector<ProfileCurve> &get_curves () const;

  bool is_circle () const;
  bool is_clockwise () const;

  /* Whether @other lies inside this one without touching it. */
  bool surrounds (const Loop &other) const;

  /* The greatest value of @direction times a point of the loop. */
  double reach (const gp_XY &direction) const;

private:
  void require_simple_polygon () const;
  double measure_signed_area () const;
  bool contains (const gp_XY &point) const;

  std::vector<ProfileCurve> curves;
};

std::vector<Loop> split_into_loops (const std::vector<ProfileCurve> &curves);

/* For each loop, how many lie around it, one within the other. */
std::vector<size_t> find_depths (const std::vector<Loop> &loops);

} // namespace septet
