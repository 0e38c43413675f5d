/* Tilts faces about a neutral plane. */

#include "check.hpp"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepGProp.hxx>
#include <BRepOffsetAPI_DraftAngle.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <gp_Cone.hxx>
#include <gp_Lin.hxx>

namespace septet
{

constexpr int ANGLE_TRIALS = 8;
constexpr double ADVICE_STEP_DEGREES = 0.1;
constexpr double SQUARE_RADIANS = 1e-6;

struct Taper
{
  const Traced &body;
  std::vector<TopoDS_Shape> faces;
  gp_Pln neutral;
};

static std::string
describe_face (const TopoDS_Shape &face)
{
  GProp_GProps properties;

  BRepGProp::SurfaceProperties (face, properties);
  return "the face around " + describe_point (properties.CentreOfMass ());
}

static std::string
describe_angle (double degrees)
{
  g_autofree char *text = number_to_string (degrees);

  return std::string (text) + "°";
}

static void
require_tiltable (const TopoDS_Face &face, const gp_Dir &pull)
{
  BRepAdaptor_Surface surface (face, false);
  GeomAbs_SurfaceType type = surface.GetType ();

  if (type == GeomAbs_Plane
      && surface.Plane ().Axis ().Direction ().IsParallel (pull, SQUARE_RADIANS))
    throw Refusal (describe_face (face)
                   + " is parallel to the neutral plane; pick the faces that stand up from it");
  if (type == GeomAbs_Plane)
    return;
  if (type != GeomAbs_Cylinder && type != GeomAbs_Cone)
    throw Refusal (describe_face (face)
                   + " is not flat, cylindrical or conical, and only those can be drafted");

  gp_Ax1 axis = type == GeomAbs_Cone ? surface.Cone ().Axis () : surface.Cylinder ().Axis ();
  if (!axis.Direction ().IsParallel (pull, SQUARE_RADIANS))
    throw Refusal (describe_face (face)
                   + " is round, so its axis must stand square on the neutral plane");
}

static gp_Vec
find_chord (const TopoDS_Shape &edge, BRepOffsetAPI_DraftAngle *maker)
{
  auto locate = [&] (const TopoDS_Shape &vertex) {
    return BRep_Tool::Pnt (TopoDS::Vertex (maker ? maker->ModifiedShape (vertex) : vertex));
  };

  return { locate (TopExp::FirstVertex (TopoDS::Edge (edge))),
           locate (TopExp::LastVertex (TopoDS::Edge (edge))) };
}

/* Faces that have tilted past each other turn the edges between them round. */
static bool
reverses_an_edge (const TopoDS_Shape &input, BRepOffsetAPI_DraftAngle &maker)
{
  for (const TopoDS_Shape &edge : list_entities (input, TopAbs_EDGE))
    {
      gp_Vec before = find_chord (edge, nullptr);

      if (before.Magnitude () > SMALLEST_MILLIMETRES
          && before.Normalized ().Dot (find_chord (edge, &maker)) < SMALLEST_MILLIMETRES)
        return true;
    }
  return false;
}

/* Whether a round face would taper to a point, which crashes OpenCASCADE. */
static bool
passes_its_apex (const TopoDS_Shape &face, const gp_Pln &neutral, double radians)
{
  BRepAdaptor_Surface surface (TopoDS::Face (face));
  if (surface.GetType () != GeomAbs_Cylinder && surface.GetType () != GeomAbs_Cone)
    return false;

  gp_Ax1 axis
      = surface.GetType () == GeomAbs_Cone ? surface.Cone ().Axis () : surface.Cylinder ().Axis ();
  gp_Pnt2d start (surface.FirstUParameter (), surface.FirstVParameter ());
  gp_Pnt ends[] = { surface.Value (start.X (), start.Y ()),
                    surface.Value (start.X (), surface.LastVParameter ()) };
  double heights[2];
  double radii[2];
  for (int i = 0; i < 2; i++)
    {
      heights[i] = gp_Vec (neutral.Location (), ends[i]).Dot (neutral.Axis ().Direction ());
      radii[i] = gp_Lin (axis).Distance (ends[i]);
    }

  double kept = radii[0] - heights[0] * (radii[1] - radii[0]) / (heights[1] - heights[0]);
  gp_Vec along (axis.Direction ());
  gp_Vec outwards = along.Crossed (gp_Vec (axis.Location (), ends[0])).Crossed (along);
  double slope
      = std::tan (outwards.Dot (find_normal_near (surface, start)) > 0 ? radians : -radians);
  return kept - std::max (heights[0] * slope, heights[1] * slope) < SMALLEST_MILLIMETRES;
}

static std::optional<Traced>
trace_draft (const Traced &twin, BRepOffsetAPI_DraftAngle &maker)
{
  Traced result (maker.Shape ());
  Traced untouched (result.shape);
  const TopTools_ListOfShape &modified = maker.ModifiedFaces ();
  Entities tilted (make_compound ({ modified.begin (), modified.end () }), TopAbs_FACE);

  for (const TopoDS_Shape &face : list_entities (twin.shape, TopAbs_FACE))
    {
      TopoDS_Shape successor = maker.ModifiedShape (face);
      bool is_tilted = tilted.find (face) != NO_ENTITY;

      for (const Source &source : twin.sources_of (face))
        {
          result.note (successor, source);
          untouched.note (successor, is_tilted ? made (0) : source);
        }
    }
  for (const TopoDS_Shape &face : list_entities (result.shape, TopAbs_FACE))
    if (result.sources_of (face).empty ())
      return std::nullopt;
  if (reverses_an_edge (twin.shape, maker) || !new_faces_are_plausible (untouched, result.shape))
    return std::nullopt;
  return result;
}

/* With the first @count faces. */
static std::optional<Traced>
build_draft (const Taper &taper, size_t count, double degrees)
{
  double radians = degrees * M_PI / 180;

  try
    {
      BRepBuilderAPI_Copy copier (taper.body.shape);
      Traced twin (copier.Shape ());
      BRepOffsetAPI_DraftAngle maker (twin.shape);
      Entities faces (twin.shape, TopAbs_FACE);

      twin.inherit (taper.body, copier);
      for (size_t i = 0; i < count; i++)
        {
          /* As it is oriented in the body. */
          maker.Add (TopoDS::Face (faces[faces.find (copier.ModifiedShape (taper.faces[i]))]),
                     taper.neutral.Axis ().Direction (), radians, taper.neutral);
          if (!maker.AddDone ())
            return std::nullopt;
        }
      for (const TopoDS_Shape &face : maker.ModifiedFaces ())
        if (passes_its_apex (face, taper.neutral, radians))
          return std::nullopt;
      maker.Build ();

      std::optional<Traced> result = maker.IsDone () ? trace_draft (twin, maker) : std::nullopt;
      return result ? merge_and_inspect (*result, Inspector ({ taper.body.shape })) : std::nullopt;
    }
  catch (const Standard_Failure &)
    {
      return std::nullopt;
    }
}

static std::string
explain_misfit (const Taper &taper, double degrees)
{
  size_t count = 1;
  double fitting = 0;
  double failing = degrees;

  while (count < taper.faces.size () && build_draft (taper, count, degrees))
    count++;
  for (int i = 0; i < ANGLE_TRIALS; i++)
    {
      double trial
          = std::round ((fitting + failing) / 2 / ADVICE_STEP_DEGREES) * ADVICE_STEP_DEGREES;

      if (trial != 0)
        (build_draft (taper, taper.faces.size (), trial) ? fitting : failing) = trial;
    }
  return describe_angle (degrees) + " does not fit " + describe_face (taper.faces[count - 1])
         + (fitting != 0 ? "; " + describe_angle (fitting) + " does"
                         : ", nor does a smaller angle; draft it before its edges are rounded");
}

static GVariant *
draft (Call &call)
{
  Traced body = Traced::keep (call.shapes.at (0), 0);
  Entities faces (body.shape, TopAbs_FACE);
  Placement plane = unpack<Placement> (call.values, 1);
  Taper taper = { body, {}, gp_Pln (require_point (plane.origin), require_direction (plane.z)) };
  double degrees = 0;

  g_variant_get_child (call.values, 2, "d", &degrees);
  for (guint32 number : unpack_all<guint32> (call.values, 0))
    {
      require_tiltable (TopoDS::Face (faces[number]), taper.neutral.Axis ().Direction ());
      taper.faces.push_back (faces[number]);
    }

  std::optional<Traced> result = build_draft (taper, taper.faces.size (), degrees);
  if (!result)
    throw Refusal (explain_misfit (taper, degrees));
  return result->send (call);
}

static const Offer offer_draft ("draft", draft);

} // namespace septet
