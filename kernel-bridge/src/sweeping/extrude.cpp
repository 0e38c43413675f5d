/* Extrusions: to one side or both, by a distance or up to a face. */

#include "prism.hpp"

#include <BRepAlgoAPI_Splitter.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepLib.hxx>
#include <ElSLib.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace septet
{

constexpr double STEEPEST_DRAFT_DEGREES = 80;
constexpr double LEAST_COSINE = 1e-3;

/* How far past its limit a prism is pushed before it is cut back. */
constexpr double OVERSHOOT_SHARE = 1.02;

/* Draft may use up the sides before the far end of a curved limit, so shorter prisms go first. */
constexpr int DRAFTED_LENGTHS = 8;

constexpr guint64 ROLE_UNCUT_END = TAG_SIDE;
constexpr guint64 ROLE_BACK = 0;

static Traced
retag (const Traced &solid, const std::function<guint64 (guint64)> &change)
{
  Traced changed (solid.shape);

  for (const TopoDS_Shape &face : list_entities (solid.shape, TopAbs_FACE))
    for (const Source &source : solid.sources_of (face))
      changed.note (face, made (change (source.tag)));
  return changed;
}

static Traced
shift (const Traced &region, const gp_Vec &offset)
{
  gp_Trsf translation;
  translation.SetTranslation (offset);

  BRepBuilderAPI_Transform mover (region.shape, translation, true);
  Traced moved (mover.Shape ());
  moved.inherit (region, mover, TopAbs_EDGE);
  return moved;
}

/* What lies between the start of @prism and @limit. Nothing unless @limit stops all of it. */
static std::optional<Traced>
cut_back (const Traced &prism, const TopoDS_Shape &limit)
{
  Traced uncut = retag (prism, [] (guint64 tag) { return tag == TAG_END ? ROLE_UNCUT_END : tag; });
  BRepAlgoAPI_Splitter splitter;
  TopTools_ListOfShape arguments;
  TopTools_ListOfShape tools;

  arguments.Append (prism.shape);
  tools.Append (limit);
  splitter.SetArguments (arguments);
  splitter.SetTools (tools);
  splitter.SetNonDestructive (true);
  splitter.Build ();
  if (!splitter.IsDone ())
    return std::nullopt;

  Traced pieces (splitter.Shape ());
  std::vector<Traced> kept;
  pieces.inherit (uncut, splitter);
  for (const TopoDS_Shape &face : list_entities (pieces.shape, TopAbs_FACE))
    if (pieces.sources_of (face).empty ())
      pieces.note (face, made (TAG_END));
  for (const TopoDS_Shape &solid : list_entities (pieces.shape, TopAbs_SOLID))
    {
      if (!has_face_tagged (pieces, solid, TAG_START))
        continue;
      if (has_face_tagged (pieces, solid, ROLE_UNCUT_END))
        return std::nullopt;
      kept.push_back (pieces.with_shape (solid));
    }
  return Traced::gather (kept);
}

static Traced
push_to_plane (const Outline &outline, const Extrusion &extrusion, gp_Vec &way)
{
  gp_Pln limit (to_xyz (extrusion.point), to_xyz (extrusion.normal));
  gp_Vec normal (limit.Axis ().Direction ());
  std::vector<gp_Pnt> points = sample_edges (outline.region.shape);

  if (std::abs (way.Dot (normal)) < LEAST_COSINE)
    throw Refusal ("the face that it should end on runs along the extrusion; pick one across it");

  auto [least, most] = find_range (points, [&] (const gp_Pnt &point) {
    return gp_Vec (point, limit.Location ()).Dot (normal) / way.Dot (normal);
  });
  double reach = std::max (most, -least);
  if (reach < SMALLEST_MILLIMETRES)
    throw Refusal ("the face that it should end on is in the sketch's plane; pick another");
  if (least < -COINCIDENT_MILLIMETRES && most > COINCIDENT_MILLIMETRES)
    throw Refusal ("the face that it should end on slopes through the sketch; move the sketch "
                   "clear of it");
  if (most <= COINCIDENT_MILLIMETRES)
    way.Reverse ();
  if (most - least < COINCIDENT_MILLIMETRES)
    return make_prism (outline.region, reach * way, extrusion.draft);

  for (double share : { OVERSHOOT_SHARE, 2.0 })
    {
      Traced prism = make_prism (outline.region, share * reach * way, extrusion.draft);
      double size = box_diagonal (to_box (find_bounds (prism.shape)));
      double u = 0;
      double v = 0;

      ElSLib::Parameters (limit, points[0], u, v);
      if (auto cut = cut_back (
              prism, BRepBuilderAPI_MakeFace (limit, u - size, u + size, v - size, v + size)))
        return *cut;
    }
  throw Refusal ("the drafted sides do not reach the face that it should end on; use less draft");
}

static std::optional<Traced>
push_one_way_to (const Outline &outline, double draft, const gp_Vec &way, const TopoDS_Shape &limit)
{
  Placement frame = outline.plane;
  Placement inverse = placement_invert (&frame);
  Box box = box_place (to_box (find_bounds (limit)), &inverse);
  double reach = way.Dot (to_xyz (frame.z)) > 0 ? box.max.z : -box.min.z;
  int lengths = draft != 0 ? DRAFTED_LENGTHS : 1;

  for (int i = 1; i <= lengths && reach > SMALLEST_MILLIMETRES; i++)
    {
      auto prism = try_prism (outline.region, OVERSHOOT_SHARE * reach * i / lengths * way, draft);

      if (!prism)
        break;
      if (auto cut = cut_back (*prism, limit))
        return cut;
    }
  return std::nullopt;
}

/* The faces as they are, or failing that, their surface without its holes and somewhat larger. */
static Traced
push_to_faces (const Outline &outline, double draft, const std::vector<TopoDS_Shape> &faces,
               gp_Vec &way)
{
  TopoDS_Shape exact = make_compound (faces);
  TopoDS_Face larger;

  BRepLib::ExtendFace (TopoDS::Face (faces.at (0)),
                       box_diagonal (box_union (to_box (find_bounds (exact)),
                                                to_box (find_bounds (outline.region.shape)))),
                       true, true, true, true, larger);
  for (int side = 0; side < 2; side++, way.Reverse ())
    for (const TopoDS_Shape &limit : { exact, TopoDS_Shape (larger) })
      if (auto solid = push_one_way_to (outline, draft, way, limit))
        return *solid;
  throw Refusal (std::string ("part of the sketch passes by the face that it should end on; make "
                              "the sketch smaller, ")
                 + (draft != 0 ? "use less draft, " : "") + "or pick a face that covers it");
}

/* Drafted sides meet in a crease, and so need names of their own. */
static Traced
add_back (const Traced &front, const Outline &outline, const Extrusion &extrusion,
          const gp_Vec &way)
{
  Traced back = make_prism (outline.region, -extrusion.back * way, extrusion.draft);

  return combine_all (BOOLEAN_ADD, { front, retag (back, [&] (guint64 tag) -> guint64 {
                                       if (tag <= TAG_END)
                                         return TAG_START;
                                       return extrusion.draft != 0 ? derive_tag (tag, ROLE_BACK)
                                                                   : tag;
                                     }) });
}

static Traced
push (const Call &call, const Outline &outline, const Extrusion &extrusion)
{
  gp_Vec way = std::copysign (1, extrusion.distance) * gp_Vec (to_xyz (outline.plane.z));
  double length = std::abs (extrusion.distance);
  std::vector<TopoDS_Shape> faces;
  Traced front;

  for (guint32 number : unpack_all<guint32> (call.values, 2))
    faces.push_back (Entities (call.shapes.at (0), TopAbs_FACE)[number]);
  if (!faces.empty ())
    front = push_to_faces (outline, extrusion.draft, faces, way);
  else if (vec3_length (extrusion.normal) > 0)
    front = push_to_plane (outline, extrusion, way);
  else if (extrusion.draft == 0 && extrusion.back != 0)
    return make_prism (shift (outline.region, -extrusion.back * way),
                       (length + extrusion.back) * way, 0);
  else
    front = make_prism (outline.region, length * way, extrusion.draft);
  return extrusion.back != 0 ? add_back (front, outline, extrusion, way) : front;
}

static GVariant *
extrude (Call &call)
{
  auto extrusion = unpack<Extrusion> (call.values, 1);

  require_size (std::abs (extrusion.distance), "the distance");
  if (extrusion.back != 0)
    require_size (extrusion.back, "the distance back");
  if (!(std::abs (extrusion.draft) <= STEEPEST_DRAFT_DEGREES))
    throw Refusal ("the draft must be at most 80 degrees, either way");
  return send_solid (call, push (call, read_outline (call.values, 0), extrusion));
}

static const Offer offer ("extrude", extrude);

} // namespace septet
