/* prepare.h: readies an analysed tree for running.
 *
 * One walk gives each node its handler, and ties it to the runtime through `cache.pointer`:
 *
 *   STRING, MEMBER           the String, which the unit holds
 *   FSTRING                  its template for `format`, likewise
 *   NAME                     a global's Global, or a builtin's Value
 *   CHUNK, FUNCTION, LAMBDA  the Function
 *   BLOCK                    the Scope that it has to open, or NULL
 *   CLASS                    the Class, once the statement has run
 *
 * A line of a class body keeps the number of its first member in `cache.index`. Two kinds of node
 * are marked, and keep their plain handlers: a link of a chain like `a + b + c + ...` that is too
 * long to recurse through, and a node so deep within its function that it has to check the C stack
 * itself. The rest of the cache belongs to the specialised handlers. */
#ifndef EVAL_PREPARE_H
#define EVAL_PREPARE_H

#include "analyzer/analyze.h"
#include "runtime/function.h"

/* Declares the program's globals, and returns its function, which is named `name`. Raises
 * memory_error. */
const Function *prepare(Vm *vm, Unit *unit, const Analysis *analysis, const char *name);

#endif
