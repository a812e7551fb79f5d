#include "eval/plain/variables.h"

#include "eval/plain/handlers.h"
#include "runtime/globals.h"

Value *variable_place(const Node *name, Frame *frame) {
    const Binding *binding = &name->as.name.binding;
    if (binding->kind == BINDING_UPVALUE) return &frame->closure->cells[binding->upvalue]->value;
    if (binding->kind == BINDING_GLOBAL) return &((Global *)name->cache.pointer)->value;
    Value *slot = &frame->slots[binding->variable->slot];
    return binding->variable->is_captured ? &slot->as.cell->value : slot;
}

/* Without `-g`, a global that `global.undef` has removed just reads as nil. */
static Global *named_global(const Node *name, const Frame *frame) {
    bool is_named =
        name->as.name.binding.kind == BINDING_GLOBAL && frame->vm->options.named_globals;
    return is_named ? name->cache.pointer : NULL;
}

Value run_name(Node *node, Frame *frame) {
    if (node->as.name.binding.kind == BINDING_BUILTIN) return retain(load(node->cache.pointer));
    const Global *global = named_global(node, frame);
    if (global && !global->is_defined) {
        raise_error(frame->vm, "attribute_error", "'%s' undeclared", global->name->bytes);
        return fail(node, frame);
    }
    return retain(load(variable_place(node, frame)));
}

bool local_initialize(const Variable *variable, Frame *frame, Value value) {
    Value *slot = &frame->slots[variable->slot];
    if (variable->is_captured) {
        *slot = nil_value(); /* it may be `value` itself, which a failure releases */
        value = object_value(cell_new(frame->vm, value));
        if (is_raised(value)) return false;
    }
    *slot = value;
    return true;
}

Value variable_assign(Node *name, Frame *frame, Value value) {
    if (is_raised(value)) return value;
    const Binding *binding = &name->as.name.binding;
    if (binding->kind == BINDING_LOCAL && binding->declares && !binding->variable->is_hoisted) {
        return local_initialize(binding->variable, frame, value) ? nil_value() : fail(name, frame);
    }
    Global *global = named_global(name, frame);
    if (global) global->is_defined = true;
    store(frame->vm, variable_place(name, frame), value);
    return nil_value();
}

bool scope_hoist(const Scope *scope, Frame *frame) {
    for (const Variable *each = scope->variables; each; each = each->next) {
        if (each->is_hoisted && !local_initialize(each, frame, nil_value())) {
            fail(scope->node, frame);
            return false;
        }
    }
    return true;
}

Value run_var(Node *node, Frame *frame) {
    NodeList declarators = node->as.list.items;
    for (uint32_t i = 0; i < declarators.count; i++) {
        Node *name = declarators.items[i]->as.declarator.name;
        Node *value = declarators.items[i]->as.declarator.value;
        Value result = variable_assign(name, frame, value ? run(value, frame) : nil_value());
        if (is_raised(result)) return result;
    }
    return nil_value();
}
