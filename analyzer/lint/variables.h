/* variables.h: which assignment a read of a variable sees.
 *
 * There is no flow graph. Berry has no `goto`, so a write is surely the one seen from its end up
 * to whichever comes first: the end of its block, the next write, or the start of a loop that
 * holds the next write. Anywhere else a read may see any of the writes. */
#ifndef ANALYZER_LINT_VARIABLES_H
#define ANALYZER_LINT_VARIABLES_H

#include "analyzer/lint/project.h"

typedef struct VariableFacts {
    Variable *variable; /* NULL if the file never writes it */
    Write **writes;     /* in order */
    uint32_t write_count;
    bool is_written_elsewhere; /* by a function other than its own, so at any call */
    const Type *type;          /* over all the writes; NULL until it is inferred */

    /* What the rules have met so far. */
    Node *latest_read;
    uint32_t latest_top_level_read; /* of a global: its offset plus one, or 0 */
    bool is_loop_counter;           /* a function counts with this global */
    bool is_tested;                 /* as in `if x` or `x == nil` */
    bool is_type_tested;            /* as in `type(x)`: its author expects more than one type */
    bool is_state; /* some code reads the value that other code left in this global */
    bool escapes;  /* its value may be changed or handed on, not only looked into */
    bool is_met;   /* the rules have passed a place that names it */
    bool is_reported;
    Node *scratch_write;     /* a function reads back what it has just put in this global */
    const Node *missing_key; /* an INDEX that fails unless the map has changed */
} VariableFacts;

/* Fills `file->variables`, once the analyzer has run. It stays NULL if memory runs out. */
void variables_gather(ProjectFile *file);

static inline VariableFacts *variable_facts(const ProjectFile *file, const Variable *variable) {
    return &file->variables[variable->id];
}

/* Whether code of another file, or `global.NAME = ...`, may assign to the variable. */
bool variable_is_assigned_outside(const ProjectFile *file, const Variable *variable);

/* The last write that stands before the NAME `read`, or NULL. */
Write *write_before(const ProjectFile *file, const Node *read);

/* The write that `read` sees on every run, if it sees any. NULL if that is in doubt. */
const Write *write_seen_by(const ProjectFile *file, const Node *read);

/* The expression that a `var`, `=` or `:=` stores. NULL for other writes. */
Node *write_value(const Write *write);

/* `node`, or the expression that it surely stands for if it is a name. */
const Node *value_behind(const ProjectFile *file, const Node *node);

#endif
