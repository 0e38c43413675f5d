/* Between the kernel layer's structs and numbers, and OpenCASCADE's classes. */

#pragma once

#include "call.hpp"
#include "kernel/shape.h"
#include "wire.h"

#include <Bnd_Box.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <gp_Trsf.hxx>

namespace septet
{

template <typename Record>
GVariant *
pack (const Record &record)
{
  return wire_pack (&record, sizeof record);
}

template <typename Record>
GVariant *
pack (const std::vector<Record> &records)
{
  return wire_pack (records.data (), records.size () * sizeof (Record));
}

template <typename Record>
Record
unpack (GVariant *tuple, gsize index)
{
  Record record;

  wire_unpack (tuple, index, &record, sizeof record);
  return record;
}

template <typename Record>
std::vector<Record>
unpack_all (GVariant *tuple, gsize index)
{
  g_autoptr (GVariant) child = g_variant_get_child_value (tuple, index);
  std::vector<Record> records (g_variant_get_size (child) / sizeof (Record));

  if (!records.empty ())
    wire_unpack (tuple, index, records.data (), records.size () * sizeof (Record));
  return records;
}

inline gp_XYZ
to_xyz (Vec3 v)
{
  return { v.x, v.y, v.z };
}

/* Takes a gp_Pnt, gp_Dir, gp_Vec or gp_XYZ. */
template <typename Triple>
Vec3
to_vec3 (const Triple &triple)
{
  return vec3 (triple.X (), triple.Y (), triple.Z ());
}

Box to_box (const Bnd_Box &bounds);
gp_Trsf to_transformation (const Placement &placement);

/* For messages: "2.5 mm" and "(40, 0, 10)". */
std::string describe_length (double millimetres);
std::string describe_point (const gp_Pnt &point);

/* The sub-shapes of one type, numbered as the kernel layer numbers them. */
class Entities
{
public:
  Entities (const TopoDS_Shape &shape, TopAbs_ShapeEnum type);

  guint32 count () const;

  /* Refuses a number that the shape does not have. */
  const TopoDS_Shape &operator[] (guint32 number) const;

  /* NO_ENTITY if @entity is not among them. */
  guint32 find (const TopoDS_Shape &entity) const;

private:
  TopTools_IndexedMapOfShape map;
};

/* Each sub-shape of @type once, in the order of their numbers. */
std::vector<TopoDS_Shape> list_entities (const TopoDS_Shape &shape, TopAbs_ShapeEnum type);
TopoDS_Shape make_compound (const std::vector<TopoDS_Shape> &shapes);

} // namespace septet
