/* classes.c: the class statement.
 *
 * One statement makes one class, the first time that it runs. Every run binds the name, sets the
 * base, makes the methods' closures and runs the initialisers of the statics. */
#include "eval/plain/handlers.h"

#include "eval/plain/variables.h"
#include "runtime/class.h"
#include "runtime/list.h"

/* The NAMEs that one line of a class body declares are the first `name_count` of these. */
static Node *name_in(const Node *line, uint32_t index) {
    switch (line->kind) {
    case NODE_INSTANCE_VAR: return line->as.list.items.items[index];
    case NODE_STATIC_VAR: return line->as.list.items.items[index]->as.declarator.name;
    case NODE_METHOD: return line->as.declarator.name;
    default: return line->as.class.name;
    }
}

static uint32_t name_count(const Node *line) {
    bool is_list = line->kind == NODE_INSTANCE_VAR || line->kind == NODE_STATIC_VAR;
    return is_list ? line->as.list.items.count : 1;
}

static MemberKind kind_of(const Node *line) {
    if (line->kind == NODE_INSTANCE_VAR) return MEMBER_VARIABLE;
    bool is_method = line->kind == NODE_METHOD && !(line->flags & NODE_IS_STATIC);
    return is_method ? MEMBER_METHOD : MEMBER_STATIC;
}

static bool declare_members(Vm *vm, Class *class, Node *line) {
    line->cache.index = class->member_count;
    for (uint32_t i = 0; i < name_count(line); i++) {
        String *name = string_intern(vm, name_in(line, i)->as.name.symbol->text);
        bool is_declared = name && class_declare(vm, class, name, kind_of(line));
        object_release(vm, name);
        if (!is_declared) return false;
    }
    if (line->kind == NODE_METHOD) {
        ((Function *)line->as.declarator.value->cache.pointer)->owner = class;
    }
    return true;
}

/* The statement's class, which its unit holds. */
static Class *class_of_statement(Node *node, Frame *frame) {
    if (node->cache.pointer) return node->cache.pointer;
    Vm *vm = frame->vm;
    NodeList lines = node->as.class.members;
    size_t member_count = 0;
    for (uint32_t i = 0; i < lines.count; i++) member_count += name_count(lines.items[i]);

    String *name = string_intern(vm, node->as.class.name->as.name.symbol->text);
    Class *class = name ? class_new(vm, name, member_count) : NULL;
    object_release(vm, name);
    if (!list_push_owned(vm, frame->closure->function->unit->constants, object_value(class))) {
        return NULL;
    }
    for (uint32_t i = 0; i < lines.count; i++) {
        if (!declare_members(vm, class, lines.items[i])) return NULL;
    }
    node->cache.pointer = class;
    return class;
}

static bool set_base(const Node *node, Frame *frame, Class *class) {
    Node *base_node = node->as.class.base;
    if (!base_node) return true;
    Value base = run(base_node, frame);
    if (is_raised(base)) return false;
    bool is_set = class_set_base(frame->vm, class, base);
    if (!is_set) fail_with(base_node, frame, ARGS(base));
    release(frame->vm, base);
    return is_set;
}

/* Takes over `value`, which may be `raised()`. */
static bool set_member(Frame *frame, Member *member, MemberKind kind, Value value) {
    if (is_raised(value)) return false;
    member->kind = kind;
    store(frame->vm, &member->value, value);
    return true;
}

static bool make_method(const Node *line, Frame *frame, Class *class) {
    if (line->kind != NODE_METHOD) return true;
    Value closure = run(line->as.declarator.value, frame);
    return set_member(frame, &class->members[line->cache.index], kind_of(line), closure);
}

static bool initialize_statics(Node *line, Frame *frame, Class *class) {
    if (line->kind == NODE_CLASS) {
        if (is_raised(run(line, frame))) return false;
        Value nested = retain(object_value(line->cache.pointer));
        return set_member(frame, &class->members[line->cache.index], MEMBER_STATIC, nested);
    }
    for (uint32_t i = 0; line->kind == NODE_STATIC_VAR && i < name_count(line); i++) {
        Node *value = line->as.list.items.items[i]->as.declarator.value;
        Member *member = &class->members[line->cache.index + i];
        if (value && !set_member(frame, member, MEMBER_STATIC, run(value, frame))) return false;
    }
    return true;
}

static bool run_body(const Node *node, Frame *frame, Class *class) {
    const Variable *alias = node->as.class.scope->class_alias;
    if (alias) {
        Value *slot = &frame->slots[alias->slot];
        Value *place = alias->is_captured ? &slot->as.cell->value : slot;
        store(frame->vm, place, retain(object_value(class)));
    }
    if (!set_base(node, frame, class)) return false;

    NodeList lines = node->as.class.members;
    for (uint32_t i = 0; i < lines.count; i++) {
        if (!make_method(lines.items[i], frame, class)) return false;
    }
    for (uint32_t i = 0; i < lines.count; i++) {
        if (!initialize_statics(lines.items[i], frame, class)) return false;
    }
    return true;
}

Value run_class(Node *node, Frame *frame) {
    Class *class = class_of_statement(node, frame);
    if (!class) return fail(node, frame);
    if (is_raised(variable_assign(node->as.class.name, frame, retain(object_value(class))))) {
        return raised();
    }
    const Scope *scope = node->as.class.scope;
    bool has_run = scope_open(scope, frame) && run_body(node, frame, class);
    scope_close(scope, frame);
    return nil_or_raised(has_run);
}
