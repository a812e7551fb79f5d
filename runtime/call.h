/* call.h: frames, calls, and the guards that keep recursion from crashing.
 *
 * A script function's frame sits on the value stack, its slots straight after its header. The
 * stack never moves, so a pointer to a slot stays good. Walking a tree also recurses in C, so
 * each call checks the depth, the value stack and the C stack. */
#ifndef RUNTIME_CALL_H
#define RUNTIME_CALL_H

#include "runtime/function.h"

struct Frame {
    Vm *vm;
    Frame *caller;
    Closure *closure;     /* borrowed from the caller; NULL in a native's frame */
    const Native *native; /* only in a native's frame */
    struct Node *at;      /* in a script's frame: the node that last called out, or NULL */
    uint32_t depth;       /* the outermost call has 1 */
    Value slots[];
};

enum {
    FRAME_HEADER_SLOTS = sizeof(Frame) / sizeof(Value),
    /* There are this many slots past `stack_end`, so that a few arguments need no check. */
    STACK_SLACK = 1024,
};
_Static_assert(sizeof(Frame) % sizeof(Value) == 0, "a header takes up whole slots");

/* Calls a function, a class, or an instance or module that has `()`. */
Value call_value(Vm *vm, Value callee, Args args);

/* The same with `receiver` in front of the arguments. */
Value call_with_receiver(Vm *vm, Value callee, Value receiver, Args args);

/* Calls a native in a frame of its own. */
Value call_native(Vm *vm, const Native *native, Args args);

/* Raises the runtime_error for recursion that is too deep. */
COLD Value raise_stack_overflow(Vm *vm);

/* The portable way costs a register in every handler that asks. */
static ALWAYS_INLINE uintptr_t c_stack_address(void) {
#if defined(__x86_64__) && !defined(__ILP32__)
    uintptr_t address;
    __asm__ volatile("mov %%rsp, %0" : "=r"(address));
    return address;
#else
    return (uintptr_t)__builtin_frame_address(0);
#endif
}

/* C code that recurses on a script's data without calling through this module asks at each
 * level, and gives up with `raise_stack_overflow`. */
static ALWAYS_INLINE bool c_stack_is_low(const Vm *vm) {
    return UNLIKELY(c_stack_address() < vm->c_stack_limit);
}

/* Room for `count` values on the value stack, which the caller gives back by setting `vm->top`
 * to the result. Raises a stack overflow. */
static inline Value *stack_reserve(Vm *vm, size_t count) {
    Value *start = vm->top;
    if (UNLIKELY((ptrdiff_t)count > vm->stack_end - start)) {
        raise_stack_overflow(vm);
        return NULL;
    }
    vm->top += count;
    return start;
}

static ALWAYS_INLINE bool vm_needs_attention(Vm *vm) {
    return atomic_load_explicit(&vm->needs_attention, memory_order_relaxed);
}

/* Asks for `vm_attend` to be called at the next safe point. */
static inline void vm_ask_attention(Vm *vm) {
    atomic_store_explicit(&vm->needs_attention, true, memory_order_release);
}

/* Not COLD, nor is `may_call_after_all`: GCC would take the code that follows a call for cold too.
 */
NOINLINE bool vm_attend(Vm *vm);

/* Every call and every pass of a loop is a safe point: the place for work that may run script
 * code, such as a cycle collection, and for an interrupt to be raised. */
static ALWAYS_INLINE bool safe_point(Vm *vm) {
    return LIKELY(!vm_needs_attention(vm)) || vm_attend(vm);
}

NOINLINE bool may_call_after_all(Vm *vm);

/* The guards and the safe point with which a call begins. */
static ALWAYS_INLINE bool may_call(Vm *vm) {
    bool is_unusual =
        vm->frame->depth >= vm->max_depth || c_stack_is_low(vm) || vm_needs_attention(vm);
    return LIKELY(!is_unusual) || may_call_after_all(vm);
}

#endif
