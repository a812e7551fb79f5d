#include "cli/berry/views/describe.h"

#include <inttypes.h>

#include "common/escape.h"
#include "common/number.h"
#include "runtime/bytes.h"
#include "runtime/instance.h"
#include "runtime/list.h"
#include "runtime/map.h"
#include "runtime/range.h"

enum { LONGEST_STRING = 48, LONGEST_MESSAGE = 120, LONGEST_NAME = 40 };
enum { MOST_ITEMS = 6, MOST_BYTES = 12 };

static Text start_of(Text text, size_t limit) {
    if (text.length > limit) text.length = utf8_character_start(text, limit);
    return text;
}

void describe_text(Buffer *out, Text text, size_t limit) {
    Text shown = start_of(text, limit);
    size_t end = 0;
    while (end < shown.length && shown.bytes[end] != '\n' && shown.bytes[end] != '\r') end++;
    escape_terminal(out, (Text){shown.bytes, end});
    if (end < text.length) buffer_add_string(out, " ...");
}

static void write_string(Buffer *out, const String *string, size_t limit) {
    Text shown = start_of(string_text(string), limit);
    escape_quoted(out, shown, '"');
    if (shown.length < string->length) buffer_add_string(out, "...");
}

static void write_scalar(Buffer *out, Value value) {
    char digits[NUMBER_TEXT_SIZE];
    switch (value.tag) {
    case TAG_BOOL: buffer_add_string(out, value.as.integer ? "true" : "false"); break;
    case TAG_INT: buffer_add(out, digits, number_write_int(digits, value.as.integer)); break;
    case TAG_REAL: buffer_add(out, digits, number_write_real(digits, value.as.real)); break;
    case TAG_PTR: buffer_add_string(out, "ptr"); break; /* an address differs from run to run */
    case TAG_NATIVE: buffer_printf(out, "native %s", value.as.native->name); break;
    default: buffer_add_string(out, "nil"); break;
    }
}

void describe_resident(Buffer *out, const Resident *resident) {
    buffer_printf(out, "%s #%" PRIu64, resident->label, resident->number);
}

void describe_briefly(Buffer *out, Census *census, Value value) {
    const Resident *resident = census_find(census, value);
    if (is_string(value)) {
        write_string(out, value.as.string, LONGEST_STRING);
    } else if (resident) {
        describe_resident(out, resident);
    } else if (is_object(value)) {
        write_label(out, value);
    } else {
        write_scalar(out, value);
    }
}

static void write_items(Buffer *out, Census *census, Args items) {
    for (size_t i = 0; i < items.count && i < MOST_ITEMS; i++) {
        if (i > 0) buffer_add_string(out, ", ");
        describe_briefly(out, census, items.items[i]);
    }
    if (items.count > MOST_ITEMS) buffer_add_string(out, ", ...");
}

/* A map may be mostly holes, so the search for entries is bounded too. */
static void write_entries(Buffer *out, Census *census, const Map *map) {
    uint32_t shown = 0;
    for (uint32_t i = map->first; i < map->used && i - map->first < 16 * MOST_ITEMS; i++) {
        if (is_nil(map->entries[i].key) || shown == MOST_ITEMS) continue;
        if (shown++ > 0) buffer_add_string(out, ", ");
        describe_briefly(out, census, map->entries[i].key);
        buffer_add_string(out, ": ");
        describe_briefly(out, census, map->entries[i].value);
    }
    if (shown < map->count) buffer_add_string(out, shown > 0 ? ", ..." : "...");
}

/* Mapped bytes may point at anything, so they are not read. */
static void write_bytes(Buffer *out, const Bytes *bytes) {
    size_t shown = bytes->kind == BYTES_MAPPED ? 0 : bytes->size;
    if (shown > MOST_BYTES) shown = MOST_BYTES;
    buffer_add_char(out, '\'');
    for (size_t i = 0; i < shown; i++) buffer_printf(out, "%02X", bytes->data[i]);
    buffer_add_string(out, shown < bytes->size ? "...'" : "'");
}

static void write_range(Buffer *out, const Value *fields) {
    Range range = range_read(fields);
    buffer_printf(out, "%" PRId64 "..%" PRId64, range.lower, range.upper);
    if (range.step != 1) buffer_printf(out, " by %" PRId64, range.step);
}

void describe_contents(Buffer *out, Census *census, Value value) {
    switch (value.tag) {
    case TAG_STRING: write_string(out, value.as.string, LONGEST_STRING); break;
    case TAG_BYTES: write_bytes(out, value.as.bytes); break;
    case TAG_LIST:
        buffer_add_char(out, '[');
        write_items(out, census, (Args){value.as.list->items, value.as.list->count});
        buffer_add_char(out, ']');
        break;
    case TAG_MAP:
        buffer_add_char(out, '{');
        write_entries(out, census, value.as.map);
        buffer_add_char(out, '}');
        break;
    case TAG_INSTANCE:
        if (value.as.instance->layout->class == census->vm->range_class)
            write_range(out, value.as.instance->fields);
        break;
    default: break;
    }
}

void describe_value(Buffer *out, Census *census, Value value) {
    const Resident *resident = census_find(census, value);
    if (!resident) {
        describe_briefly(out, census, value);
        return;
    }
    describe_resident(out, resident);
    buffer_add_char(out, ' ');
    size_t length = out->length;
    describe_contents(out, census, value);
    if (out->length == length && !out->failed) out->length--;
}

void describe_callee(Buffer *out, const Frame *frame) {
    if (!frame->closure) {
        buffer_add_string(out, frame->native->name);
        return;
    }
    const Function *function = frame->closure->function;
    if (function->owner) {
        describe_text(out, string_text(function->owner->name), LONGEST_NAME);
        buffer_add_char(out, '.');
    }
    describe_text(out, function_title(function), LONGEST_NAME);
}

void describe_call(Buffer *out, Census *census, const Frame *frame, Args args) {
    describe_callee(out, frame);
    buffer_add_char(out, '(');
    write_items(out, census, args);
    buffer_add_char(out, ')');
}

void describe_exception_name(Buffer *out, Census *census, const Exception *exception) {
    if (exception->kind == EXCEPTION_EXIT) buffer_add_string(out, "exit ");
    if (is_string(exception->value)) {
        describe_text(out, string_text(exception->value.as.string), LONGEST_NAME);
    } else {
        describe_briefly(out, census, exception->value);
    }
}

void describe_exception(Buffer *out, Census *census, const Exception *exception) {
    describe_exception_name(out, census, exception);
    if (is_nil(exception->message)) return;
    buffer_add_string(out, ": ");
    if (is_string(exception->message)) {
        write_string(out, exception->message.as.string, LONGEST_MESSAGE);
    } else {
        describe_briefly(out, census, exception->message);
    }
}
