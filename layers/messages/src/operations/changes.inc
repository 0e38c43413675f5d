/* Commands that change variables, steps or the history. */

{ OP_VAR, OPERATION_CHANGE, "var", "Variable", TRUE, 0,
  "Defines or changes a variable; what uses it is rebuilt.", GROUP_INSERT, "<Shift>v",
  PARAMETERS (
    { "value", "Value", PARAMETER_NUMBER, .flags = PARAMETER_REQUIRED, .suggestion = "10",
      .help = "An expression, which may use other variables." }) },

{ OP_EDIT, OPERATION_CHANGE, "edit", "Edit", TRUE, 0,
  "Changes a feature's values.", NO_PARAMETERS },

{ OP_SUPPRESS, OPERATION_CHANGE, "suppress", "Suppress", TRUE, 0,
  "Leaves a feature out, but keeps it in the history.", NO_PARAMETERS },

{ OP_UNSUPPRESS, OPERATION_CHANGE, "unsuppress", "Unsuppress", TRUE, 0,
  "Brings a suppressed feature back.", NO_PARAMETERS },

{ OP_DELETE, OPERATION_CHANGE, "delete", "Delete", TRUE, 0,
  "Removes a feature or a variable; what needs it is flagged.", NO_PARAMETERS },

{ OP_UNDO, OPERATION_CHANGE, "undo", "Undo", FALSE, 0,
  "Takes back the last command; in a session, one's own last.", NO_PARAMETERS },

{ OP_REDO, OPERATION_CHANGE, "redo", "Redo", FALSE, 0,
  "Brings back what was last undone.", NO_PARAMETERS },

{ OP_ROLLBACK, OPERATION_CHANGE, "rollback", "Roll back", FALSE, 0,
  "Moves the rollback bar. Steps below it are kept but not built, and new ones enter above it.",
  PARAMETERS (
    { "before", "Before", PARAMETER_FEATURE, .absent = "The end",
      .help = "The first step that is rolled back." }) },

{ OP_COLOUR, OPERATION_CHANGE, "colour", "Colour", FALSE, 0,
  "Colours bodies, in the view and in exports.",
  PARAMETERS (
    { "of", "Bodies", PARAMETER_FEATURES, .accepts = OFFERS_BODY, .absent = "Every body",
      .help = "The bodies to colour." },
    { "to", "Colour", PARAMETER_TEXT, .flags = PARAMETER_REQUIRED,
      .help = "Red, orange, yellow, green, teal, blue, purple, pink, brown, white, grey, black, "
              "digits such as `ff8800`, or `none` for the body's own." }) },

{ OP_DENSITY, OPERATION_CHANGE, "density", "Density", FALSE, 0,
  "Says what bodies are made of, which gives them a mass. With neither value, they have none.",
  PARAMETERS (
    { "of", "Bodies", PARAMETER_FEATURES, .accepts = OFFERS_BODY, .absent = "Every body",
      .help = "The bodies that are made of it." },
    { "material", "Material", PARAMETER_CHOICE, .excludes = "value",
      .choices = CHOICES ("aluminium", "steel", "stainless", "iron", "brass", "copper", "titanium",
                          "abs", "pla", "petg", "nylon", "polycarbonate", "acetal", "glass"),
      .help = "Stands for its typical density." },
    { "value", "Density", PARAMETER_NUMBER, .flags = PARAMETER_POSITIVE, .excludes = "material",
      .help = "In g/cm³." }) },

{ OP_UNITS, OPERATION_CHANGE, "units", "Units", FALSE, 0,
  "Sets the unit in which the window shows and takes lengths. Scripts stay in millimetres.",
  PARAMETERS (
    { "length", "Length", PARAMETER_CHOICE, .flags = PARAMETER_REQUIRED,
      .choices = CHOICES ("mm", "cm", "m", "in", "ft"), .help = "The display unit." }) },
