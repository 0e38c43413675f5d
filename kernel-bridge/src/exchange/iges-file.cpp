/* The text of an IGES file, and the colours, names and flaws of its entities. */

#include "iges-file.hpp"

#include "colour.hpp"

#include <IGESBasic_Name.hxx>
#include <IGESBasic_SubfigureDef.hxx>
#include <IGESGeom_TrimmedSurface.hxx>
#include <IGESGraph_Color.hxx>
#include <Interface_Check.hxx>
#include <TCollection_HAsciiString.hxx>

#include <array>
#include <map>
#include <set>

#include <sys/mman.h>
#include <unistd.h>

namespace septet
{

/* None, black, red, green, blue, yellow, magenta, cyan and white. */
constexpr std::array<Colour, 9> NUMBERED_COLOURS
    = { COLOUR_NONE, 0x000000FF, 0xFF0000FF, 0x00FF00FF, 0x0000FFFF,
        0xFFFF00FF,  0xFF00FFFF, 0x00FFFFFF, 0xFFFFFFFF };

constexpr size_t LINE_LENGTH = 80;
constexpr size_t OWNER_COLUMN = 64;
constexpr size_t SECTION_COLUMN = 72;

/* The lines of full length, each without the spaces after it. */
static std::vector<std::string_view>
list_lines (GBytes *bytes)
{
  std::string_view text (static_cast<const char *> (g_bytes_get_data (bytes, nullptr)),
                         g_bytes_get_size (bytes));
  std::vector<std::string_view> lines;

  while (!text.empty ())
    {
      std::string_view line = text.substr (0, text.find_first_of ("\r\n"));
      text.remove_prefix (std::min (line.size () + 1, text.size ()));
      line = line.substr (0, line.find_last_not_of (' ') + 1);
      if (line.size () >= LINE_LENGTH && line.size () < 2 * LINE_LENGTH)
        lines.push_back (line);
    }
  return lines;
}

static int
read_integer (std::string_view field)
{
  return static_cast<int> (g_ascii_strtoll (std::string (field).c_str (), nullptr, 10));
}

/* Entities point at each other by line number, so a lost line spoils all that follows it. */
static void
check_line_numbers (GBytes *text)
{
  std::map<char, int> last_numbers = { { 'D', 0 }, { 'P', 0 } };

  for (std::string_view line : list_lines (text))
    {
      std::string_view label = line.substr (line.size () - (LINE_LENGTH - SECTION_COLUMN));
      auto last = last_numbers.find (label[0]);
      int number = read_integer (label.substr (1));

      if (last == last_numbers.end ())
        continue;
      if (number > last->second + 1L)
        throw Refusal (std::string ("is damaged: its line ") + label[0]
                       + std::to_string (last->second + 1) + " is missing or cut short");
      last->second = number;
    }
}

/* The entities with something like "1.#QNAN" for a number, which OpenCASCADE reads as zero. */
static std::set<int>
find_bad_numbers (GBytes *text)
{
  std::set<int> bad;
  int finished = 0;

  for (std::string_view line : list_lines (text))
    {
      if (line.size () != LINE_LENGTH || line[SECTION_COLUMN] != 'P')
        continue;

      int entity = read_integer (line.substr (OWNER_COLUMN, SECTION_COLUMN - OWNER_COLUMN));
      std::string_view data = line.substr (0, OWNER_COLUMN);
      size_t stop = data.find_first_not_of ("0123456789+-.EeDd ,");
      if (entity == finished || stop == data.npos)
        continue;

      /* A semicolon ends the numbers, and an H starts a string. */
      finished = entity;
      if (data[stop] == '#' || (g_ascii_isalpha (data[stop]) && data[stop] != 'H'))
        bad.insert (entity);
    }
  return bad;
}

/* Columns count bytes, but a text editor that saves as UTF-8 keeps the count of characters. Such
 * lines go back to one byte a character. */
static std::string
restore_columns (GBytes *bytes)
{
  const char *done = static_cast<const char *> (g_bytes_get_data (bytes, nullptr));
  const char *end = done + g_bytes_get_size (bytes);
  std::string text;

  for (std::string_view line : list_lines (bytes))
    {
      auto size = static_cast<gssize> (line.size ());
      if (line.size () == LINE_LENGTH || !g_utf8_validate (line.data (), size, nullptr)
          || g_utf8_strlen (line.data (), size) != LINE_LENGTH)
        continue;

      text.append (done, line.data ());
      done = line.data () + size;
      for (const char *at = line.data (); at < done; at = g_utf8_next_char (at))
        text += g_utf8_get_char (at) <= 0xFF ? static_cast<char> (g_utf8_get_char (at)) : '?';
    }
  return text.append (done, end);
}

/* OpenCASCADE reads IGES from a path only. */
void
parse_iges (IGESControl_Reader &reader, GBytes *text)
{
  check_line_numbers (text);

  std::string data = restore_columns (text);
  int descriptor = memfd_create ("iges", MFD_CLOEXEC);
  bool stored
      = descriptor >= 0
        && write (descriptor, data.data (), data.size ()) == static_cast<ssize_t> (data.size ());
  std::string path = "/proc/self/fd/" + std::to_string (descriptor);
  bool parsed = stored && reader.ReadFile (path.c_str ()) == IFSelect_RetDone;

  if (descriptor >= 0)
    close (descriptor);
  if (!stored)
    throw std::bad_alloc ();
  if (!parsed)
    throw Refusal ("is damaged: its text does not follow the IGES format");
}

Colour
read_colour (const IgesEntity &entity)
{
  if (auto defined = Handle (IGESGraph_Color)::DownCast (entity->Color ()))
    {
      double red = 0, green = 0, blue = 0;
      defined->RGBIntensity (red, green, blue);
      return to_colour ({ red / 100, green / 100, blue / 100, 1 });
    }

  auto rank = static_cast<size_t> (entity->RankColor ());
  if (rank > 0 && rank < NUMBERED_COLOURS.size ())
    return NUMBERED_COLOURS[rank];

  auto trimmed = Handle (IGESGeom_TrimmedSurface)::DownCast (entity);
  bool has_basis = trimmed && trimmed->Surface ()
                   && !trimmed->Surface ()->IsInstance (STANDARD_TYPE (IGESGeom_TrimmedSurface));
  return has_basis ? read_colour (trimmed->Surface ()) : COLOUR_NONE;
}

/* The eight-letter label of an entity is passed over: exporters put its type there. */
std::string
get_raw_name (const IgesEntity &entity)
{
  Handle (TCollection_HAsciiString) name;

  if (auto definition = Handle (IGESBasic_SubfigureDef)::DownCast (entity))
    name = definition->Name ();
  if (entity->NbTypedProperties (STANDARD_TYPE (IGESBasic_Name)) == 1)
    name = entity->NameValue ();
  return name.IsNull () ? "" : name->ToCString ();
}

/* Null unless entities of @type describe shapes that are not read. */
static const char *
describe_unread_type (int type)
{
  if ((type >= 150 && type <= 184) || type == 430)
    return "CSG solids";
  if (type == 412 || type == 414)
    return "arrays of subfigures";
  return type == 416 ? "references to other files" : nullptr;
}

/* As opposed to annotations, views and properties, whose flaws do no harm. */
static bool
shapes_the_model (int type)
{
  return (type >= 100 && type < 200) || type == 308 || type == 408 || (type >= 502 && type <= 514);
}

std::vector<std::string>
list_file_faults (const IGESData_IGESModel &model, GBytes *text)
{
  std::map<std::string, size_t> unread;
  std::set<int> bad_numbers = find_bad_numbers (text);
  std::vector<int> garbled;
  std::vector<std::string> faults;

  for (int i = 1; i <= model.NbEntities (); i++)
    {
      int type = model.Entity (i)->TypeNumber ();
      int number = model.DNum (model.Entity (i));

      if (const char *kind = describe_unread_type (type))
        unread[kind]++;
      else if (shapes_the_model (type)
               && (model.Check (i, true)->HasFailed () || bad_numbers.count (number) > 0))
        garbled.push_back (number);
    }

  faults.reserve (unread.size () + 1);
  for (const auto &[kind, count] : unread)
    faults.push_back ("has " + kind + ", which are not read (" + count_of (count, "record") + ")");
  if (!garbled.empty ())
    faults.push_back ("is damaged: data is missing or garbled in "
                      + count_of (garbled.size (), "record") + ", first in D"
                      + std::to_string (garbled[0]));
  return faults;
}

} // namespace septet
