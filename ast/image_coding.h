/* image_coding.h: writes and reads the numbers, texts and envelope of image_format.h. */
#ifndef AST_IMAGE_CODING_H
#define AST_IMAGE_CODING_H

#include "ast/image.h"
#include "ast/image_format.h"

/* `magic` is as long as IMAGE_MAGIC. The result is for `image_end`, which adds the checksum. */
size_t image_begin(Buffer *out, const char *magic);
void image_end(Buffer *out, size_t start);

void image_write_number(Buffer *out, uint64_t number);
void image_write_signed(Buffer *out, int64_t number);
void image_write_real(Buffer *out, double real);
void image_write_text(Buffer *out, Text text);

/* After a fault every read gives zero, so it is enough to check now and then. */
typedef struct ImageReader {
    Text rest;
    bool is_invalid;
} ImageReader;

bool image_starts_with(Text bytes, const char *magic);

/* Checks the magic, the version and the checksum, and leaves the reader what lies between. */
ImageStatus image_open(ImageReader *in, Text bytes, const char *magic);

/* Notes a fault, and gives 0. */
uint64_t image_reject(ImageReader *in);

uint64_t image_read_number(ImageReader *in, uint64_t largest);
int64_t image_read_signed(ImageReader *in, uint64_t largest_code);
double image_read_real(ImageReader *in);

/* It points into the image. */
Text image_read_text(ImageReader *in);

#endif
