#include "eval/plain/places.h"

#include "eval/plain/handlers.h"
#include "eval/plain/variables.h"
#include "runtime/instance.h"
#include "runtime/list.h"
#include "runtime/member.h"
#include "runtime/module.h"
#include "runtime/operators.h"
#include "runtime/range.h"

/* Evaluates the parts of a place, left to right. They are nil where it has none. */
static ALWAYS_INLINE bool run_parts(Node *node, Frame *frame, Value *object, Value *key) {
    *object = *key = nil_value();
    if (node->kind == NODE_NAME) return true;
    *object =
        run(node->kind == NODE_MEMBER ? node->as.member.object : node->as.index.object, frame);
    if (is_raised(*object)) return false;
    if (node->kind != NODE_MEMBER) *key = run(node->as.index.key, frame);
    if (is_raised(*key)) release(frame->vm, *object);
    return !is_raised(*key);
}

static void release_parts(Vm *vm, Value object, Value key) {
    release(vm, key);
    release(vm, object);
}

String *member_name(const Node *node, Vm *vm, Value object, Value key, const char *noun) {
    if (node->kind == NODE_MEMBER) return node->cache.pointer;
    if (is_string(key)) return key.as.string;
    raise_error(vm, "attribute_error", "'%s' value has no %s '%s'", type_name(object), noun,
                type_name(key));
    return NULL;
}

static Value read_place(Node *node, Frame *frame, Value object, Value key) {
    if (node->kind == NODE_NAME) return run_name(node, frame);
    frame->at = node;
    Value value = raised();
    if (node->kind == NODE_INDEX) {
        value = index_get(frame->vm, object, key);
    } else {
        String *name = member_name(node, frame->vm, object, key, "attribute");
        if (name) value = member_get(frame->vm, object, name);
    }
    return is_raised(value) ? fail_with(node, frame, ARGS(object, key)) : value;
}

/* Takes over `value`, which may be `raised()`, and gives a statement's result. */
static Value write_place(Node *node, Frame *frame, Value object, Value key, Value value) {
    if (is_raised(value)) return value;
    if (node->kind == NODE_NAME) return variable_assign(node, frame, value);
    frame->at = node;
    /* Handing the value over, not lending it, shows if the old one's `deinit` stores here again. */
    bool is_container = object.tag == TAG_LIST || object.tag == TAG_INSTANCE;
    Value *storage = is_container ? target_storage(node, frame, object, key) : NULL;
    if (storage) {
        store(frame->vm, storage, value);
        return nil_value();
    }
    bool is_stored = false;
    if (node->kind == NODE_INDEX) {
        is_stored = index_set(frame->vm, object, key, value);
    } else {
        String *name = member_name(node, frame->vm, object, key, "writable attribute");
        is_stored = name && member_set(frame->vm, object, name, value);
    }
    if (!is_stored) fail_with(node, frame, ARGS(object, key, value));
    release(frame->vm, value);
    return nil_or_raised(is_stored);
}

Value finish_element(Node *node, Frame *frame, Value object, Value key) {
    Value value = read_place(node, frame, object, key);
    release_parts(frame->vm, object, key);
    return value;
}

Value run_element(Node *node, Frame *frame) {
    Value object, key;
    if (!run_parts(node, frame, &object, &key)) return raised();
    return finish_element(node, frame, object, key);
}

Value finish_element_assign(Node *node, Frame *frame, Value object, Value key, Value value) {
    Value result = write_place(node->as.assign.target, frame, object, key, value);
    release_parts(frame->vm, object, key);
    return result;
}

Value run_assign(Node *node, Frame *frame) {
    Value object, key;
    if (!run_parts(node->as.assign.target, frame, &object, &key)) return raised();
    return finish_element_assign(node, frame, object, key, run(node->as.assign.value, frame));
}

Value run_walrus(Node *node, Frame *frame) {
    Value object, key;
    if (!run_parts(node->as.assign.target, frame, &object, &key)) return raised();
    Value value = run(node->as.assign.value, frame);
    if (is_raised(value)) return finish_element_assign(node, frame, object, key, value);
    if (!is_raised(finish_element_assign(node, frame, object, key, retain(value)))) return value;
    release(frame->vm, value);
    return raised();
}

static Value *element_storage(Vm *vm, Value object, Value key) {
    if (object.tag == TAG_LIST && is_int(key)) {
        uint64_t position = index_position(key.as.integer, object.as.list->count);
        return position < object.as.list->count ? &object.as.list->items[position] : NULL;
    }
    MapEntry *entry = NULL;
    if (object.tag != TAG_MAP) return NULL;
    if (is_int(key)) entry = map_find_int(vm, object.as.map, key.as.integer);
    if (is_string(key)) entry = map_find_string(vm, object.as.map, key.as.string);
    return entry ? &entry->value : NULL;
}

static Value *member_storage(Vm *vm, Value object, String *name) {
    if (object.tag == TAG_INSTANCE) {
        const Lookup *found = layout_find(vm, object.as.instance->layout, name);
        bool is_variable = found && found->member->kind == MEMBER_VARIABLE;
        return is_variable ? &object.as.instance->fields[found->field] : NULL;
    }
    if (object.tag == TAG_CLASS) return class_variable(vm, object.as.class, name);
    return object.tag == TAG_MODULE ? module_variable(vm, object.as.module, name) : NULL;
}

Value *target_storage(const Node *target, Frame *frame, Value object, Value key) {
    switch (target->kind) {
    case NODE_NAME:
        if (target->as.name.binding.kind == BINDING_BUILTIN) return NULL;
        return variable_place(target, frame);
    case NODE_INDEX: return element_storage(frame->vm, object, key);
    case NODE_MEMBER: return member_storage(frame->vm, object, target->cache.pointer);
    default: return is_string(key) ? member_storage(frame->vm, object, key.as.string) : NULL;
    }
}

/* Reading the target would make a second reference to its string, which then could not grow in
 * place; and a loop of `s += t` would take quadratic time. Takes over `suffix`. */
static Value append_in_place(Node *node, Frame *frame, Value *storage, Value suffix) {
    bool has_grown = string_append(frame->vm, &storage->as.string, string_text(suffix.as.string));
    if (!has_grown) fail_with(node, frame, ARGS(*storage, suffix));
    release(frame->vm, suffix);
    return nil_or_raised(has_grown);
}

/* Takes over `value`. */
static Value update_place(Node *node, Frame *frame, Value object, Value key, Value value) {
    Node *target = node->as.assign.target;
    if (node->op == OP_ADD && is_string(value)) {
        Value *storage = target_storage(target, frame, object, key);
        if (storage && is_string(*storage)) return append_in_place(node, frame, storage, value);
    }
    Value old = read_place(target, frame, object, key);
    if (is_raised(old)) {
        release(frame->vm, value);
        return old;
    }
    return write_place(target, frame, object, key, finish_binary(node, frame, old, value));
}

Value finish_compound_assign(Node *node, Frame *frame, Value object, Value key, Value value) {
    Value result = is_raised(value) ? value : update_place(node, frame, object, key, value);
    release_parts(frame->vm, object, key);
    return result;
}

/* The target is read only after the right side has run: `n += f()` sees what `f` did to `n`. */
Value run_compound_assign(Node *node, Frame *frame) {
    Value object, key;
    if (!run_parts(node->as.assign.target, frame, &object, &key)) return raised();
    return finish_compound_assign(node, frame, object, key, run(node->as.assign.value, frame));
}
