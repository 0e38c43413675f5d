/* Parses an IGES file, and answers questions about single entities. */

#pragma once

#include "source.hpp"

#include <IGESControl_Reader.hxx>
#include <IGESData_IGESEntity.hxx>
#include <IGESData_IGESModel.hxx>

namespace septet
{

using IgesEntity = Handle (IGESData_IGESEntity);

/* A Refusal reads on from the file's name. */
void parse_iges (IGESControl_Reader &reader, GBytes *text);

Colour read_colour (const IgesEntity &entity);

/* In the file's encoding. */
std::string get_raw_name (const IgesEntity &entity);

/* What is garbled or of a kind that is not read. Each reads on from the file's name. */
std::vector<std::string> list_file_faults (const IGESData_IGESModel &model, GBytes *text);

} // namespace septet
