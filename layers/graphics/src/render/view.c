/* The projection for a camera, with its near and far planes drawn in round the model. */

#include "view.h"

#include <graphene.h>

/* Room for lines that are lifted towards the eye, and for faces that are pushed back. */
#define DEPTH_MARGIN_FRACTION 0.1

/* In perspective, depth loses its precision as the near plane comes up to the eye. */
#define NEAREST_FRACTION 0.01

static void
set_projection (View *view, Box box)
{
  const Camera *camera = &view->camera;
  Box seen = box_is_empty (box) ? (Box){ 0 } : box_place (box, &view->to_eye);
  double margin = DEPTH_MARGIN_FRACTION * (box_diagonal (box) + camera->half_height);
  double aspect = camera->width / camera->height;
  double near = -seen.max.z - margin;
  double far = -seen.min.z + margin;
  graphene_matrix_t matrix;

  if (camera->field_of_view > 0)
    {
      near = MAX (near, NEAREST_FRACTION * camera_get_distance (camera));
      graphene_matrix_init_perspective (&matrix, camera->field_of_view * 180 / G_PI, aspect, near,
                                        MAX (far, 2 * near));
    }
  else
    graphene_matrix_init_ortho (&matrix, -camera->half_height * aspect,
                                camera->half_height * aspect, -camera->half_height,
                                camera->half_height, near, far);
  graphene_matrix_to_float (&matrix, view->projection);
}

View
view_make (const Camera *camera, double scale, Box box)
{
  Placement frame = camera_get_frame (camera);
  View view = { .camera = *camera,
                .scale = scale,
                .width = MAX (1, (int)lround (camera->width * scale)),
                .height = MAX (1, (int)lround (camera->height * scale)),
                .to_eye = placement_invert (&frame) };

  if (camera->field_of_view > 0)
    view.to_eye.origin.z -= camera_get_distance (camera);
  set_projection (&view, box);
  return view;
}
