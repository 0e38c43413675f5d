/* What one file says, in terms that STEP and IGES share. Lengths are millimetres. */

#pragma once

#include "model.hpp"

#include <unordered_map>

namespace septet
{

struct Use
{
  std::string name; /* Empty if it has none of its own. */
  size_t product;
  gp_Trsf transformation; /* May scale and mirror. */
  Colour colour;
};

/* A part, an assembly, or both at once. */
struct Product
{
  std::string name;
  guint32 number = 0; /* Of its entity. */
  std::vector<TopoDS_Shape> shapes;
  std::vector<Use> uses;

  /* What the file calls the other file that holds this product, likeliest first. */
  std::vector<std::string> external_names;

  /* Each reads on from the product's name: "lost 2 faces that could not be read". */
  std::vector<std::string> faults;
};

/* What the file says of a face, shell, solid or compound, wherever it is placed. */
struct Mark
{
  std::string name;
  guint32 number = 0;
  Colour colour = COLOUR_NONE;
  TopoDS_Shape shape; /* Keeps the address that it is filed under from being used again. */
};

class Marks
{
public:
  Mark &edit (const TopoDS_Shape &shape)
  {
    Mark &mark = marks[shape.TShape ().get ()];

    mark.shape = shape;
    return mark;
  }

  Mark get (const TopoDS_Shape &shape) const
  {
    auto found = marks.find (shape.TShape ().get ());

    return found != marks.end () ? found->second : Mark ();
  }

private:
  std::unordered_map<const void *, Mark> marks;
};

struct Source
{
  std::vector<Product> products;
  std::vector<Use> roots;
  Marks marks;

  /* Each reads on from the file's name. */
  std::vector<std::string> faults;
};

/* @text is unpacked. A Refusal reads on from the file's name. */
Source read_step (const Call &call, GBytes *text, const std::string &title);
Source read_iges (const Call &call, GBytes *text, const std::string &title);

/* The solids of @product, and then its loose faces as one body. */
std::vector<Body> make_bodies (const Product &product, Marks &marks);

/* The solids that @faces enclose, with their faces marked as in @face_marks. Empty unless every
 * face becomes part of a valid solid. */
std::vector<TopoDS_Shape> sew_solids (const std::vector<TopoDS_Shape> &faces,
                                      const std::vector<Mark> &face_marks, Marks &marks);

/* Reads on from the name of the body's part; empty if the body is sound. */
std::string find_fault (const Body &body);

/* "1 face" or "2 faces". */
inline std::string
count_of (size_t count, const std::string &noun)
{
  return std::to_string (count) + " " + noun + (count == 1 ? "" : "s");
}

inline std::string
describe_lost (size_t count, const std::string &noun)
{
  return "lost " + count_of (count, noun) + " that could not be read";
}

inline std::string
describe_open_solids (size_t count)
{
  return "has " + count_of (count, "solid")
         + " that could not be closed and came in as surfaces, without volume";
}

/* Without the spaces around it; empty for what exporters write when they have no name. */
std::string tidy_name (const std::string &name);

} // namespace septet
