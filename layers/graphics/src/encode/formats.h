/* What the encoders are given, and the helpers that they share. */

#pragma once

#include "messages/error.h"
#include "messages/ntd.h"
#include "placed-body.h"

typedef struct
{
  const Ntd *ntd;
  const Ngd *ngd;
  GArray *bodies;    /* Of PlacedBody: those with triangles. */
  GHashTable *nodes; /* From an Id to its NtdNode. */
} Export;

GBytes *encode_stl (const Export *export, GError **error);
GBytes *encode_obj (const Export *export, GError **error);
GBytes *encode_3mf (const Export *export, GError **error);
GBytes *encode_glb (const Export *export, GError **error);
GBytes *encode_png (const Export *export, GError **error);

/* Both give one line of valid UTF-8 that is not empty. A part's only body takes the part's name. */
char *export_dup_node_name (const NtdNode *node);
char *export_dup_body_name (const Export *export, const PlacedBody *placed);

/* With enough digits to bring a float back unchanged, in any locale. */
void append_number (GString *text, double number);

/* Both are little-endian. */
void append_uint32 (GByteArray *bytes, guint32 number);
void append_floats (GByteArray *bytes, Vec3 v);
