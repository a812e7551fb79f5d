/* eval.h: compiling and importing programs, and looking at running ones.
 *
 * This is all that the library and the host see of the evaluator. Compiling gives a function;
 * `call_value` runs it. */
#ifndef EVAL_EVAL_H
#define EVAL_EVAL_H

#include "runtime/call.h"

typedef enum ChunkFlag {
    CHUNK_LOCAL = 1 << 0,    /* top-level names are locals */
    CHUNK_IMPORTED = 1 << 1, /* the function is named `loader` and not `main` */
    /* If the program ends in an expression statement, that is its result, as at the prompt. */
    CHUNK_INTERACTIVE = 1 << 2,
} ChunkFlag;

/* All raise syntax_error. `flags` are ChunkFlag bits. */
Value compile_text(Vm *vm, const char *name, Text text, unsigned flags);

/* Source or an image; standard input if `path` is NULL. Raises io_error too. */
Value compile_file(Vm *vm, const char *path, unsigned flags);

/* Is the pending exception a syntax_error that more lines of text could mend? */
bool compile_wants_more(const Vm *vm);

/* `import name`, from the innermost script function. On TRUTH_TRUE the caller owns `*module`;
 * the answer is TRUTH_FALSE if there is no such module. */
Truth import_module(Vm *vm, String *name, bool should_cache, Value *module);

/* The names of a script function's locals, parameters first, and of the variables that it
 * captures. `bytes` is NULL past the last. */
Text function_local_name(const Function *function, size_t index);
Text function_capture_name(const Function *function, size_t index);

/* The function's tree, as `--dump=ast` shows it. */
void function_write_tree(const Function *function, Buffer *out);

/* Add to `out` what `compile_file` turns back into the function, and a solid (eval/solid/solid.h).
 * Both raise value_error for what cannot be stored; `name` is what the message calls `value`. */
bool function_write_image(Vm *vm, Closure *closure, Buffer *out);
bool solid_write(Vm *vm, Value value, Text name, Buffer *out);

/* What a person is shown of an exception: its traceback, or the errors of a failed compilation.
 * It never runs script code. */
void exception_write_report(Vm *vm, const Exception *exception, bool use_color, Buffer *out);

/* The frames of the latest exception that was caught; nothing if there was none. */
void write_last_traceback(Vm *vm, Buffer *out);

#endif
