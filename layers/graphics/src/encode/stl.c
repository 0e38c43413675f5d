/* Binary STL: every placed triangle, in millimetres. */

#include "formats.h"
#include "triangles.h"

#include <string.h>

#define HEADER_BYTES 80

/* Returns how many triangles it wrote. */
static guint32
append_body (GByteArray *bytes, const PlacedBody *placed)
{
  static const guint8 no_attributes[2] = { 0 };
  const NgdMesh *mesh = placed->body->mesh;
  gboolean mirrored = placed_body_is_mirrored (placed);
  guint32 count = 0;

  for (guint first = 0; first < mesh->indices->len; first += 3)
    {
      guint32 corners[3];
      Vec3 at[3];

      if (!mesh_get_triangle (mesh, first, mirrored, corners))
        continue;

      for (int i = 0; i < 3; i++)
        at[i] = placed_body_map_point (placed, g_array_index (mesh->points, NgdPoint, corners[i]));
      append_floats (bytes, vec3_normalize (vec3_cross (vec3_subtract (at[1], at[0]),
                                                        vec3_subtract (at[2], at[0]))));
      for (int i = 0; i < 3; i++)
        append_floats (bytes, at[i]);
      g_byte_array_append (bytes, no_attributes, sizeof no_attributes);
      count++;
    }
  return count;
}

GBytes *
encode_stl (const Export *export, GError **error)
{
  /* Readers take a file that starts with "solid" for text, so the title stays out of the header. */
  static const guint8 header[HEADER_BYTES] = "Binary STL from Septet, in millimetres";
  GByteArray *bytes = g_byte_array_new ();
  guint32 count = 0;

  g_byte_array_append (bytes, header, sizeof header);
  append_uint32 (bytes, 0);
  for (guint i = 0; i < export->bodies->len; i++)
    count += append_body (bytes, &g_array_index (export->bodies, PlacedBody, i));

  count = GUINT32_TO_LE (count);
  memcpy (bytes->data + HEADER_BYTES, &count, sizeof count);
  return g_byte_array_free_to_bytes (bytes);
}
