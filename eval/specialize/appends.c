/* appends.c: `s = s + a + b` and `s = s .. a`, for a string that should grow in place.
 *
 * Evaluated as written, the statement copies `s` every time, and a loop of it is quadratic. With a
 * string on the left both operators give a string, so the operands can be joined first, starting
 * from nothing, and added to `s` at the end. If one of them fails, `s` is still untouched. */
#include "eval/plain/handlers.h"
#include "eval/plain/places.h"
#include "eval/specialize/choose.h"
#include "runtime/convert.h"
#include "runtime/operators.h"

/* Shorter strings are as quickly copied. */
enum { WORTH_APPENDING = 64 };

static bool is_joining(const Node *node) {
    return node->kind == NODE_BINARY && (node->op == OP_ADD || node->op == OP_CONNECT);
}

static Node *object_of(const Node *target) {
    return target->kind == NODE_MEMBER ? target->as.member.object : target->as.index.object;
}

/* Where the target's value is now, or NULL. Its parts are simple. */
static Value *storage_of(const Node *target, Frame *frame) {
    if (target->kind == NODE_NAME) return target_storage(target, frame, nil_value(), nil_value());
    Value object = fetch(left_shape(object_of(target)), object_of(target), frame);
    Node *key = target->kind == NODE_INDEX ? target->as.index.key : NULL;
    return target_storage(target, frame, object,
                          key ? fetch(left_shape(key), key, frame) : nil_value());
}

/* A traceback shows the operands, so the left one is made after all. */
static COLD void fail_at_link(Node *link, Frame *frame, Value whole, String *joined, Value right) {
    Vm *vm = frame->vm;
    Exception pending = exception_take(vm);
    String *left =
        joined ? string_concat(vm, string_text(whole.as.string), string_text(joined)) : NULL;
    exception_clear(vm);
    vm->exception = pending;
    fail_with(link, frame, ARGS(left ? string_value(left) : whole, right));
    object_release(vm, left);
}

/* The text that one link adds to `whole` and to what is `joined` so far, if anything. */
static String *piece_of(Node *link, Frame *frame, Value whole, String *joined) {
    Vm *vm = frame->vm;
    Value right = evaluate(link->as.binary.right, frame);
    if (is_raised(right) || is_string(right)) return is_string(right) ? right.as.string : NULL;
    frame->at = link;
    String *piece = link->op == OP_CONNECT ? value_to_string(vm, right) : NULL;
    if (link->op == OP_ADD) binary_op(vm, OP_ADD, whole, right); /* raises the type_error */
    if (!piece) fail_at_link(link, frame, whole, joined, right);
    release(vm, right);
    return piece;
}

/* All that the links from `first` up to the assignment add. */
static String *join_pieces(Node *first, Frame *frame, Value whole) {
    String *joined = piece_of(first, frame, whole, NULL);
    for (Node *link = first->parent; joined && link->kind == NODE_BINARY; link = link->parent) {
        String *piece = piece_of(link, frame, whole, joined);
        if (!piece || !string_append(frame->vm, &joined, string_text(piece))) {
            if (piece) fail(link, frame);
            object_release(frame->vm, joined);
            joined = NULL;
        }
        object_release(frame->vm, piece);
    }
    return joined;
}

/* The operands may have changed the target, or even taken it away, so it is looked for again.
 * Takes over `whole`, and gives a statement's result. */
static Value append_to_target(Node *assign, Frame *frame, Value object, Value key, Value whole,
                              Text tail) {
    Vm *vm = frame->vm;
    Value *storage = target_storage(assign->as.assign.target, frame, object, key);
    Value value;
    if (storage && is_same(*storage, whole)) {
        release(vm, whole);
        if (string_append(vm, &storage->as.string, tail)) {
            release(vm, key);
            release(vm, object);
            return nil_value();
        }
        value = raised();
    } else {
        value = object_value(string_concat(vm, string_text(whole.as.string), tail));
        release(vm, whole);
    }
    if (is_raised(value)) fail(assign->as.assign.value, frame);
    return finish_element_assign(assign, frame, object, key, value);
}

static NOINLINE Value append(Node *node, Frame *frame, Value whole) {
    Node *assign = node->as.unary.operand, *target = assign->as.assign.target;
    Value object = target->kind == NODE_NAME ? nil_value() : run(object_of(target), frame);
    Value key = target->kind == NODE_INDEX ? run(target->as.index.key, frame) : nil_value();
    retain(whole);
    String *tail = join_pieces(node->cache.address, frame, whole);
    if (!tail) {
        release(frame->vm, whole);
        return finish_element_assign(assign, frame, object, key, raised());
    }
    Value outcome = append_to_target(assign, frame, object, key, whole, string_text(tail));
    object_release(frame->vm, tail);
    return go_on_unless(node, frame, outcome);
}

static ALWAYS_INLINE Value append_if_long(Node *node, Frame *frame, const Value *storage) {
    if (UNLIKELY(storage && is_string(*storage)) && storage->as.string->length >= WORTH_APPENDING) {
        return append(node, frame, load(storage));
    }
    return run(node->cache.pointer, frame);
}

static Value append_to_local(Node *node, Frame *frame) {
    return append_if_long(node, frame, slot_at(frame, node->cache.slot));
}

static Value append_to_global(Node *node, Frame *frame) {
    const Node *target = node->as.unary.operand->as.assign.target;
    return append_if_long(node, frame, operand_place(SHAPE_FIXED, target, frame));
}

static Value append_to_any(Node *node, Frame *frame) {
    return append_if_long(node, frame, storage_of(node->as.unary.operand->as.assign.target, frame));
}

static Value append_to_field(Node *node, Frame *frame) {
    const Node *target = node->as.unary.operand->as.assign.target;
    const Value *field = operand_place(SHAPE_FIELD, target, frame);
    return LIKELY(field) ? append_if_long(node, frame, field) : append_to_any(node, frame);
}

/* Do the two expressions name the same place, by parts that are simple to read? */
static bool is_same_place(const Node *a, const Node *b) {
    if (a->kind != b->kind || !is_specializable(a) || !is_specializable(b)) return false;
    switch (a->kind) {
    case NODE_NAME: return a->as.name.binding.variable == b->as.name.binding.variable;
    case NODE_INT: return a->as.integer == b->as.integer;
    case NODE_STRING: return a->cache.pointer == b->cache.pointer;
    case NODE_MEMBER:
        if (a->as.member.name != b->as.member.name) return false;
        break;
    case NODE_INDEX:
        if (a->as.index.key->cache.shape == SHAPE_ANY) return false;
        if (!is_same_place(a->as.index.key, b->as.index.key)) return false;
        break;
    default: return false;
    }
    return object_of(a)->cache.shape != SHAPE_ANY && is_same_place(object_of(a), object_of(b));
}

/* A sum with one of these in it is about numbers, or fails. */
static bool looks_numeric(const Node *operand) {
    if (operand->kind == NODE_BINARY) return !is_joining(operand) && operand->op != OP_MULTIPLY;
    return operand->kind == NODE_INT || operand->kind == NODE_REAL;
}

Link link_append(Specializer *specializer, Node *node, Link otherwise, Link next) {
    const Node *target = node->as.assign.target;
    Node *first = NULL;
    for (Node *link = node->as.assign.value; is_joining(link); link = link->as.binary.left) {
        if (link->op == OP_ADD && looks_numeric(link->as.binary.right)) return otherwise;
        first = link;
    }
    if (!first || !is_same_place(target, first->as.binary.left)) return otherwise;
    /* With `-g` a global has no shape, and reading it may fail. */
    bool is_global = target->kind == NODE_NAME && target->as.name.binding.kind == BINDING_GLOBAL;
    if (is_global && target->cache.shape == SHAPE_ANY) return otherwise;

    static const Handler handlers[] = {
        [SHAPE_ANY] = append_to_any,
        [SHAPE_LOCAL] = append_to_local,
        [SHAPE_FIXED] = append_to_global,
        [SHAPE_FIELD] = append_to_field,
    };
    Node *check = flow_extra_node(specializer, node, NULL);
    check->cache.slot = target->cache.slot;
    check->cache.address = first;
    return flow_link_branch(specializer, check, handlers[target->cache.shape], next, otherwise);
}
