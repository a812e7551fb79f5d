#include "runtime/deinit.h"

#include "runtime/call.h"
#include "runtime/error.h"
#include "runtime/object.h"

enum {
    /* A `deinit` that drops the next link of a long chain would recurse once for each link. */
    MAX_DEINIT_NESTING = 32,
    /* What a `deinit` should have to itself, when a stack overflow is being unwound. */
    SPARE_CALLS = 32,
    SPARE_SLOTS = 1024,
    SPARE_C_STACK = 16 * 1024,
    /* At the end of the program, `deinit`s that keep making new instances have to stop. */
    LAST_ROUNDS = 4,
};

static DeinitLink *link_of(Instance *instance) {
    return (DeinitLink *)&instance->fields[instance->layout->field_count];
}

static bool is_empty(const DeinitLink *head) {
    return head->next == head;
}

static void link_append(DeinitLink *head, DeinitLink *link) {
    link->previous = head->previous;
    link->next = head;
    head->previous->next = link;
    head->previous = link;
}

static void link_remove(DeinitLink *link) {
    link->previous->next = link->next;
    link->next->previous = link->previous;
}

void deinit_start(Vm *vm) {
    vm->awaiting_deinit.previous = vm->awaiting_deinit.next = &vm->awaiting_deinit;
    vm->due_for_deinit.previous = vm->due_for_deinit.next = &vm->due_for_deinit;
}

void deinit_register(Vm *vm, Instance *instance) {
    instance->container.object.flags |= OBJECT_NEEDS_DEINIT;
    link_of(instance)->instance = instance;
    link_of(instance)->generation = vm->generation;
    link_append(&vm->awaiting_deinit, link_of(instance));
}

static void unregister(Instance *instance) {
    instance->container.object.flags &= (uint8_t)~OBJECT_NEEDS_DEINIT;
    link_remove(link_of(instance));
}

/* No exception can leave a `deinit`, since any release may have started it. An error is reported;
 * an exit or an interrupt is raised again at the next safe point. */
static void absorb_exception(Vm *vm) {
    if (vm->exception.kind == EXCEPTION_ERROR) {
        exception_report(vm);
        return;
    }
    if (vm->exception.kind == EXCEPTION_EXIT) {
        vm->exit_is_due = true;
        vm->exit_status = (int)vm->exception.value.as.integer;
        vm_ask_attention(vm);
    } else {
        vm_interrupt(vm);
    }
    exception_clear(vm);
}

/* Each class of the chain that defines a `deinit` has it run, the most derived first. */
static void call_deinit_methods(Vm *vm, Instance *instance) {
    for (Layout *layout = instance->layout; layout && layout->needs_deinit; layout = layout->base) {
        Member *member = class_own_member(vm, layout->class, vm->special_names[SPECIAL_DEINIT]);
        if (!member || !is_function(member->value)) continue;
        Value method = retain(member->value);
        Value result = call_value(vm, method, ARGS(object_value(instance)));
        if (is_raised(result)) {
            absorb_exception(vm);
        } else {
            release(vm, result);
        }
        release(vm, method);
    }
}

static void run_deinit(Vm *vm, Instance *instance) {
    unregister(instance);
    Exception pending = exception_take(vm);
    Handling *handling = vm->handling;
    Container *dying = vm->dying;
    uint32_t generation = vm->generation;
    vm->handling = NULL;
    vm->dying = NULL;
    vm->generation = link_of(instance)->generation + 1;
    vm->deinit_depth++;

    /* Each `deinit` may make the next instance to be dropped. That is recursion, but postponing
     * keeps it shallow, so no stack would ever overflow. */
    if (vm->generation <= vm->max_depth) {
        call_deinit_methods(vm, instance);
    } else {
        raise_error(vm, "runtime_error", "stack overflow (`%s::deinit` keeps making instances)",
                    instance->layout->class->name->bytes);
        exception_report(vm);
    }

    vm->deinit_depth--;
    vm->generation = generation;
    vm->dying = dying;
    vm->handling = handling;
    vm->exception = pending;
}

static bool has_room_to_run(const Vm *vm) {
    if (vm->frame->depth == 0) return true;
    return vm->deinit_depth < MAX_DEINIT_NESTING &&
           (vm->frame->depth + SPARE_CALLS <= vm->max_depth ||
            vm->frame->depth <= vm->max_depth / 2) &&
           vm->stack_end - vm->top > SPARE_SLOTS &&
           c_stack_address() > vm->c_stack_limit + SPARE_C_STACK;
}

void deinit_postpone(Vm *vm, Instance *instance) {
    object_retain(instance);
    link_remove(link_of(instance));
    link_append(&vm->due_for_deinit, link_of(instance));
    vm_ask_attention(vm);
}

void deinit_dying(Vm *vm, Instance *instance) {
    ring_append(&vm->tracked, &instance->container);
    if (!has_room_to_run(vm)) {
        deinit_postpone(vm, instance);
        return;
    }
    object_retain(instance);
    run_deinit(vm, instance);
    object_release_later(vm, &instance->container);
    deinit_run_due(vm);
}

bool deinit_run_due(Vm *vm) {
    if (is_empty(&vm->due_for_deinit)) return false;
    if (vm->deinit_depth > 0 || vm->is_running_due || !has_room_to_run(vm)) {
        vm_ask_attention(vm);
        return false;
    }
    vm->is_running_due = true;
    while (!is_empty(&vm->due_for_deinit)) {
        Instance *instance = vm->due_for_deinit.next->instance;
        run_deinit(vm, instance);
        object_release(vm, instance);
    }
    vm->is_running_due = false;
    return true;
}

void deinit_run_all(Vm *vm) {
    deinit_run_due(vm);
    for (int round = 0; round < LAST_ROUNDS; round++) {
        while (!is_empty(&vm->awaiting_deinit)) {
            deinit_postpone(vm, vm->awaiting_deinit.previous->instance);
        }
        deinit_run_due(vm);
    }
    while (!is_empty(&vm->awaiting_deinit)) unregister(vm->awaiting_deinit.next->instance);
}
