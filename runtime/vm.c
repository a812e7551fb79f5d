#include "runtime/vm.h"

#include <sys/random.h>

#include "runtime/cycles.h"
#include "runtime/deinit.h"
#include "runtime/error.h"
#include "runtime/globals.h"
#include "runtime/list.h"
#include "runtime/module.h"
#include "runtime/object.h"
#include "runtime/pointer.h"
#include "runtime/trace.h"

enum {
    /* The value stack has room for `max_depth` frames of this size, and one huge one. Pages that
     * are never touched cost nothing, so it does not count as heap. */
    SLOTS_PER_CALL = 64,
    SPARE_SLOTS = 256 * 1024,
    SMALLEST_STACK = 4096,
    /* What may be used below the last check of the C stack: the nodes of one function, and
     * whatever the C library needs. */
    C_STACK_MARGIN = UNDER_SANITIZER ? 256 * 1024 : 48 * 1024,
};

#define DEFAULT_MODULE_PATH "/usr/local/lib/berry/packages"

static bool make_stack(Vm *vm) {
    size_t slots = (size_t)vm->max_depth * SLOTS_PER_CALL + SPARE_SLOTS;
    for (; slots >= SMALLEST_STACK; slots /= 2) {
        vm->stack = allocator_get(&vm->heap.host, slots * sizeof(Value));
        if (!vm->stack) continue;
        vm->stack_end = vm->stack + slots - STACK_SLACK;
        vm->frame = (Frame *)vm->stack;
        *vm->frame = (Frame){.vm = vm};
        vm->top = vm->frame->slots;
        return true;
    }
    return false;
}

static bool make_name(Vm *vm, String **name, const char *text) {
    *name = string_intern(vm, text_of(text));
    return *name != NULL;
}

static bool make_names(Vm *vm) {
    for (int special = 0; special < SPECIAL_COUNT; special++) {
        if (!make_name(vm, &vm->special_names[special], special_name(special))) return false;
    }
    return make_name(vm, &vm->stop_iteration, "stop_iteration") &&
           make_name(vm, &vm->memory_error, "memory_error") &&
           make_name(vm, &vm->out_of_memory, "out of memory");
}

static bool make_tables(Vm *vm) {
    vm->globals = map_new(vm, 0);
    vm->builtins = map_new(vm, 0);
    vm->modules = map_new(vm, 0);
    vm->registry = map_new(vm, 0);
    vm->module_path = list_new(vm, 0);
    vm->undefined = module_from_natives(vm, "undefined", (Natives){0});
    return vm->globals && vm->builtins && vm->modules && vm->registry && vm->module_path &&
           vm->undefined &&
           list_push_owned(vm, vm->module_path, c_string_value(vm, DEFAULT_MODULE_PATH));
}

/* Maps keep insertion order, so a script can never tell what the seed is. */
static uint64_t random_seed(const Vm *vm) {
    uint64_t seed = 0;
    return getentropy(&seed, sizeof seed) == 0 ? seed : (uintptr_t)vm;
}

Vm *vm_new(const VmConfig *config) {
    const Allocator *host = config->allocator ? config->allocator : &system_allocator;
    Vm *vm = allocator_get(host, sizeof *vm);
    if (!vm) return NULL;
    memset(vm, 0, sizeof *vm);
    heap_init(vm, host, config->max_memory);
    ring_init(&vm->tracked);
    deinit_start(vm);
    vm->max_depth = config->max_depth ? config->max_depth : DEFAULT_MAX_DEPTH;
    vm->host = config->host;
    vm->hash_seed = random_seed(vm);
    vm->class_epoch = 1;
    vm->options.specialize = true;

    if (make_stack(vm) && make_names(vm) && make_tables(vm)) return vm;
    vm_free(vm);
    return NULL;
}

void vm_finish(Vm *vm) {
    deinit_run_all(vm);
    vm_report_finalizer_error(vm);
}

static void release_program(Vm *vm) {
    exception_clear(vm);
    trace_release(vm, vm->last_trace);
    vm->last_trace = NULL;
    globals_dispose(vm);
    void *roots[] = {vm->globals,     vm->builtins,   vm->modules,    vm->module_path,
                     vm->registry,    vm->undefined,  vm->list_class, vm->map_class,
                     vm->bytes_class, vm->range_class};
    for (size_t i = 0; i < COUNT_OF(roots); i++) object_release(vm, roots[i]);
    cycles_collect_quietly(vm);
}

static void release_names(Vm *vm) {
    for (size_t i = 0; i < SPECIAL_COUNT; i++) object_release(vm, vm->special_names[i]);
    for (size_t i = 0; i < COUNT_OF(vm->byte_strings); i++) object_release(vm, vm->byte_strings[i]);
    for (size_t i = 0; i < COUNT_OF(vm->type_names); i++) object_release(vm, vm->type_names[i]);
    object_release(vm, vm->empty_string);
    object_release(vm, vm->stop_iteration);
    object_release(vm, vm->memory_error);
    object_release(vm, vm->out_of_memory);
    heap_free(vm, vm->interned, vm->interned_capacity * sizeof *vm->interned);
}

size_t vm_free(Vm *vm) {
    vm_finish(vm);
    vm->observer = NULL;
    pointer_close_all(vm);
    release_program(vm);
    vm_report_finalizer_error(vm); /* files that were still open have just been closed */
    trace_free_spare(vm);
    release_names(vm);

    size_t leaked = (size_t)(vm->heap.allocations - vm->heap.frees);
    Allocator host = vm->heap.host;
    heap_dispose(vm);
    size_t slots = (size_t)(vm->stack_end - vm->stack) + STACK_SLACK;
    allocator_free(&host, vm->stack, slots * sizeof(Value));
    allocator_free(&host, vm, sizeof *vm);
    return leaked;
}

void vm_set_stack_budget(Vm *vm, size_t budget) {
    uintptr_t here = c_stack_address();
    vm->c_stack_limit = (budget < here ? here - budget : 0) + C_STACK_MARGIN;
}

void vm_interrupt(Vm *vm) {
    atomic_store(&vm->is_interrupted, true);
    vm_ask_attention(vm);
}

static bool raise_io_error(Vm *vm, const char *what, int error) {
    char reason[128] = "";
    (void)strerror_r(error, reason, sizeof reason);
    raise_error(vm, "io_error", "%s: %s", what, reason);
    return false;
}

void vm_report_finalizer_error(Vm *vm) {
    int error = vm->finalizer_error;
    if (!error) return;
    vm->finalizer_error = 0;
    Exception pending = exception_take(vm);
    raise_io_error(vm, "a file that was left open could not be written", error);
    exception_report(vm);
    vm->exception = pending;
}

bool vm_write(Vm *vm, Text text) {
    int error = vm->host.write ? vm->host.write(vm->host.context, text) : 0;
    return !error || raise_io_error(vm, "cannot write to standard output", error);
}

bool vm_flush(Vm *vm) {
    int error = vm->host.flush ? vm->host.flush(vm->host.context) : 0;
    return !error || raise_io_error(vm, "cannot write to standard output", error);
}
