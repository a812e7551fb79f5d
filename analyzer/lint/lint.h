/* lint.h: finds faults in Berry programs without running them.
 *
 * This is all that `berry-check` needs. An environment says which names the host provides. A
 * project holds the files that run together in that host. Checking a file of a project adds its
 * findings to a list of diagnostics, each under the name of a rule from the one table of rules.
 *
 *     environment_new, environment_add_...     describe the host
 *     project_new, project_add for each file   each file is parsed once, here
 *     project_check for each file              in any order */
#ifndef ANALYZER_LINT_LINT_H
#define ANALYZER_LINT_LINT_H

#include "ast/tree.h"
#include "common/diagnostic.h"

/* ---- Rules ---- */

typedef enum RuleDefault {
    RULE_ON,
    RULE_OFF,       /* a matter of taste */
    RULE_IF_STRICT, /* on where the host compiles in strict mode */
    RULE_IF_32_BIT, /* on where the host's integers have 32 bits */
} RuleDefault;

typedef struct Rule {
    const char *name;
    Severity severity;
    RuleDefault by_default;
    const char *summary;     /* one line, without a full stop */
    const char *explanation; /* one paragraph on one line, with `code` in backquotes */
    const char *wrong;       /* a program that this rule reports */
    const char *right;       /* the same program, mended */
    const char *environment; /* the built-in one that the examples need; NULL for "standard" */
} Rule;

/* Rules that the caller reports, because only it reads silencing comments. */
#define RULE_UNUSED_SUPPRESSION "unused-suppression"
#define RULE_INVALID_SUPPRESSION "invalid-suppression"

enum { RULE_LIMIT = 128 };

/* Indexed like `rule_at`. */
typedef struct RuleSet {
    bool has[RULE_LIMIT];
} RuleSet;

size_t rule_count(void);
const Rule *rule_at(size_t index);

/* The index of the rule with this name, or -1. */
int rule_find(Text name);

/* ---- Environments ---- */

typedef struct Environment Environment;

typedef enum EnvironmentStatus {
    ENVIRONMENT_OK,
    ENVIRONMENT_UNKNOWN, /* no built-in environment has that name */
    ENVIRONMENT_INVALID, /* the stub has errors, which are in the diagnostics */
    ENVIRONMENT_OUT_OF_MEMORY,
} EnvironmentStatus;

/* The name of each built-in environment in turn, then NULL. */
const char *environment_builtin_name(size_t index);

/* Starts as "standard". What is added later extends it. NULL if out of memory. */
Environment *environment_new(const Allocator *allocator);
void environment_free(Environment *environment);

EnvironmentStatus environment_add_builtin(Environment *environment, Text name);

/* Takes over `stub`, even when it fails, and keeps it as long as the environment lives. */
EnvironmentStatus environment_add_stub(Environment *environment, Source *stub,
                                       Diagnostics *diagnostics);

/* A global of which only the name is known. The name is copied. */
EnvironmentStatus environment_add_global(Environment *environment, Text name);

/* Whether the host runs all files in one table of globals, as Tasmota does. */
bool environment_shares_globals(const Environment *environment);

RuleSet environment_default_rules(const Environment *environment);

/* ---- Projects ---- */

typedef struct Project Project;
typedef struct ProjectFile ProjectFile;

/* With `shared_globals`, a global that one file makes counts in the others. The environment must
 * outlive the project and no longer change. NULL if out of memory. */
Project *project_new(const Allocator *allocator, const Environment *environment,
                     bool shared_globals);
void project_free(Project *project);

/* Parses `source` and takes it over, even when it fails. The name of the source is its path:
 * `import x` means the nearest `x.be` of the project, or else the one on disk beside the importing
 * file, which is then read for its members only. NULL if out of memory. */
ProjectFile *project_add(Project *project, Source *source);

/* The tree holds the source and the comments, and lives as long as the project. Its root is NULL
 * after a syntax error. */
Tree *project_file_tree(const ProjectFile *file);

/* Adds the findings of `rules` in `file` to `findings`, unsorted. Add every file first, and check
 * each at most once. A file that does not parse gets only its syntax errors. False if out of
 * memory. */
bool project_check(Project *project, ProjectFile *file, const RuleSet *rules,
                   Diagnostics *findings);

/* The name of a built-in environment that is not in use and that declares the name or module
 * that `finding` misses, such as "tasmota". NULL if there is none. */
const char *project_missing_environment(Project *project, const Diagnostic *finding);

#endif
