/* infer_stored.c: the types of variables and members, from what is stored in them. */
#include "analyzer/lint/imports.h"
#include "analyzer/lint/infer.h"
#include "analyzer/lint/members.h"
#include "analyzer/lint/syntax.h"
#include "analyzer/lint/variables.h"

/* The types of the writes to one place, joined one by one. */
typedef struct Stored {
    const Type *type;
    bool is_updated;
} Stored;

/* `x += e` and `x = x + e` depend on the very type that is being inferred. */
static bool is_update(const Node *writer) {
    if (writer->kind == NODE_COMPOUND_ASSIGN) return true;
    if (writer->kind != NODE_ASSIGN) return false;
    const Node *first = writer->as.assign.value;
    while (first->kind == NODE_BINARY && first->op <= OP_SHIFT_RIGHT) first = first->as.binary.left;
    return first != writer->as.assign.value && same_place(first, writer->as.assign.target);
}

static void store(Stored *stored, ProjectFile *file, const Node *writer) {
    if (stored->type == &unknown_type) return;
    if (is_update(writer))
        stored->is_updated = true;
    else
        stored->type = type_join(stored->type, type_of(file, writer));
}

/* An update keeps a number a number and a string a string, but a class can return anything. */
static const Type *stored_type(Stored stored) {
    if (!stored.is_updated) return stored.type;
    if (type_is_number(stored.type)) return &number_type;
    return stored.type->shape && stored.type->shape->file ? &unknown_type : stored.type;
}

/* ---- Variables ---- */

static bool is_parameter(const Write *write) {
    return is_function(write->name->parent);
}

static const Type *write_type(ProjectFile *file, const Write *write) {
    const Node *writer = write->name->parent;
    if (!is_parameter(write)) return type_of(file, writer);
    bool is_rest = writer->as.function.rest == write->name;
    return is_rest ? file->project->environment->list : &unknown_type;
}

static const Type *type_over_all_writes(ProjectFile *file, const Variable *variable) {
    VariableFacts *facts = variable_facts(file, variable);
    if (facts->type) return facts->type;
    facts->type = &unknown_type;
    if (facts->write_count == 0 || is_parameter(facts->writes[0])) return facts->type;
    if (variable_is_assigned_outside(file, variable)) return facts->type;
    /* A global that the file only assigns has a value from elsewhere too. */
    if (variable->origin == ORIGIN_OUTSIDE && is_assigned(facts->writes[0]->name))
        return facts->type;
    Stored stored = {.type = &nil_type};
    for (uint32_t i = 0; i < facts->write_count; i++)
        store(&stored, file, facts->writes[i]->name->parent);
    return facts->type = stored_type(stored);
}

static const Type *type_in_defining_file(const FileLink *definition) {
    ProjectFile *file = definition->file;
    const Variable *variable = file_resolve(file) ? variable_of(definition->name) : NULL;
    if (!variable) return &unknown_type;
    NodeKind writer = definition->name->parent->kind;
    bool is_fixed = writer == NODE_CLASS || writer == NODE_DEF || writer == NODE_IMPORT_ITEM;
    if (is_fixed && variable_facts(file, variable)->write_count == 1 &&
        !project_facts(file->project, variable->name->text)->is_published)
        return type_of(file, definition->name->parent);
    return type_over_all_writes(file, variable);
}

/* A builtin, or a global that the host or another file makes. */
static const Type *type_from_outside(const ProjectFile *file, Text name) {
    const Project *project = file->project;
    const HostName *global = environment_global(project->environment, name);
    if (global && global->type != &unknown_type) return global->type;
    if (!project->shares_globals) return &unknown_type;
    const NameFacts *facts = project_facts(project, name);
    const HostName *module = environment_module(project->environment, name);
    if (module && facts->is_imported_global && !facts->assigners.one) return module->type;
    const FileLink *definition = nearest_file(facts->definitions, file);
    const Type *type = definition ? type_in_defining_file(definition) : &unknown_type;
    return type == &nil_type ? &unknown_type : type;
}

/* The class of `self` or `_class`. */
static const Type *type_of_implied(ProjectFile *file, const Variable *variable) {
    if (variable_facts(file, variable)->write_count > 0) return &unknown_type;
    const Node *owner = variable->scope->node;
    const Node *method = owner->kind == NODE_CLASS ? NULL : enclosing_method(owner);
    const Type *class = type_of(file, method ? method->parent : owner);
    if (class->kind != TYPE_CLASS) return &unknown_type;
    return variable->origin == ORIGIN_SELF ? &class->shape->self : class;
}

static const Type *type_of_variable(ProjectFile *file, const Node *name, const Variable *variable) {
    const Write *write = write_seen_by(file, name);
    if (write) return write_type(file, write);
    if (variable->origin == ORIGIN_OUTSIDE && variable_facts(file, variable)->write_count == 0)
        return type_from_outside(file, name_text(name));
    return type_over_all_writes(file, variable);
}

const Type *infer_name(ProjectFile *file, const Node *name) {
    const Variable *variable = variable_of(name);
    if (!variable || variable_facts(file, variable)->is_type_tested) return &unknown_type;
    if (variable->origin == ORIGIN_SELF || variable->origin == ORIGIN_CLASS_ALIAS)
        return type_of_implied(file, variable);
    const Type *type = type_of_variable(file, name, variable);

    /* A shared global that is nil here is there for someone else to set. */
    bool is_shared = variable->kind == BINDING_GLOBAL && file->project->shares_globals;
    if (type != &nil_type || !is_shared) return type;
    const Write *write = write_seen_by(file, name);
    const Node *value = write ? write_value(write) : NULL;
    bool is_given = write && (write->name->parent->kind == NODE_IMPORT_ITEM ||
                              (value && value->kind == NODE_CALL));
    return is_given ? type : &unknown_type;
}

/* ---- Members ---- */

/* Whether an assignment stores a class, or a function that is more than a hook to be replaced. */
static bool is_full_function(ProjectFile *file, const Node *assignment) {
    const Type *type = type_of(file, assignment);
    const Node *body = type->signature ? type->signature->node->as.function.body : NULL;
    return type->kind == TYPE_CLASS ||
           (body && (body->kind != NODE_BLOCK || body->as.block.statements.count > 0));
}

static bool may_be_written_elsewhere(const Project *project, const Member *member) {
    if (member->kind == MEMBER_METHOD) return false;
    /* Like a method, a module's function is seldom replaced, however common its name. */
    if (member->own_writes == 1 && member->values &&
        is_full_function(member->owner->file, member->values->node))
        return false;
    const NameFacts *facts = project_facts(project, member->name);
    if (facts->outside_writes > member->own_writes || member->owner->has_dynamic_writes)
        return true;
    return facts->inherited_writes > 0 && project_facts(project, member->owner->name)->is_base;
}

const Type *member_type(const Project *project, Member *member) {
    if (member->type) return member->type;
    member->type = &unknown_type;
    if (may_be_written_elsewhere(project, member)) return member->type;
    Stored stored = {.type = &nil_type};
    for (const NodeLink *link = member->values; link; link = link->next)
        store(&stored, member->owner->file, link->node);
    return member->type = stored.type == &nil_type ? &unknown_type : stored_type(stored);
}

const Type *infer_member(ProjectFile *file, const Node *node) {
    const Type *object = type_of(file, node->as.member.object);
    Member *member = object->shape ? shape_find(object->shape, member_text(node)) : NULL;
    if (!member || shape_is_placeholder(member->owner)) return &unknown_type;
    const Type *type = member_type(file->project, member);
    if (type == &unknown_type || !member_may_be_overridden(file->project, object, member->name))
        return type;
    return member->kind == MEMBER_METHOD ? &function_type : &unknown_type;
}
