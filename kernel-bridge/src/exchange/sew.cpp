/* Turns loose faces that enclose a volume into solids, as most IGES exporters write faces only. */

#include "source.hpp"
#include "survey.hpp"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRep_Builder.hxx>
#include <ShapeFix_Solid.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Solid.hxx>

namespace septet
{

/* The widest gap that is closed: a share of the diagonal, but no more than a machinist ignores. */
constexpr double GAP_RATIO = 1e-4;
constexpr double MAX_GAP_MILLIMETRES = 0.01;

/* Splitting an edge to match several shorter ones is slow: thousands take longer than all the rest
 * of an import. */
constexpr int MAX_EDGES_TO_SPLIT = 600;

/* Shells within other shells become cavities. */
static TopoDS_Shape
fill_shells (const TopoDS_Shape &shells)
{
  BRep_Builder builder;
  TopoDS_Solid solid;

  builder.MakeSolid (solid);
  for (const TopoDS_Shape &shell : list_entities (shells, TopAbs_SHELL))
    builder.Add (solid, shell);

  ShapeFix_Solid fix (solid);
  fix.FixShellMode () = 0;
  fix.Perform ();
  return fix.Shape ();
}

static bool
is_sound (const TopoDS_Shape &solids, size_t face_count)
{
  return !solids.IsNull () && Entities (solids, TopAbs_FACE).count () == face_count
         && list_sheets (solids).empty () && BRepCheck_Analyzer (solids, true, true).IsValid ()
         && measure_volume (solids) > 0;
}

/* Sewing alters the edges that it is given, even if its result is then dropped, so it gets copies.
 */
static Handle (BRepBuilderAPI_Sewing) sew (const std::vector<TopoDS_Shape> &faces, bool split_edges,
                                           std::vector<TopoDS_Shape> &copies)
{
  double diagonal = std::sqrt (find_bounds (make_compound (faces)).SquareExtent ());
  double gap = std::min (GAP_RATIO * diagonal, MAX_GAP_MILLIMETRES);
  Handle (BRepBuilderAPI_Sewing) sewing = new BRepBuilderAPI_Sewing (gap, true, true, split_edges);

  copies.clear ();
  for (const TopoDS_Shape &face : faces)
    {
      copies.push_back (BRepBuilderAPI_Copy (face, false).Shape ());
      sewing->Add (copies.back ());
    }
  sewing->Perform ();
  return sewing;
}

std::vector<TopoDS_Shape>
sew_solids (const std::vector<TopoDS_Shape> &faces, const std::vector<Mark> &face_marks,
            Marks &marks)
{
  std::vector<TopoDS_Shape> copies;
  Handle (BRepBuilderAPI_Sewing) sewing = sew (faces, false, copies);

  if (sewing->NbFreeEdges () > 0 && sewing->NbFreeEdges () <= MAX_EDGES_TO_SPLIT)
    sewing = sew (faces, true, copies);
  if (sewing->NbFreeEdges () > 0 || sewing->NbMultipleEdges () > 0
      || !TopExp_Explorer (sewing->SewedShape (), TopAbs_SHELL).More ())
    return {};

  TopoDS_Shape solids = fill_shells (sewing->SewedShape ());
  if (!is_sound (solids, faces.size ()))
    return {};

  for (size_t i = 0; i < faces.size (); i++)
    {
      Mark &mark = marks.edit (sewing->Modified (copies[i]));
      mark.number = face_marks[i].number;
      mark.colour = face_marks[i].colour;
    }
  return list_entities (solids, TopAbs_SOLID);
}

} // namespace septet
