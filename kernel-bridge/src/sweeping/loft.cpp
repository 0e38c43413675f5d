/* Lofts: solids through a row of outlines. */

#include "ring.hpp"
#include "skin.hpp"

#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <TopoDS.hxx>
#include <gp_Quaternion.hxx>

#include <algorithm>

namespace septet
{

struct Section
{
  Traced region;
  std::vector<TopoDS_Wire> wires; /* The outer one first. */
  gp_Ax2 frame;                   /* At its middle. Its z leads on to the next section. */
  gp_Dir normal;                  /* Of its face. */
  std::string name;
};

static gp_Pnt
find_centre (const TopoDS_Shape &wire)
{
  GProp_GProps properties;

  BRepGProp::LinearProperties (wire, properties);
  return properties.CentreOfMass ();
}

static Section
read_section (GVariant *list, gsize index)
{
  Outline outline = read_outline (list, index);
  std::vector<TopoDS_Shape> faces = list_entities (outline.region.shape, TopAbs_FACE);
  std::string name = "sketch " + std::to_string (index + 1);

  if (faces.size () != 1)
    throw Refusal (name + " has " + std::to_string (faces.size ())
                   + " separate outlines; a loft needs one in each");

  std::vector<TopoDS_Wire> wires = list_wires (faces[0]);
  gp_Dir normal = find_normal_near (BRepAdaptor_Surface (TopoDS::Face (faces[0])), {});
  return { outline.region, wires, gp_Ax2 (find_centre (wires[0]), normal), normal, name };
}

/* 1 or -1: the side of @section's plane that all of @other is on. */
static int
find_side (const Section &section, const Section &other)
{
  auto [least, most] = find_range (sample_edges (other.wires[0]), [&] (const gp_Pnt &point) {
    return gp_Vec (section.frame.Location (), point).Dot (section.normal);
  });

  if (std::max (most, -least) < SMALLEST_MILLIMETRES)
    throw Refusal (section.name + " and " + other.name
                   + " are in one plane; move one of them, or put another sketch between");
  if (least < SMALLEST_MILLIMETRES && most > -SMALLEST_MILLIMETRES)
    throw Refusal (other.name + " reaches the plane of " + section.name + "; move them apart");
  return most > 0 ? 1 : -1;
}

/* Each frame is the one before it, turned as little as can be. */
static void
line_up (std::vector<Section> &sections)
{
  for (size_t i = 0; i < sections.size (); i++)
    {
      Section &section = sections[i];
      int behind = i > 0 ? find_side (section, sections[i - 1]) : 0;
      int ahead = i + 1 < sections.size () ? find_side (section, sections[i + 1]) : -behind;
      gp_Dir onwards = ahead > 0 ? section.normal : section.normal.Reversed ();

      if (ahead == behind)
        throw Refusal ("the loft turns back at " + section.name
                       + "; list the sketches in the order in which it passes them");
      if (section.wires.size () != sections[0].wires.size ())
        throw Refusal (section.name + " and " + sections[0].name
                       + " differ in their numbers of holes; give each as many");

      gp_Ax2 before = i > 0 ? sections[i - 1].frame : gp_Ax2 (gp_Pnt (), onwards);
      gp_Vec x = gp_Quaternion (gp_Vec (before.Direction ()), gp_Vec (onwards))
                 * gp_Vec (before.XDirection ());
      section.frame = gp_Ax2 (section.frame.Location (), onwards, x);
    }
}

static gp_XY
locate (const Section &section, const TopoDS_Wire &wire)
{
  gp_Vec offset (section.frame.Location (), find_centre (wire));

  return { offset.Dot (section.frame.XDirection ()), offset.Dot (section.frame.YDirection ()) };
}

/* Puts the holes of @section in the order of the nearest ones of @before. */
static void
pair_holes (const Section &before, Section &section)
{
  for (auto hole = section.wires.begin () + 1; hole != section.wires.end (); ++hole)
    {
      gp_XY aim = locate (before, before.wires[hole - section.wires.begin ()]);

      std::iter_swap (hole, std::min_element (hole, section.wires.end (), [&] (auto &a, auto &b) {
                        return (locate (section, a) - aim).Modulus ()
                               < (locate (section, b) - aim).Modulus ();
                      }));
    }
}

/* A side is named after the curves at its two ends, and after those between only if it must be. */
static Sources
name_side (const std::vector<Stretches> &rings, size_t first, size_t last, size_t number)
{
  auto by_ends = [&] (size_t i) {
    return derive_tag (rings[first][i].get_tag (), rings[last][i].get_tag ());
  };
  guint64 tag = by_ends (number);

  for (size_t i = 0; i < rings[0].size (); i++)
    if (i != number && by_ends (i) == tag)
      {
        for (const Stretches &ring : rings)
          tag = derive_tag (tag, ring[number].get_tag ());
        break;
      }
  return { made (tag) };
}

static Traced
loft_wire (const std::vector<Section> &sections, size_t wire, bool ruled)
{
  std::vector<Ring> rings;

  for (const Section &section : sections)
    {
      Stretches chain = list_stretches (section.region, section.wires[wire]);

      /* A hole runs clockwise about its face's normal. */
      if ((section.normal.Dot (section.frame.Direction ()) < 0) == (wire == 0))
        turn_round (chain);
      rings.emplace_back (chain, section.frame);
    }

  std::vector<Stretches> matched = match_rings (rings);
  return make_skin (matched, ruled, [&] (size_t span, size_t number) {
    return name_side (matched, span, ruled ? span + 1 : matched.size () - 1, number);
  });
}

static GVariant *
loft (Call &call)
{
  const std::string hint = "make neighbouring sketches more alike, or put another between them";
  g_autoptr (GVariant) list = g_variant_get_child_value (call.values, 0);
  std::vector<Section> sections;
  std::vector<Traced> solids;
  gboolean ruled = FALSE;

  g_variant_get_child (call.values, 1, "b", &ruled);
  for (gsize i = 0; i < g_variant_n_children (list); i++)
    sections.push_back (read_section (list, i));
  if (sections.size () < 2)
    throw Refusal ("a loft needs at least two sketches");
  line_up (sections);
  for (size_t i = 1; i < sections.size (); i++)
    pair_holes (sections[i - 1], sections[i]);
  for (size_t wire = 0; wire < sections[0].wires.size (); wire++)
    {
      solids.push_back (loft_wire (sections, wire, ruled));
      if (crosses_itself (solids.back ()))
        throw Refusal ("the loft would pass through itself; " + hint);
    }
  return send_solid (call, combine_all (BOOLEAN_CUT, solids), hint);
}

static const Offer offer ("loft", loft);

} // namespace septet
