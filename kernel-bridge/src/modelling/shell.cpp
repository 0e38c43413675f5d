/* Hollows solids out, leaving walls of one thickness. */

#include "check.hpp"
#include "hollow.hpp"

#include <BOPTools_AlgoTools3D.hxx>
#include <IntTools_Context.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace septet
{

/* Offsets of freeform surfaces are approximated. */
constexpr double THINNEST_WALL_SHARE = 0.98;

/* Walls that are too thick pass through each other, and can still make a valid solid. Its inner
 * faces then lie too near some other outer face. */
static bool
keeps_thickness (const Traced &result, double thickness)
{
  Handle (IntTools_Context) context = new IntTools_Context ();
  std::vector<std::pair<TopoDS_Shape, Box>> outer_faces;
  std::vector<gp_Pnt> inner_points;

  for (const TopoDS_Shape &face : list_entities (result.shape, TopAbs_FACE))
    {
      gp_Pnt point;
      gp_Pnt2d parameters;

      if (result.comes_from (face, ORIGIN_KEPT))
        outer_faces.emplace_back (face, to_box (find_bounds (face)));
      else if (result.comes_from (face, ORIGIN_OFFSET)
               && BOPTools_AlgoTools3D::PointInFace (TopoDS::Face (face), point, parameters,
                                                     context)
                      == 0)
        inner_points.push_back (point);
    }

  double thinnest = THINNEST_WALL_SHARE * thickness;
  for (const gp_Pnt &point : inner_points)
    for (const auto &[face, box] : outer_faces)
      {
        auto nearest = box_distance (box, to_vec3 (point)) < thinnest ? find_nearest (face, point)
                                                                      : std::nullopt;
        if (nearest && nearest->Distance (point) < thinnest)
          return false;
      }
  return !inner_points.empty ();
}

static std::optional<Traced>
accept (const std::optional<Traced> &walls, const Hollowing &hollowing, const Inspector &inspector)
{
  if (!walls || !list_sheets (walls->shape).empty ())
    return std::nullopt;

  double volume = measure_volume (walls->shape);
  if (!(volume > 0 && volume < measure_volume (hollowing.solid.shape)))
    return std::nullopt;

  std::optional<Traced> result = merge_and_inspect (*walls, inspector);
  if (!result || !keeps_thickness (*result, hollowing.thickness)
      || !new_faces_are_plausible (*result, hollowing.solid.shape))
    return std::nullopt;
  return result;
}

static std::optional<Traced>
shell_solid (const Hollowing &hollowing, const Inspector &inspector)
{
  for (auto method : { hollow_by_offset, hollow_past_small_rounds, hollow_then_open })
    try
      {
        if (std::optional<Traced> result = accept (method (hollowing), hollowing, inspector))
          return result;
      }
    catch (const Standard_Failure &)
      {
        continue;
      }
  return std::nullopt;
}

/* Only the solids with an open face are hollowed, or all of them if none has one. */
static GVariant *
shell (Call &call)
{
  Traced body = Traced::keep (call.shapes.at (0), 0);
  Entities faces (body.shape, TopAbs_FACE);
  Inspector inspector (call.shapes);
  std::vector<guint32> open = unpack_all<guint32> (call.values, 0);
  double thickness = 0;

  g_variant_get_child (call.values, 1, "d", &thickness);
  require_size (thickness, "the thickness");

  std::vector<Traced> pieces;
  for (const TopoDS_Shape &piece : list_pieces (body.shape))
    {
      Hollowing hollowing = { body.with_shape (piece), {}, thickness };
      Entities own (piece, TopAbs_FACE);

      std::copy_if (open.begin (), open.end (),
                    std::inserter (hollowing.open, hollowing.open.end ()),
                    [&] (guint32 number) { return own.find (faces[number]) != NO_ENTITY; });

      bool is_chosen = open.empty () || !hollowing.open.empty ();
      if (is_chosen && piece.ShapeType () != TopAbs_SOLID)
        throw Refusal ("only a solid can be shelled, and these are loose faces");
      if (hollowing.open.size () == own.count ())
        throw Refusal ("every face is open, which leaves no wall");

      auto result = is_chosen ? shell_solid (hollowing, inspector) : hollowing.solid;
      if (!result)
        return send_misfit ();
      pieces.push_back (*result);
    }
  return Traced::gather (pieces).send (call);
}

static const Offer offer ("shell", shell);

} // namespace septet
