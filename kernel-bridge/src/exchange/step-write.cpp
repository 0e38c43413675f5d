/* Writes a model as STEP AP214. */

#include "colour.hpp"
#include "messages/cad-file.h"
#include "model.hpp"
#include "survey.hpp"

#include <APIHeaderSection_MakeHeader.hxx>
#include <Interface_Static.hxx>
#include <Quantity_ColorRGBA.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <sstream>

namespace septet
{

/* OpenCASCADE does not write STEP's escapes, so it is given this and a number for each name. */
constexpr std::string_view NAME_TOKEN = "'septet-name-";

namespace
{

class StepDocument
{
public:
  explicit StepDocument (const Model &model);

  std::string write ();

private:
  void set_name (const TDF_Label &label, const std::string &name);
  void set_colour (const TDF_Label &label, Colour colour);
  TDF_Label add_part (const Part &part);
  TDF_Label add_assembly (const std::string &name);
  std::string fill_in_names (const std::string &text) const;

  Handle (TDocStd_Document) document = new TDocStd_Document ("BinXCAF");
  Handle (XCAFDoc_ShapeTool) shapes = XCAFDoc_DocumentTool::ShapeTool (document->Main ());
  Handle (XCAFDoc_ColorTool) colours = XCAFDoc_DocumentTool::ColorTool (document->Main ());
  std::vector<std::string> names;
};

void
StepDocument::set_name (const TDF_Label &label, const std::string &name)
{
  std::string token = std::string (NAME_TOKEN.substr (1)) + std::to_string (names.size ());

  TDataStd_Name::Set (label, token.c_str ());
  names.push_back (name);
}

void
StepDocument::set_colour (const TDF_Label &label, Colour colour)
{
  if (colour == COLOUR_NONE)
    return;

  Channels channels = to_channels (colour);
  Quantity_Color opaque (channels.red, channels.green, channels.blue, Quantity_TOC_sRGB);
  colours->SetColor (label, Quantity_ColorRGBA (opaque, static_cast<float> (channels.opacity)),
                     XCAFDoc_ColorSurf);
}

TDF_Label
StepDocument::add_part (const Part &part)
{
  std::vector<TopoDS_Shape> all;
  for (const Body &body : part.bodies)
    for (const TopoDS_Shape &piece : list_pieces (body.shape))
      all.push_back (piece);

  TDF_Label label = shapes->NewShape ();
  shapes->SetShape (label, make_compound (all));
  set_name (label, part.name);

  for (const Body &body : part.bodies)
    {
      for (const TopoDS_Shape &piece : list_pieces (body.shape))
        {
          TDF_Label inner = shapes->AddSubShape (label, piece);
          set_name (inner, body.name);
          set_colour (inner, body.colour);
        }

      Entities faces (body.shape, TopAbs_FACE);
      for (guint32 i = 0; i < body.face_colours.size (); i++)
        if (body.face_colours[i] != COLOUR_NONE)
          set_colour (shapes->AddSubShape (label, faces[i]), body.face_colours[i]);
    }
  return label;
}

TDF_Label
StepDocument::add_assembly (const std::string &name)
{
  TDF_Label label = shapes->NewShape ();

  set_name (label, name);
  return label;
}

/* Only an assembly can place, repeat or colour what is at the top. */
static bool
needs_wrapper (const Model &model)
{
  std::vector<int> instances (model.parts.size ());

  for (const Node &node : model.nodes)
    if (node.part != NO_ENTITY)
      instances.at (node.part)++;
  return std::any_of (model.nodes.begin (), model.nodes.end (), [&] (const Node &node) {
    bool is_special
        = node.part != NO_ENTITY && (instances[node.part] > 1 || node.colour != COLOUR_NONE);
    return node.parent == NO_ENTITY && (is_special || !is_identity (node.placement));
  });
}

StepDocument::StepDocument (const Model &model)
{
  std::vector<TDF_Label> parts;
  std::vector<TDF_Label> nodes;
  std::vector<Colour> inherited;
  TDF_Label wrapper;

  XCAFDoc_DocumentTool::SetLengthUnit (document, 1, UnitsMethods_LengthUnit_Millimeter);
  parts.reserve (model.parts.size ());
  for (const Part &part : model.parts)
    parts.push_back (add_part (part));
  if (needs_wrapper (model))
    wrapper = add_assembly ("Assembly");

  for (const Node &node : model.nodes)
    {
      bool is_top = node.parent == NO_ENTITY;
      TDF_Label parent = is_top ? wrapper : nodes.at (node.parent);

      nodes.push_back (node.part == NO_ENTITY ? add_assembly (node.name) : parts.at (node.part));
      inherited.push_back (colour_or (node.colour, is_top ? COLOUR_NONE : inherited[node.parent]));
      if (parent.IsNull ())
        continue;

      TDF_Label instance = shapes->AddComponent (parent, nodes.back (), node.placement);
      set_name (instance, node.name);
      if (node.part != NO_ENTITY)
        set_colour (instance, inherited.back ());
    }
  shapes->UpdateAssemblies ();
}

std::string
StepDocument::fill_in_names (const std::string &text) const
{
  std::string filled;
  size_t done = 0;

  for (size_t at = 0; (at = text.find (NAME_TOKEN, done)) != text.npos;)
    {
      size_t index = g_ascii_strtoull (&text[at + NAME_TOKEN.size ()], nullptr, 10);
      g_autofree char *quoted = step_text_quote (names.at (index).c_str ());

      filled.append (text, done, at - done).append (quoted);
      done = text.find ('\'', at + 1) + 1;
    }
  return filled.append (text, done);
}

std::string
StepDocument::write ()
{
  STEPCAFControl_Writer writer;

  Interface_Static::SetIVal ("write.stepcaf.subshapes.name", 1);
  if (!writer.Transfer (document))
    throw Refusal ("the model cannot be written as STEP");

  Handle (StepData_StepModel) entities = writer.ChangeWriter ().Model ();
  APIHeaderSection_MakeHeader header (entities);
  header.SetName (new TCollection_HAsciiString (""));
  header.SetOriginatingSystem (new TCollection_HAsciiString ("Septet " SEPTET_VERSION));

  StepData_StepWriter printer (entities);
  std::ostringstream stream;
  printer.SendModel (Handle (StepData_Protocol)::DownCast (entities->Protocol ()));
  printer.Print (stream);
  return fill_in_names (stream.str ());
}

} // namespace

std::string
write_step (const Model &model)
{
  return StepDocument (model).write ();
}

} // namespace septet
