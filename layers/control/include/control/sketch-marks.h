/* A sketch that is being edited, as a list of things to paint. Places are in the sketch's plane. */

#pragma once

#include "messages/sketch.h"

G_BEGIN_DECLS

#define SKETCH_GLYPH_PIXELS 16.0

/* In the order in which they are painted. */
typedef enum
{
  MARK_AREA,  /* outlines */
  MARK_RULE,  /* points: a thin line, as of a dimension or an axis */
  MARK_CURVE, /* points */
  MARK_ARROW, /* at: its tip; direction */
  MARK_DOT,   /* at */
  MARK_GLYPH, /* at; text: the name of a constraint's operation */
  MARK_TEXT,  /* at: its middle; text */
  N_MARK_KINDS,
} SketchMarkKind;

typedef enum
{
  TONE_FREE,    /* It can still move. */
  TONE_SETTLED, /* It is fully constrained. */
  TONE_LINKED,  /* It follows a body. */
  TONE_NOTE,    /* A constraint or a dimension. */
  TONE_FAINT,   /* An axis, a hole, or a dimension that only measures. */
  TONE_UNSEEN,  /* A body's edge, until the pointer is on it. */
  TONE_HOVER,
  TONE_SELECTED,
  TONE_FAULT,
  N_TONES,
} SketchTone;

typedef struct
{
  SketchMarkKind kind;
  SketchTone tone;
  SketchRef ref; /* What a click on it means; item 0 for nothing. */
  Vec2 at, direction;
  gboolean dashed;
  GArray *points;      /* Of Vec2. */
  GPtrArray *outlines; /* Of GArray of Vec2. */
  char *text;
} SketchMark;

/* How the plane is seen: the point in the middle, and one pixel's step to the right and upwards. */
typedef struct
{
  Vec2 middle, right, up;
} SketchView;

G_END_DECLS
