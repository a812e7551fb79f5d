/* functions.c: making closures, and the callee's side of a call. */
#include "eval/plain/handlers.h"

#include "eval/plain/variables.h"
#include "runtime/list.h"
#include "runtime/observer.h"

Value run_function(Node *node, Frame *frame) {
    Closure *closure = closure_new(frame->vm, node->cache.pointer);
    if (!closure) return fail(node, frame);
    const FunctionScope *scope = node->as.function.scope;
    for (uint32_t i = 0; i < scope->capture_count; i++) {
        const Capture *capture = &scope->captures[i];
        closure->cells[i] = capture->is_parent_local ? frame->slots[capture->variable->slot].as.cell
                                                     : frame->closure->cells[capture->index];
        object_retain(closure->cells[i]);
    }
    return object_value(closure);
}

/* The name is declared first, so that the function can capture it and call itself. */
Value run_def(Node *node, Frame *frame) {
    Node *name = node->as.declarator.name;
    bool is_local = name->as.name.binding.kind == BINDING_LOCAL;
    if (is_local && is_raised(variable_assign(name, frame, nil_value()))) return raised();
    Value closure = run(node->as.declarator.value, frame);
    if (!is_local || is_raised(closure)) return variable_assign(name, frame, closure);
    store(frame->vm, variable_place(name, frame), closure);
    return nil_value();
}

bool begin_function(Frame *frame) {
    const Function *function = frame->closure->function;
    const FunctionScope *scope = function->node->as.function.scope;
    uint32_t given = function->parameter_count + (function->node->as.function.rest != NULL);

    for (const Variable *each = scope->scope->variables; each; each = each->next) {
        Value value = nil_value();
        if (each == scope->class_alias) {
            value = retain(object_value(function->owner));
        } else if (each->slot < given) {
            value = load(&frame->slots[each->slot]);
        } else if (!each->is_hoisted) {
            continue;
        }
        if (!local_initialize(each, frame, value)) {
            fail(function->node, frame);
            return false;
        }
    }
    return true;
}

/* Missing arguments are nil. Extra ones go to `*rest`, or are dropped. */
static ALWAYS_INLINE bool bind_arguments(Frame *frame, Args args) {
    const Function *function = frame->closure->function;
    for (uint32_t i = 0; i < function->frame_size; i++) {
        frame->slots[i] = i < function->parameter_count ? retain(arg(args, i)) : nil_value();
    }
    if (function->is_simple) return true;
    if (function->node->as.function.rest) {
        List *rest = list_from(frame->vm, args_after(args, function->parameter_count));
        if (!rest) {
            fail(function->node, frame);
            return false;
        }
        frame->slots[function->parameter_count] = object_value(rest);
    }
    return begin_function(frame);
}

/* `taken`, unless it is NULL, is `args.items`: the caller's references, which it gives up. */
static ALWAYS_INLINE Value enter(Vm *vm, Closure *closure, Args args, Value *taken) {
    const Function *function = closure->function;
    Frame *caller = vm->frame;
    if (!may_call(vm)) return raised();
    Frame *frame = (Frame *)stack_reserve(vm, FRAME_HEADER_SLOTS + (size_t)function->frame_size);
    if (!frame) return raised();
    *frame = (Frame){.vm = vm, .caller = caller, .closure = closure, .depth = caller->depth + 1};
    vm->frame = frame;

    bool is_ready = bind_arguments(frame, args);
    OBSERVE(vm, enter_call, frame, args);
    size_t bound = args.count < function->parameter_count ? args.count : function->parameter_count;
    if (taken && is_ready) slots_clear(frame, taken, bound);
    Value result = is_ready ? returned(run(function->body, frame)) : raised();
    OBSERVE(vm, leave_call, frame, result);

    slots_clear(frame, frame->slots, function->outer_slot_count);
    vm->frame = caller;
    vm->top = (Value *)frame;
    return result;
}

Value enter_function(Vm *vm, Closure *closure, Args args) {
    return enter(vm, closure, args, NULL);
}

Value enter_function_taking(Vm *vm, Closure *closure, Value *arguments, size_t count) {
    return enter(vm, closure, (Args){arguments, count}, arguments);
}
