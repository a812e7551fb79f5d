#include "stdlib/stdlib.h"

#include "stdlib/builtins/builtins.h"
#include "stdlib/classes/classes.h"
#include "stdlib/modules/modules.h"
#include "stdlib/native.h"

#define FEATURES_KEY "stdlib.features"

/* `os` is last, so that a smaller count leaves it out. */
static const BuiltinModule modules[] = {
    {"string", string_module_load}, {"math", math_module_load},
    {"json", json_module_load},     {"time", time_module_load},
    {"global", global_module_load}, {"sys", sys_module_load},
    {"gc", gc_module_load},         {"introspect", introspect_module_load},
    {"debug", debug_module_load},   {"solidify", solidify_module_load},
    {"strict", strict_module_load}, {"undefined", undefined_module_load},
    {"os", os_module_load},
};

static bool install_class(Vm *vm, Class **place, Class *class) {
    *place = class;
    return class && map_define(vm, vm->builtins, class->name->bytes, retain(object_value(class)));
}

static bool install_classes(Vm *vm) {
    return install_class(vm, &vm->list_class, list_class_new(vm)) &&
           install_class(vm, &vm->map_class, map_class_new(vm)) &&
           install_class(vm, &vm->range_class, range_class_new(vm)) &&
           install_class(vm, &vm->bytes_class, bytes_class_new(vm));
}

static bool install_functions(Vm *vm, unsigned features) {
    Map *builtins = vm->builtins;
    return define_natives(vm, builtins, basic_builtins) &&
           define_natives(vm, builtins, conversion_builtins) &&
           define_natives(vm, builtins, type_builtins) &&
           define_native(vm, builtins, &format_native) &&
           (!(features & STDLIB_FILES) || define_native(vm, builtins, &open_native)) &&
           (!(features & STDLIB_INPUT) || define_native(vm, builtins, &input_native));
}

bool stdlib_install(Vm *vm, unsigned features) {
    vm->builtin_modules = modules;
    vm->builtin_module_count = COUNT_OF(modules) - (features & STDLIB_OS ? 0 : 1);
    return map_define(vm, vm->registry, FEATURES_KEY, int_value(features)) && install_classes(vm) &&
           install_functions(vm, features);
}

bool stdlib_has(Vm *vm, StdlibFeature feature) {
    const Value *features = map_peek(vm, vm->registry, text_of(FEATURES_KEY));
    return features && (features->as.integer & feature) != 0;
}
