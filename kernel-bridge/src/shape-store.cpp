/* Shapes to bytes and back, and the bounded set of them that a worker holds. */

#include "shape-store.hpp"

#include "convert.hpp"
#include "messages/hash.h"

#include <BRepBndLib.hxx>
#include <BinTools.hxx>

#include <sstream>

namespace septet
{

/* A live shape takes several times the room of its bytes. */
constexpr size_t HELD_LIMIT_BYTES = 64 << 20;

static TopoDS_Shape
read_shape (const std::string &bytes)
{
  std::istringstream stream (bytes);
  TopoDS_Shape shape;

  BinTools::Read (shape, stream);
  return shape;
}

static std::string
write_shape (const TopoDS_Shape &shape)
{
  std::ostringstream stream;

  BinTools::Write (shape, stream, false, false, BinTools_FormatVersion_CURRENT);
  return stream.str ();
}

bool
ShapeStore::holds (const std::string &hash) const
{
  return by_hash.count (hash) > 0;
}

void
ShapeStore::add (const std::string &hash, std::string bytes)
{
  if (holds (hash))
    return;
  held_bytes += bytes.size ();
  newest_first.push_front ({ hash, std::move (bytes), {} });
  by_hash[hash] = newest_first.begin ();
}

TopoDS_Shape
ShapeStore::get (const std::string &hash, Inputs inputs)
{
  auto entry = by_hash.at (hash);

  newest_first.splice (newest_first.begin (), newest_first, entry);
  if (inputs == Inputs::COPIED)
    return read_shape (entry->bytes);
  if (entry->shared.IsNull ())
    entry->shared = read_shape (entry->bytes);
  return entry->shared;
}

GVariant *
ShapeStore::publish (const TopoDS_Shape &shape)
{
  Bnd_Box bounds;
  BRepBndLib::Add (shape, bounds, false);

  std::string bytes = write_shape (shape);
  Hash hash = hash_data (bytes.data (), bytes.size ());
  GVariant *description
      = g_variant_new ("(@ay@ay@ayuu)", pack (hash), wire_pack (bytes.data (), bytes.size ()),
                       pack (to_box (bounds)), Entities (shape, TopAbs_SOLID).count (),
                       Entities (shape, TopAbs_FACE).count ());

  add (std::string (std::begin (hash.bytes), std::end (hash.bytes)), std::move (bytes));
  return description;
}

void
ShapeStore::trim ()
{
  while (held_bytes > HELD_LIMIT_BYTES && newest_first.size () > 1)
    {
      held_bytes -= newest_first.back ().bytes.size ();
      by_hash.erase (newest_first.back ().hash);
      newest_first.pop_back ();
    }
}

} // namespace septet
