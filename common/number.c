#include "common/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "common/compiler.h"

typedef struct Reader {
    Text text;
    size_t at;
} Reader;

static char peek(const Reader *reader, size_t ahead) {
    if (reader->at + ahead >= reader->text.length) return '\0';
    return reader->text.bytes[reader->at + ahead];
}

static bool accept(Reader *reader, char byte) {
    if (peek(reader, 0) != byte) return false;
    reader->at++;
    return true;
}

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

int hex_digit_value(char byte) {
    if (is_digit(byte)) return byte - '0';
    if (byte >= 'a' && byte <= 'f') return byte - 'a' + 10;
    if (byte >= 'A' && byte <= 'F') return byte - 'A' + 10;
    return -1;
}

static Reader after_blanks(Text text) {
    Reader reader = {text, 0};
    while (accept(&reader, ' ') || accept(&reader, '\t') || accept(&reader, '\r') ||
           accept(&reader, '\n')) {
    }
    return reader;
}

/* True for a minus. */
static bool read_sign(Reader *reader) {
    return !accept(reader, '+') && accept(reader, '-');
}

/* Stays at `limit` once the digits pass it. */
static uint64_t read_digits(Reader *reader, uint64_t limit) {
    uint64_t value = 0;
    for (; is_digit(peek(reader, 0)); reader->at++) {
        unsigned digit = (unsigned)(peek(reader, 0) - '0');
        value = value > (limit - digit) / 10 ? limit : value * 10 + digit;
    }
    return value;
}

int64_t number_read_int(Text text, size_t *used) {
    Reader reader = after_blanks(text);
    uint64_t bits = 0;
    if (peek(&reader, 0) == '0' && (peek(&reader, 1) == 'x' || peek(&reader, 1) == 'X')) {
        for (reader.at += 2; hex_digit_value(peek(&reader, 0)) >= 0; reader.at++)
            bits = bits << 4 | (uint64_t)hex_digit_value(peek(&reader, 0));
    } else if (read_sign(&reader)) {
        bits = 0 - read_digits(&reader, (uint64_t)INT64_MAX + 1);
    } else {
        bits = read_digits(&reader, INT64_MAX);
    }
    if (used) *used = reader.at;
    return (int64_t)bits;
}

/* No more than 768 significant digits can decide how a double is rounded. */
enum { DECIDING_DIGITS = 768, EXACT_DIGITS = 15 };

/* The number `digits` times ten to the `exponent`. */
typedef struct Decimal {
    char digits[DECIDING_DIGITS + 2 + NUMBER_TEXT_SIZE];
    size_t count;
    int64_t exponent;
} Decimal;

static void read_significand_part(Reader *reader, Decimal *decimal, bool is_fraction) {
    for (; is_digit(peek(reader, 0)); reader->at++) {
        char digit = peek(reader, 0);
        if (is_fraction) decimal->exponent--;
        if (decimal->count == 0 && digit == '0') continue;
        if (decimal->count <= DECIDING_DIGITS) {
            decimal->digits[decimal->count++] = digit;
        } else {
            /* Of the rest, all that matters is whether any is not zero. */
            if (digit != '0') decimal->digits[DECIDING_DIGITS] = '1';
            decimal->exponent++;
        }
    }
}

/* The powers of ten that a double holds exactly. */
static const double exact_powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                      1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                      1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

static double decimal_to_real(Decimal *decimal) {
    if (decimal->count == 0) return 0;
    size_t power = (size_t)llabs(decimal->exponent);
    if (decimal->count <= EXACT_DIGITS && power < COUNT_OF(exact_powers)) {
        /* Both operands are exact, so the one rounding is the right one. */
        double whole = (double)number_read_int((Text){decimal->digits, decimal->count}, NULL);
        return decimal->exponent < 0 ? whole / exact_powers[power] : whole * exact_powers[power];
    }
    /* With no decimal point in the text, the locale has no say in what strtod reads. */
    decimal->digits[decimal->count] = 'e';
    number_write_int(decimal->digits + decimal->count + 1, decimal->exponent);
    return strtod(decimal->digits, NULL);
}

double number_read_real(Text text, size_t *used) {
    Reader reader = after_blanks(text);
    bool is_negative = read_sign(&reader);
    Decimal decimal;
    decimal.count = 0;
    decimal.exponent = 0;
    read_significand_part(&reader, &decimal, false);
    if (accept(&reader, '.')) read_significand_part(&reader, &decimal, true);
    if (accept(&reader, 'e') || accept(&reader, 'E')) {
        int64_t sign = read_sign(&reader) ? -1 : 1;
        decimal.exponent += sign * (int64_t)read_digits(&reader, INT64_MAX / 4);
    }
    if (used) *used = reader.at;
    double magnitude = decimal_to_real(&decimal);
    return is_negative ? -magnitude : magnitude;
}

size_t number_write_int(char out[NUMBER_TEXT_SIZE], int64_t number) {
    char digits[NUMBER_TEXT_SIZE];
    size_t first = sizeof digits;
    uint64_t magnitude = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
    do {
        digits[--first] = (char)('0' + magnitude % 10);
        magnitude /= 10;
    } while (magnitude > 0);
    if (number < 0) digits[--first] = '-';
    size_t length = sizeof digits - first;
    memcpy(out, digits + first, length);
    out[length] = '\0';
    return length;
}

/* The product is rounded, but never across a half, which is itself a double. So unless it lands
 * on one, it has the same nearest integer as the true product. */
size_t number_write_fixed(char out[NUMBER_TEXT_SIZE], double number, size_t decimals) {
    if (decimals > EXACT_DIGITS) return 0;
    double scaled = fabs(number) * exact_powers[decimals];
    if (!(scaled < exact_powers[EXACT_DIGITS])) return 0;
    int64_t units = (int64_t)scaled;
    double fraction = scaled - (double)units;
    if (fraction == 0.5) return 0;
    if (fraction > 0.5) units++;

    char text[NUMBER_TEXT_SIZE];
    size_t first = sizeof text;
    for (size_t place = 0; place <= decimals || units > 0; place++, units /= 10) {
        if (place == decimals && place > 0) text[--first] = '.';
        text[--first] = (char)('0' + units % 10);
    }
    if (signbit(number)) text[--first] = '-';
    size_t length = sizeof text - first;
    memcpy(out, text + first, length);
    out[length] = '\0';
    return length;
}

/* `%g` for the everyday numbers, which need no exponent; 0 for the rest. */
static size_t write_six_digits(char out[NUMBER_TEXT_SIZE], double number) {
    double magnitude = fabs(number);
    if (!(magnitude < 999999) || (magnitude < 0.001 && magnitude != 0)) return 0;
    if (magnitude == (double)(int64_t)magnitude) return number_write_fixed(out, number, 0);

    size_t decimals = 0;
    while (magnitude * exact_powers[decimals] < 1e5) decimals++;
    size_t length = number_write_fixed(out, number, decimals);
    if (length == 0 || decimals == 0) return length;
    while (out[length - 1] == '0') length--;
    if (out[length - 1] == '.') length--;
    out[length] = '\0';
    return length;
}

/* `%g`, with a dot for whatever the locale writes as its decimal point. */
static size_t write_with_precision(char out[NUMBER_TEXT_SIZE], double number, int precision) {
    size_t length = (size_t)snprintf(out, NUMBER_TEXT_SIZE, "%.*g", precision, number);
    if (!isfinite(number)) return length;
    char *point = out + strspn(out, "-0123456789");
    size_t point_length = strcspn(point, "e0123456789");
    if (point_length == 0) return length;
    *point = '.';
    memmove(point + 1, point + point_length, strlen(point + point_length) + 1);
    return length + 1 - point_length;
}

size_t number_write_real(char out[NUMBER_TEXT_SIZE], double number) {
    size_t length = write_six_digits(out, number);
    return length > 0 ? length : write_with_precision(out, number, 6);
}

size_t number_write_exact_real(char out[NUMBER_TEXT_SIZE], double number) {
    for (int precision = EXACT_DIGITS;; precision++) {
        size_t length = write_with_precision(out, number, precision);
        if (precision == 17 || number_read_real((Text){out, length}, NULL) == number) return length;
    }
}
