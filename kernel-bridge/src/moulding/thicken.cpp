/* Makes a solid from two offsets of a sheet, and a rim between their open edges. */

#include "../modelling/check.hpp"
#include "../modelling/probe.hpp"
#include "reshape.hpp"

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepFill.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <ShapeFix_Face.hxx>
#include <TopoDS_Solid.hxx>

namespace septet
{

constexpr double SEWING_MILLIMETRES = 1e-4;

/* Flat where it can be, so that it can be sketched on. */
static TopoDS_Face
make_rim (const TopoDS_Edge &one, const TopoDS_Edge &other)
{
  TopoDS_Face ruled = BRepFill::Face (one, other);

  if (!BRep_Tool::IsClosed (one))
    {
      BRepBuilderAPI_MakeFace flat (BRepTools::OuterWire (ruled), true);

      return flat.IsDone () ? flat.Face () : ruled;
    }

  TopoDS_Wire wires[2];
  for (int i = 0; i < 2; i++)
    {
      BRep_Builder ().MakeWire (wires[i]);
      BRep_Builder ().Add (wires[i], i == 0 ? one : other);
    }

  BRepBuilderAPI_MakeFace flat (wires[0], true);
  auto inside = find_point_in_face (ruled);
  if (!flat.IsDone () || !inside
      || BRepAdaptor_Surface (flat.Face ()).Plane ().Distance (inside->Location ())
             > Precision::Confusion ())
    return ruled;
  flat.Add (wires[1]);

  ShapeFix_Face ring (flat.Face ());
  ring.FixOrientation ();
  return ring.Face ();
}

static Traced
sew_solid (const Traced &faces)
{
  BRepBuilderAPI_Sewing sewing (SEWING_MILLIMETRES);
  std::vector<TopoDS_Shape> pieces = list_entities (faces.shape, TopAbs_FACE);
  TopoDS_Solid solid;

  for (const TopoDS_Shape &face : pieces)
    sewing.Add (face);
  sewing.Perform ();
  BRep_Builder ().MakeSolid (solid);
  for (const TopoDS_Shape &shell : list_entities (sewing.SewedShape (), TopAbs_SHELL))
    BRep_Builder ().Add (solid, shell);
  if (sewing.NbFreeEdges () > 0 || solid.NbChildren () == 0)
    throw Refusal ("the rim of the sheet cannot be closed");

  /* A closed sheet gives two shells, which already face opposite ways. */
  Traced result (measure_volume (solid) < 0 ? solid.Reversed () : solid);
  for (const TopoDS_Shape &face : pieces)
    for (const Source &source : faces.sources_of (face))
      result.note (sewing.Modified (face), source);
  return result;
}

static GVariant *
thicken (Call &call)
{
  const TopoDS_Shape &input = call.shapes.at (0);
  Survey survey (input);
  Traced copies (input);
  double from = 0;
  double to = 0;

  g_variant_get (call.values, "(dd)", &from, &to);
  require_size (std::abs (to - from), "the thickness");
  for (guint32 i = 0; i < survey.faces.count (); i++)
    copies.note (survey.faces[i], Source{ ORIGIN_OFFSET, 0, i, 0 });

  Reshaped near = reshape (Traced::keep (input, 0), move_all (input, from));
  Reshaped far = reshape (copies, move_all (input, to));
  std::vector<Traced> faces = { near.body.with_shape (near.body.shape.Reversed ()), far.body };
  for (guint32 i = 0; i < survey.edges.count (); i++)
    if (survey.faces_of_edge (i).size () == 1 && !survey.is_seam (i))
      {
        faces.emplace_back (make_rim (near.edges.at (i), far.edges.at (i)));
        faces.back ().note (faces.back ().shape, Source{ ORIGIN_EDGE, 0, i, 0 });
      }

  Traced solid = sew_solid (Traced::gather (faces));
  std::optional<Traced> result = merge_and_inspect (solid, Inspector ());
  if (!result || crosses_itself (solid, far.changed_faces))
    throw Refusal ("the walls of the sheet with " + describe_face (survey.faces[0])
                   + " would run into each other");
  return result->send (call);
}

static const Offer offer ("thicken", thicken);

} // namespace septet
