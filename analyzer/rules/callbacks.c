/* callbacks.c: called-callback, and unbound-method for a method that is handed to the host. */
#include "analyzer/rules/checks.h"

static bool may_return_function(const Signature *signature) {
    const NodeLink *link = signature->returns;
    for (int i = 0; link; link = link->next, i++) {
        TypeKind kind = type_of(signature->file, link->node)->kind;
        if (kind == TYPE_UNKNOWN || kind == TYPE_FUNCTION || i == PROJECT_SEARCH_LIMIT) return true;
    }
    return false;
}

/* The library's methods that hand back what was put in, or make a function. */
static bool is_getter(const Node *callee) {
    static const char *const getters[] = {"find", "get",     "item",         "pop",   "member",
                                          "call", "compile", "get_by_index", "module"};
    for (size_t i = 0; i < COUNT_OF(getters); i++)
        if (text_is(subject(callee), getters[i])) return true;
    return false;
}

/* The object is unknown, so every method of that name in the project counts. If there is none,
 * the method is the host's or a library's, and arguments suggest that it builds something. */
static bool namesake_may_return_function(const Linter *linter, const Node *call) {
    const NameFacts *facts = project_facts(linter->project, member_text(call->as.call.callee));
    if (facts->outside_writes > 0 || facts->is_published) return true;
    Member *member = facts->members;
    if (!member) return call->as.call.arguments.count > 0;
    for (int i = 0; member; member = member->next_namesake, i++) {
        const Signature *method = member_type(linter->project, member)->signature;
        if (!method || may_return_function(method) || i == PROJECT_SEARCH_LIMIT) return true;
    }
    return false;
}

static bool may_give_function(const Linter *linter, const Node *call) {
    TypeKind kind = type_in(linter, call)->kind;
    if (kind != TYPE_UNKNOWN) return kind == TYPE_FUNCTION;
    const Node *callee = call->as.call.callee;
    const Signature *signature = type_in(linter, callee)->signature;
    if (signature && signature->file) return !signature->returns || may_return_function(signature);
    if (is_getter(callee)) return true;
    return !signature &&
           (callee->kind != NODE_MEMBER || namesake_may_return_function(linter, call));
}

bool check_callback(Linter *linter, const Node *call, const Node *argument) {
    Diagnostic *finding;
    if (argument->kind == NODE_CALL) {
        if (may_give_function(linter, argument)) return false;
        finding = report(linter, LINT_CALLED_CALLBACK, argument->span,
                         "'%.*s' is called here at once, but '%.*s' wants a function to call later",
                         TEXT_ARGS(subject(argument)), TEXT_ARGS(subject(call)));
        add_help(linter, finding, "put '/ ->' before it");
        suggest_edit(linter, finding, (Span){linter->source, argument->span.offset, 0}, "/ -> ");
        return true;
    }
    const Node *value = value_behind(linter->file, argument);
    if (value->kind != NODE_MEMBER) return false;
    Shape *shape = type_in(linter, value->as.member.object)->shape;
    Member *member = shape ? shape_find(shape, member_text(value)) : NULL;
    const Signature *signature = member ? member_type(linter->project, member)->signature : NULL;
    if (!signature || !signature->is_method || !signature->file) return false;
    finding = report(linter, LINT_UNBOUND_METHOD, argument->span,
                     "'%.*s' is a method, and would be called without its instance",
                     TEXT_ARGS(clipped(member->name)));
    add_help(linter, finding, "pass '/ -> %.*s()'", TEXT_ARGS(excerpt(value)));
    return true;
}
