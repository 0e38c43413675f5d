/* The fields of a peer's figures and of the host's correction, which docs/protocol.md lays out. */

#pragma once

#include "bridge/sharing.h"
#include "messages/record.h"
#include "model.h"

enum
{
  FIGURES_BODY = 1,
  FIGURES_OUTLINE = 2,
};

enum
{
  MEASURE_ID = 1,
  MEASURE_SOLIDS = 2,
  MEASURE_FACES = 3,
  MEASURE_EDGES = 4,
  MEASURE_VERTICES = 5,
  MEASURE_VOLUME = 6,
  MEASURE_AREA = 7,
  MEASURE_CENTROID = 8,
};

enum
{
  CORRECTION_DIFFERENCE = 1,
  CORRECTION_PART = 2,
  CORRECTION_NODE = 3,
  CORRECTION_BODY = 4,
  CORRECTION_STEP = 5,
};

/* Parts, nodes, bodies and steps each have some of these. */
enum
{
  ITEM_ID = 1,
  ITEM_NAME = 2,
  ITEM_PART = 3,
  ITEM_COLOUR = 4,
  ITEM_PARENT = 5,
  ITEM_X = 6,
  ITEM_Y = 7,
  ITEM_Z = 8,
  ITEM_ORIGIN = 9,
  ITEM_FEATURE = 10,
  ITEM_SHAPE = 11, /* Absent from a body that the peer is to keep. */
  ITEM_FACE = 12,  /* Its colour, then a feature and a role for each of its names. */
  ITEM_STATE = 13,
  ITEM_MESSAGE = 14,
};

/* @differing are the bodies whose B-reps go along. */
GBytes *correction_write (const Model *model, GPtrArray *differing, const char *difference);
