/* Offsetting a solid's faces inwards, directly or by way of the cavity that they enclose. */

#include "hollow.hpp"

#include "boolean.hpp"

#include <BRepAlgoAPI_Defeaturing.hxx>
#include <BRepLib.hxx>
#include <BRepOffsetAPI_MakeThickSolid.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRep_Builder.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Solid.hxx>

#include <algorithm>

namespace septet
{

constexpr double OFFSET_TOLERANCE_MILLIMETRES = 1e-5;

static bool
is_open (const Hollowing &hollowing, const Sources &sources)
{
  return std::any_of (sources.begin (), sources.end (), [&] (const Source &source) {
    return hollowing.open.count (source.entity) > 0;
  });
}

bool
Hollowing::opens (const TopoDS_Shape &face) const
{
  return is_open (*this, solid.sources_of (face));
}

std::vector<TopoDS_Shape>
Hollowing::list_closed_faces () const
{
  std::vector<TopoDS_Shape> closed;

  for (const TopoDS_Shape &face : list_entities (solid.shape, TopAbs_FACE))
    if (!opens (face))
      closed.push_back (face);
  return closed;
}

Traced
Hollowing::with_rims () const
{
  Traced rimmed (solid.shape);

  for (const TopoDS_Shape &face : list_entities (solid.shape, TopAbs_FACE))
    for (const Source &source : solid.sources_of (face))
      rimmed.note (face, opens (face) ? as_kind (source, ORIGIN_RIM) : source);
  return rimmed;
}

/* With open faces this gives the walls, and with none the cavity. */
static std::optional<Traced>
offset_inwards (const Hollowing &hollowing)
{
  Traced solid = hollowing.solid.copy ();
  std::vector<TopoDS_Shape> faces = list_entities (solid.shape, TopAbs_FACE);
  TopTools_ListOfShape open;
  BRepOffsetAPI_MakeThickSolid maker;

  for (const TopoDS_Shape &face : faces)
    if (is_open (hollowing, solid.sources_of (face)))
      open.Append (face);
  maker.MakeThickSolidByJoin (solid.shape, open, -hollowing.thickness, OFFSET_TOLERANCE_MILLIMETRES,
                              BRepOffset_Skin, false, false, GeomAbs_Intersection);
  if (!maker.IsDone () || maker.Shape ().IsNull ())
    return std::nullopt;

  Traced result (maker.Shape ());
  for (const TopoDS_Shape &face : faces)
    for (const Source &source : solid.sources_of (face))
      {
        result.note (face, source);
        if (open.Contains (face))
          result.note (maker.Modified (face), as_kind (source, ORIGIN_RIM));
        else
          result.note (maker.Generated (face), as_kind (source, ORIGIN_OFFSET));
      }
  result.inherit_by_surface (solid);
  return result;
}

static std::optional<Traced>
make_closed_cavity (const Hollowing &hollowing)
{
  std::optional<Traced> cavity = offset_inwards ({ hollowing.solid, {}, hollowing.thickness });

  if (!cavity)
    return std::nullopt;

  /* The offset comes as a solid or as a shell, and facing either way. */
  BRep_Builder builder;
  TopoDS_Solid solid;
  builder.MakeSolid (solid);
  for (const TopoDS_Shape &shell : list_entities (cavity->shape, TopAbs_SHELL))
    builder.Add (solid, shell);
  if (solid.NbChildren () == 0 || !BRepLib::OrientClosedSolid (solid))
    return std::nullopt;
  return cavity->with_shape (solid);
}

static std::optional<Traced>
cut_out (const Hollowing &hollowing, const std::vector<Traced> &cavities)
{
  return combine (BOOLEAN_CUT, hollowing.with_rims (), cavities);
}

std::optional<Traced>
hollow_by_offset (const Hollowing &hollowing)
{
  if (!hollowing.open.empty ())
    return offset_inwards (hollowing);

  std::optional<Traced> cavity = make_closed_cavity (hollowing);
  return cavity ? cut_out (hollowing, { *cavity }) : std::nullopt;
}

/* The radius of a face that bulges out of the material as a round does, or else infinity. */
static double
find_round_radius (const TopoDS_Face &face)
{
  BRepAdaptor_Surface surface (face, false);
  auto if_convex = [&] (const gp_Ax3 &frame, double radius) {
    return frame.Direct () == (face.Orientation () == TopAbs_FORWARD) ? radius : INFINITY;
  };

  switch (surface.GetType ())
    {
    case GeomAbs_Cylinder:
      return if_convex (surface.Cylinder ().Position (), surface.Cylinder ().Radius ());
    case GeomAbs_Sphere:
      return if_convex (surface.Sphere ().Position (), surface.Sphere ().Radius ());
    case GeomAbs_Torus:
      return if_convex (surface.Torus ().Position (), surface.Torus ().MinorRadius ());
    default:
      return INFINITY;
    }
}

static std::optional<Traced>
remove_small_rounds (const Hollowing &hollowing)
{
  Traced solid = hollowing.solid.copy ();
  BRepAlgoAPI_Defeaturing remover;

  for (const TopoDS_Shape &face : list_entities (solid.shape, TopAbs_FACE))
    if (find_round_radius (TopoDS::Face (face)) < hollowing.thickness + OFFSET_TOLERANCE_MILLIMETRES
        && !is_open (hollowing, solid.sources_of (face)))
      remover.AddFaceToRemove (face);
  if (remover.FacesToRemove ().IsEmpty ())
    return std::nullopt;

  remover.SetShape (solid.shape);
  remover.Build ();
  if (!remover.IsDone () || remover.HasWarnings ())
    return std::nullopt;

  Traced sharp (remover.Shape ());
  sharp.inherit (solid, remover);
  return Traced::gather ({ sharp });
}

std::optional<Traced>
hollow_past_small_rounds (const Hollowing &hollowing)
{
  std::optional<Traced> sharp = remove_small_rounds (hollowing);
  if (!sharp)
    return std::nullopt;

  std::optional<Traced> walls = hollow_by_offset ({ *sharp, hollowing.open, hollowing.thickness });
  if (!walls)
    return std::nullopt;

  /* The sharp solid lends the cavity no source, so that its lid does not count as a kept face. */
  std::optional<Traced> cavity = combine (BOOLEAN_CUT, Traced (sharp->shape), { *walls });
  return cavity ? cut_out (hollowing, { *cavity }) : std::nullopt;
}

/* From the cavity's @ceiling out through the open face. Its sides continue the inner walls. */
static Traced
make_opening (const Traced &cavity, const Survey &survey, guint32 ceiling, double thickness)
{
  const TopoDS_Face &face = survey.face (ceiling);
  gp_Dir outwards = find_normal_near (BRepAdaptor_Surface (face), {});
  BRepPrimAPI_MakePrism prism (face, thickness * gp_Vec (outwards), true);
  Traced opening (prism.Shape ());

  for (const TopoDS_Shape &edge : list_entities (face, TopAbs_EDGE))
    for (guint32 neighbour : survey.faces_of_edge (survey.edges.find (edge)))
      if (neighbour != ceiling)
        for (const Source &source : cavity.sources_of (survey.faces[neighbour]))
          opening.note (prism.Generated (edge), as_kind (source, ORIGIN_RIM));
  return opening;
}

std::optional<Traced>
hollow_then_open (const Hollowing &hollowing)
{
  std::optional<Traced> cavity
      = hollowing.open.empty () ? std::nullopt : make_closed_cavity (hollowing);
  if (!cavity)
    return std::nullopt;

  Survey survey (cavity->shape);
  std::vector<Traced> tools = { *cavity };
  for (guint32 i = 0; i < survey.faces.count (); i++)
    {
      if (!is_open (hollowing, cavity->sources_of (survey.faces[i])))
        continue;
      if (classify_surface (BRepAdaptor_Surface (survey.face (i), false)) != SURFACE_PLANE)
        return std::nullopt;

      /* Where two open faces meet, this way would leave a bar along their edge. */
      for (const TopoDS_Shape &edge : list_entities (survey.faces[i], TopAbs_EDGE))
        for (guint32 neighbour : survey.faces_of_edge (survey.edges.find (edge)))
          if (neighbour != i && is_open (hollowing, cavity->sources_of (survey.faces[neighbour])))
            return std::nullopt;
      tools.push_back (make_opening (*cavity, survey, i, hollowing.thickness));
    }
  return tools.size () > hollowing.open.size () ? cut_out (hollowing, tools) : std::nullopt;
}

} // namespace septet
