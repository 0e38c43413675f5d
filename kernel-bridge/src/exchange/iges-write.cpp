/* Writes a model as IGES 5.3: solids as B-reps, and parts and assemblies as subfigures. */

#include "colour.hpp"
#include "model.hpp"
#include "survey.hpp"

#include <IGESBasic_Name.hxx>
#include <IGESBasic_SingularSubfigure.hxx>
#include <IGESBasic_SubfigureDef.hxx>
#include <IGESControl_Controller.hxx>
#include <IGESControl_Writer.hxx>
#include <IGESData_HArray1OfIGESEntity.hxx>
#include <IGESData_IGESModel.hxx>
#include <IGESGeom_TransformationMatrix.hxx>
#include <IGESGraph_Color.hxx>
#include <TColStd_HArray2OfReal.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TransferBRep.hxx>
#include <TransferBRep_ShapeMapper.hxx>
#include <Transfer_FinderProcess.hxx>

#include <functional>
#include <map>
#include <sstream>

namespace septet
{

using Entity = Handle (IGESData_IGESEntity);
using Subfigure = Handle (IGESBasic_SubfigureDef);

constexpr int BREP_MODE = 1;

static Handle (TCollection_HAsciiString) to_text (std::string name)
{
  std::replace_if (
      name.begin (), name.end (), [] (char c) { return g_ascii_iscntrl (c); }, ' ');
  return new TCollection_HAsciiString (name.c_str ());
}

static Handle (IGESGeom_TransformationMatrix) to_matrix (const gp_Trsf &placement)
{
  Handle (TColStd_HArray2OfReal) numbers = new TColStd_HArray2OfReal (1, 3, 1, 4);
  Handle (IGESGeom_TransformationMatrix) matrix = new IGESGeom_TransformationMatrix;

  for (int row = 1; row <= 3; row++)
    for (int column = 1; column <= 4; column++)
      numbers->SetValue (row, column, placement.Value (row, column));
  matrix->Init (numbers);
  matrix->SetFormNumber (placement.IsNegative () ? 1 : 0);
  return matrix;
}

namespace
{

class IgesWriter
{
public:
  std::string write (const Model &model);

private:
  Entity find (const TopoDS_Shape &shape) const;
  void set_name (const Entity &entity, const std::string &name);
  void set_colour (const Entity &entity, Colour colour);
  Subfigure add_subfigure (const std::string &name, const std::vector<Entity> &members, int depth);
  Subfigure add_part (const Part &part);
  Entity add_instance (const Node &node, const Subfigure &subfigure);

  IGESControl_Writer writer{ "MM", BREP_MODE };
  std::map<Colour, Handle (IGESGraph_Color)> colours;
};

Entity
IgesWriter::find (const TopoDS_Shape &shape) const
{
  const Handle (Transfer_FinderProcess) &process = writer.TransferProcess ();
  Handle (Standard_Transient) found;

  process->FindTypedTransient (TransferBRep::ShapeMapper (process, shape),
                               STANDARD_TYPE (IGESData_IGESEntity), found);
  return Entity::DownCast (found);
}

void
IgesWriter::set_name (const Entity &entity, const std::string &name)
{
  if (name.empty ())
    return;

  Handle (IGESBasic_Name) property = new IGESBasic_Name;
  property->Init (1, to_text (name));
  entity->AddProperty (property);
  writer.AddEntity (property);
}

void
IgesWriter::set_colour (const Entity &entity, Colour colour)
{
  if (colour == COLOUR_NONE || entity.IsNull ())
    return;

  Handle (IGESGraph_Color) &definition = colours[colour];
  if (definition.IsNull ())
    {
      Channels channels = to_channels (colour);
      definition = new IGESGraph_Color;
      definition->Init (100 * channels.red, 100 * channels.green, 100 * channels.blue, nullptr);
      writer.AddEntity (definition);
    }
  entity->InitColor (definition);
}

Subfigure
IgesWriter::add_subfigure (const std::string &name, const std::vector<Entity> &members, int depth)
{
  int count = static_cast<int> (members.size ());
  Handle (IGESData_HArray1OfIGESEntity) list = new IGESData_HArray1OfIGESEntity (1, count);
  Subfigure subfigure = new IGESBasic_SubfigureDef;

  for (int i = 0; i < count; i++)
    list->SetValue (i + 1, members[i]);
  subfigure->Init (depth, to_text (name), list);
  return subfigure;
}

Subfigure
IgesWriter::add_part (const Part &part)
{
  std::vector<Entity> members;

  for (const Body &body : part.bodies)
    {
      for (const TopoDS_Shape &piece : list_pieces (body.shape))
        {
          if (!writer.AddShape (piece) || find (piece).IsNull ())
            throw Refusal ("part \"" + part.name + "\" cannot be written as IGES");
          members.push_back (find (piece));
          set_name (members.back (), body.name);
          set_colour (members.back (), body.colour);
        }

      /* A shell has no colour of its own, and many readers look at the faces alone. */
      Entities faces (body.shape, TopAbs_FACE);
      for (guint32 i = 0; i < faces.count (); i++)
        set_colour (find (faces[i]),
                    colour_or (body.face_colours.empty () ? COLOUR_NONE : body.face_colours.at (i),
                               body.colour));
    }
  return members.empty () ? Subfigure () : add_subfigure (part.name, members, 0);
}

Entity
IgesWriter::add_instance (const Node &node, const Subfigure &subfigure)
{
  Handle (IGESBasic_SingularSubfigure) instance = new IGESBasic_SingularSubfigure;

  instance->Init (subfigure, gp_XYZ (), false, 1);
  if (!is_identity (node.placement))
    instance->InitTransf (to_matrix (node.placement));
  set_name (instance, node.name);
  set_colour (instance, node.colour);
  writer.AddEntity (instance);
  return instance;
}

std::string
IgesWriter::write (const Model &model)
{
  std::vector<Subfigure> parts;
  parts.reserve (model.parts.size ());
  for (const Part &part : model.parts)
    parts.push_back (add_part (part));

  std::vector<std::vector<guint32>> children (model.nodes.size () + 1);
  for (guint32 i = 0; i < model.nodes.size (); i++)
    children[std::min<size_t> (model.nodes[i].parent, model.nodes.size ())].push_back (i);

  /* A subfigure is defined before it is used, and its depth exceeds that of any within it. */
  std::function<std::vector<Entity> (size_t, int &)> add_children = [&] (size_t at, int &depth) {
    std::vector<Entity> instances;
    for (guint32 index : children[at])
      {
        const Node &node = model.nodes[index];
        int inner_depth = 0;
        std::vector<Entity> members = add_children (index, inner_depth);
        Subfigure subfigure = node.part != NO_ENTITY ? parts.at (node.part) : Subfigure ();

        if (!members.empty ())
          subfigure = add_subfigure (node.name, members, inner_depth);
        if (!subfigure.IsNull ())
          instances.push_back (add_instance (node, subfigure));
        depth = std::max (depth, inner_depth + 1);
      }
    return instances;
  };
  int depth = 0;
  add_children (model.nodes.size (), depth);

  /* The default author is the name of the user's account. */
  IGESData_GlobalSection header = writer.Model ()->GlobalSection ();
  header.SetAuthorName (to_text (""));
  header.SetSystemId (to_text ("Septet " SEPTET_VERSION));
  writer.Model ()->SetGlobalSection (header);

  std::ostringstream stream;
  if (!writer.Write (stream))
    throw Refusal ("the model cannot be written as IGES");
  return stream.str ();
}

} // namespace

std::string
write_iges (const Model &model)
{
  IGESControl_Controller::Init ();
  return IgesWriter ().write (model);
}

} // namespace septet
