/* A DXF file as records of groups, and the curves that they draw. */

#pragma once

#include "item.h"

typedef struct
{
  int code;
  guint line;
  const char *text;
} DxfGroup;

/* From one group 0 to the next. Records follow one another in an array, which ends with "EOF". */
typedef struct
{
  const char *type;
  guint line;
  const DxfGroup *groups;
  guint count;
} DxfRecord;

typedef struct
{
  char *text;
  GArray *groups, *records;
} Dxf;

/* Checks that every group which holds a number does. */
Dxf *dxf_parse (GBytes *bytes, GError **error);
void dxf_free (Dxf *dxf);

const char *dxf_get_text (const DxfRecord *record, int code);
double dxf_get_number (const DxfRecord *record, int code, double fallback);

/* From the groups @code and @code + 10. */
Vec2 dxf_get_point (const DxfRecord *record, int code);

/* A new GArray of double, with every group @code. */
GArray *dxf_list_numbers (const DxfRecord *record, int code);

/* Maps (a, b) to origin + a x + b y. */
typedef struct
{
  Vec2 x, y, origin;
} DxfFrame;

static inline Vec2
dxf_map_direction (const DxfFrame *frame, Vec2 direction)
{
  return vec2_advance (vec2_scale (frame->x, direction.x), frame->y, direction.y);
}

static inline Vec2
dxf_map (const DxfFrame *frame, Vec2 point)
{
  return vec2_add (frame->origin, dxf_map_direction (frame, point));
}

/* Ends that are nearer than this are joined, and curves that are smaller are left out. */
#define DXF_JOINED_MM 0.005

/* Adds the curve of a record, if it is one of those that have one; else returns FALSE without an
 * error. */
gboolean dxf_add_entity (Sketch *sketch, const DxfRecord *record, DxfFrame frame, GError **error);
gboolean dxf_add_spline (Sketch *sketch, const DxfRecord *record, const DxfFrame *frame,
                         GError **error);
void dxf_add_line (Sketch *sketch, Vec2 from, Vec2 to);

/* Turns @frame over for a record that is seen from behind. Fails for one in another plane. */
gboolean dxf_enter_plane (const DxfRecord *record, DxfFrame *frame, GError **error);
gboolean dxf_fail (const DxfRecord *record, const char *problem, GError **error);

void dxf_join_ends (Sketch *sketch);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Dxf, dxf_free)
