/* The builtins that are about neither types nor conversions. */
#include "stdlib/builtins/builtins.h"

#include "eval/eval.h"
#include "runtime/bytes.h"
#include "runtime/convert.h"
#include "runtime/iterator.h"
#include "runtime/member.h"
#include "runtime/module.h"
#include "runtime/operators.h"
#include "stdlib/native.h"
#include "stdlib/stream.h"

static Value builtin_assert(Vm *vm, Args args) {
    Truth holds = value_truth(vm, arg(args, 0));
    if (holds != TRUTH_FALSE) return nil_or_raised(holds == TRUTH_TRUE);
    if (!string_arg(args, 1)) return raise_error(vm, "assert_failed", "assert failed!");

    Value name = c_string_value(vm, "assert_failed");
    if (is_raised(name)) return name;
    raise_value(vm, name, arg(args, 1));
    release(vm, name);
    return raised();
}

/* A line is gathered and written in one go. Only the text of an instance can run script code,
 * which may print or raise, so what comes before an instance is written first. */
static Value builtin_print(Vm *vm, Args args) {
    Buffer line = vm_buffer(vm);
    for (size_t i = 0; i < args.count; i++) {
        Value value = arg(args, i);
        if (i > 0) buffer_add_char(&line, ' ');
        if (i > 0 && is_instance(value) && is_raised(print_buffer(vm, &line))) return raised();
        if (!buffer_add_value(vm, &line, value)) return finish_text(vm, &line, false);
    }
    buffer_add_char(&line, '\n');
    return print_buffer(vm, &line);
}

static Value builtin_input(Vm *vm, Args args) {
    const String *prompt = string_arg(args, 0);
    if (prompt && !vm_write(vm, string_text(prompt))) return raised();
    if (!vm_flush(vm)) return raised();

    Buffer line = vm_buffer(vm);
    bool succeeded = stream_read_line(vm, stdin, &line);
    if (line.length > 0 && line.bytes[line.length - 1] == '\n') line.length--;
    return finish_text(vm, &line, succeeded);
}

static Value builtin_size(Vm *vm, Args args) {
    Value value = arg(args, 0);
    switch (value.tag) {
    case TAG_STRING: return int_value(value.as.string->length);
    case TAG_LIST: return int_value(value.as.list->count);
    case TAG_MAP: return int_value(value.as.map->count);
    case TAG_BYTES: return int_value((int64_t)value.as.bytes->size);
    default: break;
    }
    if (!is_instance(value)) return nil_value();
    Value size;
    Truth has_size = special_try(vm, SPECIAL_SIZE, ARGS(value), &size);
    return has_size == TRUTH_TRUE ? size : nil_or_raised(has_size == TRUTH_FALSE);
}

static Value builtin_module(Vm *vm, Args args) {
    return object_value(module_new(vm, string_arg(args, 0)));
}

static Value builtin_compile(Vm *vm, Args args) {
    const String *text = string_arg(args, 0);
    const String *mode = string_arg(args, 1);
    if (!text) return nil_value();
    unsigned flags = mode && is_true(arg(args, 2)) ? CHUNK_LOCAL : 0;
    if (!mode || text_is(string_text(mode), "string"))
        return compile_text(vm, "string", string_text(text), flags);
    if (!text_is(string_text(mode), "file")) return nil_value();

    if (path_arg(args, 0) && stdlib_has(vm, STDLIB_FILES))
        return compile_file(vm, text->bytes, flags);
    return raise_error(vm, "io_error", "cannot open file '%s'.", text->bytes);
}

/* The arguments are copied, because the callee may change the list that they came from. */
static Value call_spreading(Vm *vm, Value callee, Args first, const List *rest) {
    List *all = list_new(vm, first.count + rest->count);
    if (!all) return raised();
    for (size_t i = 0; i < first.count; i++) all->items[all->count++] = retain(first.items[i]);
    for (size_t i = 0; i < rest->count; i++) all->items[all->count++] = retain(rest->items[i]);
    Value result = call_value(vm, callee, (Args){all->items, all->count});
    object_release(vm, all);
    return result;
}

static Value builtin_call(Vm *vm, Args args) {
    Value callee = arg(args, 0);
    if (!is_function(callee) && callee.tag != TAG_CLASS)
        return raise_error(vm, "value_error", "first argument must be a function or a class");
    const List *rest = args.count > 1 ? list_of(arg(args, args.count - 1)) : NULL;
    if (!rest) return call_value(vm, callee, args_after(args, 1));
    return call_spreading(vm, callee, (Args){args.items + 1, args.count - 2}, rest);
}

static Value builtin_iterator(Vm *vm, Args args) {
    return iterator_for(vm, arg(args, 0));
}

static const Native functions[] = {
    {"assert", builtin_assert},         {"print", builtin_print},     {"size", builtin_size},
    {"module", builtin_module},         {"compile", builtin_compile}, {"call", builtin_call},
    {"__iterator__", builtin_iterator},
};

const Natives basic_builtins = {functions, COUNT_OF(functions)};
const Native input_native = {"input", builtin_input};
