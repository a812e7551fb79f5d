/* usage.c: unused-local, unused-parameter, unused-value; and the notes on how each variable is
 * used, which other rules read too. */
#include <ctype.h>

#include "analyzer/rules/checks.h"

/* ---- Notes ---- */

static bool is_written(const Node *name) {
    const Node *parent = name->parent;
    switch (parent->kind) {
    case NODE_ASSIGN:
    case NODE_WALRUS: return parent->as.assign.target == name;
    case NODE_DECLARATOR:
    case NODE_DEF: return parent->as.declarator.name == name;
    case NODE_CLASS: return parent->as.class.name == name;
    case NODE_FOR: return parent->as.loop.variable == name;
    case NODE_EXCEPT:
        return parent->as.except.value_name == name || parent->as.except.message_name == name;
    case NODE_LAMBDA: return parent->as.function.body != name;
    default: return parent->kind == NODE_FUNCTION || parent->kind == NODE_IMPORT_ITEM;
    }
}

static void note_global_read(VariableFacts *facts, const Node *name, const Write *write) {
    const Node *function = enclosing_function(name);
    bool is_own = write && function && enclosing_function(write->name) == function &&
                  name->span.offset < write->until;
    if (function && function->kind == NODE_CHUNK) {
        facts->latest_top_level_read = name->span.offset + 1;
        if (!is_own) facts->is_state = true;
        return;
    }
    /* The condition of a loop reads both the first value and the updated ones. */
    const Node *loop = is_comparison(name->parent) ? name->parent->parent : NULL;
    bool is_counter = loop && loop->kind == NODE_WHILE && write &&
                      enclosing_function(write->name) == function &&
                      write->until == loop->span.offset && write_value(write) &&
                      write_value(write)->kind == NODE_INT;
    if (is_counter && !facts->is_loop_counter) {
        facts->is_loop_counter = true;
        facts->scratch_write = write->name;
    } else if (is_own && !facts->scratch_write && write->name->parent->kind == NODE_ASSIGN) {
        facts->scratch_write = write->name;
    }
    if (!is_own) facts->is_state = true;
}

void note_name(Linter *linter, Node *name) {
    const Variable *variable = variable_of(name);
    if (!variable || variable->kind == BINDING_BUILTIN || variable->origin == ORIGIN_SELF) return;
    VariableFacts *facts = variable_facts(linter->file, variable);
    bool is_first = !facts->is_met;
    facts->is_met = true;
    if (is_written(name)) {
        check_declaration(linter, name);
        return;
    }
    const Node *user = name->parent;
    Write *write = write_before(linter->file, name);
    if (write) write->is_read = true;
    facts->latest_read = name;
    if (is_condition(name) || is_equality(user)) facts->is_tested = true;
    if (user->kind != NODE_INDEX || is_assigned(user)) facts->escapes = true;
    if (user->kind == NODE_CALL && call_argument(user, 0) == name &&
        (is_call_of_builtin(user, "type") || is_call_of_builtin(user, "isinstance")) &&
        (is_condition(user) || is_condition(user->parent) || user->parent->kind == NODE_DECLARATOR))
        facts->is_type_tested = true;
    if (variable->kind != BINDING_GLOBAL) return;
    if (facts->write_count > 1) note_global_read(facts, name, write);
    if (is_first && variable->origin == ORIGIN_OUTSIDE) check_used_before_load(linter, name);
    if (is_on(linter, LINT_BORROWED_IMPORT)) check_borrowed_import(linter, name);
}

/* ---- Variables that are never read ---- */

/* A table of constants, such as the registers of a chip, is worth keeping whole. */
static bool is_named_constant(const Node *name) {
    Text text = name_text(name);
    for (size_t i = 0; i < text.length; i++)
        if (text.bytes[i] >= 'a' && text.bytes[i] <= 'z') return false;
    const Node *writer = name->parent;
    const Node *value = writer->kind == NODE_DECLARATOR ? writer->as.declarator.value : NULL;
    return text.length > 1 && value && is_literal(value);
}

/* An instance with a `deinit` is of use just by living until its block ends. */
static bool is_scope_guard(Linter *linter, const Node *name) {
    const Node *writer = name->parent;
    const Node *value = writer->kind == NODE_DECLARATOR ? writer->as.declarator.value : NULL;
    const Type *type = value ? type_in(linter, value) : &unknown_type;
    const Member *deinit =
        type->kind == TYPE_INSTANCE ? shape_find(type->shape, text_of("deinit")) : NULL;
    return deinit && deinit->owner->file;
}

static void report_unused_local(Linter *linter, const Variable *variable) {
    const Node *name = variable->declaration;
    /* Strict mode has its own say on a name that was probably meant as another. */
    if (is_on(linter, LINT_STRICT_MODE) && has_strict_error(linter, name->span.offset)) return;
    if (is_near_compile_error(linter, name->span.offset) || is_named_constant(name)) return;
    if (is_scope_guard(linter, name)) return;
    Diagnostic *finding = report(linter, LINT_UNUSED_LOCAL, name->span, "'%.*s' is never used",
                                 TEXT_ARGS(name_text(name)));
    Shape *class = finding ? enclosing_class(linter->file, name) : NULL;
    const Member *member = shape_find(class, name_text(name));
    if (member && member->kind == MEMBER_VARIABLE)
        add_help(linter, finding, "to set the member, write 'self.%.*s'", TEXT_ARGS(member->name));
    else if (variable->hides && variable->hides->declaration && variable->origin == ORIGIN_VAR)
        add_help(linter, finding, "to assign to the outer one, leave out 'var'");
    else
        add_help(linter, finding, "remove it, or start its name with '_'");
}

static void check_unread(Linter *linter, const Variable *variable) {
    Text name = variable->name->text;
    if (name.bytes[0] == '_' || name_table_get(&linter->meant_names, name)) return;
    if (variable->kind == BINDING_GLOBAL && variable->origin != ORIGIN_IMPORT) return;
    if (variable->origin == ORIGIN_FOR || variable->origin == ORIGIN_EXCEPT) return;
    if (variable->origin == ORIGIN_PARAMETER) {
        report(linter, LINT_UNUSED_PARAMETER, variable->declaration->span, "'%.*s' is never used",
               TEXT_ARGS(name));
    } else if (variable->declaration && !is_near_undeclared_name(linter, name)) {
        if (variable->origin == ORIGIN_IMPORT)
            report_unused_import(linter, variable);
        else if (variable->scope->node->kind != NODE_CLASS)
            report_unused_local(linter, variable);
    }
}

/* ---- Values that are never read ---- */

static bool has_word(Text text) {
    for (size_t i = 0; i < text.length; i++)
        if (isalnum((unsigned char)text.bytes[i])) return true;
    return false;
}

/* A starting value that says "nothing yet" is a matter of style, and a call may be there for its
 * effect. */
static bool is_worth_keeping(Linter *linter, const Node *value) {
    switch (value->kind) {
    case NODE_NIL:
    case NODE_BOOL: return false;
    case NODE_INT: return value->as.integer != 0;
    case NODE_UNARY: return !is_literal(value->as.unary.operand); /* such as -1 */
    case NODE_REAL: return value->as.real != 0;
    case NODE_STRING: return has_word(value->as.string);
    case NODE_LIST:
    case NODE_MAP: return value->as.list.items.count > 0;
    case NODE_CALL: return type_has_trait(type_in(linter, value->as.call.callee), TRAIT_PURE);
    default: return true;
    }
}

/* Whether nothing can run between the two writes but what stands between them. */
static bool surely_follows(const Write *write, const Write *next) {
    const Node *writer = write->name->parent, *overwriter = next->name->parent;
    if (overwriter->kind != NODE_ASSIGN || writer->kind == NODE_WALRUS) return false;
    return enclosing(writer, NODE_BLOCK) == overwriter->parent &&
           next->last_jump == write->last_jump &&
           (writer->kind == NODE_DECLARATOR || !enclosing(writer, NODE_TRY));
}

static void check_values(Linter *linter, const VariableFacts *facts) {
    for (uint32_t i = 0; i + 1 < facts->write_count; i++) {
        const Write *write = facts->writes[i], *next = facts->writes[i + 1];
        const Node *value = write->is_read ? NULL : write_value(write);
        if (!value || !surely_follows(write, next) || !is_worth_keeping(linter, value)) continue;
        if (is_near_undeclared_name(linter, name_text(write->name))) return;
        Diagnostic *finding = report(linter, LINT_UNUSED_VALUE, write->name->span,
                                     "'%.*s' is assigned again before this value is used",
                                     TEXT_ARGS(name_text(write->name)));
        add_label(linter, finding, next->name->span, "assigned again here");
    }
}

void check_usage(Linter *linter, const VariableFacts *facts) {
    const Variable *variable = facts->variable;
    if (facts->is_reported) return;
    if (variable->reads == 0)
        check_unread(linter, variable);
    else if (variable->kind == BINDING_LOCAL && !variable->is_captured)
        check_values(linter, facts);
}
