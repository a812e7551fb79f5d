/* number.h: numbers to and from text, whatever the locale.
 *
 * Literals, `int`, `real`, `number` and `json.load` all read through here, so they agree. */
#ifndef COMMON_NUMBER_H
#define COMMON_NUMBER_H

#include <stdint.h>

#include "common/text.h"

/* Both skip leading blanks, read the longest prefix that is a number (none gives 0), and store
 * in `*used`, unless it is NULL, how many bytes they took. */

/* `0x` and hex digits, which wrap; or a sign and decimal digits, which saturate. */
int64_t number_read_int(Text text, size_t *used);

/* Sign, digits, fraction and exponent, each optional. Correctly rounded. */
double number_read_real(Text text, size_t *used);

enum { NUMBER_TEXT_SIZE = 32 };

/* Both write a NUL-terminated text and return its length. A real is written as by `%g`. */
size_t number_write_int(char out[NUMBER_TEXT_SIZE], int64_t number);
size_t number_write_real(char out[NUMBER_TEXT_SIZE], double number);

/* As by `%.*f`, and several times faster. It declines, and returns 0, if that would take more than
 * 15 digits or the rounding is too close to call. */
size_t number_write_fixed(char out[NUMBER_TEXT_SIZE], double number, size_t decimals);

/* With enough digits to be read back as the same number. */
size_t number_write_exact_real(char out[NUMBER_TEXT_SIZE], double number);

/* -1 if `byte` is not a hex digit. */
int hex_digit_value(char byte);

#endif
