/* compile.h: from source to a function: parse, analyse, prepare. See also eval.h. */
#ifndef EVAL_COMPILE_H
#define EVAL_COMPILE_H

#include "ast/tree.h"
#include "common/diagnostic.h"
#include "eval/eval.h"

/* What a syntax_error keeps, in its trace, for a person to be shown. */
typedef struct FailedCompilation {
    Tree *tree;
    Diagnostics diagnostics;
    bool wants_more;
} FailedCompilation;

/* NULL unless the exception came from compiling. */
FailedCompilation *failed_compilation(const Exception *exception);

/* Takes over `source`. */
Value compile_source(Vm *vm, Source *source, unsigned flags);

/* Raises the error for a file that could not be read. Call it before `errno` can change. */
Value raise_unreadable(Vm *vm, const char *name, SourceStatus status);

#endif
