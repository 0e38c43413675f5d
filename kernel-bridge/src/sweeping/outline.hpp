/* What the calls that move a profile share: reading it, sampling it, and sending the solid. */

#pragma once

#include "kernel/sweeping.h"
#include "modelling/check.hpp"
#include "modelling/region.hpp"

#include <BRepPrimAPI_MakeSweep.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Pln.hxx>

#include <functional>

namespace septet
{

constexpr double COINCIDENT_MILLIMETRES = 1e-6;

struct Outline
{
  Placement plane;
  std::vector<Loop> loops;
  Traced region; /* As from make_region(). */
};

/* These read the profile that is child @index of @values. A path's shape is a wire. */
Outline read_outline (GVariant *values, gsize index);
Traced read_path (GVariant *values, gsize index, Placement &plane);

gp_Pln to_plane (const Placement &plane);

/* Points along every edge of @shape, with its ends. */
std::vector<gp_Pnt> sample_edges (const TopoDS_Shape &shape);

/* The least and the greatest that @measure gives for @points. */
std::pair<double, double> find_range (const std::vector<gp_Pnt> &points,
                                      const std::function<double (const gp_Pnt &)> &measure);

/* The outer wire of @face, and then those of its holes. */
std::vector<TopoDS_Wire> list_wires (const TopoDS_Shape &face);

/* What @sweep has made of @face of @region, with its ends and sides tagged. */
Traced trace_sweep (BRepPrimAPI_MakeSweep &sweep, const Traced &region, const TopoDS_Shape &face);

/* A tag for what two tagged things make together. */
guint64 derive_tag (guint64 first, guint64 second);

bool has_face_tagged (const Traced &traced, const TopoDS_Shape &solid, guint64 tag);

/* The first of @solids, with the others added or cut. */
Traced combine_all (BooleanKind kind, const std::vector<Traced> &solids);

/* Whether faces of @solid that do not border on each other cross. */
bool crosses_itself (const Traced &solid);

/* Merges and checks @solid. @hint ends the refusal of one that is not sound. */
GVariant *send_solid (Call &call, const Traced &solid,
                      const std::string &hint = "look for outlines that only just touch");

} // namespace septet
