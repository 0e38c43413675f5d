/* Ribs. A slab in the sketch's plane is cut up by the bodies and by the line, and the rib is the
 * pieces along the line that do not reach the slab's rim. */

#include "modelling/boolean.hpp"
#include "stretch.hpp"

#include <BRepAlgoAPI_Splitter.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepGProp.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <GProp_GProps.hxx>
#include <Geom_Line.hxx>

#include <algorithm>

namespace septet
{

constexpr double MARGIN_MILLIMETRES = 1;
constexpr guint64 ROLE_RIM = TAG_SIDE + 1;

/* Marks what comes of the line as it was drawn, beside its curves' tags. */
constexpr guint64 ROLE_DRAWN = TAG_SIDE + 2;

/* @box is in the coordinates of @plane. */
static Traced
make_slab (const Placement &plane, Box box, const gp_Vec &across)
{
  TopoDS_Face side
      = BRepBuilderAPI_MakeFace (to_plane (plane).Translated (-across / 2),
                                 box.min.x - MARGIN_MILLIMETRES, box.max.x + MARGIN_MILLIMETRES,
                                 box.min.y - MARGIN_MILLIMETRES, box.max.y + MARGIN_MILLIMETRES);
  BRepPrimAPI_MakePrism prism (side, across, true);
  Traced rim (side);

  for (const TopoDS_Shape &edge : list_entities (side, TopAbs_EDGE))
    rim.note (edge, made (ROLE_RIM));
  return trace_sweep (prism, rim, side);
}

static void
lengthen (Stretches &line, double length)
{
  const Stretch &last = line.back ();
  Handle (Geom_Line) onwards
      = new Geom_Line (last.curve->EndPoint (), last.find_direction (last.curve->LastParameter ()));
  Stretch more = { new Geom_TrimmedCurve (onwards, 0, length), last.sources };

  more.sources.erase (made (ROLE_DRAWN));
  line.push_back (more);
}

/* The line, lengthened at both ends and drawn out through the slab. */
static Traced
make_curtain (Stretches line, double length, const gp_Vec &across)
{
  for (Stretch &stretch : line)
    {
      stretch.curve->Translate (-across);
      stretch.sources.insert (made (ROLE_DRAWN));
    }
  for (int end = 0; end < 2; end++)
    {
      lengthen (line, length);
      turn_round (line);
    }

  Traced wire = join_stretches (line);
  BRepPrimAPI_MakePrism prism (wire.shape, 2 * across, true);
  return trace_sweep (prism, wire, wire.shape);
}

static Traced
cut_up (const Traced &slab, const std::vector<TopoDS_Shape> &bodies, const Traced &curtain)
{
  std::vector<Traced> cutters (bodies.begin (), bodies.end ());
  std::optional<Traced> gaps = combine (BOOLEAN_CUT, slab, cutters);
  BRepAlgoAPI_Splitter splitter;
  TopTools_ListOfShape arguments;
  TopTools_ListOfShape tools;

  if (gaps)
    {
      arguments.Append (gaps->shape);
      tools.Append (curtain.shape);
      splitter.SetArguments (arguments);
      splitter.SetTools (tools);
      splitter.Build ();
    }
  if (!splitter.IsDone ())
    throw Refusal ("the rib cannot be fitted to the body; move its line or change its thickness a "
                   "little");

  Traced pieces (splitter.Shape ());
  pieces.inherit (*gaps, splitter);
  pieces.inherit (curtain, splitter);
  return pieces;
}

static bool
lies_to_left (const TopoDS_Shape &solid, const Stretches &line, const gp_Vec &up)
{
  gp_Pnt start = line.front ().curve->StartPoint ();
  GProp_GProps properties;

  BRepGProp::VolumeProperties (solid, properties);
  return gp_Vec (start, line.back ().curve->EndPoint ())
             .Crossed (gp_Vec (start, properties.CentreOfMass ()))
             .Dot (up)
         > 0;
}

/* Faces against the bodies get TAG_SIDE. */
static Traced
finish (const Traced &pieces, const TopoDS_Shape &solid)
{
  Traced rib (solid);

  for (const TopoDS_Shape &face : list_entities (solid, TopAbs_FACE))
    {
      Sources sources = pieces.sources_of (face);

      sources.erase (made (ROLE_DRAWN));
      for (const Source &source : sources.empty () ? Sources{ made (TAG_SIDE) } : sources)
        rib.note (face, source);
    }
  return rib;
}

static GVariant *
rib (Call &call)
{
  Placement plane;
  Traced path = read_path (call.values, 0, plane);
  Stretches line = list_stretches (path, path.shape);
  double thickness = 0;
  gboolean to_left = FALSE;

  g_variant_get (call.values, "(@(ayay)db)", nullptr, &thickness, &to_left);
  require_size (thickness, "the thickness");
  if (is_ring (line))
    throw Refusal ("a rib needs an open line, and this one is closed; extrude it instead");

  Placement inverse = placement_invert (&plane);
  Box box = box_place (box_union (to_box (find_bounds (make_compound (call.shapes))),
                                  to_box (find_bounds (path.shape))),
                       &inverse);
  gp_Vec across = thickness * gp_Vec (to_xyz (plane.z));
  Traced pieces = cut_up (make_slab (plane, box, across), call.shapes,
                          make_curtain (list_stretches (path, path.shape),
                                        box_diagonal (box) + 2 * MARGIN_MILLIMETRES, across));
  std::vector<Traced> wanted;
  std::vector<Traced> others;
  for (const TopoDS_Shape &solid : list_entities (pieces.shape, TopAbs_SOLID))
    if (has_face_tagged (pieces, solid, ROLE_DRAWN) && !has_face_tagged (pieces, solid, ROLE_RIM))
      (lies_to_left (solid, line, across) == (to_left != 0) ? wanted : others)
          .push_back (finish (pieces, solid));
  if (wanted.empty () && others.empty ())
    throw Refusal ("the line from " + describe_point (line.front ().curve->StartPoint ()) + " to "
                   + describe_point (line.back ().curve->EndPoint ())
                   + " closes off no gap; aim both its ends at the body, where that is at least "
                   + describe_length (thickness) + " wide");
  return send_solid (call, combine_all (BOOLEAN_ADD, wanted.empty () ? others : wanted),
                     "move the line a little");
}

static const Offer offer ("rib", rib);

} // namespace septet
