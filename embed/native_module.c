/* native_module.c: `import` of a shared library. */
#include <dlfcn.h>

#include "embed/interpreter.h"
#include "runtime/map.h"

#define INTERPRETER_KEY "embed.interpreter"
#define ENTRY_NAME "berry_module_v1"

/* It stays loaded until the interpreter is freed, since values point into its code. */
typedef struct Library {
    void *handle;
    struct Library *next;
} Library;

typedef BerryValue Entry(Berry *berry);

/* NULL on failure. */
static Entry *open_library(Berry *berry, const char *path) {
    Vm *vm = berry->vm;
    Library *library = arena_alloc(&berry->lasting, sizeof *library);
    /* Without a slash, dlopen would search the system's folders. */
    const char *exact = arena_printf(&berry->lasting, "%s%s", strchr(path, '/') ? "" : "./", path);
    if (!library || !exact) {
        raise_out_of_memory(vm);
        return NULL;
    }
    void *handle = dlopen(exact, RTLD_NOW | RTLD_LOCAL);
    if (!handle) {
        raise_error(vm, "import_error", "cannot import '%s': %s", path, dlerror());
        return NULL;
    }
    *library = (Library){handle, berry->libraries};
    berry->libraries = library;

    /* ISO C has no cast from a data pointer to a function pointer. */
    union {
        void *address;
        Entry *entry;
    } symbol = {dlsym(handle, ENTRY_NAME)};
    if (!symbol.address)
        raise_error(vm, "import_error", "cannot import '%s': it does not define " ENTRY_NAME, path);
    return symbol.entry;
}

static Value load_native_module(Vm *vm, const char *path, String *name) {
    (void)name;
    Berry *berry = map_peek(vm, vm->registry, text_of(INTERPRETER_KEY))->as.ptr;
    Entry *entry = open_library(berry, path);
    if (!entry) return raised();
    Callback callback;
    callback_begin(berry, &callback, NO_ARGS);
    return callback_end(berry, entry(berry));
}

bool native_modules_allow(Berry *berry) {
    if (!map_define(berry->vm, berry->vm->registry, INTERPRETER_KEY, ptr_value(berry)))
        return false;
    berry->vm->load_native_module = load_native_module;
    return true;
}

void native_modules_close(Berry *berry) {
    for (const Library *each = berry->libraries; each; each = each->next) dlclose(each->handle);
}
