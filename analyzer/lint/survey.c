/* survey.c: one walk over a freshly parsed file, which notes what other files may need to know.
 *
 * It runs before the analyzer, since what the analyzer may take for a global depends on all the
 * files. So it goes by spelling: `self` is whatever is called that in a method. */
#include "analyzer/lint/loads.h"
#include "analyzer/lint/project.h"
#include "analyzer/lint/syntax.h"
#include "ast/walk.h"

typedef struct Survey {
    ProjectFile *file;
    Project *project;
    Arena *arena;
    uint32_t last_jump;
    NameFacts lost; /* takes the notes when memory has run out */
} Survey;

static NameFacts *facts_of_text(Survey *survey, Text name) {
    NameFacts *facts = project_edit_facts(survey->project, name);
    return facts ? facts : &survey->lost;
}

static NameFacts *facts_of(Survey *survey, const Symbol *symbol) {
    NameFacts **known = &survey->file->facts[symbol->id];
    if (!*known) *known = project_edit_facts(survey->project, symbol->text);
    return *known ? *known : &survey->lost;
}

/* ---- Variables ---- */

static void provide_global(Survey *survey, NameFacts *facts) {
    if (facts == &survey->lost) return;
    if (!facts->providers.one) {
        facts->next_global = survey->project->globals;
        survey->project->globals = facts;
    }
    file_set_add(&facts->providers, survey->file);
}

static void publish_global(Survey *survey, NameFacts *facts) {
    provide_global(survey, facts);
    file_set_add(&facts->assigners, survey->file);
    facts->is_published = true;
}

static void define_global(Survey *survey, Node *name) {
    NameFacts *facts = facts_of(survey, name->as.name.symbol);
    provide_global(survey, facts);
    if (name->parent->kind == NODE_IMPORT_ITEM &&
        text_equal(name->parent->as.import_item.module->as.string, name_text(name)))
        facts->is_imported_global = true;
    if (facts->definitions && facts->definitions->file == survey->file) return;
    FileLink *link = arena_alloc(survey->arena, sizeof *link);
    if (!link) return;
    *link = (FileLink){survey->file, name, facts->definitions};
    facts->definitions = link;
}

static void note_write(Survey *survey, Node *name) {
    if (!name) return;
    Write write = {.name = name, .last_jump = survey->last_jump};
    buffer_add(&survey->file->writes, &write, sizeof write);
}

/* `statement` declares a global if it stands at the top level of a file that is run, not imported.
 */
static void note_declaration(Survey *survey, Node *name, const Node *statement) {
    note_write(survey, name);
    const Node *block = statement->parent;
    if (block == survey->file->tree->root->as.function.body && !survey->file->is_imported_only)
        define_global(survey, name);
}

/* ---- Classes and functions ---- */

static Member *declare_member(Survey *survey, Shape *shape, Node *name, MemberKind kind) {
    Member *member = shape_add_member(shape, survey->arena, name_text(name), kind, name);
    if (!member) return NULL;
    NameFacts *facts = facts_of(survey, name->as.name.symbol);
    member->next_namesake = facts->members;
    facts->members = member;
    return member;
}

static void declare_valued_member(Survey *survey, Shape *shape, Node *name, MemberKind kind,
                                  Node *value) {
    Member *member = declare_member(survey, shape, name, kind);
    if (member && value) node_link_add(&member->values, survey->arena, value);
}

static void declare_members(Survey *survey, Shape *shape, Node *node) {
    if (node->kind == NODE_CLASS) {
        declare_valued_member(survey, shape, node->as.class.name, MEMBER_STATIC, node);
    } else if (node->kind == NODE_METHOD) {
        declare_valued_member(survey, shape, node->as.declarator.name, MEMBER_METHOD,
                              node->as.declarator.value);
    } else {
        for (uint32_t i = 0; i < node->as.list.items.count; i++) {
            Node *item = node->as.list.items.items[i];
            if (item->kind == NODE_NAME)
                declare_member(survey, shape, item, MEMBER_VARIABLE);
            else
                declare_valued_member(survey, shape, item->as.declarator.name, MEMBER_STATIC,
                                      item->as.declarator.value);
        }
    }
}

static void note_class(Survey *survey, Node *node) {
    note_declaration(survey, node->as.class.name, node);
    const Node *base = node->as.class.base;
    if (base && base->kind == NODE_NAME) facts_of(survey, base->as.name.symbol)->is_base = true;
    if (base && base->kind == NODE_MEMBER) facts_of(survey, base->as.member.name)->is_base = true;
    Text name = name_text(node->as.class.name);
    Shape *shape = shape_new(survey->arena, TYPE_CLASS, name, node, survey->file);
    if (!shape) return;
    survey->file->types[node->id] = &shape->type;
    for (uint32_t i = 0; i < node->as.class.members.count; i++)
        declare_members(survey, shape, node->as.class.members.items[i]);
}

static void note_function(Survey *survey, Node *node) {
    Signature *signature = signature_new(survey->arena, node, survey->file);
    if (!signature) return;
    survey->file->types[node->id] = &signature->type;
    for (uint32_t i = 0; i < node->as.function.parameters.count; i++)
        note_write(survey, node->as.function.parameters.items[i]);
    note_write(survey, node->as.function.rest);
    if (node->kind == NODE_LAMBDA)
        node_link_add(&signature->returns, survey->arena, node->as.function.body);
}

static void note_return(Survey *survey, const Node *node) {
    const Type *function = survey->file->types[enclosing_function(node)->id];
    if (function && node->as.leave.value)
        node_link_add(&function->signature->returns, survey->arena, node->as.leave.value);
}

/* ---- Members ---- */

/* The class of the method whose `self` is `object`, or NULL. */
static Shape *class_of_self(const Survey *survey, const Node *object) {
    const Node *method = is_name(object, "self") ? enclosing_method(object) : NULL;
    if (!method || (method->flags & NODE_IS_STATIC)) return NULL;
    const Type *class = survey->file->types[method->parent->id];
    return class ? class->shape : NULL;
}

static void note_member_write(Survey *survey, Node *target) {
    const Node *object = target->as.member.object;
    Shape *class = class_of_self(survey, object);
    Member *member = class ? name_table_get(&class->members, member_text(target)) : NULL;
    NameFacts *facts = facts_of(survey, target->as.member.name);
    if (member) {
        node_link_add(&member->values, survey->arena, target->parent);
    } else if (is_name(object, "global")) {
        publish_global(survey, facts);
    } else if (class) {
        facts->inherited_writes++;
    } else {
        facts->outside_writes++;
        if (object->kind == NODE_NAME)
            node_link_add(&survey->file->outside_writes, survey->arena, target);
    }
}

/* `object.(key) = ...`, or a call that does the same. */
static void note_dynamic_write(Survey *survey, const Node *object, const Node *key) {
    Shape *class = class_of_self(survey, object);
    if (key->kind == NODE_STRING && is_name(object, "global"))
        publish_global(survey, facts_of_text(survey, key->as.string));
    else if (key->kind == NODE_STRING)
        facts_of_text(survey, key->as.string)->outside_writes++;
    else if (class)
        class->has_dynamic_writes = true;
    else if (!is_name(object, "global"))
        survey->file->has_dynamic_writes = true;
}

static void note_assignment(Survey *survey, const Node *node) {
    Node *target = node->as.assign.target;
    if (target->kind == NODE_MEMBER) note_member_write(survey, target);
    if (target->kind == NODE_DYNAMIC_MEMBER)
        note_dynamic_write(survey, target->as.index.object, target->as.index.key);
    if (target->kind != NODE_NAME) return;
    file_set_add(&facts_of(survey, target->as.name.symbol)->assigners, survey->file);
    if (node->kind == NODE_COMPOUND_ASSIGN)
        note_write(survey, target);
    else
        note_declaration(survey, target, node);
}

/* Calls that reach members and modules by a name in a string. */
static void note_reflection(Survey *survey, const Node *call) {
    const Node *callee = call->as.call.callee;
    if (callee->kind != NODE_MEMBER) return;
    const Node *module = callee->as.member.object;
    const Node *first = call_argument(call, 0), *second = call_argument(call, 1);
    if (is_name(module, "sys") && is_member(callee, "path"))
        survey->file->changes_import_path = true;
    if (second && is_name(module, "global") && is_member(callee, "setmember"))
        note_dynamic_write(survey, module, first);
    if (!second || !is_name(module, "introspect")) return;
    if (is_member(callee, "set"))
        note_dynamic_write(survey, first, second);
    else if (is_member(callee, "setmodule") && first->kind == NODE_STRING)
        facts_of_text(survey, first->as.string)->is_registered = true;
    else if (second->kind == NODE_STRING)
        facts_of_text(survey, second->as.string)->is_probed = true;
}

static void note_raise(Survey *survey, const Node *node) {
    const Node *value = node->as.leave.value;
    if (value->kind == NODE_STRING)
        facts_of_text(survey, value->as.string)->is_raised = true;
    else if (!enclosing(node, NODE_EXCEPT)) /* a handler passes on what it caught */
        survey->project->raises_computed_names = true;
}

/* Such a string may reach a `raise` through a variable. */
static void note_string(Survey *survey, const Node *node) {
    static const char ending[] = "error";
    Text text = node->as.string;
    if (text.length >= strlen(ending) && node->parent->kind != NODE_EXCEPT &&
        text_is(text_from(text, text.length - strlen(ending)), ending))
        facts_of_text(survey, text)->is_quoted = true;
}

/* ---- The walk ---- */

static bool enter(Node *node, void *context) {
    Survey *survey = context;
    NodeList *nodes = &survey->file->nodes;
    nodes->items[nodes->count++] = node;
    switch (node->kind) {
    case NODE_CHUNK:
    case NODE_FUNCTION:
    case NODE_LAMBDA: note_function(survey, node); break;
    case NODE_CLASS: note_class(survey, node); break;
    case NODE_DEF: note_declaration(survey, node->as.declarator.name, node); break;
    case NODE_FOR: note_write(survey, node->as.loop.variable); break;
    case NODE_EXCEPT:
        note_write(survey, node->as.except.value_name);
        note_write(survey, node->as.except.message_name);
        break;
    case NODE_IMPORT_ITEM:
        note_declaration(survey, node->as.import_item.name, node->parent);
        node_link_add(&survey->file->imports, survey->arena, node);
        loads_note(survey->file, node);
        break;
    case NODE_MEMBER: facts_of(survey, node->as.member.name)->is_mentioned = true; break;
    case NODE_CALL:
        note_reflection(survey, node);
        loads_note(survey->file, node);
        break;
    case NODE_RETURN: note_return(survey, node); break;
    case NODE_RAISE: note_raise(survey, node); break;
    case NODE_STRING: note_string(survey, node); break;
    case NODE_BREAK:
    case NODE_CONTINUE: survey->last_jump = node->span.offset; break;
    default: break;
    }
    return node->kind != NODE_NAME && !is_literal(node);
}

/* An assignment happens after its right side. */
static void leave(Node *node, void *context) {
    if (node->kind == NODE_ASSIGN || node->kind == NODE_COMPOUND_ASSIGN ||
        node->kind == NODE_WALRUS)
        note_assignment(context, node);
    else if (node->kind == NODE_DECLARATOR && node->parent->kind == NODE_VAR)
        note_declaration(context, node->as.declarator.name, node->parent);
}

/* A file that does not parse could declare any name in it. Other files get the benefit of that
 * doubt, so that one syntax error does not spread. */
static void survey_broken_file(Survey *survey) {
    const Tree *tree = survey->file->tree;
    for (uint32_t i = 0; i < tree->symbol_capacity; i++) {
        if (!tree->symbol_table[i]) continue;
        NameFacts *facts = facts_of_text(survey, tree->symbol_table[i]->text);
        if (!survey->file->is_imported_only) provide_global(survey, facts);
        facts->outside_writes++;
        facts->is_mentioned = facts->is_in_broken_file = true;
        if (text_is(facts->name, "load"))
            file_set_add(&survey->project->blind_loaders, survey->file);
    }
}

void file_survey(ProjectFile *file) {
    Project *project = file->project;
    Survey survey = {.file = file, .project = project, .arena = &project->arena};
    if (!file->is_parsed) {
        survey_broken_file(&survey);
        return;
    }
    Tree *tree = file->tree;
    file->facts = arena_alloc(survey.arena, (tree->symbol_count + 1) * sizeof *file->facts);
    file->types = arena_alloc(survey.arena, tree->node_count * sizeof *file->types);
    file->nodes.items = arena_alloc(survey.arena, tree->node_count * sizeof *file->nodes.items);
    if (!file->facts || !file->types || !file->nodes.items ||
        !ast_walk(tree->root, &(Visitor){enter, leave, &survey}))
        project->is_out_of_memory = true;
}
