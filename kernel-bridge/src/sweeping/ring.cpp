/* Places on a closed outline. */

#include "ring.hpp"

#include <GCPnts_AbscissaPoint.hxx>
#include <GeomAdaptor_Curve.hxx>

#include <algorithm>

namespace septet
{

constexpr int BEARINGS = 720;
constexpr double SAME_SHARE = 1e-9;

Ring::Ring (Stretches chain, const gp_Ax2 &frame) : stretches (std::move (chain))
{
  gp_XY middle;
  double spread = 0;

  for (const Stretch &stretch : stretches)
    {
      joints.push_back (length);
      length += stretch.measure_length ();
    }
  for (double &joint : joints)
    joint /= length;
  for (int i = 0; i < BEARINGS; i++)
    {
      double share = static_cast<double> (i) / BEARINGS;
      size_t number = find_stretch (share);
      gp_XYZ point = stretches[number].curve->Value (find_parameter (number, share)).XYZ ();

      bearings.emplace_back (point.Dot (frame.XDirection ().XYZ ()),
                             point.Dot (frame.YDirection ().XYZ ()));
      middle += bearings.back () / BEARINGS;
    }
  for (gp_XY &bearing : bearings)
    {
      bearing -= middle;
      spread += bearing.Modulus () / BEARINGS;
    }
  for (gp_XY &bearing : bearings)
    bearing /= spread;
}

const std::vector<double> &
Ring::get_joints () const
{
  return joints;
}

bool
Ring::is_endless () const
{
  return stretches.size () == 1 && stretches[0].curve->BasisCurve ()->IsPeriodic ();
}

gp_XY
Ring::find_bearing (double share) const
{
  double steps = wrap (share) * BEARINGS;
  auto before = static_cast<size_t> (steps);
  double rest = wrap (steps);

  return (1 - rest) * bearings[before % BEARINGS] + rest * bearings[(before + 1) % BEARINGS];
}

size_t
Ring::find_stretch (double share) const
{
  return std::upper_bound (joints.begin (), joints.end (), share) - joints.begin () - 1;
}

double
Ring::get_end (size_t stretch) const
{
  return stretch + 1 < joints.size () ? joints[stretch + 1] : 1;
}

double
Ring::find_parameter (size_t stretch, double share) const
{
  GeomAdaptor_Curve curve (stretches[stretch].curve);

  if (share < joints[stretch] + SAME_SHARE)
    return curve.FirstParameter ();
  if (share > get_end (stretch) - SAME_SHARE)
    return curve.LastParameter ();
  return GCPnts_AbscissaPoint (Precision::Confusion (), curve, (share - joints[stretch]) * length,
                               curve.FirstParameter ())
      .Parameter ();
}

Stretch
Ring::cut (double from, double to) const
{
  double start = wrap (from + SAME_SHARE) - SAME_SHARE;
  double end = start + to - from;
  size_t number = find_stretch (wrap ((start + end) / 2));
  const Handle (Geom_Curve) &basis = stretches[number].curve->BasisCurve ();
  double last = is_endless () && end > 1 ? find_parameter (number, end - 1) + basis->Period ()
                                         : find_parameter (number, end);

  return { new Geom_TrimmedCurve (basis, find_parameter (number, start), last),
           stretches[number].sources };
}

} // namespace septet
