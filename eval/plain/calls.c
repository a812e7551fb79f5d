/* calls.c: the caller's side of a call. The arguments wait on the value stack. */
#include "eval/plain/handlers.h"

#include "eval/plain/places.h"
#include "runtime/instance.h"
#include "runtime/member.h"

void drop_arguments(Vm *vm, Value *arguments, size_t count) {
    while (count > 0) release(vm, load(&arguments[--count]));
    vm->top = arguments;
}

Value finish_call_with(Node *node, Frame *frame, Value callee, Value *arguments, size_t count) {
    Vm *vm = frame->vm;
    frame->at = node;
    Value result = callee.tag == TAG_CLOSURE
                       ? enter_function_taking(vm, callee.as.closure, arguments, count)
                       : call_value(vm, callee, (Args){arguments, count});
    if (is_raised(result)) fail_with(node, frame, is_function(callee) ? NO_ARGS : ARGS(callee));
    drop_arguments(vm, arguments, count);
    release(vm, callee);
    return result;
}

static Node *argument_node(const Node *node, Node *part) {
    if (node->kind == NODE_CALL) return part;
    return part->kind == NODE_FSTRING_FIELD ? part->as.fstring_field.value : NULL;
}

/* Evaluates the arguments of a CALL, or the fields of an FSTRING, and calls. Takes over `callee`,
 * and `first`, which goes in front of the arguments unless it is nil. */
static Value call_with(Node *node, Frame *frame, Value callee, Value first) {
    Vm *vm = frame->vm;
    NodeList parts = node->kind == NODE_CALL ? node->as.call.arguments : node->as.fstring.parts;
    Value *arguments = stack_reserve(vm, parts.count + 1U);
    if (!arguments) {
        release(vm, first);
        release(vm, callee);
        return fail(node, frame);
    }
    size_t count = 0;
    if (!is_nil(first)) arguments[count++] = first;
    for (uint32_t i = 0; i < parts.count; i++) {
        Node *argument = argument_node(node, parts.items[i]);
        if (!argument) continue;
        arguments[count] = run(argument, frame);
        if (is_raised(arguments[count])) {
            drop_arguments(vm, arguments, count);
            release(vm, callee);
            return raised();
        }
        count++;
    }
    return finish_call_with(node, frame, callee, arguments, count);
}

Value finish_call(Node *node, Frame *frame, Value callee) {
    return is_raised(callee) ? callee : call_with(node, frame, callee, nil_value());
}

bool is_super_call(const Node *node) {
    if (node->kind != NODE_CALL || node->as.call.callee->kind != NODE_NAME) return false;
    const Node *name = node->as.call.callee;
    return name->as.name.binding.kind == BINDING_BUILTIN &&
           text_is(name->as.name.symbol->text, "super");
}

/* `super(self).init(...)` is harmless in a class that has no base, although `super` gives nil. */
static bool is_init_of_no_base(const Node *member, Value object) {
    if (!is_nil(object) || member->kind != NODE_MEMBER) return false;
    const Node *call = member->as.member.object;
    if (!is_super_call(call) || call->as.call.arguments.count != 1) return false;
    const Node *argument = call->as.call.arguments.items[0];
    return argument->kind == NODE_NAME && text_is(argument->as.name.symbol->text, "self") &&
           text_is(member->as.member.name->text, "init");
}

static Value do_nothing(Vm *vm, Args args) {
    (void)vm;
    (void)args;
    return nil_value();
}

static const Native absent_init = {"init", do_nothing};

static Value find_method(Node *member, Frame *frame, Value object, bool *takes_receiver) {
    if (is_init_of_no_base(member, object)) return native_value(&absent_init);
    Value key = member->kind == NODE_MEMBER ? nil_value() : run(member->as.index.key, frame);
    if (is_raised(key)) return key;

    frame->at = member;
    String *name = member_name(member, frame->vm, object, key, "method");
    Value method = name ? method_get(frame->vm, object, name, takes_receiver) : raised();
    if (is_raised(method)) fail_with(member, frame, ARGS(object, key));
    release(frame->vm, key);
    return method;
}

Value finish_method_call(Node *node, Frame *frame, Value object) {
    if (is_raised(object)) return object;
    bool takes_receiver = false;
    Value method = find_method(node->as.call.callee, frame, object, &takes_receiver);
    /* A method that is found through a part still works on the whole instance. */
    Value receiver = takes_receiver && !is_raised(method) ? retain(whole_of(object)) : nil_value();
    release(frame->vm, object);
    return is_raised(method) ? method : call_with(node, frame, method, receiver);
}

Value run_call(Node *node, Frame *frame) {
    Node *callee = node->as.call.callee;
    switch (callee->kind) {
    case NODE_MEMBER: return finish_method_call(node, frame, run(callee->as.member.object, frame));
    case NODE_DYNAMIC_MEMBER:
        return finish_method_call(node, frame, run(callee->as.index.object, frame));
    default: return finish_call(node, frame, run(callee, frame));
    }
}

/* `f"a{b}"` is `format("a%s", b)`, with whatever the name `format` means here. */
Value run_fstring(Node *node, Frame *frame) {
    Value format = run(node->as.fstring.format, frame);
    if (is_raised(format)) return format;
    return call_with(node, frame, format, retain(string_value(node->cache.pointer)));
}
