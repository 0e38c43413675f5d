/* Draws NGD with OpenGL 3.3 or OpenGL ES 3, and finds what is under the pointer. Every call needs
 * the GL context that was current when the renderer was made. */

#pragma once

#include "graphics/camera.h"
#include "graphics/section.h"
#include "messages/selection.h"

G_BEGIN_DECLS

/* In logical pixels. */
typedef struct
{
  double left, top, right, bottom;
} Rectangle;

/* What is lit in another member's colour. */
typedef struct
{
  Colour colour;
  Selection selection;
  char *owner; /* Not drawn. */
} Glow;

/* Folds what a GArray of Glow draws into @key. */
Hash glows_extend_hash (Hash key, const GArray *glows);

/* All that a picture depends on. The renderer compares it with the last one and redoes only what
 * has changed, so the caller has nothing to invalidate. Any pointer may be NULL. */
typedef struct
{
  Camera camera;
  double scale; /* Device pixels in a logical one. */

  const Ngd *model;   /* What is picked on, and what @selection and @hover refer to. */
  const Ngd *preview; /* Drawn in place of @model, with the faces of @preview_feature tinted. */
  Id preview_feature;
  Selection selection;
  const GArray *glows; /* Of Glow, on whichever model is drawn. */
  const Pick *hover;
  Section
      section; /* Solids are capped where it cuts them. A cap hides things, and is not picked. */

  gboolean dark;
  gboolean show_ground;
  gboolean moving; /* Another frame follows soon, so speed counts for more than finish. */
} Frame;

/* Running totals of the work done. */
typedef struct
{
  guint meshes_uploaded;
  guint pictures_drawn;
  guint id_buffers_drawn;
  guint draw_calls;
} RendererCounts;

typedef struct Renderer Renderer;

Renderer *renderer_new (GError **error);
void renderer_free (Renderer *renderer);

/* Fills the framebuffer that is bound, which needs no depth and must not be multisampled. */
void renderer_draw (Renderer *renderer, const Frame *frame);

/* Finds the visible entity at a position in logical pixels. @kinds is PICKS (ENTITY_EDGE) | ...
 * A vertex or an edge wins from a few pixels away. Sketches are not picked. */
gboolean renderer_pick (Renderer *renderer, const Frame *frame, double x, double y, guint kinds,
                        Pick *pick);

/* A GArray of Pick for the entities of which something is seen in @rectangle. Unless @crossing,
 * only those that lie wholly within it. */
GArray *renderer_pick_rectangle (Renderer *renderer, const Frame *frame, Rectangle rectangle,
                                 gboolean crossing, guint kinds);

RendererCounts renderer_get_counts (const Renderer *renderer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Renderer, renderer_free)

G_END_DECLS
