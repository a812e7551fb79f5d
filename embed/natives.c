/* natives.c: the host's functions, classes and modules. */
#include <stdalign.h>

#include "embed/interpreter.h"
#include "runtime/call.h"
#include "runtime/handle.h"
#include "runtime/instance.h"
#include "runtime/module.h"

static void *allocate_lasting(Berry *berry, size_t size) {
    void *memory = arena_alloc(&berry->lasting, size);
    if (!memory) raise_out_of_memory(berry->vm);
    return memory;
}

/* Functions */

typedef struct HostFunction {
    Native native; /* first, so that a frame's `native` leads to the rest */
    Berry *berry;
    BerryFunction *function;
    void *context;
    char name[];
} HostFunction;

static Value call_host(Vm *vm, Args args) {
    const HostFunction *host = (const HostFunction *)vm->frame->native;
    if (host->berry->is_closed) return nil_value();
    Callback callback;
    callback_begin(host->berry, &callback, args);
    return callback_end(host->berry, host->function(host->berry, host->context));
}

static Value host_function(Berry *berry, BerryMethod method, void *context) {
    if (!api_require(berry, method.name, "the name")) return raised();
    if (!method.function)
        return raise_error(berry->vm, "api_error", "the function '%s' is NULL", method.name);
    size_t name_size = strlen(method.name) + 1;
    HostFunction *host = allocate_lasting(berry, sizeof *host + name_size);
    if (!host) return raised();
    *host = (HostFunction){{host->name, call_host}, berry, method.function, context};
    memcpy(host->name, method.name, name_size);
    return native_value(&host->native);
}

BerryValue berry_function(Berry *berry, const char *name, BerryFunction *function, void *context) {
    if (!api_enter(berry)) return BERRY_FAILED;
    return api_leave_with(berry, host_function(berry, (BerryMethod){name, function}, context));
}

BerryValue berry_argument(Berry *berry, size_t index) {
    if (!api_enter(berry)) return BERRY_FAILED;
    return api_leave_with(berry,
                          retain(arg(berry->callback ? berry->callback->args : NO_ARGS, index)));
}

size_t berry_argument_count(const Berry *berry) {
    return berry->callback ? berry->callback->args.count : 0;
}

static size_t method_count(const BerryMethod *methods) {
    size_t count = 0;
    while (methods && methods[count].name) count++;
    return count;
}

/* Classes */

typedef struct HostClass {
    HandleType type; /* first, so that a handle's `type` leads to the rest */
    Berry *berry;
    const BerryClass *description;
    void *context;
} HostClass;

/* A payload may hold any C type, which can need more alignment than the heap gives. */
enum { PAYLOAD_ALIGNMENT = alignof(max_align_t) };

static void *payload_in(Handle *handle) {
    return (char *)handle->data + -(uintptr_t)handle->data % PAYLOAD_ALIGNMENT;
}

static int finalize_payload(Vm *vm, Handle *handle) {
    (void)vm;
    const HostClass *host = (const HostClass *)handle->type;
    if (!host->description->finalize) return 0;
    bool was_closed = host->berry->is_closed;
    host->berry->is_closed = true;
    host->description->finalize(payload_in(handle), host->context);
    host->berry->is_closed = was_closed;
    return 0;
}

static Value make_payload(Vm *vm, Class *class) {
    return object_value(handle_new(vm, class->payload_context));
}

static bool declare_methods(Berry *berry, Class *class, const BerryMethod *methods, void *context) {
    for (; methods && methods->name; methods++) {
        Value function = host_function(berry, *methods, context);
        String *name = is_raised(function) ? NULL : api_name(berry, methods->name);
        Member *member = name ? class_declare(berry->vm, class, name, MEMBER_METHOD) : NULL;
        if (!member) return false;
        member->value = function;
    }
    return true;
}

static Value host_class(Berry *berry, const BerryClass *description, void *context) {
    if (description->payload_size > HEAP_LARGEST_BLOCK) return raise_out_of_memory(berry->vm);
    String *name = api_name(berry, description->name);
    HostClass *host = name ? allocate_lasting(berry, sizeof *host) : NULL;
    Class *class = host ? class_new(berry->vm, name, method_count(description->methods)) : NULL;
    if (!class || is_raised(api_hold(berry, object_value(class)))) return raised();

    HandleType type = {description->payload_size + PAYLOAD_ALIGNMENT, finalize_payload};
    *host = (HostClass){type, berry, description, context};
    class->is_builtin = true;
    class->make_payload = make_payload;
    class->payload_context = &host->type;
    class->variable_count = 1;
    if (!declare_methods(berry, class, description->methods, context)) return raised();
    return retain(object_value(class));
}

BerryValue berry_class(Berry *berry, const BerryClass *description, void *context) {
    if (!api_enter(berry)) return BERRY_FAILED;
    bool is_given = api_require(berry, description, "the class");
    return api_leave_with(berry, is_given ? host_class(berry, description, context) : raised());
}

static void *find_payload(Vm *vm, Value instance, const BerryClass *description) {
    Value payload = payload_of(instance);
    const HandleType *type = payload.tag == TAG_HANDLE ? payload.as.handle->type : NULL;
    if (type && type->finalize == finalize_payload &&
        ((const HostClass *)type)->description == description)
        return payload_in(payload.as.handle);
    raise_wrong_type(vm, description->name, instance);
    return NULL;
}

void *berry_payload(Berry *berry, BerryValue instance, const BerryClass *description) {
    if (!api_enter(berry)) return NULL;
    Value value = api_use(berry, instance);
    bool is_given = !is_raised(value) && api_require(berry, description, "the class");
    void *payload = is_given ? find_payload(berry->vm, value, description) : NULL;
    api_leave(berry, true);
    return payload;
}

/* Modules */

BerryValue berry_module(Berry *berry, const char *name, const BerryMethod *functions,
                        void *context) {
    if (!api_enter(berry)) return BERRY_FAILED;
    String *key = api_name(berry, name);
    Value module = key ? api_hold(berry, object_value(module_new(berry->vm, key))) : raised();
    for (; !is_raised(module) && functions && functions->name; functions++) {
        Value function = host_function(berry, *functions, context);
        if (!map_define(berry->vm, module.as.module->members, functions->name, function))
            module = raised();
    }
    return api_leave_with(berry, is_raised(module) ? module : retain(module));
}
