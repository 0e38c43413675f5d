/* The table of a shape's faces, edges and vertices. */

#include "survey.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepGProp.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <OSD_Parallel.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>

namespace septet
{

/* Takes a TopologyFace or a TopologyEdge. */
template <typename Row>
static void
set_axis (Row &row, const gp_Ax1 &axis, double radius)
{
  row.origin = to_vec3 (axis.Location ());
  row.axis = to_vec3 (axis.Direction ());
  row.radius = radius;
}

static void
describe_surface (TopologyFace &row, const BRepAdaptor_Surface &surface)
{
  row.surface = classify_surface (surface);
  row.origin = row.centroid;
  switch (row.surface)
    {
    case SURFACE_PLANE:
      return set_axis (row, { surface.Plane ().Location (), find_normal_near (surface, {}) }, 0);
    case SURFACE_CYLINDER:
      return set_axis (row, surface.Cylinder ().Axis (), surface.Cylinder ().Radius ());
    case SURFACE_CONE:
      return set_axis (row, surface.Cone ().Axis (), surface.Cone ().RefRadius ());
    case SURFACE_SPHERE:
      return set_axis (row, surface.Sphere ().Position ().Axis (), surface.Sphere ().Radius ());
    case SURFACE_TORUS:
      return set_axis (row, surface.Torus ().Axis (), surface.Torus ().MajorRadius ());
    case SURFACE_FREEFORM:
      return;
    }
}

static void
describe_face (TopologyFace &row, const TopoDS_Face &face)
{
  GProp_GProps properties;

  BRepGProp::SurfaceProperties (face, properties);
  row.area = std::abs (properties.Mass ());
  row.centroid = to_vec3 (properties.CentreOfMass ());
  describe_surface (row, BRepAdaptor_Surface (face));
}

static void
describe_curve (TopologyEdge &row, const TopoDS_Edge &edge)
{
  BRepAdaptor_Curve curve (edge);
  GProp_GProps properties;

  BRepGProp::LinearProperties (edge, properties);
  row.length = properties.Mass ();
  row.centroid = to_vec3 (properties.CentreOfMass ());
  row.middle = to_vec3 (curve.Value ((curve.FirstParameter () + curve.LastParameter ()) / 2));
  row.origin = row.middle;
  switch (curve.GetType ())
    {
    case GeomAbs_Line:
      row.curve = CURVE_LINE;
      return set_axis (row, curve.Line ().Position (), 0);
    case GeomAbs_Circle:
      row.curve = CURVE_CIRCLE;
      return set_axis (row, curve.Circle ().Axis (), curve.Circle ().Radius ());
    case GeomAbs_Ellipse:
      row.curve = CURVE_ELLIPSE;
      return set_axis (row, curve.Ellipse ().Axis (), curve.Ellipse ().MajorRadius ());
    default:
      return;
    }
}

static void
describe_edge (TopologyEdge &row, const Survey &survey, guint32 number)
{
  const TopoDS_Edge &edge = survey.edge (number);
  const std::vector<guint32> &faces = survey.faces_of_edge (number);
  TopoDS_Vertex start = TopExp::FirstVertex (edge);

  row.curve = CURVE_FREEFORM;
  row.seam = survey.is_seam (number);
  row.smooth = survey.is_smooth (number);
  row.faces[0] = faces.empty () ? NO_ENTITY : faces.front ();
  row.faces[1] = faces.size () > 1 ? faces[1] : NO_ENTITY;
  if (row.seam)
    row.faces[1] = row.faces[0];
  row.vertices[0] = survey.vertices.find (start);
  row.vertices[1] = survey.vertices.find (TopExp::LastVertex (edge));

  if (!BRep_Tool::Degenerated (edge) && BRep_Tool::IsGeometric (edge))
    describe_curve (row, edge);
  else if (!start.IsNull ())
    row.origin = row.middle = row.centroid = to_vec3 (BRep_Tool::Pnt (start));
}

static GVariant *
topology (Call &call)
{
  Survey survey (call.shapes.at (0));
  std::vector<TopologyFace> faces (survey.faces.count ());
  std::vector<TopologyEdge> edges (survey.edges.count ());
  std::vector<Vec3> vertices (survey.vertices.count ());

  OSD_Parallel::For (0, faces.size (), [&] (int i) { describe_face (faces[i], survey.face (i)); });
  for (guint32 i = 0; i < edges.size (); i++)
    describe_edge (edges[i], survey, i);
  for (guint32 i = 0; i < vertices.size (); i++)
    vertices[i] = to_vec3 (BRep_Tool::Pnt (TopoDS::Vertex (survey.vertices[i])));
  return g_variant_new ("(@ay@ay@ay)", pack (faces), pack (edges), pack (vertices));
}

static const Offer offer ("topology", topology, Inputs::SHARED);

} // namespace septet
