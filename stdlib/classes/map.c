/* The methods of `map`. */
#include "stdlib/classes/classes.h"

#include "runtime/convert.h"
#include "runtime/iterator.h"
#include "stdlib/native.h"

static Map *self(Args args) {
    return map_of(arg(args, 0));
}

static Value method_init(Vm *vm, Args args) {
    Map *map = self(args);
    if (map && map->count > 0) map_clear(vm, map);
    return nil_value();
}

static Value method_size(Vm *vm, Args args) {
    (void)vm;
    const Map *map = self(args);
    return map ? int_value(map->count) : nil_value();
}

static Value method_tobool(Vm *vm, Args args) {
    (void)vm;
    const Map *map = self(args);
    return map ? bool_value(map->count > 0) : nil_value();
}

static Value raise_key_error(Vm *vm, Value key) {
    String *text = value_to_string(vm, key);
    String *name = text ? string_intern(vm, text_of("key_error")) : NULL;
    if (name) raise_value(vm, string_value(name), string_value(text));
    object_release(vm, name);
    object_release(vm, text);
    return raised();
}

static Value method_item(Vm *vm, Args args) {
    Map *map = self(args);
    if (!map || args.count < 2) return nil_value();
    MapEntry *entry;
    Truth is_present = map_find(vm, map, arg(args, 1), &entry);
    if (is_present == TRUTH_RAISED) return raised();
    return is_present ? retain(entry->value) : raise_key_error(vm, arg(args, 1));
}

static Value method_setitem(Vm *vm, Args args) {
    Map *map = self(args);
    if (!map || args.count < 3 || is_nil(arg(args, 1))) return nil_value();
    return nil_or_raised(map_set(vm, map, arg(args, 1), arg(args, 2)));
}

static Value method_insert(Vm *vm, Args args) {
    Map *map = self(args);
    if (!map || args.count < 3) return nil_value();
    if (is_nil(arg(args, 1))) return bool_value(false);
    return truth_value(map_insert(vm, map, arg(args, 1), arg(args, 2)));
}

static Value method_find(Vm *vm, Args args) {
    Map *map = self(args);
    if (!map) return nil_value();
    MapEntry *entry;
    Truth is_present = map_find(vm, map, arg(args, 1), &entry);
    if (is_present == TRUTH_RAISED) return raised();
    return retain(is_present ? load(&entry->value) : arg(args, 2));
}

static Value method_contains(Vm *vm, Args args) {
    Map *map = self(args);
    if (!map || args.count < 2) return nil_value();
    MapEntry *entry;
    return truth_value(map_find(vm, map, arg(args, 1), &entry));
}

static Value method_remove(Vm *vm, Args args) {
    Map *map = self(args);
    return nil_or_raised(!map || map_remove(vm, map, arg(args, 1)) != TRUTH_RAISED);
}

static Value method_iter(Vm *vm, Args args) {
    Map *map = self(args);
    return map ? iterator_over_map(vm, map, ITERATE_MAP_VALUES) : nil_value();
}

static Value method_keys(Vm *vm, Args args) {
    Map *map = self(args);
    return map ? iterator_over_map(vm, map, ITERATE_MAP_KEYS) : nil_value();
}

static const Native methods[] = {
    {"init", method_init},     {"tostring", map_tostring}, {"size", method_size},
    {"tobool", method_tobool}, {"item", method_item},      {"setitem", method_setitem},
    {"insert", method_insert}, {"find", method_find},      {"contains", method_contains},
    {"remove", method_remove}, {"iter", method_iter},      {"keys", method_keys},
};

static Value make_payload(Vm *vm, Class *class) {
    (void)class;
    return object_value(map_new(vm, 0));
}

Class *map_class_new(Vm *vm) {
    return class_from_natives(vm, "map", NULL, NATIVES(methods), make_payload);
}
