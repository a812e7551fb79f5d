/* run.c: running programs, calling functions, and the names that scripts and host share. */
#include "embed/interpreter.h"
#include "eval/solid/solid.h"
#include "runtime/globals.h"
#include "runtime/map.h"
#include "runtime/member.h"

/* `callee` may be `raised()`. */
static Value call_to_end(Berry *berry, Value callee, Args args) {
    Vm *vm = berry->vm;
    Value result = is_raised(callee) ? callee : call_value(vm, callee, args);
    /* An exit or an interrupt may have come after the callee's last safe point. */
    if (is_raised(result) || safe_point(vm)) return result;
    release(vm, result);
    return raised();
}

/* Takes over `chunk`, which may be `raised()`. */
static BerryValue run_and_leave(Berry *berry, Value chunk) {
    return api_leave_with(berry, call_to_end(berry, api_hold(berry, chunk), NO_ARGS));
}

BerryValue berry_run(Berry *berry, const char *source) {
    if (!api_enter(berry)) return BERRY_FAILED;
    if (!api_require(berry, source, "the source")) return api_leave_with(berry, raised());
    return run_and_leave(berry, compile_text(berry->vm, "string", text_of(source), 0));
}

BerryValue berry_run_file(Berry *berry, const char *path) {
    if (!api_enter(berry)) return BERRY_FAILED;
    if (!api_require(berry, path, "the path")) return api_leave_with(berry, raised());
    return run_and_leave(berry, compile_file(berry->vm, path, 0));
}

BerryValue berry_run_image(Berry *berry, const void *image, size_t size) {
    if (!api_enter(berry)) return BERRY_FAILED;
    if (!api_require(berry, image, "the image")) return api_leave_with(berry, raised());
    Refusal refusal = {0};
    Value chunk = compile_image(berry->vm, (Text){image, size}, NULL, 0, &refusal);
    return run_and_leave(berry,
                         refusal.cause ? raise_refusal(berry->vm, "image", &refusal) : chunk);
}

BerryValue berry_compile(Berry *berry, const char *name, const char *source, size_t length) {
    if (!api_enter(berry)) return BERRY_FAILED;
    if (!api_require(berry, name, "the name") || !api_require(berry, source, "the source"))
        return api_leave_with(berry, raised());
    return api_leave_with(berry, compile_text(berry->vm, name, (Text){source, length}, 0));
}

/* `receiver` goes in front of the arguments, unless it is NULL. */
static Value call_with_tickets(Berry *berry, Value callee, const Value *receiver,
                               const BerryValue *arguments, size_t count) {
    Vm *vm = berry->vm;
    Value *first = is_raised(callee) ? NULL : stack_reserve(vm, 1);
    if (!first) return raised();
    *first = receiver ? *receiver : nil_value();
    Args args;
    Value result = raised();
    if (api_use_all(berry, arguments, count, &args))
        result = call_to_end(berry, callee, receiver ? (Args){first, count + 1} : args);
    vm->top = first;
    return result;
}

BerryValue berry_call(Berry *berry, BerryValue callee, const BerryValue *arguments, size_t count) {
    if (!api_enter(berry)) return BERRY_FAILED;
    Value function = api_use(berry, callee);
    return api_leave_with(berry, call_with_tickets(berry, function, NULL, arguments, count));
}

BerryValue berry_call_method(Berry *berry, BerryValue object, const char *name,
                             const BerryValue *arguments, size_t count) {
    if (!api_enter(berry)) return BERRY_FAILED;
    Value receiver = api_use(berry, object);
    String *key = is_raised(receiver) ? NULL : api_name(berry, name);
    bool takes_receiver = false;
    Value method =
        key ? api_hold(berry, method_get(berry->vm, receiver, key, &takes_receiver)) : raised();
    return api_leave_with(berry, call_with_tickets(berry, method, takes_receiver ? &receiver : NULL,
                                                   arguments, count));
}

BerryValue berry_import(Berry *berry, const char *name) {
    if (!api_enter(berry)) return BERRY_FAILED;
    String *key = api_name(berry, name);
    Value module = raised();
    Truth found = key ? import_module(berry->vm, key, true, &module) : TRUTH_RAISED;
    if (found == TRUTH_FALSE) raise_error(berry->vm, "import_error", "module '%s' not found", name);
    return api_leave_with(berry, found == TRUTH_TRUE ? module : raised());
}

static Value find_global(Vm *vm, const char *name) {
    const Global *global = global_find(vm, text_of(name));
    const Value *value = global ? &global->value : map_peek(vm, vm->builtins, text_of(name));
    return value ? retain(*value) : raise_error(vm, "attribute_error", "'%s' undeclared", name);
}

BerryValue berry_get_global(Berry *berry, const char *name) {
    if (!api_enter(berry)) return BERRY_FAILED;
    bool has_name = api_require(berry, name, "the name");
    return api_leave_with(berry, has_name ? find_global(berry->vm, name) : raised());
}

bool berry_set_global(Berry *berry, const char *name, BerryValue value) {
    if (!api_enter(berry)) return false;
    Value stored = api_use(berry, value);
    return api_leave(berry, !is_raised(stored) && api_require(berry, name, "the name") &&
                                global_set(berry->vm, text_of(name), stored));
}

bool berry_register_module(Berry *berry, const char *name, BerryValue module) {
    if (!api_enter(berry)) return false;
    Value stored = api_use(berry, module);
    return api_leave(berry, !is_raised(stored) && api_require(berry, name, "the name") &&
                                import_register(berry->vm, text_of(name), stored));
}

BerryValue berry_load_solid(Berry *berry, const BerrySolid *solid) {
    if (!api_enter(berry)) return BERRY_FAILED;
    if (!api_require(berry, solid, "the solid") || !api_require(berry, solid->name, "its name") ||
        !api_require(berry, solid->bytes, "its data"))
        return api_leave_with(berry, raised());
    Refusal refusal = {0};
    Text bytes = {(const char *)solid->bytes, solid->size};
    Value value = solid_load_any(berry->vm, bytes, NULL, &refusal);
    if (refusal.cause) value = raise_refusal(berry->vm, solid->name, &refusal);
    return api_leave_with(berry, value);
}

BerryValue berry_register_solid(Berry *berry, const BerrySolid *solid) {
    BerryValue value = berry_load_solid(berry, solid);
    if (!berry_ok(value)) return value;
    bool is_known = berry_type(berry, value) == BERRY_MODULE
                        ? berry_register_module(berry, solid->name, value)
                        : berry_set_global(berry, solid->name, value);
    if (!is_known) berry_release(berry, value);
    return is_known ? value : BERRY_FAILED;
}
