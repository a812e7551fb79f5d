/* handlers.h: the plain handlers, one for each kind of node that can be run.
 *
 * They define the language. The specialised ones are short cuts to the same results, and fall
 * back on the operations that are declared in the second half of this file. */
#ifndef EVAL_PLAIN_HANDLERS_H
#define EVAL_PLAIN_HANDLERS_H

#include "eval/run.h"
#include "runtime/error.h"

/* clang-format off */
/*    kind             handler */
#define PLAIN_HANDLERS(X)                       \
    /* literals.c */                            \
    X(NIL,             run_nil)                 \
    X(BOOL,            run_bool)                \
    X(INT,             run_int)                 \
    X(REAL,            run_real)                \
    X(STRING,          run_string)              \
    X(LIST,            run_list)                \
    X(MAP,             run_map)                 \
    /* variables.c */                           \
    X(NAME,            run_name)                \
    X(VAR,             run_var)                 \
    /* operators.c */                           \
    X(UNARY,           run_unary)               \
    X(BINARY,          run_binary)              \
    X(LOGICAL,         run_logical)             \
    X(OPEN_RANGE,      run_open_range)          \
    X(CONDITIONAL,     run_conditional)         \
    /* places.c */                              \
    X(MEMBER,          run_element)             \
    X(DYNAMIC_MEMBER,  run_element)             \
    X(INDEX,           run_element)             \
    X(ASSIGN,          run_assign)              \
    X(WALRUS,          run_walrus)              \
    X(COMPOUND_ASSIGN, run_compound_assign)     \
    /* calls.c */                               \
    X(CALL,            run_call)                \
    X(FSTRING,         run_fstring)             \
    /* functions.c */                           \
    X(FUNCTION,        run_function)            \
    X(LAMBDA,          run_function)            \
    X(DEF,             run_def)                 \
    /* statements.c */                          \
    X(BLOCK,           run_block)               \
    X(EXPRESSION,      run_expression)          \
    X(IF,              run_if)                  \
    X(DO,              run_do)                  \
    X(BREAK,           run_break)               \
    X(CONTINUE,        run_continue)            \
    X(RETURN,          run_return)              \
    X(IMPORT,          run_import)              \
    /* loops.c */                               \
    X(WHILE,           run_while)               \
    X(FOR,             run_for)                 \
    /* exceptions.c */                          \
    X(RAISE,           run_raise)               \
    X(TRY,             run_try)                 \
    /* classes.c */                             \
    X(CLASS,           run_class)
/* clang-format on */

/* NOLINTBEGIN(readability-redundant-declaration): kinds may share a handler */
#define AS_DECLARATION(kind, handler) Value handler(Node *node, Frame *frame);
PLAIN_HANDLERS(AS_DECLARATION)
#undef AS_DECLARATION
/* NOLINTEND(readability-redundant-declaration) */

/* NULL for a kind that is only a part of its parent, such as a PAIR. */
Handler plain_handler(NodeKind kind);

/* The plain handler of the node, after a check of the C stack. For deeply nested nodes. */
Value run_guarded(Node *node, Frame *frame);

/* The same, telling the observer before and after. */
Value run_observed(Node *node, Frame *frame);

/* `Function.enter` of every script function. */
Value enter_function(Vm *vm, Closure *closure, Args args);

/* The same, but an argument that a parameter has taken becomes nil in `arguments`. So the callee
 * can drop the last reference to it. */
Value enter_function_taking(Vm *vm, Closure *closure, Value *arguments, size_t count);

/* Releases the arguments, and gives their room on the value stack back. */
void drop_arguments(Vm *vm, Value *arguments, size_t count);

/* Each of the following finishes a node whose operands have been evaluated, and takes them over.
 * Each calls `fail` if it has to. */

/* BINARY and COMPOUND_ASSIGN. */
Value finish_binary(Node *node, Frame *frame, Value left, Value right);
Value finish_unary(Node *node, Frame *frame, Value operand);

/* A MEMBER, DYNAMIC_MEMBER or INDEX. The key of a MEMBER is nil. */
Value finish_element(Node *node, Frame *frame, Value object, Value key);

/* An assignment to such a node. */
Value finish_element_assign(Node *node, Frame *frame, Value object, Value key, Value value);
Value finish_compound_assign(Node *node, Frame *frame, Value object, Value key, Value value);

/* A CALL, up to its arguments. The callee of the second is a member of `object`. */
Value finish_call(Node *node, Frame *frame, Value callee);
Value finish_method_call(Node *node, Frame *frame, Value object);

/* A CALL whose arguments are on top of the value stack. */
Value finish_call_with(Node *node, Frame *frame, Value callee, Value *arguments, size_t count);

/* The iterator of a FOR. `iterable` may be `raised()`. */
Value start_iteration(Node *node, Frame *frame, Value iterable);

/* The next item, or the signal that ends the loop. Borrows `iterator`, which `source` gave. */
Value next_item(Node *source, Frame *frame, Value iterator);

/* What a loop gives when its body has given `signal`, which is not `continue`. */
Value leave_loop(Node *node, Frame *frame, Value signal);

/* Readies the slots of a new frame, once its arguments are in them. */
bool begin_function(Frame *frame);

/* Is this the call `super(...)`, of the builtin? */
bool is_super_call(const Node *node);

#endif
