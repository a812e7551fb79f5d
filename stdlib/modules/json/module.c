/* The module `json`. */
#include "stdlib/modules/modules.h"

#include "stdlib/modules/json/json.h"
#include "stdlib/native.h"

static Value function_load(Vm *vm, Args args) {
    const String *text = string_arg(args, 0);
    return text ? json_load(vm, text) : nil_value();
}

static Value function_dump(Vm *vm, Args args) {
    const String *style = string_arg(args, 1);
    return json_dump(vm, arg(args, 0), style && text_is(string_text(style), "format"));
}

static const Native functions[] = {{"load", function_load}, {"dump", function_dump}};

Value json_module_load(Vm *vm) {
    return object_value(module_from_natives(vm, "json", NATIVES(functions)));
}
