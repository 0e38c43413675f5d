/* Septet's error domain. */

#include "messages/error.h"

GQuark
septet_error_quark (void)
{
  return g_quark_from_static_string ("septet-error-quark");
}

gboolean
septet_fail (GError **error, SeptetError code, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (SEPTET_ERROR, (int)code, format, arguments));
  va_end (arguments);
  return FALSE;
}
