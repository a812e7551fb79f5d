/* infer.c: the types of literals, operations, calls and imports. */
#include "analyzer/lint/infer.h"

#include "analyzer/lint/imports.h"
#include "analyzer/lint/members.h"
#include "analyzer/lint/syntax.h"

enum { DEPTH_LIMIT = 96 };

static const Environment *host(const ProjectFile *file) {
    return file->project->environment;
}

/* ---- Operations ---- */

static const Type *infer_arithmetic(Operator op, const Type *left, const Type *right) {
    if (op >= OP_BIT_AND) return &int_type;
    if (left->kind == TYPE_REAL || right->kind == TYPE_REAL) return &real_type;
    return left->kind == TYPE_INT && right->kind == TYPE_INT ? &int_type : &number_type;
}

/* The left operand decides what an operator means. */
static const Type *infer_binary(ProjectFile *file, Operator op, const Node *left_node,
                                const Node *right_node) {
    if (op >= OP_LESS && op <= OP_NOT_EQUAL) return &bool_type;
    const Type *left = type_of(file, left_node);
    if (type_is_number(left) && op == OP_CONNECT) return host(file)->range;
    if (type_is_number(left)) {
        const Type *right = type_of(file, right_node);
        bool raises = type_is_value(right) && !type_is_number(right);
        return raises ? &unknown_type : infer_arithmetic(op, left, right);
    }
    bool joins = op == OP_ADD || op == OP_CONNECT;
    if (left->kind == TYPE_STRING && (joins || op == OP_MULTIPLY)) return left;
    if (joins && (left == host(file)->list || type_is_instance_of(left, "bytes"))) return left;
    return &unknown_type;
}

static const Type *infer_unary(ProjectFile *file, const Node *node) {
    if (node->op == OP_NOT) return &bool_type;
    const Type *operand = type_of(file, node->as.unary.operand);
    return type_is_number(operand) ? operand : &unknown_type;
}

static const Type *infer_index(ProjectFile *file, const Node *node) {
    const Type *object = type_of(file, node->as.index.object);
    if (object->kind == TYPE_STRING) return object;
    bool is_bytes = type_is_instance_of(object, "bytes");
    if (!is_bytes && object != host(file)->list) return &unknown_type;
    const Type *key = type_of(file, node->as.index.key);
    if (key == host(file)->range) return object;
    return is_bytes && key->kind == TYPE_INT ? &int_type : &unknown_type;
}

/* ---- Calls ---- */

/* An empty body, or one that ends by raising, stands in for a function that is written elsewhere.
 */
static bool is_abstract(const Node *function) {
    const NodeList *statements = &function->as.function.body->as.block.statements;
    return statements->count == 0 || statements->items[statements->count - 1]->kind == NODE_RAISE;
}

const Type *signature_result(Signature *signature) {
    if (signature->result) return signature->result;
    signature->result = &unknown_type;
    if (!signature->returns) {
        bool is_unknown = signature->node->kind != NODE_CHUNK && is_abstract(signature->node);
        return signature->result = is_unknown ? &unknown_type : &nil_type;
    }
    const Type *result = &nil_type;
    for (const NodeLink *link = signature->returns; link && result != &unknown_type;
         link = link->next)
        result = type_join(result, type_of(signature->file, link->node));
    /* `return nil` is written on purpose, so its callers expect it. */
    return signature->result = result == &nil_type ? &unknown_type : result;
}

Signature *signature_of_call(ProjectFile *file, const Node *call) {
    const Type *callee = type_of(file, call->as.call.callee);
    if (callee->kind != TYPE_CLASS) return callee->signature;
    Member *init = shape_find(callee->shape, text_of("init"));
    if (!init || init->kind != MEMBER_METHOD || shape_is_placeholder(callee->shape)) return NULL;
    return member_type(file->project, init)->signature;
}

Shape *enclosing_class(ProjectFile *file, const Node *node) {
    const Node *method = enclosing_method(node);
    return method ? type_of(file, method->parent)->shape : NULL;
}

/* Directly in a method, `super(self)` is the part of the object above the method's class. */
static const Type *infer_super(ProjectFile *file, const Node *call) {
    if (call->as.call.arguments.count != 1) return &unknown_type;
    const Node *object = call_argument(call, 0);
    if (!is_self(object) || object->as.name.binding.kind != BINDING_LOCAL) return &unknown_type;
    Shape *class = enclosing_class(file, call);
    Shape *base = class ? shape_base(class) : NULL;
    return base && !shape_is_placeholder(base) ? &base->instance : &unknown_type;
}

static const Type *infer_call(ProjectFile *file, const Node *call) {
    if (is_call_of_builtin(call, "super")) return infer_super(file, call);
    const Type *callee = type_of(file, call->as.call.callee);
    if (callee->kind == TYPE_CLASS) return &callee->shape->instance;
    return callee->signature ? signature_result(callee->signature) : &unknown_type;
}

/* ---- Imports ---- */

static const Type *infer_import(ProjectFile *file, const Node *item) {
    Import import = import_find(file, item);
    if (import.host_module) return import.host_module->type;
    if (!import.file || !file_resolve(import.file)) return &unknown_type;
    const Type *chunk = type_of(import.file, import.file->tree->root);
    const Type *value = chunk->signature ? signature_result(chunk->signature) : &unknown_type;
    Member *init = value->kind == TYPE_MODULE ? shape_find(value->shape, text_of("init")) : NULL;
    if (!init) return value;

    /* What a module's `init` returns takes the place of the module. */
    Signature *signature = member_type(file->project, init)->signature;
    const Type *replacement = signature ? signature_result(signature) : &unknown_type;
    return type_is_value(replacement) ? replacement : &unknown_type;
}

/* ---- Any node ---- */

/* The survey has given functions and classes their types, and resolving has given modules theirs.
 */
static const Type *infer(ProjectFile *file, const Node *node) {
    switch (node->kind) {
    case NODE_NIL: return &nil_type;
    case NODE_BOOL:
    case NODE_LOGICAL: return &bool_type;
    case NODE_INT: return &int_type;
    case NODE_REAL: return &real_type;
    case NODE_STRING:
    case NODE_FSTRING: return &string_type;
    case NODE_LIST: return host(file)->list;
    case NODE_MAP: return host(file)->map;
    case NODE_OPEN_RANGE: return host(file)->range;
    case NODE_NAME: return infer_name(file, node);
    case NODE_MEMBER: return infer_member(file, node);
    case NODE_INDEX: return infer_index(file, node);
    case NODE_CALL: return infer_call(file, node);
    case NODE_UNARY: return infer_unary(file, node);
    case NODE_BINARY:
        return infer_binary(file, node->op, node->as.binary.left, node->as.binary.right);
    case NODE_COMPOUND_ASSIGN:
        return infer_binary(file, node->op, node->as.assign.target, node->as.assign.value);
    case NODE_CONDITIONAL:
        return type_join(type_of(file, node->as.conditional.if_true),
                         type_of(file, node->as.conditional.if_false));
    case NODE_ASSIGN:
    case NODE_WALRUS: return type_of(file, node->as.assign.value);
    case NODE_DECLARATOR:
    case NODE_DEF:
        return node->as.declarator.value ? type_of(file, node->as.declarator.value) : &nil_type;
    case NODE_FOR:
        return type_of(file, node->as.loop.iterable) == host(file)->range ? &int_type
                                                                          : &unknown_type;
    case NODE_IMPORT_ITEM: return infer_import(file, node);
    default: return &unknown_type;
    }
}

const Type *type_of(ProjectFile *file, const Node *node) {
    Project *project = file->project;
    if (!file->variables && !file_resolve(file)) return &unknown_type;
    const Type **known = &file->types[node->id];
    if (*known) return *known;
    if (project->inference_depth == DEPTH_LIMIT) return &unknown_type;

    *known = &unknown_type; /* what a cycle will find */
    project->inference_depth++;
    const Type *type = infer(file, node);
    project->inference_depth--;
    return *known = type;
}
