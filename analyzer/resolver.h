/* resolver.h: the state of one analysis, shared by the files that carry it out.
 *
 *     analyze.c      walks the tree in source order
 *     scopes.c       declares names, looks them up, and gives out slots
 *     checks.c       refuses what the grammar lets through, and what strict mode forbids
 *     undeclared.c   reports a name that means nothing, once for each mistake
 *     hints.c        guesses what was meant by it */
#ifndef ANALYZER_RESOLVER_H
#define ANALYZER_RESOLVER_H

#include "analyzer/analyze.h"

/* What one spelling means just now. There is one for each symbol, so a lookup is an index. */
typedef struct NameState {
    Variable *visible; /* what it hides follows by `hides` */
    bool asked_outside;
    Variable *ended;             /* the latest local of this name whose block is over */
    struct EarlyUse *early_uses; /* undeclared uses, newest first, that a declaration may explain */
    const Node *member_of;       /* the latest class with a member of this name... */
    const Node *member;          /* ...and that member's NAME */
    const Node *caught_by;       /* the latest `except` that lacks the `as` before this name */
} NameState;

typedef struct Resolver {
    Tree *tree;
    const AnalyzeOptions *options;
    Diagnostics *diagnostics;
    Analysis *analysis;
    Arena scratch; /* for what is not needed after analysis */
    NameState *names;
    const Symbol *self, *class_alias;

    Scope *scope; /* the innermost open one */
    Scope *newest_scope;
    Variable **globals_end, **builtins_end;
    const Scope *loop;     /* the body of the innermost loop, in whatever function */
    uint32_t effect_count; /* calls, `:=` and `..` seen in the current function */

    /* These keep one mistake from giving several errors. */
    Node *statement, *next_statement; /* in the innermost block */
    const Node *excused_statement;    /* the rest of a phrase such as `local n` */
    const Node *excused_name;
    const Scope *merged_scope; /* two branches that a misspelt `elif` made one */
    uint32_t excused_until;    /* the offset at which a comment such as `-- words` ends */
    uint32_t undeclared_count;
    size_t hint_budget; /* how many more names may be looked at for hints */
} Resolver;

static inline NameState *name_state(const Resolver *resolver, const Symbol *symbol) {
    return &resolver->names[symbol->id];
}

static inline const char *spelling(const Node *name) {
    return name->as.name.symbol->text.bytes;
}

/* ---- scopes.c. What returns a pointer gives NULL when memory runs out. ---- */

/* `function` is the one that the scope belongs to: the current one, or one that starts here. */
Scope *open_scope(Resolver *resolver, Node *node, FunctionScope *function);
void close_scope(Resolver *resolver);

/* Makes the FunctionScope of `node` and opens its outermost scope. */
FunctionScope *open_function(Resolver *resolver, Node *node);
void close_function(Resolver *resolver);

/* What `symbol` means here; NULL if nothing. */
Variable *look_up(Resolver *resolver, const Symbol *symbol);

/* Binds a NAME to a variable that it does not declare. */
void bind_name(Resolver *resolver, Node *name, Variable *variable);

/* Declares a NAME in the current scope, and binds it. */
Variable *declare_name(Resolver *resolver, Node *name, VariableOrigin origin);

/* Declares `self` or `_class`, which the source does not spell out. */
Variable *declare_implicit(Resolver *resolver, const Symbol *symbol, VariableOrigin origin);

/* Once every scope is complete. */
void assign_slots(Scope *first);

/* ---- checks.c ---- */

void report_redefinition(Resolver *resolver, const Node *name, const Variable *first);
void check_strict_declaration(Resolver *resolver, const Variable *variable);
void check_strict_update(Resolver *resolver, const Node *name);
void report_no_effect(Resolver *resolver, const Node *statement);
void check_target(Resolver *resolver, const Node *assignment);
void check_unary(Resolver *resolver, const Node *unary);
void check_in_loop(Resolver *resolver, const Node *statement);
void check_members(Resolver *resolver, const Node *class);

/* The NAME nodes that one member of a class declares are numbered from 0; NULL after the last. */
const Node *member_name_at(const Node *member, uint32_t index);

/* ---- undeclared.c ---- */

void report_undeclared(Resolver *resolver, Node *name);

/* The next statement, if only blanks within a line lie between it and the current one. */
Node *following_statement(const Resolver *resolver);

/* Whether a fault in this statement or name is only the echo of one already reported. */
static inline bool is_excused(const Resolver *resolver, const Node *node) {
    return node == resolver->excused_statement || node == resolver->excused_name ||
           node->span.offset < resolver->excused_until;
}

/* Tells the uses that came too early about `variable`, which has just been declared. */
void explain_early_uses(Resolver *resolver, const Variable *variable);

/* ---- hints.c ---- */

typedef struct Hint {
    bool is_sure;        /* a declaration further down would not be a better explanation */
    const char *keyword; /* the keyword or operator that the name stands for, or NULL */
} Hint;

/* Gives `error` the help that fits best. */
Hint add_hint(Resolver *resolver, Diagnostic *error, const Node *name);

/* Whether the class around `name` has or inherits a member spelt like it. */
bool names_a_member(Resolver *resolver, const Node *name);

#endif
