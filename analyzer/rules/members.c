/* members.c: unknown-member, undeclared-member, read-only-member. */
#include "analyzer/foreign_words.h"
#include "analyzer/rules/checks.h"

static bool explain_habit(Linter *linter, Diagnostic *finding, const Node *node, Text owner) {
    Text name = member_text(node);
    const ForeignMember *habit = foreign_member_find(owner, name);
    if (habit) {
        add_help(linter, finding, "%s", habit->help);
        if (habit->berry) suggest_edit(linter, finding, node_mark(node), habit->berry);
        return true;
    }
    bool is_length = text_is(name, "length") || text_is(name, "len") || text_is(name, "size");
    if (is_length) add_help(linter, finding, "write 'size(x)'");
    return is_length;
}

static Suggestion nearest_member(Shape *shape, Text name) {
    enum { MOST_CANDIDATES = 300 };
    Suggestion nearest = suggest_for(name);
    for (int seen = 0; shape && seen < MOST_CANDIDATES; shape = shape_base(shape), seen++)
        for (Member *m = shape->member_list; m && seen < MOST_CANDIDATES; m = m->next, seen++)
            suggest_consider(&nearest, m->name);
    return nearest;
}

/* ---- Values that have no members at all ---- */

static void report_on_plain_value(Linter *linter, const Node *node, const Type *type) {
    Text name = member_text(node);
    Diagnostic *finding =
        report(linter, LINT_UNKNOWN_MEMBER, node_mark(node), "'%.*s' is not a member of %s %.*s",
               TEXT_ARGS(name), TYPE_ARGS(type));
    if (type->kind == TYPE_FUNCTION)
        add_help(linter, finding, "'%.*s' is a function; to call it, add brackets",
                 TEXT_ARGS(subject(node->as.member.object)));
    if (type->kind != TYPE_STRING || explain_habit(linter, finding, node, text_of("text"))) return;
    const HostName *module = environment_module(linter->host, text_of("string"));
    if (module && shape_find(module->type->shape, name))
        add_help(linter, finding, "add 'import string', then write 'string.%.*s(s, ...)'",
                 TEXT_ARGS(name));
}

/* ---- Missing members ---- */

/* Desktop tests replace a global of the host with a mock, which may have more members. */
static bool may_be_mocked(const Linter *linter, const Node *node, const Type *type) {
    const Node *object = node->as.member.object;
    if (type->shape->file || object->kind != NODE_NAME) return false;
    Text name = name_text(object);
    if (!environment_global(linter->host, name) && !environment_module(linter->host, name))
        return false;
    const NameFacts *owner = project_facts(linter->project, name);
    const NameFacts *member = project_facts(linter->project, member_text(node));
    return (owner->assigners.one || owner->files ||
            (owner->definitions && !owner->is_imported_global)) &&
           (member->members || member->outside_writes > 0);
}

static void report_unknown(Linter *linter, const Node *node, const Type *type) {
    Text name = member_text(node), owner = type->shape->name;
    bool is_module = type->kind == TYPE_MODULE;
    if (is_module && is_assigned(node) && type->shape->node->kind != NODE_CLASS) return;
    if (may_be_mocked(linter, node, type)) return;
    Diagnostic *finding =
        report(linter, LINT_UNKNOWN_MEMBER, node_mark(node), "'%.*s' is not a member of %s '%.*s'",
               TEXT_ARGS(name), is_module ? "module" : "class", TEXT_ARGS(owner));
    if (!finding || explain_habit(linter, finding, node, owner)) return;
    Suggestion nearest = nearest_member(type->shape, name);
    if (type == linter->host->map && !is_callee(node))
        add_help(linter, finding, "a key of a map is written '%.*s[\"%.*s\"]'",
                 TEXT_ARGS(excerpt(node->as.member.object)), TEXT_ARGS(name));
    else
        suggest_name(linter, finding, node_mark(node), &nearest);
}

/* One missing `var` is one fault, however often the class uses the member. */
static void report_undeclared(Linter *linter, const Node *node, Shape *class) {
    Text name = member_text(node);
    if (name_table_get(&linter->undeclared_members, name) == class) return;
    name_table_set(&linter->undeclared_members, &linter->scratch, name, class);
    Suggestion nearest = nearest_member(class, name);
    if (linter->is_solidified && !nearest.best.bytes) return;
    Diagnostic *finding = report(linter, LINT_UNDECLARED_MEMBER, node_mark(node),
                                 "'%.*s' is not declared in class '%.*s'%s", TEXT_ARGS(name),
                                 TEXT_ARGS(class->name), shape_base(class) ? " or its bases" : "");
    if (!suggest_name(linter, finding, node_mark(node), &nearest) && !is_callee(node))
        add_help(linter, finding, "add 'var %.*s' to the class", TEXT_ARGS(name));
}

/* ---- Members that exist, but not for this use ---- */

static void report_read_only(Linter *linter, const Node *node, const Member *member) {
    Text name = member->name, owner = member->owner->name;
    if (member->owner->type.kind == TYPE_MODULE) {
        report(linter, LINT_READ_ONLY_MEMBER, node_mark(node),
               "'%.*s' cannot be assigned, as module '%.*s' is read-only", TEXT_ARGS(name),
               TEXT_ARGS(owner));
        return;
    }
    bool is_method = member->kind == MEMBER_METHOD;
    Diagnostic *finding = report(linter, LINT_READ_ONLY_MEMBER, node_mark(node),
                                 "'%.*s' is %s, which cannot be assigned through an instance",
                                 TEXT_ARGS(name), is_method ? "a method" : "static");
    if (!is_method)
        add_help(linter, finding, "assign to '%.*s.%.*s', or declare it with 'var'",
                 TEXT_ARGS(owner), TEXT_ARGS(name));
}

static bool is_read_only(const Linter *linter, const Type *type, const Member *member) {
    if (type->kind == TYPE_CLASS || member->kind == MEMBER_VARIABLE) return false;
    if (shape_is_open(type->shape, member->name)) return false;
    if (type->kind == TYPE_MODULE) return member->owner->node->kind == NODE_CLASS;
    return member->owner->file && !shape_has_unknown_ancestor(type->shape) &&
           !member_may_be_overridden(linter->project, type, member->name);
}

static void check_found(Linter *linter, const Node *node, const Type *type, const Member *member) {
    bool needs_instance =
        type->kind == TYPE_CLASS && member->kind == MEMBER_VARIABLE && member->owner->file;
    bool is_refused = is_assigned(node) && is_read_only(linter, type, member);
    if ((!needs_instance && !is_refused) || is_expected_to_raise(node, "attribute_error")) return;
    if (is_refused) {
        if (!may_be_mocked(linter, node, type)) report_read_only(linter, node, member);
        return;
    }
    Diagnostic *finding = report(linter, LINT_UNKNOWN_MEMBER, node_mark(node),
                                 "'%.*s' belongs to the instances of '%.*s', not to the class",
                                 TEXT_ARGS(member->name), TEXT_ARGS(type->shape->name));
    add_help(linter, finding, "reach it through an instance, or declare it 'static'");
}

void check_member_use(Linter *linter, const Node *node) {
    const Node *object = node->as.member.object;
    const Type *type = type_in(linter, object);
    if (type->kind == TYPE_NIL) report_nil(linter, object, "has no members", "attribute_error");
    if (!type_is_value(type)) return;

    const Member *member = type->shape ? shape_find(type->shape, member_text(node)) : NULL;
    if (member) {
        check_found(linter, node, type, member);
        return;
    }
    if (type->shape && !member_is_missing(linter->project, type, member_text(node))) return;
    if (is_expected_to_raise(node, "attribute_error")) return;
    if (!type->shape)
        report_on_plain_value(linter, node, type);
    else if (is_self(object))
        report_undeclared(linter, node, type->shape);
    else
        report_unknown(linter, node, type);
}
