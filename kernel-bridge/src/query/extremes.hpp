/* The tight box of a face. */

#pragma once

#include <Bnd_Box.hxx>
#include <TopoDS_Face.hxx>

namespace septet
{

Bnd_Box find_tight_box (const TopoDS_Face &face);

} // namespace septet
