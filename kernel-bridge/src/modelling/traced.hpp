/* A shape with the origins of its faces, carried from one algorithm to the next. */

#pragma once

#include "kernel/modelling.h"
#include "survey.hpp"

#include <NCollection_DataMap.hxx>
#include <TopTools_ListOfShape.hxx>

#include <set>
#include <tuple>

namespace septet
{

/* An Origin without its face. */
struct Source
{
  OriginKind kind;
  guint32 input;
  guint32 entity;
  guint64 tag;

  bool operator<(const Source &other) const
  {
    return std::tie (kind, input, entity, tag)
           < std::tie (other.kind, other.input, other.entity, other.tag);
  }
};

using Sources = std::set<Source>;

inline Source
made (guint64 tag)
{
  return { ORIGIN_MADE, 0, NO_ENTITY, tag };
}

/* Sources belong to faces, or in a sketch to edges. Those of entities that are not in the shape do
 * no harm. */
class Traced
{
public:
  explicit Traced (TopoDS_Shape traced = {}) : shape (std::move (traced))
  {
  }

  /* Every face of @input is kept, as that face of input number @number. */
  static Traced keep (const TopoDS_Shape &input, guint32 number);

  /* All of @parts side by side; a lone solid or sheet gets no compound around it. */
  static Traced gather (const std::vector<Traced> &parts);

  TopoDS_Shape shape;

  /* Another shape, whose entities have the sources that they have here. */
  Traced with_shape (const TopoDS_Shape &other) const;

  const Sources &sources_of (const TopoDS_Shape &entity) const;
  bool comes_from (const TopoDS_Shape &entity, OriginKind kind) const;
  void note (const TopoDS_Shape &entity, const Source &source);
  void note (const TopTools_ListOfShape &entities, const Source &source);

  /* Passes the sources of @input on to what @history has made of its entities. */
  template <typename History>
  void inherit (const Traced &input, History &history, TopAbs_ShapeEnum type = TopAbs_FACE)
  {
    for (const TopoDS_Shape &entity : list_entities (input.shape, type))
      for (const Source &source : input.sources_of (entity))
        {
          note (entity, source);
          note (history.Modified (entity), source);
        }
  }

  /* For histories with gaps: a face with no source gets those of the face of @input whose very
   * surface it lies on. */
  void inherit_by_surface (const Traced &input);

  /* A deep copy, for an algorithm that may spoil what it is given. */
  Traced copy () const;

  /* The answer to a modelling call. */
  GVariant *send (Call &call) const;

private:
  NCollection_DataMap<TopoDS_Shape, Sources, TopTools_ShapeMapHasher> sources;
};

/* The answer of a fillet, chamfer or shell whose size does not fit. */
GVariant *send_misfit ();

} // namespace septet
