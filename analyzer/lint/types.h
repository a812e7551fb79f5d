/* types.h: what the linter can know about a value.
 *
 * A type is a claim that holds on every run: "an int", "an instance of this class". Whenever that
 * is in doubt the type is `&unknown_type`, and the rules say nothing. Every type also allows nil,
 * since any variable starts as nil, so a rule may only report what is wrong for nil too.
 *
 * Types are compared by address. The plain ones are constants; the others are part of the shape
 * or signature that they stand for. */
#ifndef ANALYZER_LINT_TYPES_H
#define ANALYZER_LINT_TYPES_H

#include "analyzer/lint/name_table.h"
#include "ast/node.h"

typedef struct ProjectFile ProjectFile;
typedef struct Shape Shape;
typedef struct Signature Signature;

typedef enum TypeKind {
    TYPE_UNKNOWN,
    TYPE_NIL,
    TYPE_BOOL,
    TYPE_INT,
    TYPE_REAL,
    TYPE_NUMBER, /* an int or a real */
    TYPE_STRING,
    TYPE_FUNCTION,
    TYPE_CLASS,
    TYPE_INSTANCE,
    TYPE_MODULE,
} TypeKind;

typedef struct Type {
    TypeKind kind;
    Shape *shape;         /* of a class, instance or module */
    Signature *signature; /* of a function, if it is known */
} Type;

extern const Type unknown_type, nil_type, bool_type, int_type, real_type, number_type, string_type,
    function_type;

/* What a stub says about a declaration, beyond its type. */
typedef enum Trait {
    TRAIT_BUILTIN = 1 << 0,
    TRAIT_HIDDEN = 1 << 1,
    TRAIT_MODULE = 1 << 2,
    TRAIT_GLOBAL = 1 << 3,
    TRAIT_ABSENT = 1 << 4,
    TRAIT_OPEN = 1 << 5,
    TRAIT_OPEN_CONSTANTS = 1 << 6,
    TRAIT_EFFECT = 1 << 7,
    TRAIT_EVENTS = 1 << 8,
    TRAIT_EXCEPTIONS = 1 << 9,
    TRAIT_PURE = 1 << 10,
    TRAIT_FORMAT = 1 << 11,
    TRAIT_JSON = 1 << 12,
    TRAIT_POSITION = 1 << 13,
} Trait;

/* A list of nodes that grows at its head. */
typedef struct NodeLink {
    Node *node;
    struct NodeLink *next;
} NodeLink;

typedef struct Parameter {
    unsigned kinds;     /* a bit for each TypeKind that it takes; 0 if it takes anything */
    const Shape *shape; /* the class that an instance must have, or NULL for any */
    Text wanted;        /* as the stub writes it, such as `string|bytes` */
} Parameter;

struct Signature {
    Type type;
    Node *node;         /* a FUNCTION, LAMBDA or CHUNK */
    ProjectFile *file;  /* NULL in a stub */
    bool is_method;     /* it takes `self` before its parameters */
    const Type *result; /* NULL until it is inferred from `returns` */
    NodeLink *returns;  /* the values of its `return` statements */

    /* Only a stub gives these. */
    unsigned traits;
    uint32_t required_count;
    Parameter *parameters; /* one for each parameter of `node`, or NULL */
};

typedef enum MemberKind {
    MEMBER_VARIABLE, /* each instance has its own */
    MEMBER_STATIC,   /* also any member of a module */
    MEMBER_METHOD,
} MemberKind;

typedef struct Member {
    Text name;
    MemberKind kind;
    Shape *owner;
    Node *declaration;
    const Type *type;    /* NULL until it is inferred from `values` */
    NodeLink *values;    /* the values and assignments that the owner's own code gives it */
    uint32_t own_writes; /* how many of a script module's `values` there are */
    struct Member *next; /* in its owner, latest first */
    struct Member *next_namesake; /* among the project's class members of this name */
} Member;

/* The members of a class or module. */
struct Shape {
    Type type;     /* the class or module itself */
    Type instance; /* an instance of exactly this class */
    Type self;     /* an instance of it or of a subclass */
    Text name;
    Node *node;        /* its CLASS, or the CALL of `module` */
    ProjectFile *file; /* NULL in a stub */
    unsigned traits;
    NameTable members;
    Member *member_list;
    Shape *base;
    bool base_is_resolved;
    bool has_dynamic_writes; /* as in `self.(name) = value` */
};

/* A name from elsewhere, which many findings may repeat, is cut at a length that no real one has.
 */
static inline Text clipped(Text name) {
    enum { LONGEST_NAME = 100 };
    return (Text){name.bytes, name.length < LONGEST_NAME ? name.length : LONGEST_NAME};
}

/* Each of the three gives NULL if out of memory. `kind` is TYPE_CLASS or TYPE_MODULE. */
Shape *shape_new(Arena *arena, TypeKind kind, Text name, Node *node, ProjectFile *file);
Member *shape_add_member(Shape *shape, Arena *arena, Text name, MemberKind kind, Node *declaration);
Signature *signature_new(Arena *arena, Node *function, ProjectFile *file);

void node_link_add(NodeLink **list, Arena *arena, Node *node);

/* The type of a value that has one of the two. */
const Type *type_join(const Type *a, const Type *b);

/* As messages name it: `int`, or for an instance the name of its class. */
Text type_noun(const Type *type);

/* "a" or "an", to go before `type_noun`. */
const char *type_article(const Type *type);

/* For printf, with the directives "%s %.*s". */
#define TYPE_ARGS(type) type_article(type), TEXT_ARGS(type_noun(type))

static inline bool type_is_number(const Type *type) {
    return type->kind == TYPE_INT || type->kind == TYPE_REAL || type->kind == TYPE_NUMBER;
}

/* Whether it says more than "anything" or "nil". */
static inline bool type_is_value(const Type *type) {
    return type->kind != TYPE_UNKNOWN && type->kind != TYPE_NIL;
}

static inline bool type_may_be_subclass(const Type *type) {
    return type->shape && type == &type->shape->self;
}

/* Whether a stub describes this module, class or instance under that name. */
static inline bool type_is_from_stub(const Type *type, const char *name) {
    return type->shape && !type->shape->file && text_is(type->shape->name, name);
}

static inline bool type_is_instance_of(const Type *type, const char *stub_class) {
    return type->kind == TYPE_INSTANCE && type_is_from_stub(type, stub_class);
}

static inline bool type_has_trait(const Type *function, Trait trait) {
    return function->signature && (function->signature->traits & trait);
}

#endif
