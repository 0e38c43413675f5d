/* Boxes, placements and entity numbers, in OpenCASCADE's terms and back. */

#include "convert.hpp"

#include <TopExp.hxx>
#include <TopoDS_Builder.hxx>
#include <TopoDS_Compound.hxx>
#include <gp_Ax3.hxx>

namespace septet
{

Box
to_box (const Bnd_Box &bounds)
{
  if (bounds.IsVoid ())
    return box_empty ();
  return { to_vec3 (bounds.CornerMin ()), to_vec3 (bounds.CornerMax ()) };
}

gp_Trsf
to_transformation (const Placement &placement)
{
  gp_Ax3 frame (to_xyz (placement.origin), to_xyz (placement.z), to_xyz (placement.x));
  gp_Trsf transformation;

  if (vec3_dot (vec3_cross (placement.x, placement.y), placement.z) < 0)
    frame.YReverse ();
  transformation.SetDisplacement (gp_Ax3 (), frame);
  return transformation;
}

std::string
describe_length (double millimetres)
{
  g_autofree char *text = number_to_string (millimetres);

  return std::string (text) + " mm";
}

std::string
describe_point (const gp_Pnt &point)
{
  g_autofree char *text = vec3_to_string (to_vec3 (point));

  return { text };
}

Entities::Entities (const TopoDS_Shape &shape, TopAbs_ShapeEnum type)
{
  TopExp::MapShapes (shape, type, map);
}

guint32
Entities::count () const
{
  return map.Extent ();
}

const TopoDS_Shape &
Entities::operator[] (guint32 number) const
{
  if (number >= count ())
    throw Refusal ("the body has no such face, edge or vertex");
  return map (static_cast<int> (number) + 1);
}

guint32
Entities::find (const TopoDS_Shape &entity) const
{
  int index = map.FindIndex (entity);

  return index > 0 ? index - 1 : NO_ENTITY;
}

std::vector<TopoDS_Shape>
list_entities (const TopoDS_Shape &shape, TopAbs_ShapeEnum type)
{
  Entities entities (shape, type);
  std::vector<TopoDS_Shape> list (entities.count ());

  for (guint32 i = 0; i < entities.count (); i++)
    list[i] = entities[i];
  return list;
}

TopoDS_Shape
make_compound (const std::vector<TopoDS_Shape> &shapes)
{
  TopoDS_Builder builder;
  TopoDS_Compound compound;

  builder.MakeCompound (compound);
  for (const TopoDS_Shape &shape : shapes)
    builder.Add (compound, shape);
  return compound;
}

} // namespace septet
