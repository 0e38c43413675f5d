/* The one solid that a step works on. */

#include "step-solid.h"

gboolean
body_require_solid (const Body *body, GError **error)
{
  return shape_count_solids (body->shape) > 0
         || septet_fail (error, SEPTET_ERROR_FAILED,
                         "\"%s\" is a sheet, not a solid; thicken it first", body->name);
}

Body *
step_find_solid (const Step *step, Id fallback, GError **error)
{
  Id id = step_has (step, "body") ? mtpd_get (step->values, "body")->id : fallback;
  g_autoptr (GPtrArray) bodies = step_list_bodies (step, step->part, id, error);

  if (bodies == NULL)
    return NULL;
  if (bodies->len == 0)
    septet_fail (error, SEPTET_ERROR_UNRESOLVED, "there is no solid body in this part");
  else if (id != 0 && bodies->len > 1)
    septet_fail (error, SEPTET_ERROR_UNRESOLVED,
                 "that feature made %u bodies; name one of them, such as \"%s\"", bodies->len,
                 ((Body *)bodies->pdata[0])->name);
  else if (body_require_solid (bodies->pdata[bodies->len - 1], error))
    return bodies->pdata[bodies->len - 1];
  return NULL;
}
