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
