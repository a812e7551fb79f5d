/* The module `debug`: the call stack, and the interpreter's counters. */
#include "stdlib/modules/modules.h"

#include "eval/eval.h"
#include "stdlib/native.h"
#include "stdlib/own_members.h"

#define GC_DEBUG_KEY "stdlib.gcdebug"

/* Level 0 is the running native. NULL beyond the outermost call. */
static const Frame *frame_at(const Vm *vm, uint64_t level) {
    const Frame *frame = vm->frame;
    for (; level > 0 && frame->depth > 0; level--) frame = frame->caller;
    return frame->depth > 0 ? frame : NULL;
}

static Value function_caller(Vm *vm, Args args) {
    const Frame *frame = frame_at(vm, magnitude_of(int_arg_or(args, 0, 1)));
    if (!frame) return nil_value();
    return frame->closure ? retain(object_value(frame->closure)) : native_value(frame->native);
}

static Value function_calldepth(Vm *vm, Args args) {
    (void)args;
    return int_value(vm->frame->depth);
}

/* For `(index[, level])`. */
static Value variable_name(Vm *vm, Args args, Text name_of(const Function *, size_t)) {
    if (args.count == 0) return raise_error(vm, "value_error", "too few arguments");
    Value index = arg(args, 0), level = args.count > 1 ? arg(args, 1) : int_value(1);
    if (!is_int(index) || !is_int(level))
        return raise_error(vm, "value_error", "invalid argument(s) value");
    if (index.as.integer < 0)
        return raise_error(vm, "value_error", "variable index cannot be less than 0");
    const Frame *frame = level.as.integer > 0 ? frame_at(vm, (uint64_t)level.as.integer) : NULL;
    if (!frame) return raise_error(vm, "value_error", "invalid call depth level");

    if (!frame->closure) return nil_value();
    Text name = name_of(frame->closure->function, (size_t)index.as.integer);
    return name.bytes ? text_value(vm, name) : nil_value();
}

static Value function_varname(Vm *vm, Args args) {
    return variable_name(vm, args, function_local_name);
}

static Value function_upvname(Vm *vm, Args args) {
    return variable_name(vm, args, function_capture_name);
}

static Value function_attrdump(Vm *vm, Args args) {
    if (args.count == 0) return nil_value();
    Value owner = arg(args, 0);
    Buffer out = vm_buffer(vm);
    buffer_printf(&out, "value type <%s>, attributes:\n", type_name(owner));
    OwnMember member;
    for (size_t i = 0; own_member_at(vm, owner, i, &member); i++) {
        buffer_add_char(&out, '\t');
        buffer_add_text(&out, string_text(member.name));
        buffer_printf(&out, ": <%s>\n", member.is_variable ? "var" : type_name(member.value));
    }
    return print_buffer(vm, &out);
}

static Value function_codedump(Vm *vm, Args args) {
    Value function = arg(args, 0);
    if (function.tag != TAG_CLOSURE) return nil_value();
    Buffer out = vm_buffer(vm);
    function_write_tree(function.as.closure->function, &out);
    return print_buffer(vm, &out);
}

static Value function_traceback(Vm *vm, Args args) {
    (void)args;
    Buffer out = vm_buffer(vm);
    write_last_traceback(vm, &out);
    return print_buffer(vm, &out);
}

/* The flag is kept for the scripts that set it, and changes nothing. */
static Value function_gcdebug(Vm *vm, Args args) {
    Value setting = arg(args, 0);
    if (is_bool(setting) && !map_define(vm, vm->registry, GC_DEBUG_KEY, setting)) return raised();
    const Value *flag = map_peek(vm, vm->registry, text_of(GC_DEBUG_KEY));
    return bool_value(flag && is_true(*flag));
}

static Value function_top(Vm *vm, Args args) {
    (void)args;
    return int_value(vm->top - vm->stack);
}

static Value function_allocs(Vm *vm, Args args) {
    (void)args;
    return int_value((int64_t)vm->heap.allocations);
}

static Value function_frees(Vm *vm, Args args) {
    (void)args;
    return int_value((int64_t)vm->heap.frees);
}

static Value function_reallocs(Vm *vm, Args args) {
    (void)args;
    return int_value((int64_t)vm->heap.resizes);
}

/* The zeros stand for the steps of a bytecode machine, which scripts may ask about. */
static Value function_counters(Vm *vm, Args args) {
    (void)args;
    const NamedInt counters[] = {
        {"instruction", 0},
        {"vmenter", 0},
        {"call", 0},
        {"get", 0},
        {"set", 0},
        {"getgbl", 0},
        {"try", 0},
        {"raise", (int64_t)vm->counters.raises},
        {"objects", (int64_t)(vm->counters.objects_made - vm->counters.objects_freed)},
        {"mem_alloc", (int64_t)vm->heap.allocations},
        {"mem_free", (int64_t)vm->heap.frees},
        {"mem_realloc", (int64_t)vm->heap.resizes},
    };
    return map_of_ints(vm, counters, COUNT_OF(counters));
}

static const Native functions[] = {
    {"caller", function_caller},
    {"calldepth", function_calldepth},
    {"varname", function_varname},
    {"upvname", function_upvname},
    {"attrdump", function_attrdump},
    {"codedump", function_codedump},
    {"traceback", function_traceback},
    {"gcdebug", function_gcdebug},
    {"top", function_top},
    {"allocs", function_allocs},
    {"frees", function_frees},
    {"reallocs", function_reallocs},
    {"counters", function_counters},
};

Value debug_module_load(Vm *vm) {
    return object_value(module_from_natives(vm, "debug", NATIVES(functions)));
}
