/* The colours of a STEP file: of solids, shells and faces, and of single instances. */

#include "colour.hpp"
#include "step-file.hpp"

#include <Quantity_Color.hxx>
#include <STEPConstruct_Styles.hxx>
#include <StepRepr_MappedItem.hxx>
#include <StepRepr_NextAssemblyUsageOccurrence.hxx>
#include <StepRepr_PropertyDefinition.hxx>
#include <StepShape_ContextDependentShapeRepresentation.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_ShapeDefinitionRepresentation.hxx>
#include <StepVisual_Colour.hxx>
#include <StepVisual_ContextDependentOverRidingStyledItem.hxx>
#include <StepVisual_PresentationStyleByContext.hxx>
#include <TopExp_Explorer.hxx>

namespace septet
{

using Style = Handle (StepVisual_StyledItem);

static Colour
read_colour (const STEPConstruct_Styles &styles, const Style &style)
{
  Handle (StepVisual_Colour) surface, boundary, curve, rendering;
  double transparency = 0;
  bool is_component = false;
  Quantity_Color colour;

  if (style->Styles ().IsNull ())
    return COLOUR_NONE;
  styles.GetColors (style, surface, boundary, curve, rendering, transparency, is_component);
  if (surface.IsNull ())
    surface = rendering;
  if (surface.IsNull () || !STEPConstruct_Styles::DecodeColor (surface, colour))
    return COLOUR_NONE;

  Channels channels{ 0, 0, 0, 1 - transparency };
  colour.Values (channels.red, channels.green, channels.blue, Quantity_TOC_sRGB);
  return to_colour (channels);
}

/* The instance that @style is confined to, if any. */
static Entity
find_instance (const StepFile &file, const Style &style)
{
  std::vector<Entity> links;

  for (const auto &assignment : file.used<StepVisual_PresentationStyleByContext> (style))
    for (const auto &link :
         file.users<StepShape_ShapeDefinitionRepresentation> (assignment->StyleContext ().Value ()))
      links.emplace_back (link);

  auto overriding = Handle (StepVisual_ContextDependentOverRidingStyledItem)::DownCast (style);
  if (overriding && overriding->StyleContext () && overriding->NbStyleContext () == 1)
    {
      Entity context = overriding->StyleContextValue (1).Value ();

      if (Handle (StepRepr_MappedItem)::DownCast (context))
        return context;
      for (const auto &link : file.users<StepShape_ContextDependentShapeRepresentation> (context))
        links.emplace_back (link);
    }

  for (const Entity &link : links)
    for (const auto &property : file.used<StepRepr_PropertyDefinition> (link))
      for (const auto &usage : file.used<StepRepr_NextAssemblyUsageOccurrence> (property))
        return usage.get ();
  return {};
}

std::unordered_map<guint32, Colour>
read_styles (const StepFile &file, Marks &marks)
{
  STEPConstruct_Styles styles (file.session);
  std::unordered_map<guint32, Colour> instance_colours;
  std::vector<Style> ordered = file.all<StepVisual_StyledItem> ();

  std::stable_partition (ordered.begin (), ordered.end (), [] (const Style &style) {
    return !style->IsKind (STANDARD_TYPE (StepVisual_OverRidingStyledItem));
  });
  for (const Style &style : ordered)
    {
      Colour colour = read_colour (styles, style);
      Entity item = style->ItemAP242 ().Value ();
      if (colour == COLOUR_NONE || item.IsNull ())
        continue;

      bool is_face = item->IsKind (STANDARD_TYPE (StepShape_Face));
      Entity instance
          = item->IsKind (STANDARD_TYPE (StepRepr_MappedItem)) ? item : find_instance (file, style);
      TopoDS_Shape shape = file.shape (item);

      /* An instance has one colour, so one for a single face of it cannot be kept. */
      if (instance && !is_face)
        instance_colours[file.number (instance)] = colour;
      if (instance || shape.IsNull ())
        continue;

      marks.edit (shape).colour = colour;
      if (is_face) /* Healing may have split it. */
        for (TopExp_Explorer face (shape, TopAbs_FACE); face.More (); face.Next ())
          marks.edit (face.Current ()).colour = colour;
    }
  return instance_colours;
}

} // namespace septet
