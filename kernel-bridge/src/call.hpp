/* What a kernel call looks like from inside the shim. */

#pragma once

#include <Message_ProgressRange.hxx>
#include <TopoDS_Shape.hxx>
#include <glib.h>

#include <stdexcept>
#include <string>
#include <vector>

namespace septet
{

/* Thrown for what cannot be built or read; the text is a sentence for the designer. */
struct Refusal : std::runtime_error
{
  using std::runtime_error::runtime_error;
};

class Replies;

/* Faces, edges and vertices are numbered from 0 in the order of TopExp::MapShapes. */
struct Call
{
  GVariant *values;
  std::vector<TopoDS_Shape> shapes;

  /* The shapes to send back. */
  std::vector<TopoDS_Shape> results;

  Replies *replies;

  /* Tells the user how far the call has come; any thread may call it. */
  void report (const std::string &what, double fraction) const;
};

/* Returns the values to send back, as a floating reference. */
using Handler = GVariant *(*)(Call &call);

/* Most of OpenCASCADE's algorithms touch their input, if only its tolerances, so a call gets shapes
 * of its own unless it promises to leave them as they are. */
enum class Inputs
{
  COPIED,
  SHARED,
};

/* A file offers its calls with `static const Offer offer ("fillet", fillet);`. */
struct Offer
{
  Offer (const char *name, Handler handler, Inputs inputs = Inputs::COPIED) noexcept;
};

} // namespace septet
