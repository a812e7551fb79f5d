#include "eval/specialize/invoke.h"

Value abandon_call(Frame *frame, Value callee, Frame *next, size_t count) {
    drop_arguments(frame->vm, next->slots, count);
    frame->vm->top = (Value *)next;
    release(frame->vm, callee);
    return raised();
}

/* The `init` that a new instance of `class` can be handed to directly, or NULL. The instance
 * and the arguments are only lent to its slots, so it must leave them there. */
static ALWAYS_INLINE Closure *direct_init(const Frame *frame, const Class *class, const Frame *next,
                                          size_t count) {
    if (class->epoch != frame->vm->class_epoch) return NULL;
    const Member *init = class->layout->nearest[SPECIAL_INIT];
    if (!init || init->value.tag != TAG_CLOSURE) return NULL;
    const Function *function = init->value.as.closure->function;
    bool is_direct = !function->replaces_parameters && can_enter(frame, function, next, count + 1);
    return is_direct ? init->value.as.closure : NULL;
}

static ALWAYS_INLINE Value construct(Node *node, Frame *frame, Value class, Closure *init,
                                     Frame *next, size_t count) {
    Vm *vm = frame->vm;
    Value instance = instance_new(vm, class.as.class);
    if (UNLIKELY(is_raised(instance))) {
        fail_with(node, frame, ARGS(class));
        return abandon_call(frame, class, next, count);
    }
    for (size_t i = count; i > 0; i--) next->slots[i] = load(&next->slots[i - 1]);
    next->slots[0] = instance;
    object_retain(init);
    Value result = run_in_frame(node, frame, init, next, count + 1, count + 1);

    /* A `deinit` can see this order, so it is that of the plain call. */
    object_release(vm, init);
    release(vm, is_raised(result) ? instance : result);
    if (UNLIKELY(is_raised(result))) fail_with(node, frame, ARGS(class));
    drop_arguments(vm, next->slots + 1, count);
    vm->top = (Value *)next;
    release(vm, class);
    return is_raised(result) ? result : instance;
}

NOINLINE Value invoke_any(Node *node, Frame *frame, Value callee, Frame *next, size_t count) {
    if (callee.tag == TAG_CLASS) {
        Closure *init = direct_init(frame, callee.as.class, next, count);
        if (init) return construct(node, frame, callee, init, next, count);
    } else if (callee.tag == TAG_NATIVE) {
        return invoke_native(node, frame, callee.as.native, next, count);
    } else if (callee.tag == TAG_CLOSURE &&
               can_enter(frame, callee.as.closure->function, next, count)) {
        return enter_directly(node, frame, callee.as.closure, next, count);
    }
    Value result = finish_call_with(node, frame, callee, next->slots, count);
    frame->vm->top = (Value *)next;
    return result;
}
