/* Taking faces from bodies: to delete them and close the gap, or to join them into a sheet. */

#include "../modelling/check.hpp"
#include "kernel/moulding.h"
#include "reshape.hpp"

#include <BRepAlgoAPI_Defeaturing.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepTools.hxx>
#include <BRepTools_History.hxx>
#include <BRepTools_ReShape.hxx>
#include <TopoDS_Wire.hxx>

#include <algorithm>

namespace septet
{

constexpr double JOINING_MILLIMETRES = 1e-3;

using Faces = std::set<guint32>;

static bool
borders_on (const Survey &survey, const TopoDS_Shape &edge, const Faces &faces)
{
  const std::vector<guint32> &sides = survey.faces_of_edge (survey.edges.find (edge));

  return std::any_of (sides.begin (), sides.end (),
                      [&] (guint32 face) { return faces.count (face) > 0; });
}

/* A hole, pocket or boss that lies within its neighbours goes with their inner loops. */
static std::optional<Traced>
drop_inner_loops (const Traced &body, const Faces &doomed)
{
  Survey survey (body.shape);
  BRepTools_ReShape remover;

  for (guint32 face : doomed)
    remover.Remove (survey.faces[face]);
  for (guint32 face = 0; face < survey.faces.count (); face++)
    for (const TopoDS_Shape &wire : list_entities (survey.faces[face], TopAbs_WIRE))
      {
        std::vector<TopoDS_Shape> edges = list_entities (wire, TopAbs_EDGE);
        auto is_open = [&] (const TopoDS_Shape &edge) { return borders_on (survey, edge, doomed); };

        if (doomed.count (face) > 0 || std::none_of (edges.begin (), edges.end (), is_open))
          continue;
        if (!std::all_of (edges.begin (), edges.end (), is_open)
            || wire.IsSame (BRepTools::OuterWire (survey.face (face))))
          return std::nullopt;
        remover.Remove (wire);
      }

  Traced healed = body.with_shape (remover.Apply (body.shape));
  healed.inherit (body, *remover.History ());
  return healed;
}

static std::optional<Traced>
extend_neighbours (const Traced &body, const Faces &doomed)
{
  Entities faces (body.shape, TopAbs_FACE);
  BRepAlgoAPI_Defeaturing remover;

  for (guint32 face : doomed)
    remover.AddFaceToRemove (faces[face]);
  remover.SetShape (body.shape);
  remover.SetRunParallel (true);
  remover.Build ();
  if (!remover.IsDone ())
    return std::nullopt;

  Traced healed (remover.Shape ());
  healed.inherit (body, remover);
  healed.inherit_by_surface (body);
  return Traced::gather ({ healed });
}

/* One of @doomed that OpenCASCADE has left in place, or NO_ENTITY. */
static guint32
find_survivor (const Traced &healed, const Faces &doomed)
{
  for (const TopoDS_Shape &face : list_entities (healed.shape, TopAbs_FACE))
    {
      const Sources &sources = healed.sources_of (face);

      if (!sources.empty ()
          && std::all_of (sources.begin (), sources.end (),
                          [&] (const Source &s) { return doomed.count (s.entity) > 0; }))
        return sources.begin ()->entity;
    }
  return NO_ENTITY;
}

static GVariant *
heal (Call &call)
{
  Traced body = Traced::keep (call.shapes.at (0), 0);
  Entities faces (body.shape, TopAbs_FACE);
  std::vector<guint32> picked = unpack_all<guint32> (call.values, 0);
  Faces doomed (picked.begin (), picked.end ());
  guint32 culprit = picked.at (0);

  if (doomed.size () == faces.count ())
    throw Refusal ("every face is picked, which leaves nothing to close the gap with");
  for (auto method : { drop_inner_loops, extend_neighbours })
    {
      std::optional<Traced> healed = method (body.copy (), doomed);

      if (!healed || Entities (healed->shape, TopAbs_SOLID).count () == 0)
        continue;
      if (guint32 survivor = find_survivor (*healed, doomed); survivor != NO_ENTITY)
        culprit = survivor;
      else if (auto result = merge_and_inspect (*healed, Inspector (call.shapes)))
        return result->send (call);
    }
  throw Refusal ("the neighbours of " + describe_face (faces[culprit])
                 + " do not close the gap when they are extended; "
                   "pick all the faces of the hole, pocket, boss or chain of fillets");
}

static GVariant *
join_faces (Call &call)
{
  BRepBuilderAPI_Sewing sewing (JOINING_MILLIMETRES);
  std::vector<InputFace> picked = unpack_all<InputFace> (call.values, 0);
  std::vector<TopoDS_Shape> faces;

  for (const InputFace &face : picked)
    {
      faces.push_back (Entities (call.shapes.at (face.input), TopAbs_FACE)[face.face]);
      sewing.Add (faces.back ());
    }
  sewing.Perform ();

  std::vector<TopoDS_Shape> sheets = list_sheets (sewing.SewedShape ());
  if (sheets.size () > 1)
    throw Refusal (describe_face (list_entities (sheets.back (), TopAbs_FACE).at (0))
                   + " is not joined to "
                   + describe_face (list_entities (sheets[0], TopAbs_FACE).at (0))
                   + "; pick the faces between them too");

  Traced sheet (sheets.at (0));
  for (size_t i = 0; i < faces.size (); i++)
    sheet.note (sewing.Modified (faces[i]),
                Source{ ORIGIN_OFFSET, picked[i].input, picked[i].face, 0 });
  if (sewing.NbMultipleEdges () > 0 || !Inspector ().accepts (sheet))
    throw Refusal ("these faces make no sound sheet, as happens where three meet at one edge");
  return sheet.send (call);
}

static const Offer offer_heal ("heal", heal);
static const Offer offer_join ("join-faces", join_faces);

} // namespace septet
