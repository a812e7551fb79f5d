/* node_kinds.h: the one table that describes every kind of node.
 *
 * A row names the kind and lists its fields in source order, each with its place in NodeFields.
 * The enum, the walk, the dumps and the tree image all come from it. An image stores a kind as
 * its row number, so a new row goes last. */
#ifndef AST_NODE_KINDS_H
#define AST_NODE_KINDS_H

/* clang-format off */
#define FUNCTION_FIELDS \
    CHILDREN(function, parameters) OPTIONAL(function, rest) CHILD(function, body)

/*    kind             name               fields */
#define NODE_KINDS(X)                                                                             \
    X(CHUNK,           "chunk",           CHILD(function, body))                                  \
    X(BLOCK,           "block",           CHILDREN(block, statements))                            \
    /* Expressions */                                                                             \
    X(NIL,             "nil",             )                                                       \
    X(BOOL,            "bool",            BOOLEAN(boolean))                                       \
    X(INT,             "int",             INTEGER(integer))                                       \
    X(REAL,            "real",            REAL(real))                                             \
    X(STRING,          "string",          STRING(string))                                         \
    X(FSTRING,         "fstring",         CHILD(fstring, format) CHILDREN(fstring, parts))        \
    X(FSTRING_FIELD,   "fstring_field",   CHILD(fstring_field, value) TEXT(fstring_field, label)  \
                                          TEXT(fstring_field, spec))                              \
    X(NAME,            "name",            SYMBOL(name, symbol))                                   \
    X(LIST,            "list",            CHILDREN(list, items))                                  \
    X(MAP,             "map",             CHILDREN(list, items))                                  \
    X(PAIR,            "pair",            CHILD(pair, key) CHILD(pair, value))                    \
    X(UNARY,           "unary",           OPERATOR CHILD(unary, operand))                         \
    X(BINARY,          "binary",          CHILD(binary, left) OPERATOR CHILD(binary, right))      \
    X(LOGICAL,         "logical",         CHILD(binary, left) OPERATOR CHILD(binary, right))      \
    X(OPEN_RANGE,      "open_range",      CHILD(unary, operand))                                  \
    X(CONDITIONAL,     "conditional",     CHILD(conditional, condition)                           \
                                          CHILD(conditional, if_true)                             \
                                          CHILD(conditional, if_false))                           \
    X(WALRUS,          "walrus",          CHILD(assign, target) CHILD(assign, value))             \
    X(CALL,            "call",            CHILD(call, callee) CHILDREN(call, arguments))          \
    X(MEMBER,          "member",          CHILD(member, object) SYMBOL(member, name))             \
    X(DYNAMIC_MEMBER,  "dynamic_member",  CHILD(index, object) CHILD(index, key))                 \
    X(INDEX,           "index",           CHILD(index, object) CHILD(index, key))                 \
    X(FUNCTION,        "function",        FUNCTION_FIELDS)                                        \
    X(LAMBDA,          "lambda",          FUNCTION_FIELDS)                                        \
    /* Statements */                                                                              \
    X(EXPRESSION,      "expression",      CHILD(unary, operand))                                  \
    X(ASSIGN,          "assign",          CHILD(assign, target) CHILD(assign, value))             \
    X(COMPOUND_ASSIGN, "compound_assign", CHILD(assign, target) OPERATOR CHILD(assign, value))    \
    X(VAR,             "var",             CHILDREN(list, items))                                  \
    X(DECLARATOR,      "declarator",      CHILD(declarator, name) OPTIONAL(declarator, value))    \
    X(DEF,             "def",             CHILD(declarator, name) CHILD(declarator, value))       \
    X(IF,              "if",              CHILDREN(branch, arms) OPTIONAL(branch, otherwise))     \
    X(ARM,             "arm",             CHILD(guarded, condition) CHILD(guarded, body))         \
    X(WHILE,           "while",           CHILD(guarded, condition) CHILD(guarded, body))         \
    X(FOR,             "for",             CHILD(loop, variable) CHILD(loop, iterable)             \
                                          CHILD(loop, body))                                      \
    X(DO,              "do",              CHILD(scoped, body))                                    \
    X(BREAK,           "break",           )                                                       \
    X(CONTINUE,        "continue",        )                                                       \
    X(RETURN,          "return",          OPTIONAL(leave, value))                                 \
    X(RAISE,           "raise",           CHILD(leave, value) OPTIONAL(leave, message))           \
    X(TRY,             "try",             CHILD(attempt, body) CHILDREN(attempt, handlers))       \
    X(EXCEPT,          "except",          CHILDREN(except, candidates)                            \
                                          OPTIONAL(except, value_name)                            \
                                          OPTIONAL(except, message_name) CHILD(except, body))     \
    X(IMPORT,          "import",          CHILDREN(list, items))                                  \
    X(IMPORT_ITEM,     "import_item",     CHILD(import_item, module) CHILD(import_item, name))    \
    /* Classes. The NAME of a member is not a variable, and has no binding. */                    \
    X(CLASS,           "class",           CHILD(class, name) OPTIONAL(class, base)                \
                                          CHILDREN(class, members))                               \
    X(INSTANCE_VAR,    "instance_var",    CHILDREN(list, items))                                  \
    X(STATIC_VAR,      "static_var",      CHILDREN(list, items))                                  \
    X(METHOD,          "method",          CHILD(declarator, name) CHILD(declarator, value))
/* clang-format on */

#define AS_ENUM(kind, name, fields) NODE_##kind,
typedef enum NodeKind { NODE_KINDS(AS_ENUM) NODE_KIND_COUNT } NodeKind;
#undef AS_ENUM

#endif
