/* The module `time`. */
#include "stdlib/modules/modules.h"

#include <time.h>

#include "stdlib/native.h"

static Value function_time(Vm *vm, Args args) {
    (void)vm, (void)args;
    return int_value(time(NULL));
}

static Value function_clock(Vm *vm, Args args) {
    (void)vm, (void)args;
    return real_value((double)clock() / CLOCKS_PER_SEC);
}

static Value function_dump(Vm *vm, Args args) {
    Value epoch = arg(args, 0);
    if (!is_int(epoch)) return nil_value();
    time_t seconds = (time_t)epoch.as.integer;
    struct tm local;
    if (seconds != epoch.as.integer || !localtime_r(&seconds, &local)) return nil_value();

    const NamedInt fields[] = {
        {"year", (int64_t)local.tm_year + 1900},
        {"month", local.tm_mon + 1},
        {"day", local.tm_mday},
        {"hour", local.tm_hour},
        {"min", local.tm_min},
        {"sec", local.tm_sec},
        {"weekday", local.tm_wday},
        {"epoch", seconds},
    };
    return map_of_ints(vm, fields, COUNT_OF(fields));
}

static const Native functions[] = {
    {"time", function_time},
    {"clock", function_clock},
    {"dump", function_dump},
};

Value time_module_load(Vm *vm) {
    return object_value(module_from_natives(vm, "time", NATIVES(functions)));
}
