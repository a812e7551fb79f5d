#include "ast/image_coding.h"

static void write_fixed(Buffer *out, uint64_t bits, size_t size) {
    for (size_t i = 0; i < size; i++) buffer_add_char(out, (char)(bits >> 8 * i));
}

size_t image_begin(Buffer *out, const char *magic) {
    size_t start = out->length;
    buffer_add(out, magic, sizeof IMAGE_MAGIC);
    buffer_add_char(out, IMAGE_VERSION);
    return start;
}

void image_end(Buffer *out, size_t start) {
    write_fixed(out, image_checksum(text_from(buffer_text(out), start)), IMAGE_CHECKSUM_SIZE);
}

void image_write_number(Buffer *out, uint64_t number) {
    for (; number >= 0x80; number >>= 7) buffer_add_char(out, (char)(number | 0x80));
    buffer_add_char(out, (char)number);
}

/* 0, -1, 1, -2... become 0, 1, 2, 3..., so that a small number is short whatever its sign. */
void image_write_signed(Buffer *out, int64_t number) {
    image_write_number(out, number < 0 ? ~((uint64_t)number << 1) : (uint64_t)number << 1);
}

void image_write_real(Buffer *out, double real) {
    uint64_t bits;
    memcpy(&bits, &real, sizeof bits);
    write_fixed(out, bits, sizeof bits);
}

void image_write_text(Buffer *out, Text text) {
    image_write_number(out, text.length);
    buffer_add_text(out, text);
}

static uint64_t fixed_number(Text bytes) {
    uint64_t bits = 0;
    for (size_t i = 0; i < bytes.length; i++)
        bits |= (uint64_t)(unsigned char)bytes.bytes[i] << 8 * i;
    return bits;
}

bool image_starts_with(Text bytes, const char *magic) {
    return bytes.length >= sizeof IMAGE_MAGIC &&
           memcmp(bytes.bytes, magic, sizeof IMAGE_MAGIC) == 0;
}

ImageStatus image_open(ImageReader *in, Text bytes, const char *magic) {
    if (!image_starts_with(bytes, magic)) return IMAGE_NOT_AN_IMAGE;
    if (bytes.length < IMAGE_HEADER_SIZE + IMAGE_CHECKSUM_SIZE) return IMAGE_DAMAGED;
    /* Before the checksum, which a later version may work out differently. */
    unsigned version = (unsigned char)bytes.bytes[IMAGE_HEADER_SIZE - 1];
    if (version != IMAGE_VERSION) return version > IMAGE_VERSION ? IMAGE_TOO_NEW : IMAGE_DAMAGED;
    Text checked = {bytes.bytes, bytes.length - IMAGE_CHECKSUM_SIZE};
    if (image_checksum(checked) != fixed_number(text_from(bytes, checked.length)))
        return IMAGE_DAMAGED;
    *in = (ImageReader){.rest = text_from(checked, IMAGE_HEADER_SIZE)};
    return IMAGE_OK;
}

uint64_t image_reject(ImageReader *in) {
    in->is_invalid = true;
    in->rest.length = 0;
    return 0;
}

static Text read_bytes(ImageReader *in, uint64_t count) {
    if (count > in->rest.length) count = image_reject(in);
    Text bytes = {in->rest.bytes, (size_t)count};
    in->rest = text_from(in->rest, bytes.length);
    return bytes;
}

uint64_t image_read_number(ImageReader *in, uint64_t largest) {
    uint64_t number = 0;
    for (unsigned shift = 0; shift < 64; shift += 7) {
        uint64_t byte = fixed_number(read_bytes(in, 1));
        if (shift == 63 && byte > 1) break;
        number |= (byte & 0x7F) << shift;
        if (byte < 0x80) return number <= largest && !in->is_invalid ? number : image_reject(in);
    }
    return image_reject(in);
}

int64_t image_read_signed(ImageReader *in, uint64_t largest_code) {
    uint64_t code = image_read_number(in, largest_code);
    return (int64_t)(code & 1 ? ~(code >> 1) : code >> 1);
}

double image_read_real(ImageReader *in) {
    double real;
    uint64_t bits = fixed_number(read_bytes(in, sizeof bits));
    memcpy(&real, &bits, sizeof real);
    return real;
}

Text image_read_text(ImageReader *in) {
    return read_bytes(in, image_read_number(in, UINT64_MAX));
}
