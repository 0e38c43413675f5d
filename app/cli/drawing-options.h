/* The options that choose what a DXF or SVG file shows. */

#pragma once

#include "command.h"
#include "messages/mtpd.h"

typedef struct
{
  char *sketch;
  char *face;
  char *view;
  Mtpd *query; /* Set by drawing_options_read(). */
} DrawingOptions;

/* Three GOptionEntry. */
/* clang-format off */
#define DRAWING_OPTION_ENTRIES(options) \
  { "sketch", 0, 0, G_OPTION_ARG_FILENAME, &(options)->sketch, \
    "Draw this sketch in a .dxf or .svg.", "NAME" }, \
  { "face", 0, 0, G_OPTION_ARG_FILENAME, &(options)->face, \
    "Or draw the flat face at this point.", "X,Y,Z" }, \
  { "view", 0, 0, G_OPTION_ARG_FILENAME, &(options)->view, \
    "Or top (the default), bottom, front, back, left, right, iso or X,Y,Z.", "FROM" }
/* clang-format on */

/* Prints what is wrong with them, given the files that are to be written, which may be NULL. */
Outcome drawing_options_read (DrawingOptions *options, const Command *command, char **outputs);
void drawing_options_clear (DrawingOptions *options);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (DrawingOptions, drawing_options_clear)
