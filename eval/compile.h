/* compile.h: from source or an image to a function: parse or load, analyse, prepare. See also
 * eval.h. */
#ifndef EVAL_COMPILE_H
#define EVAL_COMPILE_H

#include "analyzer/analyze.h"
#include "ast/image.h"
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

/* Takes over `tree`, which comes from `load_tree`. */
Value compile_tree(Vm *vm, Tree *tree, const AnalyzeOptions *options, unsigned flags);

/* Why a file holds no program. The command line, `import` and `compile` each say it in their own
 * way, so a function that takes one fills it in and gives nil, and raises nothing. */
typedef struct Refusal {
    const char *cause;   /* NULL if nothing was refused */
    SourceStatus status; /* SOURCE_OK for a bad image */
} Refusal;

/* A file of source or an image; standard input if `path` is NULL. */
Value compile_or_refuse(Vm *vm, const char *path, unsigned flags, Refusal *refusal);

/* `path` is where the bytes were read from, for `import` to look beside; it may be NULL. */
Value compile_image(Vm *vm, Text bytes, const char *path, unsigned flags, Refusal *refusal);
ImageStatus load_tree(Vm *vm, Text bytes, const char *path, Tree **tree);

/* Raises memory_error if that is the cause. */
Value refuse_image(Vm *vm, ImageStatus status, Refusal *refusal);

/* Raises io_error. */
Value raise_refusal(Vm *vm, const char *name, const Refusal *refusal);

/* Makes `import name` give `module`, ahead of any built-in module or file. */
bool import_register(Vm *vm, Text name, Value module);

/* From now on, `import` looks for no files. */
bool import_forbid_files(Vm *vm);
bool import_may_use_files(Vm *vm);

#endif
