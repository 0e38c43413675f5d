/* Moving some faces of a body while the others stay on their surfaces. The topology is kept: each
 * edge and vertex goes to where its faces now meet. */

#pragma once

#include "../modelling/traced.hpp"

#include <Geom_Curve.hxx>
#include <ShapeAnalysis_Surface.hxx>

#include <map>

namespace septet
{

struct Motion
{
  std::set<guint32> faces;
  double distance;
  std::optional<gp_Dir> direction; /* Without one, each face is offset along its normals. */
};

/* The surfaces of a body's faces after a motion, and the places where they meet. */
class Surfaces
{
public:
  Surfaces (const Survey &surveyed, const Motion &applied);

  ShapeAnalysis_Surface &of (guint32 face);
  bool moves_any (const std::vector<guint32> &faces) const;

  /* Where the first of @faces that moves takes its @point. */
  gp_Pnt carry (const gp_Pnt &point, const std::vector<guint32> &faces) const;

  /* The point near @start that lies on all of @faces, or as nearly so as can be. */
  gp_Pnt settle (gp_Pnt start, const std::vector<guint32> &faces);
  double find_gap (const gp_Pnt &point, const std::vector<guint32> &faces);

  /* The parameter near @start at which @curve passes through the surface of @face. */
  double pierce (const Geom_Curve &curve, double start, guint32 face);

private:
  Handle (Geom_Surface) make (guint32 number) const;
  gp_Ax1 find_foot (const gp_Pnt &point, guint32 face);

  const Survey &survey;
  const Motion &motion;
  std::map<guint32, Handle (ShapeAnalysis_Surface)> surfaces;
};

struct Span
{
  Handle (Geom_Curve) curve;
  double first, last;
};

/* Through @points: a line or an arc where one fits, or else a spline. */
Span fit_curve (const std::vector<gp_Pnt> &points);

struct Reshaped
{
  Traced body;
  std::vector<TopoDS_Shape> changed_faces;
  std::map<guint32, TopoDS_Edge> edges; /* The new ones, by the numbers of the old. */
};

/* Refuses by place what cannot follow. The result is unchecked, and shares entities with @body,
 * whose tolerances may grow. */
Reshaped reshape (const Traced &body, const Motion &motion);

/* An offset of every face. */
Motion move_all (const TopoDS_Shape &sheet, double distance);

/* Whether one of @changed_faces crosses a face of @result that it does not border on. */
bool crosses_itself (const Traced &result, const std::vector<TopoDS_Shape> &changed_faces);

/* For messages: "the face at (1, 2, 3)". */
std::string describe_face (const TopoDS_Shape &face);

} // namespace septet
