/* Facts about shapes that both the questions and the modelling calls need. */

#pragma once

#include "convert.hpp"

#include <BRepAdaptor_Surface.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>

#include <optional>

namespace septet
{

/* A shape's numbered entities, and which of them meet. */
class Survey
{
public:
  explicit Survey (const TopoDS_Shape &shape);

  const Entities faces, edges, vertices;

  const TopoDS_Face &face (guint32 number) const;
  const TopoDS_Edge &edge (guint32 number) const;

  /* In ascending order, each once. */
  const std::vector<guint32> &faces_of_edge (guint32 number) const;

  /* As in TopologyEdge. */
  bool is_seam (guint32 number) const;
  bool is_smooth (guint32 number) const;

  /* False for a vertex that only marks where a closed curve or surface starts. */
  bool is_corner (guint32 vertex) const;

private:
  std::vector<std::vector<guint32>> edge_faces, vertex_edges;
};

SurfaceType classify_surface (const BRepAdaptor_Surface &surface);

/* Out of the material. There is none at a pole or an apex. */
std::optional<gp_Dir> find_normal (const BRepAdaptor_Surface &surface, const gp_Pnt2d &at);

/* The same, but at a pole or an apex it is the normal just beside it. */
gp_Dir find_normal_near (const BRepAdaptor_Surface &surface, const gp_Pnt2d &at);

/* At @fraction of the way along @edge. */
std::optional<gp_Dir> find_normal_on_edge (const TopoDS_Face &face, const TopoDS_Edge &edge,
                                           double fraction);

/* Holds @shape, and may be larger. */
Bnd_Box find_bounds (const TopoDS_Shape &shape);

/* Of the solids in @shape; negative for one that is inside out. */
double measure_volume (const TopoDS_Shape &shape);

/* The point of @shape that is nearest to @point. */
std::optional<gp_Pnt> find_nearest (const TopoDS_Shape &shape, const gp_Pnt &point);

/* The shells that are in no solid, and the faces that are in no shell. */
std::vector<TopoDS_Shape> list_sheets (const TopoDS_Shape &shape);

/* The solids and then the sheets. */
std::vector<TopoDS_Shape> list_pieces (const TopoDS_Shape &shape);

} // namespace septet
