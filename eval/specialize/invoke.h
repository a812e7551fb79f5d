/* invoke.h: the cheap way into a script function or a native.
 *
 * The arguments are evaluated straight into the place where the callee's slots will be, leaving a
 * gap for its frame's header. If the callee is a script function they are its parameters already:
 * nothing is copied and no count is touched. */
#ifndef EVAL_SPECIALIZE_INVOKE_H
#define EVAL_SPECIALIZE_INVOKE_H

#include "eval/plain/handlers.h"
#include "eval/specialize/operand.h"

/* Calls with more are left to the plain handler. So many fit in STACK_SLACK at every depth. */
enum { MAX_QUICK_ARGUMENTS = 10 };

COLD Value abandon_call(Frame *frame, Value callee, Frame *next, size_t count);

/* Calls anything at all. Takes over `callee` and the arguments. */
Value invoke_any(Node *node, Frame *frame, Value callee, Frame *next, size_t count);

/* The header of the callee's frame. The room of `count` arguments after it is taken. */
static ALWAYS_INLINE Frame *reserve_call(Vm *vm, size_t count) {
    Frame *next = (Frame *)vm->top;
    vm->top = next->slots + count;
    return next;
}

static ALWAYS_INLINE bool can_enter(const Frame *frame, const Function *function, const Frame *next,
                                    size_t count) {
    Vm *vm = frame->vm;
    return LIKELY(function->is_simple) && LIKELY(count <= function->parameter_count) &&
           LIKELY(next->slots + function->frame_size <= vm->stack_end) &&
           LIKELY(frame->depth < vm->max_depth) && LIKELY(!c_stack_is_low(vm)) &&
           LIKELY(!vm_needs_attention(vm));
}

/* `can_enter` holds. Runs the function, and releases all its slots but the first `kept`. */
static ALWAYS_INLINE Value run_in_frame(Node *node, Frame *frame, Closure *closure, Frame *next,
                                        size_t count, size_t kept) {
    Vm *vm = frame->vm;
    const Function *function = closure->function;
    Value *end = next->slots + function->frame_size;
    for (Value *slot = next->slots + count; slot < end; slot++) slot->tag = TAG_NIL;
    next->vm = vm;
    next->caller = frame;
    next->closure = closure;
    next->at = NULL;
    next->depth = frame->depth + 1;
    frame->at = node;
    vm->top = end;
    vm->frame = next;

    Value result = returned(run(function->body, next));

    for (Value *slot = next->slots + function->outer_slot_count; slot != next->slots + kept;) {
        release(vm, load(--slot));
    }
    vm->frame = frame;
    return result;
}

/* `can_enter` holds. Takes over `closure` and the arguments. */
static ALWAYS_INLINE Value enter_directly(Node *node, Frame *frame, Closure *closure, Frame *next,
                                          size_t count) {
    Vm *vm = frame->vm;
    Value result = run_in_frame(node, frame, closure, next, count, 0);
    vm->top = (Value *)next;
    if (UNLIKELY(is_raised(result))) fail(node, frame);
    release(vm, (Value){TAG_CLOSURE, {.closure = closure}});
    return result;
}

static ALWAYS_INLINE Value invoke_native(Node *node, Frame *frame, const Native *native,
                                         Frame *next, size_t count) {
    Vm *vm = frame->vm;
    frame->at = node;
    Value result = call_native(vm, native, (Args){next->slots, count});
    if (UNLIKELY(is_raised(result))) fail(node, frame);
    while (count > 0) release(vm, load(&next->slots[--count]));
    vm->top = (Value *)next;
    return result;
}

/* Evaluates the `count` arguments of a CALL into the slots after the first `given`, and calls.
 * Takes over `callee` and what is in those slots. `expected` is the tag that gets inline code. */
static ALWAYS_INLINE Value invoke(Node *node, Frame *frame, Value callee, Frame *next, size_t given,
                                  size_t count, Tag expected) {
#pragma GCC unroll 3
    for (size_t i = 0; i < count; i++) {
        Value argument = evaluate(node->as.call.arguments.items[i], frame);
        if (UNLIKELY(is_raised(argument))) return abandon_call(frame, callee, next, given + i);
        next->slots[given + i] = argument;
    }
    count += given;
    if (LIKELY(callee.tag == expected)) {
        if (expected == TAG_NATIVE)
            return invoke_native(node, frame, callee.as.native, next, count);
        if (can_enter(frame, callee.as.closure->function, next, count)) {
            return enter_directly(node, frame, callee.as.closure, next, count);
        }
    }
    return invoke_any(node, frame, callee, next, count);
}

#endif
