/* interpreter.c: puts an interpreter together, and takes it apart. */
#include "embed/interpreter.h"

#include <errno.h>
#include <stdio.h>

#include "eval/compile.h"
#include "stdlib/stdlib.h"

const char *berry_version(void) {
    return PROJECT_VERSION;
}

static int write_output(void *context, Text text) {
    Berry *berry = context;
    if (!berry->options.write)
        return fwrite(text.bytes, 1, text.length, stdout) == text.length ? 0 : errno;
    Callback callback;
    callback_begin(berry, &callback, NO_ARGS);
    int error = berry->options.write(berry->options.context, text.bytes, text.length);
    return callback_end_quietly(berry) ? error : 0;
}

static int flush_output(void *context) {
    const Berry *berry = context;
    return berry->options.write || fflush(stdout) == 0 ? 0 : errno;
}

static void report(void *context, Vm *vm, const Exception *exception) {
    Berry *berry = context;
    Buffer buffer = buffer_new(&berry->allocator);
    exception_write_report(vm, exception, false, &buffer);
    const char *text = buffer_c_string(&buffer);
    if (buffer.failed) text = "memory_error: out of memory\n";
    if (berry->options.report) {
        Callback callback;
        callback_begin(berry, &callback, NO_ARGS);
        berry->options.report(berry->options.context, text);
        callback_end_quietly(berry);
    } else {
        flush_output(berry);
        fputs(text, stderr);
    }
    buffer_free(&buffer);
}

/* It has no Vm yet. */
static Berry *interpreter_new(Allocator allocator) {
    Berry *berry = allocator_get(&allocator, sizeof *berry);
    if (!berry) return NULL;
    *berry = (Berry){.allocator = allocator};
    arena_init(&berry->lasting, &berry->allocator);
    berry->report = buffer_new(&berry->allocator);
    return berry;
}

static void free_shell(Berry *berry) {
    Allocator allocator = berry->allocator;
    native_modules_close(berry);
    arena_free(&berry->lasting);
    allocator_free(&allocator, berry, sizeof *berry);
}

static void adopt(Berry *berry, Vm *vm) {
    berry->vm = vm;
    /* Serial numbers start at random, so that another interpreter's tickets do not fit. */
    berry->tickets.last_serial = (uint32_t)(vm->hash_seed >> 16);
}

Berry *interpreter_around(Vm *vm) {
    Berry *berry = interpreter_new(vm->heap.host);
    if (!berry) return NULL;
    adopt(berry, vm);
    if (native_modules_allow(berry)) return berry;
    free_shell(berry);
    return NULL;
}

static bool is_listed(const char *const *names, const char *name) {
    while (*names && strcmp(*names, name) != 0) names++;
    return *names != NULL;
}

static bool keep_only_modules(Berry *berry, const char *const *names) {
    Vm *vm = berry->vm;
    BuiltinModule *kept = arena_alloc(&berry->lasting, vm->builtin_module_count * sizeof *kept);
    if (!kept) return false;
    size_t count = 0;
    for (size_t i = 0; i < vm->builtin_module_count; i++) {
        if (is_listed(names, vm->builtin_modules[i].name)) kept[count++] = vm->builtin_modules[i];
    }
    vm->builtin_modules = kept;
    vm->builtin_module_count = count;
    return true;
}

static bool install_library(Berry *berry) {
    unsigned wanted = berry->options.features;
    unsigned features =
        (wanted & BERRY_FILES ? STDLIB_FILES : 0) | (wanted & BERRY_OS ? STDLIB_OS : 0) |
        (wanted & BERRY_INPUT ? STDLIB_INPUT : 0) | (wanted & BERRY_POINTERS ? STDLIB_POINTERS : 0);
    return stdlib_install(berry->vm, features) &&
           (wanted & BERRY_FILES || import_forbid_files(berry->vm)) &&
           (!(wanted & BERRY_NATIVE_MODULES) || native_modules_allow(berry)) &&
           (!berry->options.modules || keep_only_modules(berry, berry->options.modules));
}

Berry *berry_new_sized(const BerryOptions *options, size_t options_size) {
    BerryOptions own = {0};
    if (options) memcpy(&own, options, options_size < sizeof own ? options_size : sizeof own);
    Berry *berry =
        interpreter_new(own.allocate ? (Allocator){own.allocate, own.context} : system_allocator);
    if (!berry) return NULL;
    berry->options = own;
    berry->sets_stack_budget = true;
    Vm *vm = vm_new(&(VmConfig){
        .allocator = &berry->allocator,
        .max_memory = own.max_memory,
        .max_depth = own.max_depth,
        .host = {write_output, flush_output, report, berry},
    });
    if (!vm) {
        free_shell(berry);
        return NULL;
    }
    adopt(berry, vm);
    if (install_library(berry)) return berry;
    interpreter_free(berry);
    return NULL;
}

size_t interpreter_free(Berry *berry) {
    Vm *vm = berry->vm;
    /* A `deinit` may still call native functions, and they may use their tickets. */
    api_enter(berry);
    exception_clear(vm);
    vm_finish(vm);
    berry->is_closed = true;
    exception_free(vm, &berry->error);
    buffer_free(&berry->report);
    tickets_free(vm, &berry->tickets);
    size_t leaked = vm_free(vm);
    free_shell(berry);
    return leaked;
}

void berry_free(Berry *berry) {
    if (berry && berry->level == 0 && !berry->is_closed) interpreter_free(berry);
}

void *berry_context(const Berry *berry) {
    return berry->options.context;
}

void berry_interrupt(Berry *berry) {
    vm_interrupt(berry->vm);
}
