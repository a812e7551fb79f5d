/* The module `os.path`. */
#include "stdlib/modules/modules.h"

#include <sys/stat.h>

#include "stdlib/native.h"

typedef enum PathKind { PATH_ABSENT, PATH_DIRECTORY, PATH_FILE } PathKind;

static PathKind kind_of_path(Args args) {
    const char *path = path_arg(args, 0);
    struct stat status;
    if (!path || stat(path, &status) != 0) return PATH_ABSENT;
    return S_ISDIR(status.st_mode) ? PATH_DIRECTORY : PATH_FILE;
}

static Value function_exists(Vm *vm, Args args) {
    (void)vm;
    return bool_value(kind_of_path(args) != PATH_ABSENT);
}

static Value function_isdir(Vm *vm, Args args) {
    (void)vm;
    return bool_value(kind_of_path(args) == PATH_DIRECTORY);
}

static Value function_isfile(Vm *vm, Args args) {
    (void)vm;
    return bool_value(kind_of_path(args) == PATH_FILE);
}

static Value function_join(Vm *vm, Args args) {
    Buffer path = vm_buffer(vm);
    for (size_t i = 0; i < args.count; i++) {
        const String *part = string_arg(args, i);
        if (!part) {
            buffer_free(&path);
            return raise_error(vm, "type_error", "arguments must be string");
        }
        if (part->bytes[0] == '/') path.length = 0;
        if (path.length > 0 && path.bytes[path.length - 1] != '/') buffer_add_char(&path, '/');
        buffer_add_text(&path, string_text(part));
    }
    return finish_text(vm, &path, true);
}

/* The place after the last `wanted` in `text`; 0 if there is none. */
static size_t after_last(Text text, char wanted) {
    size_t at = text.length;
    while (at > 0 && text.bytes[at - 1] != wanted) at--;
    return at;
}

/* The start of the run of `repeated` that ends at `end`. */
static size_t start_of_run(Text text, size_t end, char repeated) {
    while (end > 0 && text.bytes[end - 1] == repeated) end--;
    return end;
}

static Value function_split(Vm *vm, Args args) {
    if (!string_arg(args, 0)) return nil_value();
    Text path = string_text(arg(args, 0).as.string);
    size_t tail = after_last(path, '/');
    size_t head_end = start_of_run(path, tail, '/');
    return text_pair(vm, (Text){path.bytes, head_end > 0 ? head_end : tail}, text_from(path, tail));
}

static Value function_splitext(Vm *vm, Args args) {
    if (!string_arg(args, 0)) return nil_value();
    Text path = string_text(arg(args, 0).as.string);
    size_t after_dot = after_last(path, '.');
    /* The dots that start a name, as in `.profile`, begin no extension. */
    bool has_extension = start_of_run(path, after_dot, '.') > after_last(path, '/');
    size_t cut = has_extension ? after_dot - 1 : path.length;
    return text_pair(vm, (Text){path.bytes, cut}, text_from(path, cut));
}

static const Native functions[] = {
    {"exists", function_exists}, {"isdir", function_isdir}, {"isfile", function_isfile},
    {"join", function_join},     {"split", function_split}, {"splitext", function_splitext},
};

Value path_module_load(Vm *vm) {
    return object_value(module_from_natives(vm, "path", NATIVES(functions)));
}
