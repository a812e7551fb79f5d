/* names.c: shadowed-builtin, shadowed-local, redefinition, missing-self, self-assignment,
 * accidental-global, and the strict-mode fault of imported files. */
#include "analyzer/rules/checks.h"

static bool is_top_level(const Node *statement) {
    return statement->parent->kind == NODE_BLOCK && statement->parent->parent->kind == NODE_CHUNK;
}

/* ---- Declarations ---- */

static void check_builtin(Linter *linter, const Node *name, const Variable *variable) {
    if (!variable->hides || variable->hides->kind != BINDING_BUILTIN) return;
    if (variable->origin == ORIGIN_FOR) return;
    Diagnostic *finding =
        report(linter, LINT_SHADOWED_BUILTIN, name->span, "'%.*s' hides the builtin of that name",
               TEXT_ARGS(name_text(name)));
    add_help(linter, finding, "choose another name");
    replace_strict_error(linter, finding, name->span.offset);
    if (finding) facts_in(linter, name)->is_reported = true;
}

/* A forward declaration, or a class that only lets the file compile, is there to be replaced. */
static bool is_full_definition(const Node *writer) {
    if (writer->kind == NODE_CLASS) return writer->as.class.members.count > 0;
    if (writer->kind == NODE_DEF)
        return writer->as.declarator.value->as.function.body->as.block.statements.count > 0;
    const Node *value = writer->kind == NODE_DECLARATOR ? writer->as.declarator.value : NULL;
    return value && is_literal(value) && value->kind != NODE_NIL;
}

static void check_redefinition(Linter *linter, const Node *name) {
    const Node *writer = name->parent;
    if (writer->kind != NODE_DEF && writer->kind != NODE_CLASS && writer->kind != NODE_DECLARATOR)
        return;
    const Write *earlier = write_before(linter->file, name);
    if (!earlier || !is_full_definition(earlier->name->parent)) return;
    const Node *read = facts_in(linter, name)->latest_read;
    bool is_variable = earlier->name->parent->kind == NODE_DECLARATOR;
    /* A script may use one definition, itself or through a function, then move on to the next. */
    if (read && is_variable) return;
    if (facts_in(linter, name)->latest_top_level_read > earlier->name->span.offset) return;
    if (read && read->span.offset > earlier->name->span.offset &&
        linter->latest_top_level_call > read->span.offset)
        return;
    if (writer->kind == NODE_CLASS && writer->as.class.base &&
        same_place(writer->as.class.base, name))
        return;
    if (writer->kind == NODE_DECLARATOR && !is_variable) return; /* `var A = A()` */
    Diagnostic *finding = report(linter, LINT_REDEFINITION, name->span,
                                 "'%.*s' is defined again, and replaces the first definition",
                                 TEXT_ARGS(name_text(name)));
    add_label(linter, finding, earlier->name->span, "first defined here");
}

void check_declaration(Linter *linter, const Node *name) {
    const Variable *variable = variable_of(name);
    if (name->as.name.binding.declares)
        check_builtin(linter, name, variable);
    else if (variable->kind == BINDING_GLOBAL)
        check_redefinition(linter, name);
}

/* Only where the outer variable is read afterwards, as if the inner `var` had assigned it. */
void check_shadowing(Linter *linter, VariableFacts *facts) {
    const Variable *inner = facts->variable, *outer = inner->hides;
    if (inner->origin != ORIGIN_VAR || !inner->scope || !outer || !outer->scope) return;
    if (outer->scope->function != inner->scope->function || !outer->declaration) return;
    const Node *name = inner->declaration;
    const Node *read = variable_facts(linter->file, outer)->latest_read;
    if (!read || read->span.offset < span_end(inner->scope->node->span)) return;
    Diagnostic *finding =
        report(linter, LINT_SHADOWED_LOCAL, name->span,
               "'%.*s' is a new variable that hides the outer one", TEXT_ARGS(name_text(name)));
    add_label(linter, finding, outer->declaration->span, "this one keeps its value");
    add_help(linter, finding, "to assign to the outer one, leave out 'var'");
    replace_strict_error(linter, finding, name->span.offset);
    if (finding) facts->is_reported = true;
}

/* ---- A member written without `self.` ---- */

static bool is_member_called(const Node *node, const void *symbol) {
    return node->kind == NODE_MEMBER && node->as.member.name == symbol && is_assigned(node);
}

static bool check_missing_self(Linter *linter, const Node *node) {
    const Node *target = node->as.assign.target;
    bool is_to_itself = same_place(target, node->as.assign.value);
    if (!target->as.name.binding.declares && !is_to_itself) return false;
    const Node *method = enclosing_method(node);
    Shape *class =
        method && !(method->flags & NODE_IS_STATIC) ? enclosing_class(linter->file, node) : NULL;
    const Member *member = shape_find(class, name_text(target));
    if (!class || !member || member->kind != MEMBER_VARIABLE) return false;
    if (find_node(method, is_member_called, target->as.name.symbol) &&
        variable_of(target)->reads > 0)
        return false; /* a temporary on its way into the member */
    Diagnostic *finding = report(linter, LINT_MISSING_SELF, target->span,
                                 "'%.*s' is a local here, not the member of '%.*s'",
                                 TEXT_ARGS(member->name), TEXT_ARGS(class->name));
    add_help(linter, finding, "write 'self.%.*s'", TEXT_ARGS(member->name));
    suggest_edit(linter, finding, (Span){linter->source, target->span.offset, 0}, "self.");
    replace_strict_error(linter, finding, target->span.offset);
    if (finding) facts_in(linter, target)->is_reported = true;
    return true;
}

/* ---- Globals ---- */

/* What a global is if it is not meant to change: "function", "class" or "module". Else NULL. */
static const char *fixed_role(const Linter *linter, const Variable *variable) {
    if (variable->origin == ORIGIN_DEF) return "function";
    if (variable->origin == ORIGIN_CLASS) return "class";
    if (variable->origin == ORIGIN_IMPORT) return "module";
    const HostName *global = environment_global(linter->host, variable->name->text);
    if (!global || variable->declaration) return NULL;
    TypeKind kind = global->type->kind;
    return kind == TYPE_FUNCTION ? "function" : kind == TYPE_MODULE ? "module" : NULL;
}

static bool check_overwrite(Linter *linter, const Node *node) {
    const Node *target = node->as.assign.target;
    const char *role = fixed_role(linter, variable_of(target));
    const Type *value = type_in(linter, node->as.assign.value);
    bool is_data = type_is_number(value) || value->kind == TYPE_STRING ||
                   value->kind == TYPE_BOOL || value == linter->host->list ||
                   value == linter->host->map;
    if (!role || !is_data || is_top_level(node)) return false;
    Diagnostic *finding = report(linter, LINT_ACCIDENTAL_GLOBAL, target->span,
                                 "'%.*s' is a global %s, which this assignment replaces",
                                 TEXT_ARGS(name_text(target)), role);
    add_help(linter, finding, "for a local, write 'var %.*s'", TEXT_ARGS(name_text(target)));
    return true;
}

/* `countr = 5` at the top level, just after `counter` was declared. */
static void check_misspelt_global(Linter *linter, const Node *target) {
    enum { SHORTEST_NAME = 5, ONE_EDIT = 2 };
    const Variable *variable = variable_of(target);
    Text name = name_text(target);
    if (variable->reads > 0 || name.length < SHORTEST_NAME) return;
    Suggestion nearest = suggest_for(name);
    nearest.best_cost = ONE_EDIT + 1;
    const Variable *other = linter->file->analysis.globals;
    for (int i = 0; other != variable && other && i < 4 * PROJECT_SEARCH_LIMIT;
         other = other->next, i++) {
        Text known = other->name->text;
        bool is_numbered = known.bytes[known.length - 1] != name.bytes[name.length - 1] &&
                           known.length == name.length;
        if (other->origin == ORIGIN_VAR && other->reads > 0 && !is_numbered)
            suggest_consider(&nearest, known);
    }
    if (!nearest.best.bytes) return;
    Diagnostic *finding = report(linter, LINT_ACCIDENTAL_GLOBAL, target->span,
                                 "'%.*s' is a new global that nothing reads", TEXT_ARGS(name));
    suggest_name(linter, finding, target->span, &nearest);
}

/* The top level of an imported file is a function, where strict mode wants `var`. */
static void check_imported_file(Linter *linter, const Node *target) {
    const Type *chunk = type_in(linter, linter->file->tree->root);
    if (!linter->file->is_imported || !chunk->signature || !chunk->signature->returns) return;
    if (has_strict_error(linter, target->span.offset)) return;
    Diagnostic *finding =
        report(linter, LINT_STRICT_MODE, target->span,
               "'%.*s' is assigned without 'var' in an imported file, which strict mode forbids",
               TEXT_ARGS(name_text(target)));
    add_help(linter, finding, "declare it with 'var %.*s'", TEXT_ARGS(name_text(target)));
}

void check_scratch_global(Linter *linter, const VariableFacts *facts) {
    const Variable *variable = facts->variable;
    const Node *target = facts->scratch_write;
    if (!target || variable->origin == ORIGIN_OUTSIDE || facts->is_reported) return;
    bool is_top_level_scratch = variable->origin == ORIGIN_ASSIGNMENT && !facts->is_state &&
                                facts->latest_top_level_read > 0;
    if (!facts->is_loop_counter && !is_top_level_scratch) return;
    Diagnostic *finding = report(linter, LINT_ACCIDENTAL_GLOBAL, target->span,
                                 "'%.*s' is used as a local here, but it is the global",
                                 TEXT_ARGS(name_text(target)));
    add_label(linter, finding, variable->declaration->span, "the global is made here");
    add_help(linter, finding, "write 'var %.*s'", TEXT_ARGS(name_text(target)));
}

void check_assignment(Linter *linter, const Node *node) {
    const Node *target = node->as.assign.target;
    const Variable *variable = variable_of(target);
    if (variable && variable->kind == BINDING_LOCAL && check_missing_self(linter, node)) return;
    if (same_place(target, node->as.assign.value)) {
        if (!is_near_compile_error(linter, target->span.offset))
            report(linter, LINT_SELF_ASSIGNMENT, node->span, "'%.*s' is assigned to itself",
                   TEXT_ARGS(subject(target)));
        return;
    }
    if (!variable || variable->kind != BINDING_GLOBAL) return;
    if (target->as.name.binding.declares) {
        check_misspelt_global(linter, target);
        check_imported_file(linter, target);
    } else if (check_overwrite(linter, node)) {
        facts_in(linter, target)->is_reported = true;
    }
}
