/* The wire form of NGD: an outline, and meshes that it names by the hash of their own wire form,
 * so that a client asks only for those that it lacks. The decoders take bytes from anyone. */

#pragma once

#include "messages/ngd.h"

G_BEGIN_DECLS

/* Points move by at most 1/32,000 of the mesh's size along each axis, and those that coincided
 * still do. Normals turn by about a degree. Within a face, points and triangles are reordered. */
GBytes *ngd_mesh_to_wire (const NgdMesh *mesh);
NgdMesh *ngd_mesh_from_wire (GBytes *bytes, GError **error);

/* @addresses has the hash of each body's mesh in wire form. */
GBytes *ngd_to_wire (const Ngd *ngd, const Hash *addresses);

/* A GArray of the Hash of each body's mesh. */
GArray *ngd_list_wire_meshes (GBytes *outline, GError **error);

/* @meshes maps those hashes to NgdMesh. Unchanged bodies are shared with @previous, if given. */
Ngd *ngd_from_wire (GBytes *outline, GHashTable *meshes, const Ngd *previous, GError **error);

G_END_DECLS
