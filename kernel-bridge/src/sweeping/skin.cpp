/* Skins over rings that correspond, and the drafted sides of freeform outlines. */

#include "skin.hpp"

#include <BRepOffsetAPI_ThruSections.hxx>
#include <GC_MakeSegment.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <GeomConvert.hxx>
#include <Geom_BSplineCurve.hxx>
#include <TColgp_HArray1OfPnt.hxx>
#include <TopoDS.hxx>

namespace septet
{

constexpr int HIGHEST_DEGREE = 5;
constexpr int OFFSET_STEPS = 64;

Traced
make_skin (const std::vector<Stretches> &rings, bool ruled, const SideNamer &name)
{
  BRepOffsetAPI_ThruSections maker (true, ruled);
  size_t count = rings.at (0).size ();
  size_t sides = count * (ruled ? rings.size () - 1 : 1);

  maker.CheckCompatibility (false);
  maker.SetMaxDegree (HIGHEST_DEGREE);
  for (const Stretches &ring : rings)
    maker.AddWire (TopoDS::Wire (join_stretches (ring).shape));
  maker.Build ();
  if (!maker.IsDone ())
    throw Refusal ("no surface can be laid through the outlines");

  /* The maker keeps no history of wires that it need not match, but lists the sides in order. */
  Traced solid (maker.Shape ());
  Entities faces (solid.shape, TopAbs_FACE);
  for (guint32 i = 0; i < sides; i++)
    for (const Source &source : name (i / count, i % count))
      solid.note (faces[i], source);
  solid.note (maker.FirstShape (), made (TAG_START));
  solid.note (maker.LastShape (), made (TAG_END));
  return solid;
}

static bool
is_straight (const Stretch &stretch)
{
  return GeomAdaptor_Curve (stretch.curve).GetType () == GeomAbs_Line;
}

/* Where the corner between @in and @out goes when both move 1 mm to their left about @up. */
static gp_Vec
find_mitre (const Stretch &in, const Stretch &out, const gp_Vec &up)
{
  gp_Vec before = up.Crossed (in.find_direction (in.curve->LastParameter ()));
  gp_Vec after = up.Crossed (out.find_direction (out.curve->FirstParameter ()));

  return (before + after) / (1 + before.Dot (after));
}

/* @stretch moved @inset to its left, and made to run from @start to @end. Its parameter is kept, so
 * that the rulings go straight across. Nothing if it would turn back on itself. */
static std::optional<Stretch>
offset_stretch (const Stretch &stretch, const gp_Vec &push, double inset, const gp_Pnt &start,
                const gp_Pnt &end)
{
  double first = stretch.curve->FirstParameter ();
  double last = stretch.curve->LastParameter ();
  auto beside = [&] (double at) {
    gp_Vec left = push.Normalized ().Crossed (stretch.find_direction (at));

    return stretch.curve->Value (at).Translated (push + inset * left);
  };
  auto slide = [&] (double at, const gp_Pnt &corner) {
    gp_Vec speed = stretch.curve->DN (at, 1);

    return at + gp_Vec (beside (at), corner).Dot (speed) / speed.SquareMagnitude ();
  };
  double from = std::max (first, slide (first, start));
  double to = std::min (last, slide (last, end));
  Handle (TColgp_HArray1OfPnt) points = new TColgp_HArray1OfPnt (1, OFFSET_STEPS + 1);
  Handle (TColStd_HArray1OfReal) parameters = new TColStd_HArray1OfReal (1, OFFSET_STEPS + 1);

  for (int i = 0; i <= OFFSET_STEPS; i++)
    {
      double share = static_cast<double> (i) / OFFSET_STEPS;
      double at = from + share * (to - from);
      gp_Vec to_corners
          = (1 - share) * gp_Vec (beside (from), start) + share * gp_Vec (beside (to), end);

      points->SetValue (i + 1, beside (at).Translated (to_corners));
      parameters->SetValue (i + 1, share);
      if (i > 0
          && gp_Vec (points->Value (i), points->Value (i + 1)).Dot (stretch.find_direction (at))
                 <= 0)
        return std::nullopt;
    }

  if (is_straight (stretch))
    return Stretch{ GC_MakeSegment (start, end).Value (), stretch.sources };

  GeomAPI_Interpolate through (points, parameters, false, Precision::Confusion ());
  through.Perform ();
  return Stretch{ new Geom_TrimmedCurve (through.Curve (), 0, 1), stretch.sources };
}

/* The skin would make a B-spline of it anyway, with a parameter that its offset does not share. */
static void
settle_parameter (Stretch &stretch)
{
  Handle (Geom_Curve) spline
      = GeomConvert::CurveToBSplineCurve (stretch.curve, Convert_QuasiAngular);

  stretch.curve
      = new Geom_TrimmedCurve (spline, spline->FirstParameter (), spline->LastParameter ());
}

/* @ring has the material on its left about @push. */
static std::optional<Traced>
skin_ring (const Stretches &ring, const gp_Vec &push, double inset)
{
  size_t count = ring.size ();
  auto corner = [&] (size_t i) {
    const Stretch &out = ring[i % count];
    gp_Vec mitre = find_mitre (ring[(i + count - 1) % count], out, push.Normalized ());

    return out.curve->StartPoint ().Translated (push + inset * mitre);
  };
  Stretches far;

  for (size_t i = 0; i < count; i++)
    {
      auto moved = offset_stretch (ring[i], push, inset, corner (i), corner (i + 1));

      if (!moved)
        return std::nullopt;
      far.push_back (*moved);
    }
  return make_skin ({ ring, far }, true, [&] (size_t, size_t i) { return ring[i].sources; });
}

std::optional<Traced>
skin_to_offset (const Traced &region, const TopoDS_Shape &face, const gp_Vec &push, double inset)
{
  gp_Vec normal = find_normal_near (BRepAdaptor_Surface (TopoDS::Face (face)), {});
  std::vector<Traced> solids;

  for (const TopoDS_Wire &wire : list_wires (face))
    {
      Stretches ring = list_stretches (region, wire);

      if (normal.Dot (push) < 0)
        turn_round (ring);
      for (Stretch &stretch : ring)
        if (!is_straight (stretch))
          settle_parameter (stretch);

      std::optional<Traced> solid = skin_ring (ring, push, inset);
      if (!solid)
        return std::nullopt;
      solids.push_back (*solid);
    }
  return combine_all (BOOLEAN_CUT, solids);
}

} // namespace septet
