/* The table of the sketcher's tools, in the order of the toolbar. */

#include "private.h"

#define FIGURE(name, label, shortcut, kind, help)                                                  \
  {                                                                                                \
    name, label, shortcut, &figure_behaviour, SKETCH_TOOLS_DRAW, kind, help                        \
  }
#define MODIFY(name, label, shortcut, behaviour, help)                                             \
  {                                                                                                \
    name, label, shortcut, &(behaviour), SKETCH_TOOLS_MODIFY, OP_NONE, help                        \
  }

/* Its help is the operation's. */
#define CONSTRAINT(name, label, shortcut, kind)                                                    \
  {                                                                                                \
    name, label, shortcut, &constrain_behaviour, SKETCH_TOOLS_CONSTRAIN, kind, NULL                \
  }

static const SketchTool tools[] = {
  FIGURE ("line", "Line", "l", OP_LINE, "Draws a chain of lines."),
  FIGURE ("rect", "Rectangle", "r", OP_RECT, "Draws a rectangle from corner to corner."),
  FIGURE ("circle", "Circle", "c", OP_CIRCLE, "Draws a circle from its centre."),
  FIGURE ("arc", "Arc", "a", OP_ARC, "Draws an arc through three points."),
  FIGURE ("slot", "Slot", "s", OP_SLOT, "Draws a straight slot with round ends."),
  FIGURE ("polygon", "Polygon", "g", OP_NGON, "Draws a regular polygon."),
  FIGURE ("ellipse", "Ellipse", "y", OP_ELLIPSE, "Draws an ellipse from its centre."),
  FIGURE ("spline", "Spline", "w", OP_SPLINE, "Draws a smooth curve through points."),
  FIGURE ("point", "Point", "z", OP_POINT, "Places a point."),
  { "construction", "Construction", "q", &construction_behaviour, SKETCH_TOOLS_DRAW, OP_NONE,
    "Turns the selection, or what is drawn next, into guides that bound no region." },

  MODIFY ("trim", "Trim", "m", trim_behaviour, "Takes away a curve as far as those that cross it."),
  MODIFY ("offset", "Offset", "o", offset_behaviour, "Draws curves at a distance from others."),
  MODIFY ("fillet", "Corner fillet", "k", fillet_behaviour, "Rounds a corner."),
  MODIFY ("mirror", "Mirror", "j", mirror_behaviour, "Adds mirror images, which stay symmetric."),
  MODIFY ("erase", "Delete", "Delete", erase_behaviour, "Deletes the selection."),

  { "project", "Project", "u", &project_behaviour, SKETCH_TOOLS_INSERT, OP_PROJECT,
    "Brings in a body's edges, which then follow the body." },

  { "dimension", "Dimension", "d", &dimension_behaviour, SKETCH_TOOLS_CONSTRAIN, OP_NONE,
    "Sets a length, a distance, an angle, a radius or a diameter." },
  CONSTRAINT ("coincident", "Coincident", "i", OP_COINCIDENT),
  CONSTRAINT ("horizontal", "Horizontal", "h", OP_HORIZONTAL),
  CONSTRAINT ("vertical", "Vertical", "v", OP_VERTICAL),
  CONSTRAINT ("parallel", "Parallel", "b", OP_PARALLEL),
  CONSTRAINT ("perpendicular", "Perpendicular", "<Alt>p", OP_PERPENDICULAR),
  CONSTRAINT ("tangent", "Tangent", "t", OP_TANGENT),
  CONSTRAINT ("equal", "Equal", "e", OP_EQUAL),
  CONSTRAINT ("concentric", "Concentric", "<Alt>c", OP_CONCENTRIC),
  CONSTRAINT ("midpoint", "Midpoint", "<Alt>m", OP_MIDPOINT),
  CONSTRAINT ("symmetric", "Symmetric", "<Alt>s", OP_SYMMETRIC),
  CONSTRAINT ("fixed", "Fixed", "<Alt>f", OP_FIXED),
};

const SketchTool *
sketch_tool_get_all (guint *count)
{
  *count = G_N_ELEMENTS (tools);
  return tools;
}

const SketchTool *
sketch_tool_find (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (tools); i++)
    if (g_str_equal (tools[i].name, name))
      return &tools[i];
  return NULL;
}
