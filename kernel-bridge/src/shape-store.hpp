/* The shapes that a worker holds between calls, by the hash of their bytes. A call only ever sees
 * a shape that was read from those bytes, so its result does not depend on what was held. */

#pragma once

#include "call.hpp"

#include <list>
#include <unordered_map>

namespace septet
{

class ShapeStore
{
public:
  bool holds (const std::string &hash) const;
  void add (const std::string &hash, std::string bytes);
  TopoDS_Shape get (const std::string &hash, Inputs inputs);

  /* Adds @shape, and returns it as a floating WIRE_SHAPE. */
  GVariant *publish (const TopoDS_Shape &shape);

  /* Forgets the shapes that were used longest ago, until the rest fit the limit. */
  void trim ();

private:
  struct Entry
  {
    std::string hash;
    std::string bytes;
    TopoDS_Shape shared; /* Null until a call has asked for it. */
  };

  std::list<Entry> newest_first;
  std::unordered_map<std::string, std::list<Entry>::iterator> by_hash;
  size_t held_bytes = 0;
};

} // namespace septet
