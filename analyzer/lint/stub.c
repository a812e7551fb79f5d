/* stub.c: turns the declarations of a stub file into names of an environment.
 *
 * Classes are declared first, so that an annotation can name one from further down. Declaring a
 * class or module that an earlier stub has declared adds to it. */
#include "analyzer/lint/annotation.h"
#include "analyzer/lint/syntax.h"

typedef struct StubReader {
    Environment *environment;
    Arena *arena;
    const Tree *tree;
    Diagnostics *diagnostics;
} StubReader;

static Annotation annotation_at(const StubReader *reader, const Node *node) {
    return annotation_of(reader->environment, reader->tree, node, reader->diagnostics);
}

static void declare(const StubReader *reader, NameTable *table, Text name, const Type *type,
                    unsigned traits) {
    HostName *entry = name_table_get(table, name);
    if (!entry) {
        entry = arena_alloc(reader->arena, sizeof *entry);
        if (!entry || !name_table_set(table, reader->arena, name, entry)) return;
        entry->is_standard = reader->environment->builtins_in_use == 0;
    }
    entry->type = type;
    entry->traits = (entry->traits & TRAIT_BUILTIN) | traits;
}

static void declare_global(const StubReader *reader, Text name, const Type *type, unsigned traits) {
    declare(reader, &reader->environment->globals, name, type, traits);
}

static Shape *declare_module(const StubReader *reader, Text name, Node *node, unsigned traits) {
    const HostName *earlier = environment_module(reader->environment, name);
    Shape *shape =
        earlier ? earlier->type->shape : shape_new(reader->arena, TYPE_MODULE, name, node, NULL);
    if (!shape) return NULL;
    shape->traits |= traits;
    declare(reader, &reader->environment->modules, name, &shape->type, 0);
    return shape;
}

/* The shape that a top-level `class` statement describes. */
static Shape *declare_class(const StubReader *reader, Node *node) {
    Environment *environment = reader->environment;
    Text name = name_text(node->as.class.name);
    unsigned traits = annotation_at(reader, node).traits;
    if (traits & TRAIT_EVENTS) return environment->events;
    if (traits & TRAIT_EXCEPTIONS) return environment->exceptions;
    if (traits & TRAIT_MODULE) {
        Shape *module = declare_module(reader, name, node, traits);
        if (module && (traits & TRAIT_GLOBAL)) declare_global(reader, name, &module->type, traits);
        return module;
    }
    Shape *shape = name_table_get(&environment->classes, name);
    if (!shape) {
        shape = shape_new(reader->arena, TYPE_CLASS, name, node, NULL);
        if (!shape || !name_table_set(&environment->classes, reader->arena, name, shape))
            return NULL;
        if (node->as.class.members.count == 0 && !node->as.class.base) traits |= TRAIT_OPEN;
    }
    shape->traits |= traits;
    if (!(shape->traits & TRAIT_HIDDEN)) declare_global(reader, name, &shape->type, traits);
    return shape;
}

/* ---- Values ---- */

static const Type *global_type(const StubReader *reader, const Node *node) {
    const HostName *global =
        node->kind == NODE_NAME ? environment_global(reader->environment, name_text(node)) : NULL;
    return global ? global->type : &unknown_type;
}

static const Type *read_function(const StubReader *reader, Node *function, Annotation *annotation) {
    Signature *signature = signature_new(reader->arena, function, NULL);
    if (!signature) return &unknown_type;
    annotation_signature(annotation, signature);
    return &signature->type;
}

/* `Class()` is an instance, and `module("name")` can be imported under that name. */
static const Type *read_call(const StubReader *reader, Node *call, Text variable) {
    const Node *callee = call->as.call.callee;
    if (is_name(callee, "module")) {
        const Node *name = call_argument(call, 0);
        bool is_named = name && name->kind == NODE_STRING;
        Shape *module = declare_module(reader, is_named ? name->as.string : variable, call, 0);
        return module ? &module->type : &unknown_type;
    }
    const Type *type = global_type(reader, callee);
    return type->kind == TYPE_CLASS ? &type->shape->instance : &unknown_type;
}

/* The type of something called `name` that is given `value`, which may be NULL. A literal is taken
 * as a placeholder, which says nothing of the real value. */
static const Type *read_value(const StubReader *reader, Text name, Node *value,
                              Annotation annotation) {
    const Type *type;
    if (value && is_function(value))
        type = read_function(reader, value, &annotation);
    else if (value && value->kind == NODE_CALL && annotation.rest.length == 0)
        type = read_call(reader, value, name);
    else
        type = annotation_type(&annotation);
    annotation_finish(&annotation);
    return type;
}

/* ---- Classes and modules ---- */

static void add_member(const StubReader *reader, Shape *shape, Text name, MemberKind kind,
                       const Type *type) {
    if (shape->type.kind == TYPE_MODULE) {
        kind = MEMBER_STATIC;
        if (type->signature) type->signature->is_method = false;
    }
    Member *member = shape_add_member(shape, reader->arena, name, kind, NULL);
    if (member) member->type = type;
}

static void read_variables(const StubReader *reader, Shape *shape, const Node *node) {
    Annotation annotation = annotation_at(reader, node);
    for (uint32_t i = 0; i < node->as.list.items.count; i++) {
        const Node *item = node->as.list.items.items[i];
        bool is_static = item->kind == NODE_DECLARATOR;
        Text name = name_text(is_static ? item->as.declarator.name : item);
        Node *value = is_static ? item->as.declarator.value : NULL;
        add_member(reader, shape, name, is_static ? MEMBER_STATIC : MEMBER_VARIABLE,
                   read_value(reader, name, value, annotation));
    }
}

static void read_class(const StubReader *reader, Shape *shape, const Node *node);

static void read_inner_class(const StubReader *reader, Shape *outer, Node *node) {
    unsigned traits = annotation_at(reader, node).traits;
    Text name = name_text(node->as.class.name);
    TypeKind kind = traits & TRAIT_MODULE ? TYPE_MODULE : TYPE_CLASS;
    Shape *inner = shape_new(reader->arena, kind, name, node, NULL);
    if (!inner) return;
    inner->traits = traits;
    add_member(reader, outer, name, MEMBER_STATIC, &inner->type);
    read_class(reader, inner, node);
}

/* This recurses as deep as classes nest, which the parser limits. */
static void read_class(const StubReader *reader, Shape *shape, const Node *node) {
    Annotation annotation = annotation_at(reader, node);
    annotation_finish(&annotation);
    if (node->as.class.base) {
        const Type *base = global_type(reader, node->as.class.base);
        if (base->kind == TYPE_CLASS)
            shape->base = base->shape;
        else
            shape->traits |= TRAIT_OPEN;
    }
    for (uint32_t i = 0; i < node->as.class.members.count; i++) {
        Node *member = node->as.class.members.items[i];
        if (member->kind == NODE_CLASS) {
            read_inner_class(reader, shape, member);
        } else if (member->kind == NODE_METHOD) {
            Text name = name_text(member->as.declarator.name);
            Node *function = member->as.declarator.value;
            add_member(reader, shape, name, MEMBER_METHOD,
                       read_value(reader, name, function, annotation_at(reader, member)));
            if (text_is(name, "member") || text_is(name, "setmember")) shape->traits |= TRAIT_OPEN;
        } else {
            read_variables(reader, shape, member);
        }
    }
}

/* ---- Statements ---- */

static void read_global(const StubReader *reader, const Node *statement, const Node *name,
                        Node *value) {
    Annotation annotation = annotation_at(reader, statement);
    const Type *type = read_value(reader, name_text(name), value, annotation);
    if (annotation.traits & TRAIT_ABSENT)
        declare(reader, &reader->environment->modules, name_text(name), type, TRAIT_ABSENT);
    else
        declare_global(reader, name_text(name), type, annotation.traits);
}

static void read_assignment(const StubReader *reader, const Node *node) {
    const Node *target = node->as.assign.target;
    if (target->kind == NODE_NAME) read_global(reader, node, target, node->as.assign.value);
    if (target->kind != NODE_MEMBER) return;
    Shape *owner = global_type(reader, target->as.member.object)->shape;
    if (!owner) return;
    Text name = member_text(target);
    add_member(reader, owner, name, MEMBER_STATIC,
               read_value(reader, name, node->as.assign.value, annotation_at(reader, node)));
}

/* As in a script, an import makes a global. A module that is new is known by name only. */
static void read_import(const StubReader *reader, Node *item) {
    Text name = item->as.import_item.module->as.string;
    unsigned traits = environment_module(reader->environment, name) ? 0 : TRAIT_OPEN | TRAIT_EFFECT;
    Shape *module = declare_module(reader, name, item, traits);
    if (module) declare_global(reader, name_text(item->as.import_item.name), &module->type, 0);
}

static void read_statement(const StubReader *reader, Node *node) {
    switch (node->kind) {
    case NODE_CLASS: {
        Shape *shape = declare_class(reader, node);
        if (shape) read_class(reader, shape, node);
        break;
    }
    case NODE_DEF:
        read_global(reader, node, node->as.declarator.name, node->as.declarator.value);
        break;
    case NODE_VAR:
        for (uint32_t i = 0; i < node->as.list.items.count; i++) {
            const Node *item = node->as.list.items.items[i];
            read_global(reader, node, item->as.declarator.name, item->as.declarator.value);
        }
        break;
    case NODE_IMPORT:
        for (uint32_t i = 0; i < node->as.list.items.count; i++)
            read_import(reader, node->as.list.items.items[i]);
        break;
    case NODE_ASSIGN: read_assignment(reader, node); break;
    default: break;
    }
}

void environment_read_stub(Environment *environment, const Tree *stub, Diagnostics *diagnostics) {
    const StubReader reader = {environment, &environment->arena, stub, diagnostics};
    const NodeList *statements = &stub->root->as.function.body->as.block.statements;
    annotation_read_host(environment, stub, diagnostics);
    for (uint32_t i = 0; i < statements->count; i++)
        if (statements->items[i]->kind == NODE_CLASS) declare_class(&reader, statements->items[i]);
    for (uint32_t i = 0; i < statements->count; i++) read_statement(&reader, statements->items[i]);
}
