/* Keeping the sources of faces, and turning them into Origins. */

#include "traced.hpp"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace septet
{

Traced
Traced::keep (const TopoDS_Shape &input, guint32 number)
{
  Traced traced (input);
  Entities faces (input, TopAbs_FACE);

  for (guint32 i = 0; i < faces.count (); i++)
    traced.note (faces[i], { ORIGIN_KEPT, number, i, 0 });
  return traced;
}

Traced
Traced::gather (const std::vector<Traced> &parts)
{
  std::vector<TopoDS_Shape> pieces;
  Traced whole;

  for (const Traced &part : parts)
    {
      for (const TopoDS_Shape &piece : list_pieces (part.shape))
        pieces.push_back (piece);
      for (const TopoDS_Shape &face : list_entities (part.shape, TopAbs_FACE))
        for (const Source &source : part.sources_of (face))
          whole.note (face, source);
    }
  whole.shape = pieces.size () == 1 ? pieces[0] : make_compound (pieces);
  return whole;
}

Traced
Traced::with_shape (const TopoDS_Shape &other) const
{
  Traced traced = *this;

  traced.shape = other;
  return traced;
}

const Sources &
Traced::sources_of (const TopoDS_Shape &entity) const
{
  static const Sources none;
  const Sources *found = sources.Seek (entity);

  return found != nullptr ? *found : none;
}

bool
Traced::comes_from (const TopoDS_Shape &entity, OriginKind kind) const
{
  const Sources &all = sources_of (entity);

  return std::any_of (all.begin (), all.end (),
                      [&] (const Source &source) { return source.kind == kind; });
}

void
Traced::note (const TopoDS_Shape &entity, const Source &source)
{
  if (!sources.IsBound (entity))
    sources.Bind (entity, {});
  sources.ChangeFind (entity).insert (source);
}

void
Traced::note (const TopTools_ListOfShape &entities, const Source &source)
{
  for (const TopoDS_Shape &entity : entities)
    note (entity, source);
}

static const Geom_Surface *
get_surface (const TopoDS_Shape &face)
{
  TopLoc_Location location;

  return BRep_Tool::Surface (TopoDS::Face (face), location).get ();
}

void
Traced::inherit_by_surface (const Traced &input)
{
  std::vector<TopoDS_Shape> candidates = list_entities (input.shape, TopAbs_FACE);

  for (const TopoDS_Shape &face : list_entities (shape, TopAbs_FACE))
    {
      if (!sources_of (face).empty ())
        continue;
      for (const TopoDS_Shape &candidate : candidates)
        if (get_surface (candidate) == get_surface (face)
            && !find_bounds (candidate).IsOut (find_bounds (face)))
          for (const Source &source : input.sources_of (candidate))
            note (face, source);
    }
}

Traced
Traced::copy () const
{
  BRepBuilderAPI_Copy copier (shape);
  Traced twin (copier.Shape ());

  twin.inherit (*this, copier);
  return twin;
}

GVariant *
Traced::send (Call &call) const
{
  const Sources unknown = { made (0) };
  Entities faces (shape, TopAbs_FACE);
  std::vector<Origin> origins;

  for (guint32 i = 0; i < faces.count (); i++)
    {
      const Sources &known = sources_of (faces[i]);

      for (const Source &source : known.empty () ? unknown : known)
        origins.push_back ({ i, source.kind, source.input, source.entity, source.tag });
    }
  call.results.push_back (shape);
  return g_variant_new ("(@ay)", pack (origins));
}

GVariant *
send_misfit ()
{
  return g_variant_new ("()");
}

} // namespace septet
