/* Adding, cutting and intersecting bodies, and whether two of them overlap. */

#include "boolean.hpp"

#include "check.hpp"

#include <BOPAlgo_Alerts.hxx>
#include <BOPAlgo_PaveFiller.hxx>
#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <BRepAlgoAPI_Common.hxx>

#include <algorithm>

namespace septet
{

/* Faces that almost coincide defeat an exact boolean, and often yield to a slightly fuzzy one. */
constexpr double FUZZ_MILLIMETRES[] = { 0, 1e-5, 1e-4, 1e-3 };

/* What integration over freeform faces may be out by. */
constexpr double VOLUME_SLACK_SHARE = 5e-3;

static BOPAlgo_Operation
to_operation (BooleanKind kind)
{
  if (kind == BOOLEAN_ADD)
    return BOPAlgo_FUSE;
  return kind == BOOLEAN_CUT ? BOPAlgo_CUT : BOPAlgo_COMMON;
}

static bool
is_empty (const Traced &traced)
{
  return Entities (traced.shape, TopAbs_FACE).count () == 0;
}

std::optional<Traced>
combine (BooleanKind kind, const Traced &target, const std::vector<Traced> &tools,
         TopAbs_ShapeEnum traced_type, double fuzz)
{
  if (tools.empty () || (is_empty (target) && kind != BOOLEAN_ADD))
    return target;
  if (is_empty (target))
    return combine (kind, tools[0], { tools.begin () + 1, tools.end () }, traced_type, fuzz);

  BRepAlgoAPI_BooleanOperation operation;
  TopTools_ListOfShape target_list;
  TopTools_ListOfShape tool_list;
  target_list.Append (target.shape);
  for (const Traced &tool : tools)
    tool_list.Append (tool.shape);

  operation.SetOperation (to_operation (kind));
  operation.SetArguments (target_list);
  operation.SetTools (tool_list);
  operation.SetFuzzyValue (fuzz);
  operation.SetNonDestructive (true);
  operation.SetRunParallel (true);
  operation.Build ();
  if (!operation.IsDone () || operation.HasErrors ()
      || operation.HasWarning (STANDARD_TYPE (BOPAlgo_AlertSolidBuilderUnusedFaces)))
    return std::nullopt;

  Traced result (operation.Shape ());
  result.inherit (target, operation, traced_type);
  for (const Traced &tool : tools)
    result.inherit (tool, operation, traced_type);
  return result;
}

/* OpenCASCADE wants one dimension at a time. Adding trims the loose faces that tools cover. */
static std::optional<Traced>
combine_body (BooleanKind kind, const Traced &body, std::vector<Traced> tools, double fuzz)
{
  if (kind == BOOLEAN_INTERSECT && tools.size () > 1)
    {
      /* Overlapping tools would leave the result in as many solids as they have regions. */
      auto joined = combine (BOOLEAN_ADD, Traced (), tools, TopAbs_FACE, fuzz);
      if (!joined)
        return std::nullopt;
      tools = { *joined };
    }

  Traced solids = body.with_shape (make_compound (list_entities (body.shape, TopAbs_SOLID)));
  Traced sheets = body.with_shape (make_compound (list_sheets (body.shape)));
  auto new_solids = combine (kind, solids, tools, TopAbs_FACE, fuzz);
  auto new_sheets
      = combine (kind == BOOLEAN_ADD ? BOOLEAN_CUT : kind, sheets, tools, TopAbs_FACE, fuzz);
  if (!new_solids || !new_sheets)
    return std::nullopt;
  return Traced::gather ({ *new_solids, *new_sheets });
}

/* A boolean that goes wrong tends to lose a whole operand, and still be valid. */
static bool
has_plausible_volume (BooleanKind kind, const std::vector<TopoDS_Shape> &inputs,
                      const TopoDS_Shape &result)
{
  double target = measure_volume (inputs[0]);
  double all_tools = 0;
  double largest_tool = 0;

  for (size_t i = 1; i < inputs.size (); i++)
    {
      double tool = measure_volume (inputs[i]);

      all_tools += tool;
      largest_tool = std::max (largest_tool, tool);
    }

  double volume = measure_volume (result);
  double slack = VOLUME_SLACK_SHARE * std::max (target, volume);
  auto lies_between = [&] (double least, double most) {
    return volume >= least - slack && volume <= most + slack;
  };
  if (kind == BOOLEAN_ADD)
    return lies_between (std::max (target, largest_tool), target + all_tools);
  if (kind == BOOLEAN_CUT)
    return lies_between (target - all_tools, target);
  return lies_between (0, std::min (target, all_tools));
}

static GVariant *
boolean (Call &call)
{
  auto kind = static_cast<BooleanKind> (g_variant_get_uint32 (call.values));
  Traced body = Traced::keep (call.shapes.at (0), 0);
  Inspector inspector (call.shapes);
  std::vector<Traced> tools;

  for (guint32 i = 1; i < call.shapes.size (); i++)
    {
      if (!list_sheets (call.shapes[i]).empty ())
        throw Refusal ("loose faces enclose no material to add, cut or intersect with");
      tools.push_back (Traced::keep (call.shapes[i], i));
    }
  tools.erase (std::remove_if (tools.begin (), tools.end (), is_empty), tools.end ());
  if (tools.empty () && kind == BOOLEAN_INTERSECT)
    return Traced::gather ({}).send (call);

  for (double fuzz : FUZZ_MILLIMETRES)
    {
      std::optional<Traced> result = combine_body (kind, body, tools, fuzz);

      if (!result || !has_plausible_volume (kind, call.shapes, result->shape))
        continue;
      if (std::optional<Traced> merged = merge_and_inspect (*result, inspector))
        return merged->send (call);
    }
  if (!Inspector ().accepts (body))
    throw Refusal ("the body has faulty geometry that keeps this from giving a sound solid");
  throw Refusal ("this gives no sound solid, as happens where faces only just touch; "
                 "make them overlap or clear each other a little");
}

static bool
share_a_face (const BOPAlgo_PaveFiller &filler, const TopoDS_Shape &a, const TopoDS_Shape &b)
{
  BRepAlgoAPI_BuilderAlgo splitter (filler);
  splitter.SetArguments (filler.Arguments ());
  splitter.Build ();
  if (!splitter.IsDone ())
    return false;

  Traced pieces (splitter.Shape ());
  pieces.inherit (Traced::keep (a, 0), splitter);
  pieces.inherit (Traced::keep (b, 1), splitter);

  std::vector<TopoDS_Shape> faces = list_entities (pieces.shape, TopAbs_FACE);
  return std::any_of (faces.begin (), faces.end (), [&] (const TopoDS_Shape &face) {
    const Sources &sources = pieces.sources_of (face);

    return !sources.empty () && sources.begin ()->input != sources.rbegin ()->input;
  });
}

static GVariant *
overlaps (Call &call)
{
  const TopoDS_Shape &a = call.shapes.at (0);
  const TopoDS_Shape &b = call.shapes.at (1);
  TopTools_ListOfShape both;
  BOPAlgo_PaveFiller filler;

  both.Append (a);
  both.Append (b);
  filler.SetArguments (both);
  filler.SetRunParallel (true);
  filler.Perform ();

  BRepAlgoAPI_Common common (a, b, filler);
  if (filler.HasErrors () || !common.IsDone ())
    throw Refusal ("the geometry kernel cannot tell whether this meets the body");
  return g_variant_new_boolean (
      !is_empty (Traced (common.Shape ()))
      || (g_variant_get_boolean (call.values) && share_a_face (filler, a, b)));
}

static const Offer offer_boolean ("boolean", boolean);
static const Offer offer_overlaps ("overlaps", overlaps);

} // namespace septet
