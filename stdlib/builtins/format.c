/* `format`, which is also what every f-string calls.
 *
 * A script's template never reaches printf. Each directive is read here and padded here, and the
 * C library is asked only for the digits of some reals. */
#include "stdlib/builtins/builtins.h"

#include <float.h>
#include <math.h>
#include <stdio.h>

#include "common/number.h"
#include "runtime/convert.h"
#include "stdlib/native.h"

#define NO_PRECISION SIZE_MAX

/* `%`, flags, width, precision and a letter, as in `%-8.2f`. */
typedef struct Directive {
    bool aligns_left, pads_with_zeros, is_alternate;
    char positive_sign; /* '+', ' ', or 0 for none */
    size_t width, precision;
    char letter; /* 0 if the template ends first */
} Directive;

/* A number in pieces, so that zeros can go between them. */
typedef struct Numeral {
    Text prefix; /* a sign, or `0x` */
    size_t leading_zeros;
    Text digits;
    size_t trailing_zeros;
    Text exponent;
} Numeral;

static size_t read_count(const char **cursor) {
    size_t count = 0;
    for (; **cursor >= '0' && **cursor <= '9'; ++*cursor)
        count = requested_size((int64_t)count * 10 + (**cursor - '0'));
    return count;
}

static bool read_flag(char flag, Directive *directive) {
    switch (flag) {
    case '-': directive->aligns_left = true; return true;
    case '0': directive->pads_with_zeros = true; return true;
    case '#': directive->is_alternate = true; return true;
    case '+': directive->positive_sign = '+'; return true;
    case ' ':
        if (!directive->positive_sign) directive->positive_sign = ' ';
        return true;
    default: return false;
    }
}

/* Starts after the `%` and stops on the letter. The NUL that ends every string stops it too. */
static Directive read_directive(const char **cursor) {
    Directive directive = {.precision = NO_PRECISION};
    while (read_flag(**cursor, &directive)) ++*cursor;
    directive.width = read_count(cursor);
    if (**cursor == '.') {
        ++*cursor;
        directive.precision = read_count(cursor);
    }
    directive.letter = **cursor;
    return directive;
}

static size_t shortfall(size_t wanted, size_t actual) {
    return wanted > actual ? wanted - actual : 0;
}

static ALWAYS_INLINE void add_numeral(Buffer *out, const Directive *directive, Numeral numeral,
                                      bool may_pad_with_zeros) {
    size_t length = numeral.prefix.length + numeral.leading_zeros + numeral.digits.length +
                    numeral.trailing_zeros + numeral.exponent.length;
    size_t padding = shortfall(directive->width, length);
    if (!directive->aligns_left) {
        bool uses_zeros = directive->pads_with_zeros && may_pad_with_zeros;
        numeral.leading_zeros += uses_zeros ? padding : 0;
        buffer_add_repeated(out, ' ', uses_zeros ? 0 : padding);
    }
    buffer_add_text(out, numeral.prefix);
    buffer_add_repeated(out, '0', numeral.leading_zeros);
    buffer_add_text(out, numeral.digits);
    buffer_add_repeated(out, '0', numeral.trailing_zeros);
    buffer_add_text(out, numeral.exponent);
    if (directive->aligns_left) buffer_add_repeated(out, ' ', padding);
}

static Text sign_of(const Directive *directive, bool is_negative) {
    if (is_negative) return text_of("-");
    return (Text){&directive->positive_sign, directive->positive_sign ? 1 : 0};
}

/* Writes backwards from `end`. Zero has no digits. Inlined, so that `base` is a constant. */
static ALWAYS_INLINE Text write_digits(char *end, uint64_t number, unsigned base, bool is_upper) {
    const char *alphabet = is_upper ? "0123456789ABCDEF" : "0123456789abcdef";
    char *first = end;
    for (; number > 0; number /= base) *--first = alphabet[number % base];
    return (Text){first, (size_t)(end - first)};
}

static void add_int(Buffer *out, const Directive *directive, int64_t number) {
    char room[sizeof "1777777777777777777777"];
    char *end = room + sizeof room;
    char letter = directive->letter;
    Numeral numeral = {0};
    if (letter == 'x' || letter == 'X') {
        numeral.digits = write_digits(end, (uint64_t)number, 16, letter == 'X');
        if (directive->is_alternate && number != 0)
            numeral.prefix = text_of(letter == 'X' ? "0X" : "0x");
    } else if (letter == 'o') {
        numeral.digits = write_digits(end, (uint64_t)number, 8, false);
    } else if (letter == 'u') {
        numeral.digits = write_digits(end, (uint64_t)number, 10, false);
    } else {
        numeral.digits = write_digits(end, magnitude_of(number), 10, false);
        numeral.prefix = sign_of(directive, number < 0);
    }
    bool has_precision = directive->precision != NO_PRECISION;
    numeral.leading_zeros =
        shortfall(has_precision ? directive->precision : 1, numeral.digits.length);
    if (letter == 'o' && directive->is_alternate && numeral.leading_zeros == 0)
        numeral.leading_zeros = 1;
    add_numeral(out, directive, numeral, !has_precision);
}

/* No double has a digit other than zero beyond this many. */
enum { USEFUL_PRECISION = 1100, REAL_ROOM = DBL_MAX_10_EXP + USEFUL_PRECISION + 32 };

/* `magnitude` as printf writes it, but with a dot whatever the locale. */
static size_t write_real(char room[REAL_ROOM], const Directive *directive, int precision,
                         double magnitude) {
    if (directive->letter == 'f' && !directive->is_alternate) {
        size_t length = number_write_fixed(room, magnitude, (size_t)precision);
        if (length > 0) return length;
    }
    const char plain[] = {'%', '.', '*', directive->letter, '\0'};
    const char alternate[] = {'%', '#', '.', '*', directive->letter, '\0'};
    size_t length = (size_t)snprintf(room, REAL_ROOM, directive->is_alternate ? alternate : plain,
                                     precision, magnitude);
    if (!isfinite(magnitude)) return length;
    char *point = room + strspn(room, "0123456789");
    size_t point_length = *point == '.' ? 0 : strcspn(point, "eE0123456789");
    if (point_length == 0) return length;
    *point = '.';
    memmove(point + 1, point + point_length, strlen(point + point_length) + 1);
    return length + 1 - point_length;
}

static void add_real(Buffer *out, const Directive *directive, double number) {
    size_t precision = directive->precision == NO_PRECISION ? 6 : directive->precision;
    size_t surplus = shortfall(precision, USEFUL_PRECISION);
    char room[REAL_ROOM];
    Text text = {room, write_real(room, directive, (int)(precision - surplus), fabs(number))};

    Numeral numeral = {.prefix = sign_of(directive, signbit(number)), .digits = text};
    bool is_shortest = directive->letter == 'g' || directive->letter == 'G';
    if (surplus > 0 && isfinite(number) && (!is_shortest || directive->is_alternate)) {
        numeral.digits.length = strcspn(room, "eE");
        numeral.trailing_zeros = surplus;
        numeral.exponent = text_from(text, numeral.digits.length);
    }
    add_numeral(out, directive, numeral, isfinite(number));
}

/* The text goes straight into `out`, and is cut and padded where it lies. */
static bool add_text_of(Vm *vm, Buffer *out, const Directive *directive, Value value) {
    size_t start = out->length;
    if (!buffer_add_value(vm, out, value)) return false;
    size_t length = out->length - start;
    if (length > directive->precision) {
        length = directive->precision;
        out->length = start + length;
    }
    size_t padding = shortfall(directive->width, length);
    buffer_add_repeated(out, ' ', padding);
    if (padding > 0 && !directive->aligns_left && !out->failed) {
        memmove(out->bytes + start + padding, out->bytes + start, length);
        memset(out->bytes + start, ' ', padding);
    }
    return true;
}

/* A value that is no number, and cannot be made one, adds nothing. */
static bool add_argument(Vm *vm, Buffer *out, const Directive *directive, Value value) {
    switch (directive->letter) {
    case 's': return add_text_of(vm, out, directive, value);
    case 'q': return buffer_add_element(vm, out, value);
    case 'c':
        value = convert_to_int(vm, value);
        if (is_int(value)) buffer_add_char(out, (char)value.as.integer);
        return !is_raised(value);
    case 'd':
    case 'i':
    case 'u':
    case 'o':
    case 'x':
    case 'X':
        if (!is_int(value)) value = convert_to_int(vm, value);
        if (is_int(value)) add_int(out, directive, value.as.integer);
        return !is_raised(value);
    case 'f':
    case 'e':
    case 'E':
    case 'g':
    case 'G':
        value = convert_to_real(value);
        if (is_real(value)) add_real(out, directive, value.as.real);
        return true;
    default:
        raise_error(vm, "runtime_error", "invalid option '%%%.1s' to 'format'", &directive->letter);
        return false;
    }
}

static bool add_formatted(Vm *vm, Buffer *out, Text template, Args args) {
    const char *end = template.bytes + template.length;
    size_t next_argument = 1;
    for (const char *cursor = template.bytes; cursor < end; cursor++) {
        /* The runs between directives are short, so this beats a call to memchr. */
        const char *plain = cursor;
        while (cursor < end && *cursor != '%') cursor++;
        buffer_add(out, plain, (size_t)(cursor - plain));
        if (cursor++ == end) break;

        Directive directive = read_directive(&cursor);
        if (directive.letter == '%') {
            buffer_add_char(out, '%');
        } else if (next_argument == args.count) {
            raise_error(vm, "runtime_error", "bad argument #%zu to 'format': no value",
                        next_argument + 1);
            return false;
        } else if (!add_argument(vm, out, &directive, arg(args, next_argument++))) {
            return false;
        }
    }
    return true;
}

static Value builtin_format(Vm *vm, Args args) {
    const String *template = string_arg(args, 0);
    if (!template) return nil_value();
    Buffer out = vm_buffer(vm);
    return finish_text(vm, &out, add_formatted(vm, &out, string_text(template), args));
}

const Native format_native = {"format", builtin_format};
