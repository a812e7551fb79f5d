/* compile.h: from source to a function: parse, analyse, prepare. See also eval.h. */
#ifndef EVAL_COMPILE_H
#define EVAL_COMPILE_H

#include "analyzer/analyze.h"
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

/* How a program is analysed that is compiled now. `flags` are ChunkFlag bits. */
AnalyzeOptions analyze_options(Vm *vm, unsigned flags);

/* Takes over `source`. */
Value compile_source(Vm *vm, Source *source, unsigned flags);

/* Raises the error for a file that could not be read. Call it before `errno` can change. */
Value raise_unreadable(Vm *vm, const char *name, SourceStatus status);

#endif
