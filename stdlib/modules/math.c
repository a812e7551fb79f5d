/* The module `math`. */
#include "stdlib/modules/modules.h"

#include <math.h>

#include "stdlib/native.h"

static double deg(double radians) {
    return radians * (180 / M_PI);
}

static double rad(double degrees) {
    return degrees * (M_PI / 180);
}

/* The functions of one real. Given anything but a number, each gives 0. */
/* clang-format off */
/*    in Berry  in C */
#define REAL_FUNCTIONS(X) \
    X(abs,      fabs)     \
    X(ceil,     ceil)     \
    X(floor,    floor)    \
    X(round,    round)    \
    X(sqrt,     sqrt)     \
    X(exp,      exp)      \
    X(log,      log)      \
    X(log10,    log10)    \
    X(sin,      sin)      \
    X(cos,      cos)      \
    X(tan,      tan)      \
    X(asin,     asin)     \
    X(acos,     acos)     \
    X(atan,     atan)     \
    X(sinh,     sinh)     \
    X(cosh,     cosh)     \
    X(tanh,     tanh)     \
    X(deg,      deg)      \
    X(rad,      rad)
/* clang-format on */

#define AS_FUNCTION(name, in_c)                                   \
    static Value function_##name(Vm *vm, Args args) {             \
        (void)vm;                                                 \
        Value x = arg(args, 0);                                   \
        return real_value(is_number(x) ? in_c(as_number(x)) : 0); \
    }
REAL_FUNCTIONS(AS_FUNCTION)

static Value apply_to_two(double function(double, double), Args args) {
    Value a = arg(args, 0), b = arg(args, 1);
    return real_value(is_number(a) && is_number(b) ? function(as_number(a), as_number(b)) : 0);
}

static Value function_pow(Vm *vm, Args args) {
    (void)vm;
    return apply_to_two(pow, args);
}

static Value function_atan2(Vm *vm, Args args) {
    (void)vm;
    return apply_to_two(atan2, args);
}

static Value function_isnan(Vm *vm, Args args) {
    (void)vm;
    return bool_value(is_real(arg(args, 0)) && isnan(arg(args, 0).as.real));
}

static Value function_isinf(Vm *vm, Args args) {
    (void)vm;
    return bool_value(is_real(arg(args, 0)) && isinf(arg(args, 0).as.real));
}

static bool is_less(Value a, Value b) {
    return is_int(a) && is_int(b) ? a.as.integer < b.as.integer : as_number(a) < as_number(b);
}

static ALWAYS_INLINE Value extreme(Vm *vm, Args args, bool wants_least) {
    Value best = arg(args, 0);
    bool has_real = false;
    for (size_t i = 0; i < args.count; i++) {
        Value next = arg(args, i);
        if (!is_number(next)) return raise_error(vm, "type_error", "arguments must be numbers");
        has_real = has_real || is_real(next);
        if (wants_least ? is_less(next, best) : is_less(best, next)) best = next;
    }
    return has_real ? real_value(as_number(best)) : best;
}

static Value function_min(Vm *vm, Args args) {
    return extreme(vm, args, true);
}

static Value function_max(Vm *vm, Args args) {
    return extreme(vm, args, false);
}

/* SplitMix64, by Steele, Lea and Flood: a counter, scrambled. Any seed is a good one. */
static Value function_rand(Vm *vm, Args args) {
    (void)args;
    uint64_t bits = vm->random_state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return int_value((int64_t)((bits ^ bits >> 31) >> 33));
}

static Value function_srand(Vm *vm, Args args) {
    if (is_int(arg(args, 0))) vm->random_state = (uint64_t)arg(args, 0).as.integer;
    return nil_value();
}

#define AS_NATIVE(name, in_c) {#name, function_##name},
static const Native real_functions[] = {REAL_FUNCTIONS(AS_NATIVE)};

static const Native other_functions[] = {
    {"pow", function_pow},     {"atan2", function_atan2}, {"isnan", function_isnan},
    {"isinf", function_isinf}, {"min", function_min},     {"max", function_max},
    {"rand", function_rand},   {"srand", function_srand},
};

static bool define_constants(Vm *vm, Map *members) {
    return map_define(vm, members, "pi", real_value(M_PI)) &&
           map_define(vm, members, "inf", real_value(INFINITY)) &&
           map_define(vm, members, "nan", real_value(NAN)) &&
           map_define(vm, members, "imax", int_value(INT64_MAX)) &&
           map_define(vm, members, "imin", int_value(INT64_MIN));
}

Value math_module_load(Vm *vm) {
    Module *module = module_from_natives(vm, "math", NATIVES(real_functions));
    bool succeeded = module && define_natives(vm, module->members, NATIVES(other_functions)) &&
                     define_constants(vm, module->members);
    return finish_object(vm, module, succeeded);
}
