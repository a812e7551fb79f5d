/* The module `string`. A string is bytes: nothing here knows about UTF-8 or the locale. */
#include "stdlib/modules/modules.h"

#include <limits.h>

#include "runtime/convert.h"
#include "stdlib/builtins/builtins.h"
#include "stdlib/native.h"

/* The first match, or NULL. memmem takes linear time whatever the texts, but first builds a table,
 * which costs more than the plain search of a short text. */
static const char *search(Text text, Text wanted) {
    enum { SHORT_TEXT = 128 };
    if (wanted.length == 1) return memchr(text.bytes, wanted.bytes[0], text.length);
    if (wanted.length == 0 || text.length > SHORT_TEXT)
        return memmem(text.bytes, text.length, wanted.bytes, wanted.length);

    for (size_t at = 0; at + wanted.length <= text.length; at++) {
        const char *place =
            memchr(text.bytes + at, wanted.bytes[0], text.length - wanted.length + 1 - at);
        if (!place || memcmp(place, wanted.bytes, wanted.length) == 0) return place;
        at = (size_t)(place - text.bytes);
    }
    return NULL;
}

/* What is left of `text` from `place` on. */
static Text rest_at(Text text, const char *place) {
    return text_from(text, (size_t)(place - text.bytes));
}

static Text part_before(Text text, const char *place) {
    return (Text){text.bytes, (size_t)(place - text.bytes)};
}

/* For `(s, sub[, begin[, end]])`: the part of `s` to search. False if no match is possible. */
static bool read_window(Args args, Text *window) {
    const String *string = string_arg(args, 0);
    if (!string || !string_arg(args, 1)) return false;
    int64_t begin = int_arg_or(args, 2, 0), end = int_arg_or(args, 3, string->length);
    if (end > string->length) end = string->length;
    if (begin < 0 || begin > end) return false;
    *window = (Text){string->bytes + begin, (size_t)(end - begin)};
    return true;
}

static Value function_find(Vm *vm, Args args) {
    (void)vm;
    Text window;
    if (!read_window(args, &window)) return int_value(-1);
    const char *match = search(window, string_text(arg(args, 1).as.string));
    return int_value(match ? match - arg(args, 0).as.string->bytes : -1);
}

/* Matches may overlap. Searching afresh after each would take quadratic time on "aaaa...". But
 * two that overlap show that `wanted` repeats with that period, so a third needs only one more
 * period to be checked. */
static size_t count_matches(Text text, Text wanted) {
    const char *end = text.bytes + text.length, *previous = NULL;
    size_t count = 0;
    for (const char *match; (match = search(text, wanted)); previous = match) {
        count++;
        size_t period = previous ? (size_t)(match - previous) : SIZE_MAX;
        while (period < wanted.length && wanted.length + period <= (size_t)(end - match) &&
               memcmp(match + wanted.length, match + wanted.length - period, period) == 0) {
            match += period;
            count++;
        }
        text = rest_at(text, match + 1);
    }
    return count;
}

static Value function_count(Vm *vm, Args args) {
    (void)vm;
    Text window;
    if (!read_window(args, &window)) return int_value(0);
    Text wanted = string_text(arg(args, 1).as.string);
    return int_value((int64_t)(wanted.length ? count_matches(window, wanted) : window.length + 1));
}

static bool add_pieces(Vm *vm, List *pieces, Text text, Text separator, uint64_t cuts) {
    const char *match;
    for (; cuts > 0 && separator.length > 0 && (match = search(text, separator)); cuts--) {
        if (!list_push_owned(vm, pieces, text_value(vm, part_before(text, match)))) return false;
        text = rest_at(text, match + separator.length);
    }
    return list_push_owned(vm, pieces, text_value(vm, text));
}

static Value function_split(Vm *vm, Args args) {
    const String *string = string_arg(args, 0), *separator = string_arg(args, 1);
    if (string && is_int(arg(args, 1))) {
        size_t cut = clamp_position(arg(args, 1).as.integer, string->length);
        return text_pair(vm, (Text){string->bytes, cut}, text_from(string_text(string), cut));
    }
    List *pieces = list_new(vm, 0);
    if (!pieces || !string || !separator) return object_value(pieces);
    /* A negative limit turns into more cuts than any string has room for. */
    uint64_t cuts = (uint64_t)int_arg_or(args, 2, -1);
    return finish_object(vm, pieces,
                         add_pieces(vm, pieces, string_text(string), string_text(separator), cuts));
}

static Value function_replace(Vm *vm, Args args) {
    const String *string = string_arg(args, 0), *old = string_arg(args, 1);
    const String *replacement = string_arg(args, 2);
    if (!string || !old || !replacement) return nil_value();
    Text text = string_text(string);
    const char *match = old->length > 0 ? search(text, string_text(old)) : NULL;
    if (!match) return retain(arg(args, 0));

    Buffer out = vm_buffer(vm);
    for (; match && !out.failed; match = search(text, string_text(old))) {
        buffer_add_text(&out, part_before(text, match));
        buffer_add_text(&out, string_text(replacement));
        text = rest_at(text, match + old->length);
    }
    buffer_add_text(&out, text);
    return finish_text(vm, &out, true);
}

static Value function_tr(Vm *vm, Args args) {
    const String *string = string_arg(args, 0), *from = string_arg(args, 1);
    const String *to = string_arg(args, 2);
    if (args.count != 3 || !string || !from || !to) return nil_value();

    enum { DELETED = -1 };
    int16_t becomes[UCHAR_MAX + 1];
    for (size_t byte = 0; byte < COUNT_OF(becomes); byte++) becomes[byte] = (int16_t)byte;
    /* Backwards, so that the first mention of a byte has the last word. */
    for (size_t i = from->length; i-- > 0;)
        becomes[(uint8_t)from->bytes[i]] =
            (int16_t)(i < to->length ? (uint8_t)to->bytes[i] : DELETED);

    Buffer out = vm_buffer(vm);
    char *place = buffer_extend(&out, string->length);
    out.length = 0;
    for (size_t i = 0; place && i < string->length; i++) {
        int16_t byte = becomes[(uint8_t)string->bytes[i]];
        if (byte != DELETED) place[out.length++] = (char)byte;
    }
    return finish_text(vm, &out, true);
}

/* In ASCII the two cases of a letter differ in one bit. `first` is 'a' or 'A'. */
static char swap_case_from(char first, char byte) {
    return (char)(byte >= first && byte < first + 26 ? byte ^ 0x20 : byte);
}

static Value change_case(Vm *vm, const String *string, char first) {
    if (!string) return nil_value();
    if (string->length == 1)
        return byte_string_value(vm, (uint8_t)swap_case_from(first, string->bytes[0]));
    String *changed = string_alloc(vm, string->length);
    for (size_t i = 0, length = string->length; changed && i < length; i++)
        changed->bytes[i] = swap_case_from(first, string->bytes[i]);
    return object_value(changed);
}

static Value function_toupper(Vm *vm, Args args) {
    return change_case(vm, string_arg(args, 0), 'a');
}

static Value function_tolower(Vm *vm, Args args) {
    return change_case(vm, string_arg(args, 0), 'A');
}

static bool matches_ignoring_case(const char *place, const String *part) {
    for (size_t i = 0; i < part->length; i++) {
        if (swap_case_from('A', place[i]) != swap_case_from('A', part->bytes[i])) return false;
    }
    return true;
}

static Value has_affix(Args args, bool is_at_end) {
    const String *string = string_arg(args, 0), *affix = string_arg(args, 1);
    if (!string || !affix) return nil_value();
    if (affix->length > string->length) return bool_value(false);
    const char *place = string->bytes + (is_at_end ? string->length - affix->length : 0);
    if (is_true(arg(args, 2))) return bool_value(matches_ignoring_case(place, affix));
    return bool_value(memcmp(place, affix->bytes, affix->length) == 0);
}

static Value function_startswith(Vm *vm, Args args) {
    (void)vm;
    return has_affix(args, false);
}

static Value function_endswith(Vm *vm, Args args) {
    (void)vm;
    return has_affix(args, true);
}

static Value function_hex(Vm *vm, Args args) {
    if (!is_int(arg(args, 0))) return nil_value();
    enum { MOST_DIGITS = 16 };
    int64_t wanted = int_arg_or(args, 1, 1);
    size_t least = wanted >= 1 && wanted <= MOST_DIGITS ? (size_t)wanted : 1;
    char digits[MOST_DIGITS];
    size_t count = 0;
    for (uint64_t bits = (uint64_t)arg(args, 0).as.integer; bits > 0 || count < least; bits >>= 4)
        digits[MOST_DIGITS - ++count] = "0123456789ABCDEF"[bits & 0xF];
    return text_value(vm, (Text){digits + MOST_DIGITS - count, count});
}

static Value function_byte(Vm *vm, Args args) {
    (void)vm;
    const String *string = string_arg(args, 0);
    return string ? int_value((uint8_t)string->bytes[0]) : nil_value();
}

static Value function_char(Vm *vm, Args args) {
    Value code = arg(args, 0);
    return is_int(code) ? byte_string_value(vm, (uint8_t)code.as.integer) : nil_value();
}

static Value function_escape(Vm *vm, Args args) {
    const String *string = string_arg(args, 0);
    if (!string) return nil_value();
    Buffer out = vm_buffer(vm);
    buffer_add_quoted(&out, string_text(string), is_true(arg(args, 1)) ? '\'' : '"');
    return finish_text(vm, &out, true);
}

static const Native functions[] = {
    {"find", function_find},
    {"count", function_count},
    {"split", function_split},
    {"replace", function_replace},
    {"tr", function_tr},
    {"toupper", function_toupper},
    {"tolower", function_tolower},
    {"startswith", function_startswith},
    {"endswith", function_endswith},
    {"hex", function_hex},
    {"byte", function_byte},
    {"char", function_char},
    {"escape", function_escape},
};

Value string_module_load(Vm *vm) {
    Module *module = module_from_natives(vm, "string", NATIVES(functions));
    return finish_object(vm, module, module && define_native(vm, module->members, &format_native));
}
