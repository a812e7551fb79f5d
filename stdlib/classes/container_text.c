/* The text of lists and maps, which may nest, and may contain themselves. */
#include "stdlib/classes/classes.h"

#include "runtime/convert.h"
#include "stdlib/native.h"

static bool add_container(Vm *vm, Buffer *out, Value container, size_t depth);

/* Nested containers share one buffer, so the time is linear in the length of the text. */
static bool add_element(Vm *vm, Buffer *out, Value element, size_t depth) {
    if (element.tag == TAG_LIST || element.tag == TAG_MAP)
        return add_container(vm, out, element, depth + 1);
    return buffer_add_element(vm, out, element) && buffer_is_whole(vm, out);
}

static bool add_list_items(Vm *vm, Buffer *out, const List *list, size_t depth) {
    bool succeeded = true;
    for (size_t i = 0; succeeded && i < list->count; i++) {
        if (i > 0) buffer_add_string(out, ", ");
        Value item = retain(list->items[i]);
        succeeded = add_element(vm, out, item, depth);
        release(vm, item);
    }
    return succeeded;
}

static bool add_entry(Vm *vm, Buffer *out, const MapEntry *entry, size_t depth) {
    Value key = retain(entry->key), value = retain(entry->value);
    bool succeeded = add_element(vm, out, key, depth);
    buffer_add_string(out, ": ");
    succeeded = succeeded && add_element(vm, out, value, depth);
    release(vm, key);
    release(vm, value);
    return succeeded;
}

static bool add_map_entries(Vm *vm, Buffer *out, Map *map, size_t depth) {
    MapCursor cursor;
    map_cursor_open(&cursor, map);
    bool succeeded = true;
    const MapEntry *entry;
    for (size_t i = 0; succeeded && (entry = map_cursor_next(&cursor)); i++) {
        if (i > 0) buffer_add_string(out, ", ");
        succeeded = add_entry(vm, out, entry, depth);
    }
    map_cursor_close(&cursor);
    return succeeded;
}

static bool add_container(Vm *vm, Buffer *out, Value container, size_t depth) {
    if (!may_descend(vm, depth) || !safe_point(vm) || !buffer_is_whole(vm, out)) return false;
    bool is_list = container.tag == TAG_LIST;
    Object *object = container.as.object;
    if (object->flags & OBJECT_PRINTING) {
        buffer_add_string(out, is_list ? "[...]" : "{...}");
        return true;
    }
    object->flags |= OBJECT_PRINTING;
    buffer_add_char(out, is_list ? '[' : '{');
    bool succeeded = is_list ? add_list_items(vm, out, container.as.list, depth)
                             : add_map_entries(vm, out, container.as.map, depth);
    buffer_add_char(out, is_list ? ']' : '}');
    object->flags &= (uint8_t)~OBJECT_PRINTING;
    return succeeded;
}

static Value text_of_container(Vm *vm, void *container) {
    if (!container) return nil_value();
    Buffer out = vm_buffer(vm);
    return finish_text(vm, &out, add_container(vm, &out, object_value(container), 0));
}

Value list_tostring(Vm *vm, Args args) {
    return text_of_container(vm, list_of(arg(args, 0)));
}

Value map_tostring(Vm *vm, Args args) {
    return text_of_container(vm, map_of(arg(args, 0)));
}
