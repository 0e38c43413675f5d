/* How a record's fields are laid out: a key of the field's number and its type, then the value. */

#pragma once

typedef enum
{
  FIELD_VARIABLE = 0, /* A number, seven bits to a byte, lowest first. */
  FIELD_FIXED_64 = 1,
  FIELD_SIZED = 2,
  FIELD_FIXED_32 = 5,
} FieldType;

#define FIELD_TYPE_BITS 3
#define NUMBER_DIGIT_BITS 7
#define NUMBER_CONTINUES 0x80
#define NUMBER_MAX_BYTES 10
