/* cmocka, with the assertions that Septet's tests share. */

#pragma once

#include <glib.h>
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

/* cmocka's own comparison rounds to float, which is too coarse for volumes. */
#define assert_near(actual, expected, tolerance)                                                   \
  check_near ((actual), (expected), (tolerance), __FILE__, __LINE__)
#define assert_contains(text, part) check_contains ((text), (part), __FILE__, __LINE__)
#define assert_no_error(error) check_no_error ((error), __FILE__, __LINE__)

static inline void
check_near (double actual, double expected, double tolerance, const char *file, int line)
{
  if (fabs (actual - expected) <= tolerance)
    return;
  print_error ("%.12g is not within %g of %.12g\n", actual, tolerance, expected);
  _fail (file, line);
}

static inline void
check_contains (const char *text, const char *part, const char *file, int line)
{
  if (text != NULL && strstr (text, part) != NULL)
    return;
  print_error ("\"%s\" does not contain \"%s\"\n", text != NULL ? text : "(null)", part);
  _fail (file, line);
}

static inline void
check_no_error (const GError *error, const char *file, int line)
{
  if (error == NULL)
    return;
  print_error ("unexpected error: %s\n", error->message);
  _fail (file, line);
}
