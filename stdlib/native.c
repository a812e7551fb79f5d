#include "stdlib/native.h"

Value print_buffer(Vm *vm, Buffer *text) {
    bool succeeded = buffer_is_whole(vm, text) && vm_write(vm, buffer_text(text));
    buffer_free(text);
    return nil_or_raised(succeeded);
}

Value text_pair(Vm *vm, Text first, Text second) {
    List *pair = list_new(vm, 2);
    bool succeeded = pair && list_push_owned(vm, pair, text_value(vm, first)) &&
                     list_push_owned(vm, pair, text_value(vm, second));
    return finish_object(vm, pair, succeeded);
}

Value map_of_ints(Vm *vm, const NamedInt *fields, size_t count) {
    Map *map = map_new(vm, count);
    bool succeeded = map != NULL;
    for (size_t i = 0; succeeded && i < count; i++)
        succeeded = map_define(vm, map, fields[i].name, int_value(fields[i].number));
    return finish_object(vm, map, succeeded);
}

bool define_native(Vm *vm, Map *members, const Native *function) {
    return map_define(vm, members, function->name, native_value(function));
}

bool define_natives(Vm *vm, Map *members, Natives functions) {
    for (size_t i = 0; i < functions.count; i++) {
        if (!define_native(vm, members, &functions.items[i])) return false;
    }
    return true;
}
