/* From a point to the entities near it, and onto a face. */

#include "survey.hpp"

#include <BRepClass_FaceClassifier.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <ElCLib.hxx>
#include <ShapeAnalysis_Surface.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Wire.hxx>

#include <algorithm>

namespace septet
{

/* How far to the side of a face's normal a point may be, and still count as above its foot. */
constexpr double SIDEWAYS_MILLIMETRES = 1e-3;

static const Entities &
get_entities (const Survey &survey, EntityKind kind)
{
  if (kind == ENTITY_FACE)
    return survey.faces;
  return kind == ENTITY_EDGE ? survey.edges : survey.vertices;
}

static bool
can_be_picked (const Survey &survey, EntityKind kind, guint32 number)
{
  if (kind == ENTITY_FACE)
    return true;
  return kind == ENTITY_EDGE ? !survey.is_seam (number) : survey.is_corner (number);
}

static void
sort_nearest_first (std::vector<Nearby> &entities)
{
  std::stable_sort (entities.begin (), entities.end (),
                    [] (const Nearby &a, const Nearby &b) { return a.distance < b.distance; });
}

/* With the distances to their boxes, which are cheap and never too large. */
static std::vector<Nearby>
list_candidates (const Survey &survey, EntityKind kind, Vec3 point)
{
  const Entities &entities = get_entities (survey, kind);
  std::vector<Nearby> candidates;

  for (guint32 i = 0; i < entities.count (); i++)
    if (can_be_picked (survey, kind, i))
      candidates.push_back ({ i, box_distance (to_box (find_bounds (entities[i])), point), {} });
  sort_nearest_first (candidates);
  return candidates;
}

static GVariant *
nearby (Call &call)
{
  Survey survey (call.shapes.at (0));
  Vec3 point = unpack<Vec3> (call.values, 0);
  EntityKind kind = ENTITY_FACE;
  double reach = 0;
  g_variant_get (call.values, "(@ayud)", nullptr, &kind, &reach);

  std::vector<Nearby> found;
  double least = INFINITY;
  for (const Nearby &candidate : list_candidates (survey, kind, point))
    {
      if (candidate.distance > std::max (reach, least))
        break;

      auto nearest = find_nearest (get_entities (survey, kind)[candidate.entity], to_xyz (point));
      if (!nearest)
        continue;
      found.push_back (
          { candidate.entity, nearest->Distance (to_xyz (point)), to_vec3 (*nearest) });
      least = std::min (least, found.back ().distance);
    }

  sort_nearest_first (found);
  while (found.size () > 1 && found.back ().distance > reach)
    found.pop_back ();
  return g_variant_new ("(@ay)", pack (found));
}

/* On a closed surface, the parameters are those of the turn that the face lies on. */
static gp_Pnt2d
find_parameters (const BRepAdaptor_Surface &surface, const gp_Pnt &point)
{
  ShapeAnalysis_Surface analysis (BRep_Tool::Surface (surface.Face ()));
  gp_Pnt2d at = analysis.ValueOfUV (point, Precision::Confusion ());
  auto wrap = [] (double value, double first, double last, double period) {
    double start = (first + last - period) / 2;

    return ElCLib::InPeriod (value, start, start + period);
  };

  if (surface.IsUPeriodic ())
    at.SetX (
        wrap (at.X (), surface.FirstUParameter (), surface.LastUParameter (), surface.UPeriod ()));
  if (surface.IsVPeriodic ())
    at.SetY (
        wrap (at.Y (), surface.FirstVParameter (), surface.LastVParameter (), surface.VPeriod ()));
  return at;
}

static bool
covers (const TopoDS_Face &face, const gp_Pnt2d &at)
{
  return BRepClass_FaceClassifier (face, at, Precision::Confusion ()).State () != TopAbs_OUT;
}

static TopoDS_Face
without_holes (const TopoDS_Face &face)
{
  TopoDS_Face forward = TopoDS::Face (face.Oriented (TopAbs_FORWARD));
  TopoDS_Face outline = TopoDS::Face (forward.EmptyCopied ());
  TopoDS_Wire outer = BRepTools::OuterWire (forward);

  if (!outer.IsNull ())
    BRep_Builder ().Add (outline, outer);
  return outline;
}

static GVariant *
project (Call &call)
{
  gp_Pnt point = to_xyz (unpack<Vec3> (call.values, 0));
  guint32 number = 0;
  g_variant_get_child (call.values, 1, "u", &number);

  TopoDS_Face face = TopoDS::Face (Entities (call.shapes.at (0), TopAbs_FACE)[number]);
  BRepAdaptor_Surface surface (face);
  gp_Pnt2d at = find_parameters (surface, point);
  gp_Pnt foot = surface.Value (at.X (), at.Y ());
  gp_Dir normal = find_normal_near (surface, at);

  /* Beyond the border of a bounded surface, the nearest point is no foot of a normal. */
  bool is_foot = gp_Lin (foot, normal).Distance (point) < SIDEWAYS_MILLIMETRES;
  bool on_face = is_foot && covers (face, at);
  bool in_outline = on_face || (is_foot && covers (without_holes (face), at));
  Projection projection = { to_vec3 (foot), to_vec3 (normal), on_face, in_outline };
  return g_variant_new ("(@ay)", pack (projection));
}

static const Offer offer_nearby ("nearby", nearby, Inputs::SHARED);
static const Offer offer_project ("project", project, Inputs::SHARED);

} // namespace septet
