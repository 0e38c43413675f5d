/* Triangles for faces and polylines for edges, as the arrays of an NgdMesh. */

#include "survey.hpp"
#include "triangulate.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepGProp.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_TangentialDeflection.hxx>
#include <GProp_GProps.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>

#include <algorithm>
#include <array>

namespace septet
{

/* Finer than this share of a shape's diagonal, single precision cannot show the difference. */
constexpr double FINEST_DEFLECTION_SHARE = 1e-6;

using Polyline = std::vector<NgdPoint>;

template <typename Triple>
static NgdPoint
to_point (const Triple &triple)
{
  /* Adding zero turns -0 into 0, so that equal points have equal bytes. */
  return { float (triple.X ()) + 0.0F, float (triple.Y ()) + 0.0F, float (triple.Z ()) + 0.0F };
}

static bool
coincide (const NgdPoint &a, const NgdPoint &b)
{
  return a.x == b.x && a.y == b.y && a.z == b.z;
}

class MeshWriter
{
public:
  MeshWriter (const TopoDS_Shape &shape, const IMeshTools_Parameters &tolerances)
      : survey (shape), parameters (tolerances), polylines (survey.edges.count ())
  {
  }

  GVariant *write ()
  {
    add_faces ();
    for (guint32 i = 0; i < survey.edges.count (); i++)
      if (!survey.is_seam (i))
        add_edge (i);
    for (guint32 i = 0; i < survey.vertices.count (); i++)
      if (survey.is_corner (i))
        vertices.push_back ({ i, to_point (BRep_Tool::Pnt (TopoDS::Vertex (survey.vertices[i]))) });

    return g_variant_new ("(@ay@ay@ay@ay@ay@ay@ay)", pack (points), pack (normals), pack (indices),
                          pack (faces), pack (edge_points), pack (edges), pack (vertices));
  }

private:
  void add_faces ();
  void add_face (guint32 number);
  void add_patch (const TopoDS_Face &face);
  const Polyline &get_polyline (guint32 number);
  void add_points (const TopoDS_Face &face, const Poly_Triangulation &mesh, const gp_Trsf &place);
  void share_boundary (const TopoDS_Face &face, guint32 first_point);
  void add_triangles (const Poly_Triangulation &mesh, guint32 first_point, bool is_reversed);
  void add_edge (guint32 number);

  Survey survey;
  IMeshTools_Parameters parameters;
  std::vector<Polyline> polylines; /* For each edge, once a face has used it. */

  bool patches = false;

  std::vector<NgdPoint> points, normals, edge_points;
  std::vector<guint32> indices;
  std::vector<NgdFace> faces;
  std::vector<NgdEdge> edges;
  std::vector<NgdVertex> vertices;
};

void
MeshWriter::add_points (const TopoDS_Face &face, const Poly_Triangulation &mesh,
                        const gp_Trsf &place)
{
  BRepAdaptor_Surface surface (face);

  for (int i = 1; i <= mesh.NbNodes (); i++)
    {
      points.push_back (to_point (mesh.Node (i).Transformed (place)));
      normals.push_back (to_point (find_normal_near (surface, mesh.UVNode (i))));
    }
}

/* Each face has its own copy of an edge's points, which may round differently. The first face to
 * use an edge decides for the others. */
void
MeshWriter::share_boundary (const TopoDS_Face &face, guint32 first_point)
{
  TopLoc_Location location;
  const Handle (Poly_Triangulation) &mesh = BRep_Tool::Triangulation (face, location);

  for (TopExp_Explorer edge (face, TopAbs_EDGE); edge.More (); edge.Next ())
    {
      const Handle (Poly_PolygonOnTriangulation) &polygon
          = BRep_Tool::PolygonOnTriangulation (TopoDS::Edge (edge.Current ()), mesh, location);
      Polyline &polyline = polylines[survey.edges.find (edge.Current ())];
      size_t count = polygon.IsNull () ? 0 : polygon->NbNodes ();

      if (polyline.empty ())
        for (size_t i = 0; i < count; i++)
          polyline.push_back (points[first_point + polygon->Node (i + 1) - 1]);
      else if (polyline.size () == count)
        for (size_t i = 0; i < count; i++)
          points[first_point + polygon->Node (i + 1) - 1] = polyline[i];
    }
}

void
MeshWriter::add_triangles (const Poly_Triangulation &mesh, guint32 first_point, bool is_reversed)
{
  for (int i = 1; i <= mesh.NbTriangles (); i++)
    {
      std::array<guint32, 3> corners{};

      for (int j = 0; j < 3; j++)
        corners[is_reversed ? 2 - j : j] = first_point + mesh.Triangle (i).Value (j + 1) - 1;

      auto [a, b, c] = corners;
      if (!coincide (points[a], points[b]) && !coincide (points[b], points[c])
          && !coincide (points[c], points[a]))
        indices.insert (indices.end (), corners.begin (), corners.end ());
    }
}

/* The tip of a cone or a dome, or else the middle. */
static gp_Pnt
find_hub (const TopoDS_Face &face)
{
  GProp_GProps properties;

  for (TopExp_Explorer edge (face, TopAbs_EDGE); edge.More (); edge.Next ())
    if (BRep_Tool::Degenerated (TopoDS::Edge (edge.Current ())))
      return BRep_Tool::Pnt (TopExp::FirstVertex (TopoDS::Edge (edge.Current ())));
  BRepGProp::SurfaceProperties (face, properties);
  return properties.CentreOfMass ();
}

/* For a face that OpenCASCADE cannot mesh: a fan from its edges, which keeps the body closed. */
void
MeshWriter::add_patch (const TopoDS_Face &face)
{
  gp_Pnt hub = find_hub (face);

  for (TopExp_Explorer edge (face, TopAbs_EDGE); edge.More (); edge.Next ())
    {
      guint32 number = survey.edges.find (edge.Current ());
      Polyline line = survey.is_seam (number) ? Polyline () : get_polyline (number);

      if (edge.Current ().Orientation () == TopAbs_REVERSED)
        std::reverse (line.begin (), line.end ());
      for (size_t i = 1; i < line.size (); i++)
        {
          gp_Vec normal = gp_Vec (hub, gp_Pnt (line[i - 1].x, line[i - 1].y, line[i - 1].z))
                          ^ gp_Vec (hub, gp_Pnt (line[i].x, line[i].y, line[i].z));

          if (normal.Magnitude () <= gp::Resolution ())
            continue;
          for (const NgdPoint &corner : { to_point (hub), line[i - 1], line[i] })
            {
              indices.push_back (points.size ());
              points.push_back (corner);
              normals.push_back (to_point (normal.Normalized ()));
            }
        }
    }
}

void
MeshWriter::add_face (guint32 number)
{
  const TopoDS_Face &face = survey.face (number);
  TopLoc_Location location;
  const Handle (Poly_Triangulation) &mesh = BRep_Tool::Triangulation (face, location);
  NgdFace row{};

  row.id = number;
  row.surface = classify_surface (BRepAdaptor_Surface (face, false));
  row.first_point = points.size ();
  row.first_index = indices.size ();
  if (!mesh.IsNull ())
    {
      add_points (face, *mesh, location.Transformation ());
      share_boundary (face, row.first_point);
      add_triangles (*mesh, row.first_point, face.Orientation () == TopAbs_REVERSED);
    }
  else if (patches)
    add_patch (face);
  row.n_points = points.size () - row.first_point;
  row.n_indices = indices.size () - row.first_index;
  faces.push_back (row);
}

/* A patch needs its neighbours' edges, so it waits for a second pass. */
void
MeshWriter::add_faces ()
{
  for (guint32 i = 0; i < survey.faces.count (); i++)
    add_face (i);
  if (patches || std::none_of (faces.begin (), faces.end (), [] (const NgdFace &face) {
        return face.n_points == 0;
      }))
    return;
  patches = true;
  points.clear ();
  normals.clear ();
  indices.clear ();
  faces.clear ();
  add_faces ();
}

const Polyline &
MeshWriter::get_polyline (guint32 number)
{
  Polyline &polyline = polylines[number];

  if (polyline.empty ())
    {
      GCPnts_TangentialDeflection samples (BRepAdaptor_Curve (survey.edge (number)),
                                           parameters.Angle, parameters.Deflection);

      for (int i = 1; i <= samples.NbPoints (); i++)
        polyline.push_back (to_point (samples.Value (i)));
    }
  return polyline;
}

void
MeshWriter::add_edge (guint32 number)
{
  const Polyline &polyline = get_polyline (number);

  edges.push_back ({ number, survey.is_smooth (number), guint32 (edge_points.size ()),
                     guint32 (polyline.size ()) });
  edge_points.insert (edge_points.end (), polyline.begin (), polyline.end ());
}

static GVariant *
mesh (Call &call)
{
  const TopoDS_Shape &shape = call.shapes.at (0);
  double finest = box_diagonal (to_box (find_bounds (shape))) * FINEST_DEFLECTION_SHARE;
  IMeshTools_Parameters parameters;

  g_variant_get (call.values, "(dd)", &parameters.Deflection, &parameters.Angle);
  parameters.Deflection = std::max ({ parameters.Deflection, finest, Precision::Confusion () });

  triangulate (shape, parameters);
  return MeshWriter (shape, parameters).write ();
}

static const Offer offer ("mesh", mesh);

} // namespace septet
