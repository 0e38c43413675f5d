/* Adjacency, normals, bounds and pieces. */

#include "survey.hpp"

#include "integrate.hpp"

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace septet
{

constexpr double SMOOTH_RADIANS = M_PI / 180;

/* A surface is singular where one derivative is this small beside the other. */
constexpr double SINGULAR_RATIO = 1e-9;

/* For each of @parts, the numbers of the @wholes that it bounds. */
static std::vector<std::vector<guint32>>
find_owners (const Entities &wholes, const Entities &parts, TopAbs_ShapeEnum part_type)
{
  std::vector<std::vector<guint32>> owners (parts.count ());

  for (guint32 whole = 0; whole < wholes.count (); whole++)
    for (TopExp_Explorer part (wholes[whole], part_type); part.More (); part.Next ())
      {
        std::vector<guint32> &list = owners[parts.find (part.Current ())];

        if (list.empty () || list.back () != whole)
          list.push_back (whole);
      }
  return owners;
}

Survey::Survey (const TopoDS_Shape &shape)
    : faces (shape, TopAbs_FACE), edges (shape, TopAbs_EDGE), vertices (shape, TopAbs_VERTEX),
      edge_faces (find_owners (faces, edges, TopAbs_EDGE)),
      vertex_edges (find_owners (edges, vertices, TopAbs_VERTEX))
{
}

const TopoDS_Face &
Survey::face (guint32 number) const
{
  return TopoDS::Face (faces[number]);
}

const TopoDS_Edge &
Survey::edge (guint32 number) const
{
  return TopoDS::Edge (edges[number]);
}

const std::vector<guint32> &
Survey::faces_of_edge (guint32 number) const
{
  return edge_faces.at (number);
}

bool
Survey::is_seam (guint32 number) const
{
  if (BRep_Tool::Degenerated (edge (number)) || !BRep_Tool::IsGeometric (edge (number)))
    return true;
  return edge_faces[number].size () == 1
         && BRep_Tool::IsClosed (edge (number), face (edge_faces[number][0]));
}

std::optional<gp_Dir>
find_normal_on_edge (const TopoDS_Face &face, const TopoDS_Edge &edge, double fraction)
{
  double first = 0;
  double last = 0;
  Handle (Geom2d_Curve) curve = BRep_Tool::CurveOnSurface (edge, face, first, last);

  if (curve.IsNull ())
    return std::nullopt;
  return find_normal (BRepAdaptor_Surface (face, false),
                      curve->Value (first + fraction * (last - first)));
}

bool
Survey::is_smooth (guint32 number) const
{
  if (is_seam (number) || edge_faces[number].size () != 2)
    return false;

  for (double fraction : { 0.1, 0.5, 0.9 })
    {
      auto one = find_normal_on_edge (face (edge_faces[number][0]), edge (number), fraction);
      auto other = find_normal_on_edge (face (edge_faces[number][1]), edge (number), fraction);

      if (!one || !other || one->Angle (*other) > SMOOTH_RADIANS)
        return false;
    }
  return true;
}

bool
Survey::is_corner (guint32 vertex) const
{
  std::vector<guint32> visible;

  for (guint32 number : vertex_edges[vertex])
    if (!is_seam (number))
      visible.push_back (number);

  if (visible.size () < 2)
    return false;

  bool has_seam = visible.size () < vertex_edges[vertex].size ();
  return !has_seam || visible.size () > 2 || edge_faces[visible[0]] != edge_faces[visible[1]];
}

SurfaceType
classify_surface (const BRepAdaptor_Surface &surface)
{
  switch (surface.GetType ())
    {
    case GeomAbs_Plane:
      return SURFACE_PLANE;
    case GeomAbs_Cylinder:
      return SURFACE_CYLINDER;
    case GeomAbs_Cone:
      return SURFACE_CONE;
    case GeomAbs_Sphere:
      return SURFACE_SPHERE;
    case GeomAbs_Torus:
      return SURFACE_TORUS;
    default:
      return SURFACE_FREEFORM;
    }
}

std::optional<gp_Dir>
find_normal (const BRepAdaptor_Surface &surface, const gp_Pnt2d &at)
{
  gp_Pnt point;
  gp_Vec along_u;
  gp_Vec along_v;

  try
    {
      surface.D1 (at.X (), at.Y (), point, along_u, along_v);
    }
  catch (const Standard_Failure &)
    {
      return std::nullopt; /* An offset surface throws where its basis is singular. */
    }

  gp_Vec normal = along_u.Crossed (along_v);
  double scale = std::max (along_u.SquareMagnitude (), along_v.SquareMagnitude ());
  if (!(normal.Magnitude () > std::max (SINGULAR_RATIO * scale, gp::Resolution ())))
    return std::nullopt;
  return gp_Dir (surface.Face ().Orientation () == TopAbs_REVERSED ? -normal : normal);
}

gp_Dir
find_normal_near (const BRepAdaptor_Surface &surface, const gp_Pnt2d &at)
{
  gp_XY middle ((surface.FirstUParameter () + surface.LastUParameter ()) / 2,
                (surface.FirstVParameter () + surface.LastVParameter ()) / 2);

  for (double step : { 0.0, 1e-6, 1e-3, 0.1, 1.0 })
    if (auto normal = find_normal (surface, at.XY () + step * (middle - at.XY ())))
      return *normal;
  return gp::DZ (); /* The face has no area. */
}

Bnd_Box
find_bounds (const TopoDS_Shape &shape)
{
  Bnd_Box bounds;

  BRepBndLib::Add (shape, bounds, false);
  return bounds;
}

double
measure_volume (const TopoDS_Shape &shape)
{
  return integrate_volume (make_compound (list_entities (shape, TopAbs_SOLID))).size;
}

std::optional<gp_Pnt>
find_nearest (const TopoDS_Shape &shape, const gp_Pnt &point)
{
  BRepExtrema_DistShapeShape distance (BRepBuilderAPI_MakeVertex (point).Vertex (), shape);

  if (!distance.IsDone () || distance.NbSolution () == 0)
    return std::nullopt;
  return distance.PointOnShape2 (1);
}

std::vector<TopoDS_Shape>
list_sheets (const TopoDS_Shape &shape)
{
  std::vector<TopoDS_Shape> sheets;

  for (TopExp_Explorer shell (shape, TopAbs_SHELL, TopAbs_SOLID); shell.More (); shell.Next ())
    sheets.push_back (shell.Current ());
  for (TopExp_Explorer face (shape, TopAbs_FACE, TopAbs_SHELL); face.More (); face.Next ())
    sheets.push_back (face.Current ());
  return sheets;
}

std::vector<TopoDS_Shape>
list_pieces (const TopoDS_Shape &shape)
{
  std::vector<TopoDS_Shape> pieces = list_entities (shape, TopAbs_SOLID);
  std::vector<TopoDS_Shape> sheets = list_sheets (shape);

  pieces.insert (pieces.end (), sheets.begin (), sheets.end ());
  return pieces;
}

} // namespace septet
