/* Parses a STEP file from memory, and builds its geometry in millimetres. */

#include "step-file.hpp"

#include "indicator.hpp"
#include "messages/cad-file.h"

#include <Message_ProgressScope.hxx>
#include <OSD.hxx>
#include <STEPControl_Reader.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>

#include <optional>
#include <sstream>

namespace septet
{

static std::istringstream
open_normalized (GBytes *text)
{
  g_autoptr (GString) normalized = step_text_normalize (text);

  return std::istringstream (std::string (normalized->str, normalized->len));
}

namespace
{

/* OpenCASCADE follows the null pointers that damage leaves. With its signal handlers in place it
 * skips that face or solid, and the rest of the file is saved. */
struct Salvage
{
  Salvage ()
  {
    OSD::SetSignal (OSD_SignalMode_Set, false);
  }

  ~Salvage ()
  {
    OSD::SetSignal (OSD_SignalMode_Unset, false);
  }
};

} // namespace

StepFile::StepFile (const Call &call, GBytes *text, const std::string &title)
{
  std::string activity = "Reading " + title;
  call.report (activity, 0);

  STEPControl_Reader reader;
  std::istringstream stream = open_normalized (text);
  if (reader.ReadStream ("", stream) != IFSelect_RetDone)
    throw Refusal ("is damaged: its text does not follow the STEP format");

  session = reader.WS ();
  model = reader.StepModel ();
  damage = find_damage (*this);

  std::optional<Salvage> salvage;
  if (!damage.description.empty ())
    salvage.emplace ();
  for (int i = 1, count = reader.NbRootsForTransfer (); i <= count; i++)
    roots.push_back (reader.RootForTransfer (i));

  Handle (Message_ProgressIndicator) indicator = new Indicator (call, activity);
  reader.TransferRoots (indicator->Start ());
}

guint32
StepFile::number (const Entity &entity) const
{
  return model->IdentLabel (entity);
}

TopoDS_Shape
StepFile::shape (const Entity &entity) const
{
  const Handle (Transfer_TransientProcess) &process
      = session->TransferReader ()->TransientProcess ();

  if (entity.IsNull () || process.IsNull ())
    return {};
  return TransferBRep::ShapeResult (process, entity);
}

std::string
read_name (const Handle (TCollection_HAsciiString) & text)
{
  if (text.IsNull ())
    return {};

  g_autofree char *name = g_uri_unescape_string (text->ToCString (), nullptr);
  return tidy_name (name != nullptr ? name : text->ToCString ());
}

} // namespace septet
