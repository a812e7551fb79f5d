#include "runtime/call.h"

#include "runtime/cycles.h"
#include "runtime/deinit.h"
#include "runtime/error.h"
#include "runtime/iterator.h"
#include "runtime/member.h"
#include "runtime/observer.h"
#include "runtime/trace.h"

Value raise_stack_overflow(Vm *vm) {
    if (vm->frame->depth >= vm->max_depth) {
        return raise_error(vm, "runtime_error", "stack overflow (more than %u calls deep)",
                           vm->max_depth);
    }
    return raise_error(vm, "runtime_error", "stack overflow (no stack left at %u calls deep)",
                       vm->frame->depth);
}

bool vm_attend(Vm *vm) {
    atomic_store(&vm->needs_attention, false);
    if (vm->collection_is_due) cycles_collect(vm);
    deinit_run_due(vm);
    vm_report_finalizer_error(vm);

    if (atomic_exchange(&vm->is_interrupted, false)) {
        raise_interrupt(vm);
        return false;
    }
    if (!vm->exit_is_due) return true;
    if (vm->deinit_depth > 0) {
        vm_ask_attention(vm); /* let this `deinit` finish first */
        return true;
    }
    vm->exit_is_due = false;
    raise_exit(vm, vm->exit_status);
    return false;
}

bool may_call_after_all(Vm *vm) {
    if (vm->frame->depth < vm->max_depth && !c_stack_is_low(vm)) return safe_point(vm);
    raise_stack_overflow(vm);
    return false;
}

static COLD Value call_observed_native(Vm *vm, Frame *frame, Args args) {
    OBSERVE(vm, enter_call, frame, args);
    Value result = frame->native->call(vm, args);
    OBSERVE(vm, leave_call, frame, result);
    return result;
}

Value call_native(Vm *vm, const Native *native, Args args) {
    Frame *caller = vm->frame;
    if (!may_call(vm)) return raised();

    Frame frame = {.vm = vm, .caller = caller, .native = native, .depth = caller->depth + 1};
    vm->frame = &frame;
    Value result =
        UNLIKELY(vm->observer) ? call_observed_native(vm, &frame, args) : native->call(vm, args);
    vm->frame = caller;
    if (UNLIKELY(is_raised(result))) trace_add_native(vm, native, args);
    return result;
}

static Value call_iterator(Vm *vm, Iterator *iterator) {
    Value item;
    return iterator_next(iterator, &item) ? item : raise_stop_iteration(vm);
}

static Value construct(Vm *vm, Class *class, Args args) {
    Value instance = instance_new(vm, class);
    if (is_raised(instance)) return instance;
    const Member *init = layout_of(vm, instance)->nearest[SPECIAL_INIT];
    if (!init || !is_function(init->value)) return instance;

    Value method = retain(init->value);
    Value result = call_with_receiver(vm, method, instance, args);
    release(vm, method);
    if (is_raised(result)) {
        release(vm, instance);
        return result;
    }
    release(vm, result);
    return instance;
}

/* `()` may itself be a callable instance or module, even the same one. */
static Value call_through_member(Vm *vm, Value callee, Args args) {
    if (c_stack_is_low(vm)) return raise_stack_overflow(vm);
    bool is_module = callee.tag == TAG_MODULE;
    Value method = is_module ? member_get(vm, callee, vm->special_names[SPECIAL_CALL])
                             : special_require(vm, callee, SPECIAL_CALL);
    if (is_raised(method)) return method;
    Value result =
        is_module ? call_value(vm, method, args) : call_with_receiver(vm, method, callee, args);
    release(vm, method);
    return result;
}

Value call_value(Vm *vm, Value callee, Args args) {
    switch (callee.tag) {
    case TAG_CLOSURE: return callee.as.closure->function->enter(vm, callee.as.closure, args);
    case TAG_NATIVE: return call_native(vm, callee.as.native, args);
    case TAG_ITERATOR: return call_iterator(vm, callee.as.iterator);
    case TAG_CLASS: return construct(vm, callee.as.class, args);
    default: break;
    }
    if (is_instance(callee) || callee.tag == TAG_MODULE)
        return call_through_member(vm, callee, args);
    return raise_error(vm, "type_error", "'%s' value is not callable", type_name(callee));
}

Value call_with_receiver(Vm *vm, Value callee, Value receiver, Args args) {
    Value *all = stack_reserve(vm, args.count + 1);
    if (!all) return raised();
    all[0] = receiver;
    for (size_t i = 0; i < args.count; i++) all[i + 1] = load(&args.items[i]);
    Value result = call_value(vm, callee, (Args){all, args.count + 1});
    vm->top = all;
    return result;
}
