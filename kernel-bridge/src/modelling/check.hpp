/* What goes into a modelling call, and what comes out, is not taken on trust: OpenCASCADE reports
 * success for broken and self-intersecting solids. */

#pragma once

#include "traced.hpp"

namespace septet
{

constexpr double SMALLEST_MILLIMETRES = 1e-3;
constexpr double LARGEST_MILLIMETRES = 1e7;

/* These refuse what the kernel's fixed precision cannot hold. @what is "the radius" or the like. */
void require_size (double millimetres, const std::string &what);
gp_Pnt require_point (Vec3 point);
gp_Dir require_direction (Vec3 direction);

/* Judges the results of one call. An imported body may have been faulty all along, and is excused
 * the faults that it came with. */
class Inspector
{
public:
  /* @inputs must be as they were before any algorithm touched them. */
  explicit Inspector (std::vector<TopoDS_Shape> inputs = {});

  /* Whether @result is valid, and its solids closed and of positive volume. */
  bool accepts (const Traced &result) const;

private:
  bool was_faulty (const Sources &sources) const;
  bool has_only_old_faults (const Traced &result) const;

  std::vector<TopoDS_Shape> originals;
};

/* Whether the faces that are not kept stay within the box of @input, and clear of every face that
 * they do not border on. */
bool new_faces_are_plausible (const Traced &result, const TopoDS_Shape &input);

/* @result with the faces on one surface merged, or as it is where that would spoil it. Nothing if
 * @inspector accepts neither. */
std::optional<Traced> merge_and_inspect (const Traced &result, const Inspector &inspector);

} // namespace septet
