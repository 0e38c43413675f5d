/* Fills loops with faces: from the outside in, each level adds to the area or cuts from it. */

#include "region.hpp"

#include "boolean.hpp"
#include "check.hpp"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepTools_History.hxx>
#include <BRep_Builder.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Circ.hxx>
#include <gp_Pln.hxx>

#include <algorithm>
#include <map>

namespace septet
{

static gp_Pnt
place_start (const Placement &plane, const ProfileCurve &curve)
{
  return require_point (placement_map_point (&plane, vec3 (curve.x, curve.y, 0)));
}

static TopoDS_Wire
make_circle (const Placement &plane, const ProfileCurve &curve, Traced &traced)
{
  gp_Ax2 frame (place_start (plane, curve), to_xyz (plane.z), to_xyz (plane.x));
  BRepBuilderAPI_MakeWire maker (BRepBuilderAPI_MakeEdge (gp_Circ (frame, curve.radius)).Edge ());

  traced.note (maker.Edge (), made (curve.tag));
  return maker.Wire ();
}

static TopoDS_Wire
make_polygon (const Placement &plane, const std::vector<ProfileCurve> &lines, Traced &traced)
{
  BRepBuilderAPI_MakePolygon maker;

  maker.Add (place_start (plane, lines[0]));
  for (size_t i = 1; i <= lines.size (); i++)
    {
      if (i < lines.size ())
        maker.Add (place_start (plane, lines[i]));
      else
        maker.Close ();
      traced.note (maker.Edge (), made (lines[i - 1].tag));
    }
  return maker.Wire ();
}

static Traced
fill (const Placement &plane, const Loop &loop)
{
  gp_Ax3 frame (to_xyz (plane.origin), to_xyz (plane.z), to_xyz (plane.x));
  Traced traced;
  TopoDS_Wire wire = loop.is_circle () ? make_circle (plane, loop.get_curves ()[0], traced)
                                       : make_polygon (plane, loop.get_curves (), traced);

  if (loop.is_clockwise ())
    wire.Reverse ();
  traced.shape = BRepBuilderAPI_MakeFace (gp_Pln (frame), wire).Face ();
  return traced;
}

/* Loops that were joined are still separate faces, side by side. */
static Traced
merge_neighbours (const Traced &region)
{
  ShapeUpgrade_UnifySameDomain unifier (region.shape, false, true, false);
  unifier.Build ();

  Traced merged (unifier.Shape ());
  merged.inherit (region, *unifier.History (), TopAbs_EDGE);
  return merged;
}

static Traced
fill_faces (const Placement &plane, const std::vector<Loop> &loops)
{
  gp_Pln surface (gp_Ax3 (to_xyz (plane.origin), to_xyz (plane.z), to_xyz (plane.x)));
  std::map<guint64, TopoDS_Face> faces;
  std::vector<TopoDS_Shape> shapes;
  Traced region;

  for (const Loop &loop : loops)
    {
      Traced chain = make_chain (plane, loop.get_curves ());
      TopoDS_Face &face = faces[loop.get_curves ()[0].face];

      if (face.IsNull ())
        shapes.push_back (face = BRepBuilderAPI_MakeFace (surface).Face ());
      face.Free (true);
      BRep_Builder ().Add (face, chain.shape);
      BRep_Builder ().NaturalRestriction (face, false);
      for (const TopoDS_Shape &edge : list_entities (chain.shape, TopAbs_EDGE))
        for (const Source &source : chain.sources_of (edge))
          region.note (edge, source);
    }
  region.shape = make_compound (shapes);
  return region;
}

Traced
make_region (const Placement &plane, const std::vector<Loop> &loops)
{
  if (loops[0].get_curves ()[0].face != 0)
    return fill_faces (plane, loops);

  std::vector<size_t> depths = find_depths (loops);
  std::vector<std::vector<Traced>> levels (*std::max_element (depths.begin (), depths.end ()) + 1);
  Traced region;

  for (size_t i = 0; i < loops.size (); i++)
    levels[depths[i]].push_back (fill (plane, loops[i]));
  for (size_t depth = 0; depth < levels.size (); depth++)
    {
      auto next = combine (depth % 2 == 0 ? BOOLEAN_ADD : BOOLEAN_CUT, region, levels[depth],
                           TopAbs_EDGE);

      if (!next)
        throw Refusal ("the outlines of the sketch cannot be joined");
      region = *next;
    }
  return Entities (region.shape, TopAbs_FACE).count () > 1 ? merge_neighbours (region) : region;
}

} // namespace septet
