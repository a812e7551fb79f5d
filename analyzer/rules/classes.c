/* classes.c: missing-super-init, incomplete-equality, misnamed-method. */
#include "analyzer/rules/checks.h"

/* ---- `==` and `!=` ---- */

void check_class(Linter *linter, const Node *node) {
    Shape *class = type_in(linter, node)->shape;
    const Member *equal = class ? name_table_get(&class->members, text_of("==")) : NULL;
    if (!equal || !member_is_missing(linter->project, &class->instance, text_of("!="))) return;
    if (shape_find(class, text_of("hash"))) return; /* a key of a map needs only `==` */
    Diagnostic *finding = report(linter, LINT_INCOMPLETE_EQUALITY, equal->declaration->span,
                                 "'%.*s' defines '==' but not '!=', so both can be true at once",
                                 TEXT_ARGS(class->name));
    add_help(linter, finding, "add 'def !=(other) return !(self == other) end'");
}

/* ---- The base's `init` ---- */

static bool may_call_init(const Node *node, const void *context) {
    (void)context;
    return is_name(node, "super") || is_member(node, "init");
}

static bool is_base_init(const Node *node, const void *context) {
    (void)context;
    return is_member(node, "init") && is_call_of_builtin(node->as.member.object, "super");
}

/* A variable that `init` sets up, and that no subclass sets or declares again. */
static const Member *left_unset(const Linter *linter, Shape *class, const Member *init) {
    Span body = init->declaration->parent->span;
    const Member *member = init->owner->member_list;
    for (int i = 0; member && i < PROJECT_SEARCH_LIMIT; member = member->next, i++) {
        if (member->kind != MEMBER_VARIABLE || shape_find(class, member->name) != member) continue;
        if (project_facts(linter->project, member->name)->inherited_writes > 0) continue;
        const NodeLink *link = member->values;
        for (int j = 0; link && j < PROJECT_SEARCH_LIMIT; link = link->next, j++)
            if (span_holds(body, link->node->span.offset) &&
                link->node->as.assign.value->kind != NODE_NIL)
                return member;
    }
    return NULL;
}

static void check_init(Linter *linter, const Node *method, Shape *class) {
    const Member *init = shape_find(shape_base(class), text_of("init"));
    if (!init || !init->owner->file || init->owner == class || init->kind != MEMBER_METHOD) return;
    if (may_contain(method->as.declarator.value, may_call_init, NULL)) return;
    if (find_node(method->parent, is_base_init, NULL)) return; /* another method calls it */
    const Member *unset = left_unset(linter, class, init);
    if (!unset) return;
    Diagnostic *finding = report(linter, LINT_MISSING_SUPER_INIT, method->as.declarator.name->span,
                                 "'init' does not call that of '%.*s', so '%.*s' stays nil",
                                 TEXT_ARGS(init->owner->name), TEXT_ARGS(clipped(unset->name)));
    add_help(linter, finding, "start it with 'super(self).init(...)'");
}

/* ---- Methods that are found by name ---- */

static const char *berry_name_for(Text name) {
    static const char *const names[][2] = {
        {"__init__", "init"},     {"constructor", "init"},    {"Init", "init"},
        {"__init", "init"},       {"__del__", "deinit"},      {"__str__", "tostring"},
        {"__repr__", "tostring"}, {"__tostring", "tostring"}, {"toString", "tostring"},
        {"__len__", "size"},      {"__bool__", "tobool"},     {"__iter__", "iter"},
        {"__getitem__", "item"},  {"__setitem__", "setitem"}, {"__call__", "()"},
        {"__eq__", "=="},         {"__add__", "+"},           {"__hash__", "hash"},
    };
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (text_is(name, names[i][0])) return names[i][1];
    return NULL;
}

/* Short names such as `audio` are near too many others. */
static Text nearest_event(const Linter *linter, Text name) {
    enum { SHORTEST_NAME = 9, TWO_EDITS = 4 };
    const Shape *events = linter->host->events;
    Suggestion nearest = suggest_for(name);
    if (name.length < SHORTEST_NAME || name_table_get(&events->members, name)) return nearest.best;
    nearest.best_cost = TWO_EDITS + 1;
    for (const Member *event = events->member_list; event; event = event->next)
        suggest_consider(&nearest, event->name);
    return nearest.best;
}

static void check_name(Linter *linter, const Node *name, Shape *class) {
    const NameFacts *facts = project_facts(linter->project, name_text(name));
    if (facts->is_mentioned || facts->is_probed) return;
    const char *special = berry_name_for(name_text(name));
    Suggestion meant = {.best =
                            special ? text_of(special) : nearest_event(linter, name_text(name))};
    if (!meant.best.bytes || name_table_get(&class->members, meant.best)) return;
    Diagnostic *finding = report(linter, LINT_MISNAMED_METHOD, name->span,
                                 "'%.*s' is never called, as %s knows no such method",
                                 TEXT_ARGS(name_text(name)), special ? "Berry" : "the host");
    suggest_name(linter, finding, name->span, &meant);
}

void check_method(Linter *linter, const Node *method) {
    Shape *class = type_in(linter, method->parent)->shape;
    const Node *name = method->as.declarator.name;
    if (!class) return;
    if (is_name(name, "init"))
        check_init(linter, method, class);
    else
        check_name(linter, name, class);
}
