/* assignments.c: `x = value`, `var x = value` and `x := value`.
 *
 * An ASSIGN and a DECLARATOR both have the name and then the value, so `as.assign` reads either. */
#include "eval/plain/handlers.h"
#include "eval/plain/variables.h"
#include "eval/specialize/choose.h"

_Static_assert(offsetof(NodeFields, assign.target) == offsetof(NodeFields, declarator.name) &&
                   offsetof(NodeFields, assign.value) == offsetof(NodeFields, declarator.value),
               "a DECLARATOR is read as an ASSIGN");

/* A declaration is no different: until then its slot holds no object, so nothing is released. */
static ALWAYS_INLINE Value assign_local(Node *node, Frame *frame, Shape shape) {
    Value value = hold(shape, node->as.assign.value, frame);
    if (hold_failed(shape, value)) return value;
    Value *slot = slot_at(frame, node->cache.target);
    return store_and_go_on(node, frame, slot, held_to_owned(shape, value));
}

static Value assign_local_any(Node *node, Frame *frame) {
    return assign_local(node, frame, SHAPE_ANY);
}

static Value assign_local_local(Node *node, Frame *frame) {
    return assign_local(node, frame, SHAPE_LOCAL);
}

static Value assign_local_fixed(Node *node, Frame *frame) {
    return assign_local(node, frame, SHAPE_FIXED);
}

static Value assign_local_field(Node *node, Frame *frame) {
    const Value *field = operand_place(SHAPE_FIELD, node->as.assign.value, frame);
    if (UNLIKELY(!field)) return assign_local_any(node, frame);
    return store_and_go_on(node, frame, slot_at(frame, node->cache.target), retain(load(field)));
}

static Value assign_local_nil(Node *node, Frame *frame) {
    return store_and_go_on(node, frame, slot_at(frame, node->cache.target), nil_value());
}

static Value assign_global(Node *node, Frame *frame) {
    Value value = run(node->as.assign.value, frame);
    if (UNLIKELY(is_raised(value))) return value;
    return store_and_go_on(node, frame, node->cache.address, value);
}

static Value assign_upvalue(Node *node, Frame *frame) {
    Value value = run(node->as.assign.value, frame);
    if (UNLIKELY(is_raised(value))) return value;
    return store_and_go_on(node, frame, &frame->closure->cells[node->cache.index]->value, value);
}

static Value assign_captured_local(Node *node, Frame *frame) {
    Value value = run(node->as.assign.value, frame);
    if (UNLIKELY(is_raised(value))) return value;
    return store_and_go_on(node, frame, &slot_at(frame, node->cache.target)->as.cell->value, value);
}

static Value assign_any_variable(Node *node, Frame *frame) {
    Value value = node->as.assign.value ? run(node->as.assign.value, frame) : nil_value();
    return go_on_unless(node, frame, variable_assign(node->as.assign.target, frame, value));
}

static Link link_local_assignment(Specializer *specializer, Node *node, uint32_t slot, Link next) {
    static const Handler handlers[] = {
        [SHAPE_ANY] = assign_local_any,
        [SHAPE_LOCAL] = assign_local_local,
        [SHAPE_FIXED] = assign_local_fixed,
        [SHAPE_FIELD] = assign_local_field,
    };
    Node *value = node->as.assign.value;
    node->cache.target = slot_offset(slot);
    if (!value) return flow_link(specializer, node, assign_local_nil, next);
    Handler fused = handler_for_role(value, ROLE_STORE);
    if (!fused) return flow_link(specializer, node, handlers[left_shape(value)], next);
    value->cache.target = slot_offset(slot);
    return flow_link(specializer, value, fused, next);
}

Link link_assignment(Specializer *specializer, Node *node, Link next) {
    const Node *name = node->as.assign.target;
    const Binding *binding = &name->as.name.binding;
    if (binding->kind == BINDING_LOCAL && !binding->variable->is_captured) {
        return link_local_assignment(specializer, node, binding->variable->slot, next);
    }
    Handler handler = assign_any_variable;
    if (node->as.assign.value && name->cache.shape == SHAPE_FIXED) {
        node->cache.address = name->cache.address;
        handler = assign_global;
    } else if (binding->kind == BINDING_UPVALUE) {
        node->cache.index = binding->upvalue;
        handler = assign_upvalue;
    } else if (node->as.assign.value && binding->kind == BINDING_LOCAL && !binding->declares) {
        node->cache.target = slot_offset(binding->variable->slot);
        handler = assign_captured_local;
    }
    return flow_link(specializer, node, handler, next);
}

static ALWAYS_INLINE Value assign_and_give(Node *node, Frame *frame, Shape target_is) {
    Value value = run(node->as.assign.value, frame);
    if (UNLIKELY(is_raised(value))) return value;
    store(frame->vm, operand_place(target_is, node->as.assign.target, frame), retain(value));
    return value;
}

static Value walrus_local(Node *node, Frame *frame) {
    return assign_and_give(node, frame, SHAPE_LOCAL);
}

static Value walrus_global(Node *node, Frame *frame) {
    return assign_and_give(node, frame, SHAPE_FIXED);
}

void specialize_walrus(Node *node) {
    const Node *target = node->as.assign.target;
    if (target->kind != NODE_NAME || !is_specializable(target)) return;
    const Binding *binding = &target->as.name.binding;
    if (binding->kind == BINDING_LOCAL && !binding->variable->is_captured) node->run = walrus_local;
    if (binding->kind == BINDING_GLOBAL && target->cache.shape == SHAPE_FIXED)
        node->run = walrus_global;
}
