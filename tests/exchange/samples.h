/* Reads, alters and imports the sample files. A test's state is its KernelJob. */

#pragma once

#include "kernel/exchange.h"
#include "unit.h"

#define INCH_MILLIMETRES 25.4
#define CUBIC_INCH (INCH_MILLIMETRES * INCH_MILLIMETRES * INCH_MILLIMETRES)

int start_kernel (void **state);
int stop_kernel (void **state);

GString *read_sample (const char *name);

/* The sample with every @old, of which there must be one, replaced by @new. */
GString *alter_sample (const char *name, const char *old, const char *new);

/* These must succeed. */
Exchange *import_value (void **state, const Value *file);
Exchange *import_text (void **state, const GString *text);

/* This must fail; it returns the message. The file is called "sample.step". */
char *refuse_text (void **state, const GString *text);

ExchangeNode *get_node (const Exchange *exchange, guint index);
ExchangePart *get_part (const Exchange *exchange, guint index);
ExchangeBody *get_body (const Exchange *exchange, guint part, guint index);
double measure_body (void **state, const ExchangeBody *body);

/* The number of the one face whose centroid is at @point. */
guint find_face (void **state, const ExchangeBody *body, Vec3 point);
Colour get_face_colour (const ExchangeBody *body, guint face);

/* One a line. */
char *join_warnings (const Exchange *exchange);
