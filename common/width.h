/* width.h: how many columns of a terminal a character fills.
 *
 * The C library's wcwidth answers by the locale, which in CI is often plain "C". */
#ifndef COMMON_WIDTH_H
#define COMMON_WIDTH_H

#include <stdint.h>

/* 0 for an accent that joins the character before it, 2 for a wide character, else 1. */
unsigned character_width(uint32_t code);

#endif
