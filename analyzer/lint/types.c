#include "analyzer/lint/types.h"

const Type unknown_type = {.kind = TYPE_UNKNOWN};
const Type nil_type = {.kind = TYPE_NIL};
const Type bool_type = {.kind = TYPE_BOOL};
const Type int_type = {.kind = TYPE_INT};
const Type real_type = {.kind = TYPE_REAL};
const Type number_type = {.kind = TYPE_NUMBER};
const Type string_type = {.kind = TYPE_STRING};
const Type function_type = {.kind = TYPE_FUNCTION};

Shape *shape_new(Arena *arena, TypeKind kind, Text name, Node *node, ProjectFile *file) {
    Shape *shape = arena_alloc(arena, sizeof *shape);
    if (!shape) return NULL;
    shape->type = (Type){.kind = kind, .shape = shape};
    shape->instance = shape->self = (Type){.kind = TYPE_INSTANCE, .shape = shape};
    shape->name = clipped(name);
    shape->node = node;
    shape->file = file;
    shape->base_is_resolved = !file || kind == TYPE_MODULE;
    return shape;
}

Member *shape_add_member(Shape *shape, Arena *arena, Text name, MemberKind kind,
                         Node *declaration) {
    Member *member = arena_alloc(arena, sizeof *member);
    if (!member || !name_table_set(&shape->members, arena, name, member)) return NULL;
    *member = (Member){.name = name, .kind = kind, .owner = shape, .declaration = declaration};
    member->next = shape->member_list;
    shape->member_list = member;
    return member;
}

Signature *signature_new(Arena *arena, Node *function, ProjectFile *file) {
    Signature *signature = arena_alloc(arena, sizeof *signature);
    if (!signature) return NULL;
    const Node *parent = function->parent;
    signature->type = (Type){.kind = TYPE_FUNCTION, .signature = signature};
    signature->node = function;
    signature->file = file;
    signature->is_method =
        parent && parent->kind == NODE_METHOD && !(parent->flags & NODE_IS_STATIC);
    return signature;
}

void node_link_add(NodeLink **list, Arena *arena, Node *node) {
    NodeLink *link = arena_alloc(arena, sizeof *link);
    if (!link) return;
    *link = (NodeLink){node, *list};
    *list = link;
}

const Type *type_join(const Type *a, const Type *b) {
    if (a == b || b->kind == TYPE_NIL) return a;
    if (a->kind == TYPE_NIL) return b;
    if (type_is_number(a) && type_is_number(b)) return &number_type;
    if (a->kind == TYPE_FUNCTION && b->kind == TYPE_FUNCTION) return &function_type;
    return &unknown_type;
}

Text type_noun(const Type *type) {
    static const char *const names[] = {
        [TYPE_UNKNOWN] = "value", [TYPE_NIL] = "nil value",     [TYPE_BOOL] = "bool",
        [TYPE_INT] = "int",       [TYPE_REAL] = "real",         [TYPE_NUMBER] = "number",
        [TYPE_STRING] = "string", [TYPE_FUNCTION] = "function", [TYPE_CLASS] = "class",
        [TYPE_MODULE] = "module",
    };
    if (type->kind != TYPE_INSTANCE) return text_of(names[type->kind]);
    return text_is(type->shape->name, "bytes") ? text_of("bytes object") : type->shape->name;
}

const char *type_article(const Type *type) {
    return strchr("aeioAEIO", type_noun(type).bytes[0]) ? "an" : "a";
}
