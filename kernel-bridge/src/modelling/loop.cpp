/* Plane geometry of lines and circles: whether loops are sound, and how they nest. */

#include "loop.hpp"

#include "chain.hpp"
#include "check.hpp"

#include <algorithm>
#include <map>

namespace septet
{

constexpr double TOUCHING_MILLIMETRES = 1e-6;

static gp_XY
start_of (const ProfileCurve &curve)
{
  return { curve.x, curve.y };
}

static gp_XY
end_of (const ProfileCurve &line)
{
  return { line.end_x, line.end_y };
}

static double
distance (const gp_XY &a, const gp_XY &b)
{
  return (a - b).Modulus ();
}

static std::string
describe (const gp_XY &point)
{
  g_autofree char *x = number_to_string (point.X ());
  g_autofree char *y = number_to_string (point.Y ());

  return std::string ("(") + x + ", " + y + ")";
}

static double
distance_to_line (const gp_XY &point, const ProfileCurve &line)
{
  gp_XY along = end_of (line) - start_of (line);
  double fraction = (point - start_of (line)).Dot (along) / along.SquareModulus ();

  return distance (point, start_of (line) + std::clamp (fraction, 0.0, 1.0) * along);
}

/* Positive to the left of @line. */
static double
side_of (const gp_XY &point, const ProfileCurve &line)
{
  return (end_of (line) - start_of (line)).Crossed (point - start_of (line));
}

static std::optional<gp_XY>
find_meeting (const ProfileCurve &a, const ProfileCurve &b)
{
  for (const gp_XY &end : { start_of (a), end_of (a), start_of (b), end_of (b) })
    if (std::max (distance_to_line (end, a), distance_to_line (end, b)) < TOUCHING_MILLIMETRES)
      return end;

  double before = side_of (start_of (a), b);
  double after = side_of (end_of (a), b);
  if (before * after >= 0 || side_of (start_of (b), a) * side_of (end_of (b), a) >= 0)
    return std::nullopt;

  /* Rounding alone can put lines that are in line, and far apart, on both sides of each other. */
  gp_XY crossing = start_of (a) + before / (before - after) * (end_of (a) - start_of (a));
  if (distance_to_line (crossing, b) >= TOUCHING_MILLIMETRES)
    return std::nullopt;
  return crossing;
}

static bool
meet (const ProfileCurve &a, const ProfileCurve &b)
{
  if (a.type == CURVE_LINE)
    return b.type == CURVE_LINE ? find_meeting (a, b).has_value () : meet (b, a);

  /* The circle meets @b if its radius lies between the least and greatest distance to @b. */
  double to_start = distance (start_of (a), start_of (b));
  bool is_line = b.type == CURVE_LINE;
  double least = is_line ? distance_to_line (start_of (a), b) : std::abs (to_start - b.radius);
  double greatest
      = is_line ? std::max (to_start, distance (start_of (a), end_of (b))) : to_start + b.radius;
  return a.radius > least - TOUCHING_MILLIMETRES && a.radius < greatest + TOUCHING_MILLIMETRES;
}

Loop::Loop (const std::vector<ProfileCurve> &given)
{
  if (!given.empty () && given[0].face != 0)
    {
      curves = given;
      return;
    }
  for (const ProfileCurve &curve : given)
    {
      require_point (vec3 (curve.x, curve.y, 0));
      if (curve.type == CURVE_CIRCLE && given.size () == 1)
        require_size (curve.radius, "the radius of a circle");
      else if (curve.type != CURVE_LINE)
        throw Refusal ("an outline must be one circle, or made of lines");
      else if (distance (start_of (curve), end_of (curve)) < TOUCHING_MILLIMETRES)
        continue;
      curves.push_back (curve);
    }

  if (!is_circle ())
    require_simple_polygon ();
}

void
Loop::require_simple_polygon () const
{
  size_t count = curves.size ();
  auto is_in_line = [&] (const ProfileCurve &line) {
    double length = distance (start_of (curves[0]), end_of (curves[0]));

    return std::abs (side_of (end_of (line), curves[0])) < TOUCHING_MILLIMETRES * length;
  };

  if (std::all_of (curves.begin (), curves.end (), is_in_line))
    throw Refusal ("an outline in the sketch encloses no area");
  for (size_t i = 0; i < count; i++)
    {
      if (!(distance (end_of (curves[i]), start_of (curves[(i + 1) % count]))
            < TOUCHING_MILLIMETRES))
        throw Refusal ("the outline is open at " + describe (end_of (curves[i])));

      /* Neighbours meet at their corner. A line that doubles back meets the one after next. */
      for (size_t j = i + 2; j < (i == 0 ? count - 1 : count); j++)
        if (auto meeting = find_meeting (curves[i], curves[j]))
          throw Refusal ("the outline crosses or touches itself at " + describe (*meeting));
    }
}

const std::vector<ProfileCurve> &
Loop::get_curves () const
{
  return curves;
}

bool
Loop::is_circle () const
{
  return curves.size () == 1 && curves[0].radius > 0;
}

double
Loop::measure_signed_area () const
{
  double twice = 0;

  for (const ProfileCurve &line : curves)
    twice += side_of (start_of (curves[0]), line);
  return twice / 2;
}

bool
Loop::is_clockwise () const
{
  return !is_circle () && measure_signed_area () < 0;
}

bool
Loop::contains (const gp_XY &point) const
{
  bool is_inside = false;

  if (is_circle ())
    return distance (point, start_of (curves[0])) < curves[0].radius;
  for (const ProfileCurve &line : curves)
    {
      bool rises = line.end_y > line.y;

      if ((line.y > point.Y ()) != (line.end_y > point.Y ())
          && (side_of (point, line) > 0) == rises)
        is_inside = !is_inside;
    }
  return is_inside;
}

bool
Loop::surrounds (const Loop &other) const
{
  const ProfileCurve &first = other.curves[0];

  if (!contains (start_of (first) + gp_XY (other.is_circle () ? first.radius : 0, 0)))
    return false;
  for (const ProfileCurve &mine : curves)
    for (const ProfileCurve &theirs : other.curves)
      if (meet (mine, theirs))
        return false;
  return true;
}

double
Loop::reach (const gp_XY &direction) const
{
  double greatest = -INFINITY;

  for (const ProfileCurve &curve : curves)
    greatest = std::max (greatest, find_reach (curve, direction));
  return greatest + (is_circle () ? curves[0].radius * direction.Modulus () : 0);
}

std::vector<Loop>
split_into_loops (const std::vector<ProfileCurve> &curves)
{
  std::map<guint32, std::vector<ProfileCurve>> by_loop;
  std::vector<Loop> loops;

  for (const ProfileCurve &curve : curves)
    by_loop[curve.loop].push_back (curve);
  if (by_loop.empty ())
    throw Refusal ("the sketch is empty");

  loops.reserve (by_loop.size ());
  for (const auto &[number, members] : by_loop)
    loops.emplace_back (members);
  return loops;
}

std::vector<size_t>
find_depths (const std::vector<Loop> &loops)
{
  std::vector<size_t> widest_first (loops.size ());
  std::vector<size_t> depths (loops.size ());

  for (size_t i = 0; i < loops.size (); i++)
    widest_first[i] = i;

  /* A loop reaches further than any that it surrounds, so its depth is known before theirs. */
  std::sort (widest_first.begin (), widest_first.end (), [&] (size_t a, size_t b) {
    return loops[a].reach ({ 1, 0 }) > loops[b].reach ({ 1, 0 });
  });
  for (size_t i = 0; i < loops.size (); i++)
    for (size_t j = 0; j < i; j++)
      {
        size_t inner = widest_first[i];
        size_t outer = widest_first[j];

        if (loops[outer].surrounds (loops[inner]))
          depths[inner] = std::max (depths[inner], depths[outer] + 1);
      }
  return depths;
}

} // namespace septet
