/* Divides a product's geometry into bodies, with the colours and keys of their faces. */

#include "colour.hpp"
#include "source.hpp"

#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Iterator.hxx>

#include <array>
#include <map>

namespace septet
{

constexpr double ORDER_STEP_MILLIMETRES = 1e-4;

namespace
{

struct Piece
{
  TopoDS_Shape shape;
  Mark mark;
};

} // namespace

static bool
has_faces (const TopoDS_Shape &shape)
{
  return TopExp_Explorer (shape, TopAbs_FACE).More ();
}

/* The solids, shells and faces below any compounds, which pass their colour on. */
static void
collect_pieces (const TopoDS_Shape &shape, const Marks &marks, const Mark &outer,
                std::vector<Piece> &pieces)
{
  Mark mark = marks.get (shape);

  mark.colour = colour_or (mark.colour, outer.colour);
  if (mark.name.empty ())
    mark.name = outer.name;

  if (shape.ShapeType () <= TopAbs_COMPSOLID)
    for (TopoDS_Iterator child (shape); child.More (); child.Next ())
      collect_pieces (child.Value (), marks, mark, pieces);
  else if (has_faces (shape))
    pieces.push_back ({ shape, mark });
}

static void
paint (const TopoDS_Shape &shape, Colour outer, const Marks &marks, const Entities &faces,
       std::vector<Colour> &colours)
{
  Colour colour = colour_or (marks.get (shape).colour, outer);

  if (shape.ShapeType () == TopAbs_FACE)
    colours[faces.find (shape)] = colour;
  else if (shape.ShapeType () < TopAbs_FACE)
    for (TopoDS_Iterator child (shape); child.More (); child.Next ())
      paint (child.Value (), colour, marks, faces, colours);
}

/* Many exporters colour each face and never the body, which then takes the commonest colour. */
static void
settle_colours (Body &body)
{
  std::map<Colour, size_t> counts;

  for (Colour colour : body.face_colours)
    counts[colour]++;
  if (counts.count (body.colour) == 0)
    body.colour = std::max_element (counts.begin (), counts.end (), [] (auto &a, auto &b) {
                    return a.second < b.second;
                  })->first;

  std::replace (body.face_colours.begin (), body.face_colours.end (), body.colour, COLOUR_NONE);
  if (counts.size () == 1)
    body.face_colours.clear ();
}

static Body
make_body (const std::vector<Piece> &pieces, const Marks &marks)
{
  std::vector<TopoDS_Shape> shapes (pieces.size ());
  std::transform (pieces.begin (), pieces.end (), shapes.begin (),
                  [] (const Piece &piece) { return piece.shape; });

  Body body;
  body.shape = shapes.size () == 1 ? shapes[0] : make_compound (shapes);
  body.colour = pieces[0].mark.colour;
  if (std::all_of (pieces.begin (), pieces.end (),
                   [&] (const Piece &piece) { return piece.mark.name == pieces[0].mark.name; }))
    body.name = pieces[0].mark.name;

  Entities faces (body.shape, TopAbs_FACE);
  body.face_colours.resize (faces.count ());
  for (const Piece &piece : pieces)
    paint (piece.shape, piece.mark.colour, marks, faces, body.face_colours);
  if (std::count (body.face_colours.begin (), body.face_colours.end (), COLOUR_NONE) > 0)
    body.colour = COLOUR_NONE;
  settle_colours (body);
  body.face_keys.resize (faces.count ());
  return body;
}

static std::array<long long, 3>
locate (const TopoDS_Shape &face)
{
  GProp_GProps properties;
  BRepGProp::SurfaceProperties (face, properties);
  gp_XYZ steps = properties.CentreOfMass ().XYZ () / ORDER_STEP_MILLIMETRES;

  return { std::llround (steps.X ()), std::llround (steps.Y ()), std::llround (steps.Z ()) };
}

/* A key is the number of the face's entity. Where one entity gave several faces, because healing
 * split it or the part repeats it, the upper half counts them in the order of their centroids. */
static void
assign_keys (std::vector<Body> &bodies, const Marks &marks)
{
  std::map<guint32, std::vector<std::pair<TopoDS_Shape, guint64 *>>> by_number;

  for (Body &body : bodies)
    {
      Entities faces (body.shape, TopAbs_FACE);

      for (guint32 i = 0; i < faces.count (); i++)
        by_number[marks.get (faces[i]).number].emplace_back (faces[i], &body.face_keys[i]);
    }

  for (const auto &[number, faces] : by_number)
    {
      std::multimap<std::array<long long, 3>, guint64 *> ordered;
      guint64 rank = 0;

      for (const auto &[face, key] : faces)
        ordered.emplace (faces.size () > 1 ? locate (face) : std::array<long long, 3>{}, key);
      for (const auto &entry : ordered)
        *entry.second = rank++ << 32 | number;
    }
}

/* A shell says how its faces are joined, so only faces that came alone are sewn. */
static std::vector<TopoDS_Shape>
try_sewing (const std::vector<Piece> &sheets, Marks &marks)
{
  std::vector<TopoDS_Shape> faces;
  std::vector<Mark> face_marks;

  for (const Piece &sheet : sheets)
    {
      if (sheet.shape.ShapeType () != TopAbs_FACE)
        return {};
      faces.push_back (sheet.shape);
      face_marks.push_back (sheet.mark);
    }

  try
    {
      return faces.size () > 1 ? sew_solids (faces, face_marks, marks)
                               : std::vector<TopoDS_Shape> ();
    }
  catch (const Standard_Failure &)
    {
      return {}; /* The faces are still there, as the file has them. */
    }
}

std::vector<Body>
make_bodies (const Product &product, Marks &marks)
{
  std::vector<Piece> pieces;
  std::vector<Piece> sheets;
  std::vector<Body> bodies;

  for (const TopoDS_Shape &shape : product.shapes)
    collect_pieces (shape, marks, {}, pieces);
  for (const Piece &piece : pieces)
    if (piece.shape.ShapeType () == TopAbs_SOLID)
      bodies.push_back (make_body ({ piece }, marks));
    else
      sheets.push_back (piece);
  std::vector<TopoDS_Shape> sewn = try_sewing (sheets, marks);
  for (const TopoDS_Shape &solid : sewn)
    bodies.push_back (make_body ({ { solid, {} } }, marks));
  if (sewn.empty () && !sheets.empty ())
    bodies.push_back (make_body (sheets, marks));

  assign_keys (bodies, marks);
  return bodies;
}

std::string
find_fault (const Body &body)
{
  BRepCheck_Analyzer analyzer (body.shape, true, true);
  if (analyzer.IsValid ())
    return {};

  bool solid = body.shape.ShapeType () == TopAbs_SOLID;
  std::string fault = solid ? "has an invalid solid" : "has invalid surfaces";
  if (!body.name.empty ())
    fault += ", \"" + body.name + "\"";

  for (TopExp_Explorer face (body.shape, TopAbs_FACE); face.More (); face.Next ())
    if (!analyzer.IsValid (face.Current ()))
      {
        GProp_GProps properties;
        BRepGProp::SurfaceProperties (face.Current (), properties);
        fault += ", with a faulty face near " + describe_point (properties.CentreOfMass ());
        break;
      }
  return fault + "; its measurements may be off, and features on it may fail";
}

std::string
tidy_name (const std::string &name)
{
  g_autofree char *text = g_utf8_make_valid (name.c_str (), -1);

  g_strstrip (g_strdelimit (text, "\t\r\n", ' '));
  for (const char *nothing : { "NONE", "UNKNOWN", "UNSPECIFIED", "NOT SPECIFIED" })
    if (g_ascii_strcasecmp (text, nothing) == 0)
      return {};
  return text;
}

} // namespace septet
