/* import.c: finding, running and caching modules. */
#include <sys/stat.h>

#include "eval/compile.h"
#include "runtime/error.h"
#include "runtime/list.h"
#include "runtime/module.h"

/* A module may import itself once more, as one that guards against the cycle does. */
enum { MAX_LOADS_AT_ONCE = 2 };

typedef struct Import {
    String *name;
    struct Import *outer;
    /* The first file of the right name that holds no program, such as the reference's bytecode.
     * It is an error only if nothing better turns up. */
    Buffer passed_over;
} Import;

#define NO_FILES_KEY "import.no_files"
#define REGISTERED_KEY "import.registered"

static const char *const ENDINGS[] = {"", ".bec", ".be", ".so"};

static bool is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

/* Takes over `chunk`, which may be `raised()`. */
static Truth run_chunk(Vm *vm, Value chunk, Value *module) {
    if (is_raised(chunk)) return TRUTH_RAISED;
    *module = call_value(vm, chunk, NO_ARGS);
    release(vm, chunk);
    return is_raised(*module) ? TRUTH_RAISED : TRUTH_TRUE;
}

static Truth load_file(Vm *vm, Import *import, const char *path, bool is_library, Value *module) {
    if (is_library) {
        if (!vm->load_native_module) return TRUTH_FALSE;
        *module = vm->load_native_module(vm, path, import->name);
        return is_raised(*module) ? TRUTH_RAISED : TRUTH_TRUE;
    }
    Refusal refusal;
    Value chunk = compile_or_refuse(vm, path, CHUNK_LOCAL | CHUNK_IMPORTED, &refusal);
    if (refusal.status == SOURCE_IS_BYTECODE || refusal.status == SOURCE_IS_BINARY) {
        if (import->passed_over.length == 0)
            buffer_printf(&import->passed_over, "'%s': %s", path, refusal.cause);
        return TRUTH_FALSE;
    }
    return run_chunk(vm, refusal.cause ? raise_refusal(vm, path, &refusal) : chunk, module);
}

/* An empty `directory` is the working directory. */
static Truth search_directory(Vm *vm, Import *import, Text directory, Value *module) {
    Buffer path = vm_buffer(vm);
    if (import->name->bytes[0] != '/') buffer_add_text(&path, directory);
    if (path.length > 0 && path.bytes[path.length - 1] != '/') buffer_add_char(&path, '/');
    buffer_add_text(&path, string_text(import->name));
    size_t stem_length = path.length;

    Truth found = TRUTH_FALSE;
    for (size_t i = 0; i < COUNT_OF(ENDINGS) && found == TRUTH_FALSE; i++) {
        path.length = stem_length;
        buffer_add_string(&path, ENDINGS[i]);
        const char *file = buffer_c_string(&path);
        if (path.failed) {
            raise_out_of_memory(vm);
            found = TRUTH_RAISED;
        } else if (strlen(file) == path.length && is_file(file)) {
            found = load_file(vm, import, file, i + 1 == COUNT_OF(ENDINGS), module);
        }
    }
    buffer_free(&path);
    return found;
}

static Text directory_of(const char *file) {
    const char *slash = strrchr(file, '/');
    return (Text){file, slash ? (size_t)(slash - file) + 1 : 0};
}

/* NULL if it is the host that imports. */
static const Tree *importing_tree(const Vm *vm) {
    const Frame *frame = vm->frame;
    while (frame && !frame->closure) frame = frame->caller;
    return frame ? frame->closure->function->unit->tree : NULL;
}

static Truth search_files(Vm *vm, Import *import, Value *module) {
    if (!import_may_use_files(vm)) return TRUTH_FALSE;
    const Tree *importer = importing_tree(vm);
    const char *source = importer ? importer->source->name : "";
    const char *image = importer ? importer->image_path : NULL;
    Truth found = search_directory(vm, import, directory_of(image ? image : source), module);
    for (uint32_t i = vm->module_path->count; found == TRUTH_FALSE && i-- > 0;) {
        Value entry = vm->module_path->items[i];
        if (is_string(entry))
            found = search_directory(vm, import, string_text(entry.as.string), module);
    }
    if (found == TRUTH_FALSE) found = search_directory(vm, import, text_of(""), module);
    /* An image may have been written far from the modules that its source lies among. */
    if (found == TRUTH_FALSE && image)
        found = search_directory(vm, import, directory_of(source), module);
    if (found != TRUTH_FALSE || import->passed_over.length == 0) return found;
    raise_error(vm, "import_error", "cannot import %s", buffer_c_string(&import->passed_over));
    return TRUTH_RAISED;
}

bool import_forbid_files(Vm *vm) {
    return map_define(vm, vm->registry, NO_FILES_KEY, bool_value(true));
}

bool import_may_use_files(Vm *vm) {
    return !map_peek(vm, vm->registry, text_of(NO_FILES_KEY));
}

/* Borrowed; NULL if the host has registered no module. */
static Map *registered_modules(Vm *vm) {
    const Value *modules = map_peek(vm, vm->registry, text_of(REGISTERED_KEY));
    return modules ? modules->as.map : NULL;
}

bool import_register(Vm *vm, Text name, Value module) {
    if (!registered_modules(vm) &&
        !map_define(vm, vm->registry, REGISTERED_KEY, object_value(map_new(vm, 0))))
        return false;
    String *key = string_intern(vm, name);
    bool succeeded = key && map_set(vm, registered_modules(vm), string_value(key), module);
    if (succeeded) map_remove(vm, vm->modules, string_value(key));
    object_release(vm, key);
    return succeeded;
}

static Truth find_module(Vm *vm, Import *import, Value *module) {
    const Map *registered = registered_modules(vm);
    const MapEntry *entry = registered ? map_find_string(vm, registered, import->name) : NULL;
    if (entry) {
        *module = retain(entry->value);
        return TRUTH_TRUE;
    }
    for (size_t i = 0; i < vm->builtin_module_count; i++) {
        if (text_is(string_text(import->name), vm->builtin_modules[i].name)) {
            *module = vm->builtin_modules[i].load(vm);
            return is_raised(*module) ? TRUTH_RAISED : TRUTH_TRUE;
        }
    }
    return search_files(vm, import, module);
}

/* A module's `init` runs once, and what it returns is imported in the module's place. Takes over
 * `module`. */
static Value initialized(Vm *vm, Value module) {
    if (module.tag != TAG_MODULE) return module;
    const MapEntry *entry =
        map_find_string(vm, module.as.module->members, vm->special_names[SPECIAL_INIT]);
    if (!entry) return module;
    Value init = retain(entry->value);
    Value replacement = call_value(vm, init, ARGS(module));
    release(vm, init);
    release(vm, module);
    return replacement;
}

static bool is_circular(const Vm *vm, const String *name) {
    int loads = 0;
    for (const Import *each = vm->importing; each; each = each->outer) {
        loads += string_equal(each->name, name);
    }
    return loads >= MAX_LOADS_AT_ONCE;
}

static Truth load_module(Vm *vm, String *name, Value *module) {
    if (is_circular(vm, name)) {
        raise_error(vm, "import_error", "circular import of module '%s'", name->bytes);
        return TRUTH_RAISED;
    }
    Import import = {name, vm->importing, vm_buffer(vm)};
    vm->importing = &import;
    Truth found = find_module(vm, &import, module);
    if (found == TRUTH_TRUE) *module = initialized(vm, *module);
    vm->importing = import.outer;
    buffer_free(&import.passed_over);
    return found == TRUTH_TRUE && is_raised(*module) ? TRUTH_RAISED : found;
}

Truth import_module(Vm *vm, String *name, bool should_cache, Value *module) {
    const MapEntry *cached = map_find_string(vm, vm->modules, name);
    if (cached) {
        *module = retain(load(&cached->value));
        return TRUTH_TRUE;
    }
    Value loaded = nil_value();
    Truth found = load_module(vm, name, &loaded);
    if (found != TRUTH_TRUE) return found;
    if (should_cache && !map_set(vm, vm->modules, string_value(name), loaded)) {
        release(vm, loaded);
        return TRUTH_RAISED;
    }
    *module = loaded;
    return TRUTH_TRUE;
}
