/* project.h: the files that are checked together, and what they tell about one another.
 *
 * A file goes through three steps. It is parsed and surveyed when it is added, which needs no
 * other file. It is resolved, by the analyzer, once all files are in and it is first needed. Then
 * types are inferred on demand, and remembered.
 *
 * Files learn about one another by name: one table holds, for each name, what any file does with
 * it. That is coarse, but it errs on the side of saying nothing, and it needs no fixed point. */
#ifndef ANALYZER_LINT_PROJECT_H
#define ANALYZER_LINT_PROJECT_H

#include "analyzer/analyze.h"
#include "analyzer/lint/environment.h"

/* No search through a list that grows with the project takes more steps than this. */
enum { PROJECT_SEARCH_LIMIT = 64 };

typedef struct FileLink {
    ProjectFile *file;
    Node *name; /* where it defines a global; else NULL */
    struct FileLink *next;
} FileLink;

/* Enough of a set of files to tell whether it holds any but a given one. */
typedef struct FileSet {
    const ProjectFile *one;
    bool has_several;
} FileSet;

typedef struct NameFacts {
    Text name;
    FileLink *definitions;     /* the files whose top level declares it */
    FileLink *files;           /* the files called NAME.be */
    FileSet providers;         /* the files that make it a global, in whatever way */
    FileSet assigners;         /* the files that hold `NAME = ...` or `global.NAME = ...` */
    FileSet loaders;           /* the files that load or import NAME.be */
    const Node *load;          /* the first `load("NAME.be")` */
    Member *members;           /* of the project's classes */
    uint32_t outside_writes;   /* `x.NAME = ...`, where `x` is not `self` */
    uint32_t inherited_writes; /* `self.NAME = ...` in a class that does not declare it */
    bool is_published;         /* `global.NAME = ...` */
    bool is_imported_global;   /* `import NAME` at the top level */
    bool is_base;              /* `class X : NAME` */
    bool is_mentioned;         /* `x.NAME` */
    bool is_probed;            /* `introspect.contains(x, "NAME")` and the like */
    bool is_raised;            /* `raise "NAME"` */
    bool is_quoted;            /* "..._error", anywhere but after `except` */
    bool is_registered;        /* `introspect.setmodule("NAME", ...)` */
    bool is_in_broken_file;    /* which may declare it */
    struct NameFacts *next_global;
} NameFacts;

/* One place where a variable gets a value; variables.h puts these to use. */
typedef struct Write {
    Node *name;
    uint32_t last_jump;   /* the offset of the latest `break` or `continue` before it */
    uint32_t from, until; /* a read between these offsets surely sees this write */
    bool is_read;         /* the rules have met a read that follows it */
} Write;

struct ProjectFile {
    Project *project;
    Tree *tree;
    Diagnostics errors; /* of the parser and the analyzer */
    bool is_parsed, is_resolved;
    bool is_imported;      /* by another file */
    bool is_imported_only; /* it was read from disk to follow an import */
    bool changes_import_path, has_dynamic_writes;
    ProjectFile *next;

    /* From the survey. */
    NodeList nodes;     /* all of them in source order, so that the rules need no second walk */
    NameFacts **facts;  /* by symbol id */
    const Type **types; /* by node id; NULL until inferred */
    Buffer writes;      /* of Write, in the order in which they happen */
    NodeLink *imports;  /* IMPORT_ITEM */
    NodeLink *outside_writes; /* the MEMBER of each `name.member = ...` */

    /* From resolving. */
    Analysis analysis;
    struct VariableFacts *variables; /* by variable id; NULL if the file cannot be resolved */
};

struct Project {
    Arena arena;
    const Environment *environment;
    bool shares_globals, is_linked, is_out_of_memory;
    bool raises_computed_names; /* so an exception can have any name */
    FileSet blind_loaders;      /* the files that load something, and we cannot tell what */
    ProjectFile *files, **end_of_files;
    NameTable paths; /* of ProjectFile */
    NameTable names; /* of NameFacts */
    NameFacts *globals;
    unsigned inference_depth;
    Environment *all_builtins; /* made when first needed, to advise on the environment */
};

static inline void file_set_add(FileSet *set, const ProjectFile *file) {
    if (set->one && set->one != file) set->has_several = true;
    set->one = file;
}

static inline bool file_set_has_other(const FileSet *set, const ProjectFile *file) {
    return set->has_several || (set->one && set->one != file);
}

/* Never NULL: a name that no file uses has no facts set. */
const NameFacts *project_facts(const Project *project, Text name);

/* To add to. NULL if out of memory. */
NameFacts *project_edit_facts(Project *project, Text name);

ProjectFile *project_add_file(Project *project, Source *source, bool is_imported_only);

/* Notes what a parsed file declares and does, without knowing what its names mean. (survey.c) */
void file_survey(ProjectFile *file);

/* Runs the analyzer on the file, once. False if its names cannot be resolved. */
bool file_resolve(ProjectFile *file);

#endif
