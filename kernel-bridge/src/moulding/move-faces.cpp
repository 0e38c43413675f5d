/* Offsetting faces, and pushing flat ones. */

#include "../modelling/boolean.hpp"
#include "../modelling/check.hpp"
#include "reshape.hpp"

#include <BRepPrimAPI_MakePrism.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace septet
{

constexpr double PARALLEL_RADIANS = 1e-5;

static Motion
read_motion (const Call &call)
{
  std::vector<guint32> faces = unpack_all<guint32> (call.values, 0);
  Motion motion = { { faces.begin (), faces.end () }, 0, std::nullopt };

  g_variant_get_child (call.values, 1, "d", &motion.distance);
  require_size (std::abs (motion.distance), "the distance");
  return motion;
}

Motion
move_all (const TopoDS_Shape &sheet, double distance)
{
  Motion motion = { {}, distance, std::nullopt };

  for (guint32 i = Entities (sheet, TopAbs_FACE).count (); i-- > 0;)
    motion.faces.insert (i);
  return motion;
}

/* Whether @face is a wall that can slide along @direction and stay on its surface. */
static bool
runs_along (const TopoDS_Face &face, const gp_Dir &direction)
{
  BRepAdaptor_Surface surface (face);

  for (double u : { 0.1, 0.45, 0.8 })
    for (double v : { 0.1, 0.45, 0.8 })
      {
        gp_Pnt2d at (surface.FirstUParameter () * (1 - u) + surface.LastUParameter () * u,
                     surface.FirstVParameter () * (1 - v) + surface.LastVParameter () * v);

        if (!find_normal_near (surface, at).IsNormal (direction, PARALLEL_RADIANS))
          return false;
      }
  return true;
}

/* A face that is tangent to a moving one could not meet it again, so it goes along. A push takes
 * only the rounds, and not the flat faces beyond them. */
static void
add_tangent_faces (const Survey &survey, Motion &motion)
{
  std::vector<guint32> waiting (motion.faces.begin (), motion.faces.end ());
  auto stays = [&] (const TopoDS_Face &face) {
    return motion.direction
           && (runs_along (face, *motion.direction)
               || (BRepAdaptor_Surface (face, false).GetType () == GeomAbs_Plane
                   && !find_normal_near (BRepAdaptor_Surface (face), {})
                           .IsEqual (*motion.direction, PARALLEL_RADIANS)));
  };

  while (!waiting.empty ())
    {
      guint32 face = waiting.back ();

      waiting.pop_back ();
      for (const TopoDS_Shape &edge : list_entities (survey.faces[face], TopAbs_EDGE))
        for (guint32 other : survey.faces_of_edge (survey.edges.find (edge)))
          if (motion.faces.count (other) == 0 && survey.is_smooth (survey.edges.find (edge))
              && !stays (survey.face (other)))
            {
              motion.faces.insert (other);
              waiting.push_back (other);
            }
    }
}

bool
crosses_itself (const Traced &result, const std::vector<TopoDS_Shape> &changed_faces)
{
  Entities changed (make_compound (changed_faces), TopAbs_FACE);
  Traced marked (result.shape);

  for (const TopoDS_Shape &face : list_entities (result.shape, TopAbs_FACE))
    if (changed.find (face) == NO_ENTITY)
      marked.note (face, Source{ ORIGIN_KEPT, 0, 0, 0 });
  return !new_faces_are_plausible (marked, result.shape);
}

static Traced
move_checked (const Call &call, const Motion &motion)
{
  const TopoDS_Shape &input = call.shapes.at (0);
  Reshaped moved = reshape (Traced::keep (input, 0).copy (), motion);
  std::optional<Traced> result = merge_and_inspect (moved.body, Inspector (call.shapes));

  if (!result || crosses_itself (moved.body, moved.changed_faces))
    throw Refusal (describe_face (Entities (input, TopAbs_FACE)[*motion.faces.begin ()])
                   + " or its neighbours would run into other faces");
  return *result;
}

static GVariant *
offset (Call &call)
{
  const TopoDS_Shape &input = call.shapes.at (0);
  Motion motion = read_motion (call);

  if (Entities (input, TopAbs_SOLID).count () == 0)
    motion = move_all (input, motion.distance);
  add_tangent_faces (Survey (input), motion);
  return move_checked (call, motion).send (call);
}

/* Where every neighbour is square to the faces, adding or cutting prisms gives the same solid, and
 * can also pass other faces. */
static std::optional<Traced>
push_prisms (const Call &call, const Survey &survey, const Motion &motion, const gp_Dir &normal)
{
  std::vector<Traced> prisms;

  for (guint32 face : motion.faces)
    {
      BRepPrimAPI_MakePrism prism (survey.faces[face], motion.distance * gp_Vec (normal), true);

      prisms.emplace_back (prism.Shape ());
      prisms.back ().note (prism.LastShape (), Source{ ORIGIN_KEPT, 0, face, 0 });
      for (const TopoDS_Shape &edge : list_entities (survey.faces[face], TopAbs_EDGE))
        for (guint32 other : survey.faces_of_edge (survey.edges.find (edge)))
          {
            if (motion.faces.count (other) > 0)
              continue;
            if (!runs_along (survey.face (other), normal))
              return std::nullopt;
            prisms.back ().note (prism.Generated (edge), Source{ ORIGIN_KEPT, 0, other, 0 });
          }
    }

  auto result = combine (motion.distance > 0 ? BOOLEAN_ADD : BOOLEAN_CUT,
                         Traced::keep (call.shapes.at (0), 0), prisms);
  if (!result)
    return std::nullopt;
  if (Entities (result->shape, TopAbs_SOLID).count () == 0)
    throw Refusal ("nothing would be left of the body");
  return merge_and_inspect (Traced::gather ({ *result }), Inspector (call.shapes));
}

static GVariant *
push (Call &call)
{
  Survey survey (call.shapes.at (0));
  Motion motion = read_motion (call);

  if (motion.faces.empty ())
    throw Refusal ("no face is picked");

  BRepAdaptor_Surface first (survey.face (*motion.faces.begin ()));
  motion.direction
      = find_normal_near (first, { first.FirstUParameter (), first.FirstVParameter () });
  if (std::optional<Traced> result = push_prisms (call, survey, motion, *motion.direction))
    return result->send (call);
  add_tangent_faces (survey, motion);
  return move_checked (call, motion).send (call);
}

static const Offer offer_offset ("offset", offset);
static const Offer offer_push ("push", push);

} // namespace septet
