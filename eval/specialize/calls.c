/* calls.c: finding what a call calls: a variable, a method, a module's function, a base's method.
 *
 * Each kind has a handler for no arguments, one, two, and more. */
#include "eval/specialize/caches.h"
#include "eval/specialize/choose.h"
#include "eval/specialize/invoke.h"

enum { MANY = 3 };

static ALWAYS_INLINE size_t count_of(const Node *node, size_t arity) {
    return arity == MANY ? node->as.call.arguments.count : arity;
}

static Node *receiver_of(const Node *call) {
    return call->as.call.callee->as.member.object;
}

static ALWAYS_INLINE Value call_without_receiver(Node *node, Frame *frame, Value callee,
                                                 size_t arity, Tag expected) {
    size_t count = count_of(node, arity);
    return invoke(node, frame, callee, reserve_call(frame->vm, count), 0, count, expected);
}

/* Takes over `receiver`. */
static ALWAYS_INLINE Value call_with_self(Node *node, Frame *frame, Value callee, Value receiver,
                                          size_t arity, Tag expected) {
    size_t count = count_of(node, arity);
    Frame *next = reserve_call(frame->vm, count + 1);
    next->slots[0] = receiver;
    return invoke(node, frame, callee, next, 1, count, expected);
}

static ALWAYS_INLINE Value call_global(Node *node, Frame *frame, size_t arity) {
    Value callee = retain(load(node->cache.address));
    return call_without_receiver(node, frame, callee, arity, TAG_CLOSURE);
}

static ALWAYS_INLINE Value call_builtin(Node *node, Frame *frame, size_t arity) {
    Value callee = retain(load(node->cache.address));
    return call_without_receiver(node, frame, callee, arity, TAG_NATIVE);
}

static ALWAYS_INLINE Value call_expression(Node *node, Frame *frame, size_t arity) {
    Value callee = evaluate(node->as.call.callee, frame);
    if (UNLIKELY(is_raised(callee))) return callee;
    return call_without_receiver(node, frame, callee, arity, TAG_CLOSURE);
}

Value call_builtin_with(Node *node, Frame *frame, Value argument) {
    if (is_raised(argument)) return argument;
    Frame *next = reserve_call(frame->vm, 1);
    next->slots[0] = argument;
    return invoke_any(node, frame, retain(load(node->as.call.callee->cache.address)), next, 1);
}

static ALWAYS_INLINE bool is_script_method(const Member *member) {
    return LIKELY(member) && LIKELY(member->kind == MEMBER_METHOD) &&
           LIKELY(member->value.tag == TAG_CLOSURE);
}

static ALWAYS_INLINE Value closure_in(const Member *member) {
    return retain((Value){TAG_CLOSURE, {.closure = member->value.as.closure}});
}

/* What `object.name(...)` calls, borrowed, or NULL if the plain operation has to decide. */
static ALWAYS_INLINE const Value *find_callee(Node *node, Vm *vm, Value object,
                                              bool *takes_receiver) {
    *takes_receiver = false;
    if (object.tag == TAG_MODULE)
        return cached_module_member(node->as.call.callee, vm, object.as.module);
    bool is_class = object.tag == TAG_CLASS && object.as.class->epoch == vm->class_epoch;
    const Layout *layout = is_class ? object.as.class->layout : layout_of(vm, object);
    if (!layout || object.tag == TAG_PART) return NULL;

    const Member *member = cached_method(node, vm, layout);
    if (!member) return NULL;
    const Value *place = &member->value;
    if (member->kind == MEMBER_VARIABLE) {
        place = cached_field(node->as.call.callee, object);
        if (!place) place = find_field(node->as.call.callee, vm, object);
    }
    *takes_receiver = !is_class && member->kind == MEMBER_METHOD;
    return place && (is_function(*place) || (place->tag == TAG_CLASS && !*takes_receiver)) ? place
                                                                                           : NULL;
}

/* Takes over `object`. */
static ALWAYS_INLINE Value call_any_member(Node *node, Frame *frame, Value object, size_t arity) {
    bool takes_receiver = false;
    const Value *place = find_callee(node, frame->vm, object, &takes_receiver);
    if (UNLIKELY(!place)) return finish_method_call(node, frame, object);
    Value callee = retain(load(place));
    if (takes_receiver) return call_with_self(node, frame, callee, object, arity, TAG_NATIVE);
    release(frame->vm, object);
    return call_without_receiver(node, frame, callee, arity, TAG_NATIVE);
}

static NOINLINE Value call_member_of(Node *node, Frame *frame, Value object) {
    return call_any_member(node, frame, object, MANY);
}

static Handler library_call_handler(const Node *node);
static Handler method_call_handler(const Node *node);

/* A call site mostly sees one kind of receiver. When that changes, so does the handler. */
NOINLINE Value call_method_instead(Node *node, Frame *frame, Value object) {
    node->run = object.tag == TAG_INSTANCE ? method_call_handler(node) : library_call_handler(node);
    return call_member_of(node, frame, object);
}

static ALWAYS_INLINE Value call_method(Node *node, Frame *frame, size_t arity) {
    Value object = evaluate(receiver_of(node), frame);
    if (UNLIKELY(object.tag != TAG_INSTANCE)) return call_method_instead(node, frame, object);
    const Member *member = cached_method(node, frame->vm, object.as.instance->layout);
    if (!is_script_method(member)) return call_member_of(node, frame, object);
    return call_with_self(node, frame, closure_in(member), object, arity, TAG_CLOSURE);
}

/* The receiver is a module, a class, a list, a map or a buffer. */
static ALWAYS_INLINE Value call_library(Node *node, Frame *frame, size_t arity) {
    Node *receiver = receiver_of(node);
    if (receiver->cache.shape == SHAPE_FIXED) {
        Value object = fetch(SHAPE_FIXED, receiver, frame);
        const Value *place =
            object.tag == TAG_MODULE
                ? cached_module_member(node->as.call.callee, frame->vm, object.as.module)
                : NULL;
        if (place)
            return call_without_receiver(node, frame, retain(load(place)), arity, TAG_NATIVE);
    }
    Value object = evaluate(receiver, frame);
    if (UNLIKELY(object.tag == TAG_INSTANCE)) return call_method_instead(node, frame, object);
    return call_any_member(node, frame, object, arity);
}

/* `super(self).name(...)`, without making the part. */
static ALWAYS_INLINE Value call_super(Node *node, Frame *frame, size_t arity) {
    Value self = load(slot_at(frame, node->cache.slot));
    if (UNLIKELY(self.tag != TAG_INSTANCE)) return run_call(node, frame);
    const Layout *above = layout_above(self.as.instance->layout, frame->closure->function->owner);
    const Member *member = above ? cached_method(node, frame->vm, above) : NULL;
    if (!is_script_method(member)) return run_call(node, frame);
    return call_with_self(node, frame, closure_in(member), retain(self), arity, TAG_CLOSURE);
}

/* clang-format off */
#define DEFINE_ONE(kind, arity) \
    static Value kind##_##arity(Node *node, Frame *frame) { return kind(node, frame, arity); }
#define DEFINE(kind)                                                                       \
    DEFINE_ONE(kind, 0) DEFINE_ONE(kind, 1) DEFINE_ONE(kind, 2) DEFINE_ONE(kind, MANY)     \
    static const Handler kind##_by_arity[] = {kind##_0, kind##_1, kind##_2, kind##_MANY};

DEFINE(call_global)
DEFINE(call_builtin)
DEFINE(call_expression)
DEFINE(call_method)
DEFINE(call_library)
DEFINE(call_super)
/* clang-format on */

static size_t arity_of(const Node *node) {
    return node->as.call.arguments.count < MANY ? node->as.call.arguments.count : MANY;
}

static Handler library_call_handler(const Node *node) {
    return call_library_by_arity[arity_of(node)];
}

static Handler method_call_handler(const Node *node) {
    return call_method_by_arity[arity_of(node)];
}

static Value call_member_and_count(Node *node, Frame *frame) {
    frame->vm->counters.cache_lookups++;
    return call_member_of(node, frame, run(receiver_of(node), frame));
}

/* The LOCAL in `super(local)`, or NULL. */
static const Node *super_argument(const Node *node) {
    if (!is_super_call(node) || node->as.call.arguments.count != 1) return NULL;
    const Node *argument = node->as.call.arguments.items[0];
    return argument->cache.shape == SHAPE_LOCAL ? argument : NULL;
}

static Handler member_call_handler(const Specializer *specializer, Node *node) {
    if (specializer->vm->heap.is_watched) return call_member_and_count;
    const Node *self = super_argument(receiver_of(node));
    if (self) {
        node->cache.slot = self->cache.slot;
        return call_super_by_arity[arity_of(node)];
    }
    Handler direct = builtin_call_handler(node);
    return direct ? direct : method_call_handler(node);
}

static Handler function_call_handler(Node *node) {
    const Node *callee = node->as.call.callee;
    if (callee->kind != NODE_NAME || callee->cache.shape != SHAPE_FIXED) {
        return call_expression_by_arity[arity_of(node)];
    }
    node->cache.address = callee->cache.address;
    if (callee->as.name.binding.kind == BINDING_GLOBAL) return call_global_by_arity[arity_of(node)];
    Handler direct = builtin_call_handler(node);
    return direct ? direct : call_builtin_by_arity[arity_of(node)];
}

void specialize_call(Specializer *specializer, Node *node) {
    NodeKind callee = node->as.call.callee->kind;
    if (node->as.call.arguments.count > MAX_QUICK_ARGUMENTS || callee == NODE_DYNAMIC_MEMBER)
        return;
    node->run = callee == NODE_MEMBER ? member_call_handler(specializer, node)
                                      : function_call_handler(node);
}
