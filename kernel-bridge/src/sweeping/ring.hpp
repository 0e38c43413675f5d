/* A closed outline of a loft, whose places are told by their share of the way round. */

#pragma once

#include "stretch.hpp"

namespace septet
{

/* Whole turns make no difference to a share. */
class Ring
{
public:
  /* It runs anticlockwise about the z of @frame. */
  Ring (Stretches chain, const gp_Ax2 &frame);

  /* The shares at which its stretches start, ascending from 0. */
  const std::vector<double> &get_joints () const;

  /* Whether it is a whole circle or ellipse, which can as well start anywhere. */
  bool is_endless () const;

  /* In the frame, about the ring's middle and scaled to its size, so that rings can be compared. */
  gp_XY find_bearing (double share) const;

  /* What lies between two shares, with no joint between them. */
  Stretch cut (double from, double to) const;

private:
  size_t find_stretch (double share) const;
  double find_parameter (size_t stretch, double share) const;
  double get_end (size_t stretch) const;

  Stretches stretches;
  std::vector<double> joints;
  std::vector<gp_XY> bearings; /* At even steps. */
  double length = 0;
};

inline double
wrap (double share)
{
  return share - std::floor (share);
}

/* @rings cut into stretches that correspond, with the least twist from each to the next. */
std::vector<Stretches> match_rings (const std::vector<Ring> &rings);

} // namespace septet
