/* Hollows solids out, leaving walls of one thickness. */

#include "check.hpp"
#include "hollow.hpp"
#include "probe.hpp"

#include <BRepClass3d_SolidClassifier.hxx>

#include <algorithm>

namespace septet
{

/* Offsets of freeform surfaces are approximated. */
constexpr double THINNEST_WALL_SHARE = 0.98;

/* Behind an inner corner a wall is thicker, by less than this unless the corner is very acute. */
constexpr double THICKEST_WALL_SHARE = 2;

/* Walls that are too thick pass through each other, and can still make a valid solid. Its inner
 * faces then lie too near some other outer face. */
static bool
keeps_thickness (const Traced &result, const Hollowing &hollowing)
{
  NearFaces closed (hollowing.list_closed_faces ());
  bool has_inner_face = false;

  for (const TopoDS_Shape &face : list_entities (result.shape, TopAbs_FACE))
    {
      if (result.sources_of (face).empty ())
        return false;
      if (!result.comes_from (face, ORIGIN_OFFSET) || result.comes_from (face, ORIGIN_KEPT))
        continue;

      auto inside = find_point_in_face (face);
      double thinnest = THINNEST_WALL_SHARE * hollowing.thickness;
      if (inside && !closed.find_within (inside->Location (), thinnest).empty ())
        return false;
      has_inner_face = true;
    }
  return has_inner_face;
}

/* An offset may hollow out one limb and leave the rest, or lose a wall. So behind each face there
 * must be material within the thickness, and none where no closed face is near. */
static bool
is_hollow_throughout (const Traced &result, const Hollowing &hollowing)
{
  BRepClass3d_SolidClassifier before (hollowing.solid.shape);
  BRepClass3d_SolidClassifier after (result.shape);
  NearFaces closed (hollowing.list_closed_faces ());
  double thickest = THICKEST_WALL_SHARE * hollowing.thickness;
  auto is = [] (BRepClass3d_SolidClassifier &solid, TopAbs_State state, const gp_Pnt &point) {
    solid.Perform (point, Precision::Confusion ());
    return solid.State () == state;
  };

  for (const TopoDS_Shape &face : list_entities (hollowing.solid.shape, TopAbs_FACE))
    if (auto spot = find_point_in_face (face))
      {
        gp_Vec inwards = -gp_Vec (spot->Direction ());
        gp_Pnt shallow = spot->Location ().Translated (inwards * hollowing.thickness / 2);
        gp_Pnt deep = spot->Location ().Translated (inwards * (thickest + hollowing.thickness));

        if (!hollowing.opens (face) && is (after, TopAbs_OUT, shallow)
            && is (before, TopAbs_IN, shallow))
          return false;
        if (is (after, TopAbs_IN, deep) && closed.find_within (deep, thickest).empty ())
          return false;
      }
  return true;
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
  if (!result || !keeps_thickness (*result, hollowing) || !is_hollow_throughout (*result, hollowing)
      || !new_faces_are_plausible (*result, hollowing.solid.shape))
    return std::nullopt;
  return result;
}

static std::optional<Traced>
shell_solid (const Hollowing &hollowing, const Inspector &inspector)
{
  for (auto method :
       { hollow_by_offset, hollow_past_small_rounds, hollow_then_open, hollow_by_cells })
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
