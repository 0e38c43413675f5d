/* The shim's form of an Exchange; see kernel/exchange.h. */

#pragma once

#include "convert.hpp"

namespace septet
{

struct Body
{
  std::string name;
  TopoDS_Shape shape;
  Colour colour = COLOUR_NONE;
  std::vector<Colour> face_colours;
  std::vector<guint64> face_keys;
};

struct Part
{
  std::string name;
  guint64 key = 0;
  std::vector<Body> bodies;
};

struct Node
{
  std::string name;
  guint32 parent = NO_ENTITY;
  guint32 part = NO_ENTITY;
  gp_Trsf placement;
  Colour colour = COLOUR_NONE;
};

struct Model
{
  std::vector<Part> parts;
  std::vector<Node> nodes;
  std::vector<std::string> warnings;
};

struct AttachedFile
{
  std::string name;
  GBytes *bytes; /* Borrowed. */
};

/* Reads the first of @files, and those of the others that it names. */
Model read_model (const Call &call, const std::vector<AttachedFile> &files);

std::string write_step (const Model &model);
std::string write_iges (const Model &model);

inline bool
is_identity (const gp_Trsf &placement)
{
  constexpr int ROWS = 3;
  constexpr int COLUMNS = 4;
  constexpr double TOLERANCE = 1e-12;

  for (int row = 1; row <= ROWS; row++)
    for (int column = 1; column <= COLUMNS; column++)
      if (std::abs (placement.Value (row, column) - (row == column ? 1 : 0)) > TOLERANCE)
        return false;
  return true;
}

} // namespace septet
