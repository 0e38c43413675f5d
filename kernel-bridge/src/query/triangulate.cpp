/* Where a face is narrow, the chords of its edges can cross, and OpenCASCADE leaves the face out.
 * Such faces are meshed first and more finely; their neighbours then take over their edges. */

#include "triangulate.hpp"

#include "convert.hpp"

#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <Poly_Triangulation.hxx>
#include <TopoDS.hxx>

namespace septet
{

/* For a face that never meshes, each takes about ten times as long as the one before. */
constexpr int MAX_REFINEMENTS = 3;

static std::vector<TopoDS_Shape>
list_bare_faces (const TopoDS_Shape &shape)
{
  std::vector<TopoDS_Shape> bare;

  for (const TopoDS_Shape &face : list_entities (shape, TopAbs_FACE))
    {
      TopLoc_Location location;

      if (BRep_Tool::Triangulation (TopoDS::Face (face), location).IsNull ())
        bare.push_back (face);
    }
  return bare;
}

static void
mesh_afresh (const TopoDS_Shape &shape, const IMeshTools_Parameters &parameters)
{
  BRepTools::Clean (shape);
  BRepMesh_IncrementalMesh mesher (shape, parameters);
}

void
triangulate (const TopoDS_Shape &shape, IMeshTools_Parameters parameters)
{
  parameters.InParallel = true;
  mesh_afresh (shape, parameters);

  std::vector<TopoDS_Shape> bare = list_bare_faces (shape);
  if (bare.empty ())
    return;

  TopoDS_Shape narrow = make_compound (bare);
  IMeshTools_Parameters finer = parameters;
  size_t n_bare = bare.size ();
  for (int i = 0; i < MAX_REFINEMENTS && n_bare > 0; i++)
    {
      /* Both halve the length of a chord. */
      finer.Deflection = std::max (finer.Deflection / 4, Precision::Confusion ());
      finer.Angle /= 2;
      mesh_afresh (narrow, finer);
      n_bare = list_bare_faces (narrow).size ();
    }

  /* Cleaning the narrow faces has also taken the chords off their neighbours' edges. */
  BRepTools::Clean (shape);
  if (n_bare < bare.size ())
    mesh_afresh (narrow, finer);
  BRepMesh_IncrementalMesh mesher (shape, parameters);
}

} // namespace septet
