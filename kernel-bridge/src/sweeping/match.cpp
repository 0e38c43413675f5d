/* Decides which places of a loft's rings are joined. Corners go to corners where there are any,
 * and what lies between them is shared out by length. */

#include "ring.hpp"

#include <algorithm>

namespace septet
{

constexpr int TWIST_STEPS = 720;
constexpr int TWIST_SAMPLES = 120;

/* Seams that are this near are made one, to leave no sliver between them. */
constexpr double SLIVER_SHARE = 0.004;
constexpr double SEAM_SHARE = 0.02;

/* Of two matches that are as good, the first is taken, whatever the rounding. */
constexpr double TIE = 1e-6;

/* Shares on one ring that go to shares on the next. Both ascend, within one turn. */
struct Match
{
  std::vector<double> from, to;

  double map (double share) const
  {
    double turns = std::floor (share - from[0]);
    size_t next = std::upper_bound (from.begin () + 1, from.end (), share - turns) - from.begin ();
    double from_end = next < from.size () ? from[next] : from[0] + 1;
    double to_end = next < to.size () ? to[next] : to[0] + 1;
    double along = (share - turns - from[next - 1]) / (from_end - from[next - 1]);

    return turns + to[next - 1] + along * (to_end - to[next - 1]);
  }

  Match invert () const
  {
    return { to, from };
  }
};

static Match
match_by_length (const Ring &a, const Ring &b)
{
  double least = INFINITY;
  double best = 0;

  for (int step = 0; step < TWIST_STEPS; step++)
    {
      double twist = static_cast<double> (step) / TWIST_STEPS;
      double cost = 0;

      for (int i = 0; i < TWIST_SAMPLES; i++)
        {
          double share = static_cast<double> (i) / TWIST_SAMPLES;

          cost += (a.find_bearing (share) - b.find_bearing (share + twist)).SquareModulus ();
        }
      if (cost < least - TIE)
        {
          least = cost;
          best = twist;
        }
    }

  bool are_splines = !a.is_endless () && !b.is_endless ()
                     && a.get_joints ().size () + b.get_joints ().size () == 2;
  return { { 0 }, { are_splines && std::min (best, 1 - best) < SEAM_SHARE ? 0 : best } };
}

/* The best way to send the corners of @a, in order, to different ones of @b, with the first going
 * to corner @start. Returns its cost. */
static double
match_from (const Ring &a, const Ring &b, size_t start, Match &match)
{
  const std::vector<double> &few = a.get_joints ();
  size_t many = b.get_joints ().size ();
  auto corner
      = [&] (size_t j) { return b.get_joints ()[(start + j) % many] + (start + j >= many); };
  auto gap = [&] (size_t i, size_t j) {
    return (a.find_bearing (few[i]) - b.find_bearing (corner (j))).SquareModulus ();
  };

  /* costs[i][j]: with corners up to i sent to corners up to j. */
  std::vector<std::vector<double>> costs (few.size (), std::vector<double> (many, INFINITY));
  costs[0].assign (many, gap (0, 0));
  for (size_t i = 1; i < few.size (); i++)
    for (size_t j = i; j < many; j++)
      {
        double taken = costs[i - 1][j - 1] + gap (i, j);

        costs[i][j] = taken < costs[i][j - 1] - TIE ? taken : costs[i][j - 1];
      }

  match = { few, std::vector<double> (few.size (), corner (0)) };
  for (size_t i = few.size () - 1, j = many - 1; i > 0; j--)
    if (costs[i][j] < costs[i][j - 1])
      match.to[i--] = corner (j);
  return costs.back ().back ();
}

static Match
match_pair (const Ring &a, const Ring &b)
{
  double least = INFINITY;
  Match best;

  if (a.get_joints ().size () > b.get_joints ().size ())
    return match_pair (b, a).invert ();
  if (a.get_joints ().size () == 1)
    return match_by_length (a, b);
  for (size_t start = 0; start < b.get_joints ().size (); start++)
    {
      Match match;
      double cost = match_from (a, b, start, match);

      if (cost < least - TIE)
        {
          least = cost;
          best = match;
        }
    }
  return best;
}

/* An edge of the loft, from its first ring to its last. */
struct Seam
{
  std::vector<double> shares;
  std::vector<bool> at_joint;
};

static Seam
trace_seam (const std::vector<Match> &matches, size_t ring, double share)
{
  Seam seam = { std::vector<double> (matches.size () + 1, share),
                std::vector<bool> (matches.size () + 1) };

  for (size_t i = ring; i > 0; i--)
    seam.shares[i - 1] = matches[i - 1].invert ().map (seam.shares[i]);
  for (size_t i = ring; i < matches.size (); i++)
    seam.shares[i + 1] = matches[i].map (seam.shares[i]);

  double turns = std::floor (seam.shares[0]);
  for (double &each : seam.shares)
    each -= turns;
  seam.at_joint[ring] = true;
  return seam;
}

/* Leads the nearest seam through the joint, or a new one if none is near. */
static void
add_joint (std::vector<Seam> &seams, const std::vector<Match> &matches, size_t ring, double joint)
{
  auto offset = [&] (const Seam &seam) { return std::remainder (joint - seam.shares[ring], 1); };
  auto nearest = std::min_element (seams.begin (), seams.end (), [&] (auto &a, auto &b) {
    return std::abs (offset (a)) < std::abs (offset (b));
  });

  if (nearest == seams.end () || nearest->at_joint[ring]
      || std::abs (offset (*nearest)) > SLIVER_SHARE)
    {
      seams.push_back (trace_seam (matches, ring, joint));
      return;
    }
  nearest->shares[ring] += offset (*nearest);
  nearest->at_joint[ring] = true;
}

std::vector<Stretches>
match_rings (const std::vector<Ring> &rings)
{
  std::vector<Stretches> matched (rings.size ());
  std::vector<Match> matches;
  std::vector<Seam> seams;

  for (size_t i = 0; i + 1 < rings.size (); i++)
    matches.push_back (match_pair (rings[i], rings[i + 1]));
  for (size_t i = 0; i < rings.size (); i++)
    if (!rings[i].is_endless ())
      for (double joint : rings[i].get_joints ())
        add_joint (seams, matches, i, joint);
  if (seams.empty ())
    seams.push_back (trace_seam (matches, 0, 0));

  std::sort (seams.begin (), seams.end (),
             [] (const Seam &a, const Seam &b) { return a.shares[0] < b.shares[0]; });
  for (size_t i = 0; i < rings.size (); i++)
    for (size_t j = 0; j < seams.size (); j++)
      {
        double from = seams[j].shares[i];
        double to = j + 1 < seams.size () ? seams[j + 1].shares[i] : seams[0].shares[i] + 1;

        if (to <= from)
          throw Refusal ("sketch " + std::to_string (i + 1)
                         + " has corners too close together to "
                           "match those of the others; leave out its smallest details");
        matched[i].push_back (rings[i].cut (from, to));
      }
  return matched;
}

} // namespace septet
