/* Values to JSON. What JSON has no form for is written as a string. */
#include "stdlib/modules/json/json.h"

#include <math.h>

#include "runtime/convert.h"
#include "stdlib/native.h"

enum { INDENT_WIDTH = 2, DEEPEST_INDENT = 24 };

typedef struct Writer {
    Vm *vm;
    Buffer out;
    bool is_indented;
} Writer;

static void break_line(Writer *writer, size_t depth) {
    if (!writer->is_indented) return;
    buffer_add_char(&writer->out, '\n');
    buffer_add_repeated(&writer->out, ' ', INDENT_WIDTH * clamp((int64_t)depth, DEEPEST_INDENT));
}

static void begin_item(Writer *writer, size_t index, size_t depth) {
    if (index > 0) buffer_add_char(&writer->out, ',');
    break_line(writer, depth);
}

static bool write_as_string(Writer *writer, Value value) {
    String *text = value_to_string(writer->vm, value);
    if (!text) return false;
    buffer_add_quoted(&writer->out, string_text(text), '"');
    object_release(writer->vm, text);
    return true;
}

static bool write_value(Writer *writer, Value value, const Descent *outer);

static bool write_items(Writer *writer, const List *list, const Descent *descent) {
    bool succeeded = true;
    for (size_t i = 0; succeeded && i < list->count; i++) {
        begin_item(writer, i, descent->depth);
        Value item = retain(list->items[i]);
        succeeded = write_value(writer, item, descent);
        release(writer->vm, item);
    }
    return succeeded;
}

static bool write_member(Writer *writer, const MapEntry *entry, const Descent *descent) {
    Value key = retain(entry->key), value = retain(entry->value);
    bool succeeded = write_as_string(writer, key);
    buffer_add_char(&writer->out, ':');
    if (writer->is_indented) buffer_add_char(&writer->out, ' ');
    succeeded = succeeded && write_value(writer, value, descent);
    release(writer->vm, key);
    release(writer->vm, value);
    return succeeded;
}

static bool write_members(Writer *writer, Map *map, const Descent *descent) {
    MapCursor cursor;
    map_cursor_open(&cursor, map);
    bool succeeded = true;
    const MapEntry *entry;
    for (size_t i = 0; succeeded && (entry = map_cursor_next(&cursor)); i++) {
        begin_item(writer, i, descent->depth);
        succeeded = write_member(writer, entry, descent);
    }
    map_cursor_close(&cursor);
    return succeeded;
}

/* One of `list` and `map` is NULL. */
static bool write_container(Writer *writer, const List *list, Map *map, const Descent *outer) {
    Descent descent = *outer;
    if (!descend_into(writer->vm, &descent, list, map)) return false;
    buffer_add_char(&writer->out, list ? '[' : '{');
    if (!(list ? write_items(writer, list, &descent) : write_members(writer, map, &descent)))
        return false;
    break_line(writer, outer->depth);
    buffer_add_char(&writer->out, list ? ']' : '}');
    return buffer_is_whole(writer->vm, &writer->out);
}

static bool write_value(Writer *writer, Value value, const Descent *outer) {
    if (is_nil(value) || (is_real(value) && !isfinite(value.as.real))) {
        buffer_add_string(&writer->out, "null");
        return true;
    }
    if (is_bool(value) || is_number(value))
        return buffer_add_value(writer->vm, &writer->out, value);
    if (!is_container(value)) return write_as_string(writer, value);
    const List *list = list_of(value);
    Map *map = map_of(value);
    return list || map ? write_container(writer, list, map, outer) : write_as_string(writer, value);
}

Value json_dump(Vm *vm, Value value, bool is_indented) {
    Writer writer = {vm, vm_buffer(vm), is_indented};
    return finish_text(vm, &writer.out, write_value(&writer, value, &(Descent){0}));
}
