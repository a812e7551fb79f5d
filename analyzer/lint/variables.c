#include "analyzer/lint/variables.h"

#include "analyzer/lint/syntax.h"

Node *write_value(const Write *write) {
    const Node *writer = write->name->parent;
    if (writer->kind == NODE_DECLARATOR) return writer->as.declarator.value;
    bool assigns = writer->kind == NODE_ASSIGN || writer->kind == NODE_WALRUS;
    return assigns ? writer->as.assign.value : NULL;
}

/* ---- How far a write reaches ---- */

/* Sets the reach of a write as if no other followed it. */
static void reach_to_end_of_block(Write *write) {
    const Node *writer = write->name->parent;
    switch (writer->kind) {
    case NODE_FUNCTION:
    case NODE_LAMBDA:
    case NODE_FOR:
    case NODE_EXCEPT:
        write->from = span_end(write->name->span);
        write->until = span_end(writer->span);
        return;
    case NODE_WALRUS: /* it may be in a part of its expression that does not run */
        write->from = write->until = span_end(writer->span);
        return;
    case NODE_DEF:
    case NODE_CLASS: write->from = span_end(write->name->span); break;
    default: write->from = span_end(writer->span); break;
    }
    const Node *block = enclosing(writer, NODE_BLOCK);
    write->until = block ? span_end(block->span) : write->from;
}

/* The earliest place from which `next` may already have run, for code that follows `write`. */
static uint32_t first_place_after(const Write *write, const Write *next) {
    uint32_t place = next->from;
    const Node *node = next->name->parent;
    for (unsigned steps = 0; node && node->span.offset >= write->from; node = node->parent) {
        if (++steps > TREE_MAX_DEPTH) return write->from;
        if (node->kind == NODE_WHILE) place = node->span.offset;
        if (node->kind == NODE_FOR) place = span_end(node->as.loop.iterable->span);
    }
    return place;
}

static bool is_in_own_function(const Node *name) {
    if (name->as.name.binding.kind == BINDING_LOCAL) return true;
    if (name->as.name.binding.kind == BINDING_UPVALUE) return false;
    const Node *function = enclosing_function(name);
    return function && function->kind == NODE_CHUNK;
}

static void add_write(VariableFacts *facts, Write *write) {
    reach_to_end_of_block(write);
    if (!is_in_own_function(write->name)) facts->is_written_elsewhere = true;
    if (facts->write_count > 0) {
        Write *previous = facts->writes[facts->write_count - 1];
        uint32_t limit = first_place_after(previous, write);
        if (limit < previous->until) previous->until = limit;
    }
    facts->writes[facts->write_count++] = write;
}

/* ---- Modules that the file builds ---- */

static Shape *module_made_by(ProjectFile *file, Node *call, const Node *variable) {
    if (!file->types[call->id]) {
        const Node *label = call_argument(call, 0);
        Text name =
            label && label->kind == NODE_STRING ? printable(label->as.string) : name_text(variable);
        if (name.length == 0) name = name_text(variable);
        Shape *module = shape_new(&file->project->arena, TYPE_MODULE, name, call, file);
        if (!module) return NULL;
        file->types[call->id] = &module->type;
    }
    return file->types[call->id]->shape;
}

/* Gives a module the member that `target`, as in `m.name = ...`, assigns. */
static void add_module_member(ProjectFile *file, Node *target) {
    const Node *object = target->as.member.object;
    const Write *write = write_seen_by(file, object);
    Node *value = write ? write_value(write) : NULL;
    if (!value || !is_call_of_builtin(value, "module")) return;
    Shape *module = module_made_by(file, value, object);
    if (!module) return;
    Arena *arena = &file->project->arena;
    Member *member = name_table_get(&module->members, member_text(target));
    if (!member)
        member = shape_add_member(module, arena, member_text(target), MEMBER_STATIC, target);
    if (!member) return;
    node_link_add(&member->values, arena, target->parent);
    member->own_writes++;
}

void variables_gather(ProjectFile *file) {
    Arena *arena = &file->project->arena;
    Write *writes = (Write *)(void *)file->writes.bytes;
    size_t write_count = file->writes.length / sizeof *writes;
    uint32_t variable_count = file->analysis.variable_count;
    VariableFacts *variables = arena_alloc(arena, (variable_count + 1) * sizeof *variables);
    Write **sorted = arena_alloc(arena, (write_count + 1) * sizeof *sorted);
    if (!variables || !sorted) return;

    /* A counting sort, which gives each variable a run of `sorted`. */
    for (size_t i = 0; i < write_count; i++) {
        Variable *variable = variable_of(writes[i].name);
        if (!variable) continue;
        variables[variable->id].variable = variable;
        variables[variable->id].write_count++;
    }
    for (uint32_t i = 0; i < variable_count; i++) {
        variables[i].writes = sorted;
        sorted += variables[i].write_count;
        variables[i].write_count = 0;
    }
    for (size_t i = 0; i < write_count; i++) {
        const Variable *variable = variable_of(writes[i].name);
        if (variable) add_write(&variables[variable->id], &writes[i]);
    }

    file->variables = variables;
    for (const NodeLink *link = file->outside_writes; link; link = link->next)
        add_module_member(file, link->node);
}

/* ---- Reads ---- */

bool variable_is_assigned_outside(const ProjectFile *file, const Variable *variable) {
    if (variable->kind != BINDING_GLOBAL) return false;
    const NameFacts *facts = project_facts(file->project, variable->name->text);
    return facts->is_published || file_set_has_other(&facts->assigners, file);
}

Write *write_before(const ProjectFile *file, const Node *read) {
    const Variable *variable = variable_of(read);
    if (!variable) return NULL;
    const VariableFacts *facts = variable_facts(file, variable);
    uint32_t low = 0, high = facts->write_count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (facts->writes[middle]->from <= read->span.offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low > 0 ? facts->writes[low - 1] : NULL;
}

/* Other code rarely replaces a function, class or module, but it does change settings. */
static bool is_definition(const Write *write) {
    NodeKind kind = write->name->parent->kind;
    const Node *value = write_value(write);
    return kind == NODE_DEF || kind == NODE_CLASS || kind == NODE_IMPORT_ITEM ||
           (value && is_call_of_builtin(value, "module"));
}

const Write *write_seen_by(const ProjectFile *file, const Node *read) {
    const Write *write = write_before(file, read);
    if (!write) return NULL;
    const Variable *variable = variable_of(read);
    const VariableFacts *facts = variable_facts(file, variable);
    if (variable->kind == BINDING_GLOBAL && !is_definition(write)) {
        if (variable_is_assigned_outside(file, variable)) return NULL;
        if (variable->origin == ORIGIN_OUTSIDE && facts->is_written_elsewhere) return NULL;
    }
    if (facts->write_count == 1 && variable->origin != ORIGIN_OUTSIDE) return write;
    if (facts->write_count == 1 && is_definition(write)) return write;
    bool is_sure = read->span.offset < write->until && !facts->is_written_elsewhere;
    return is_sure && (facts->write_count == 1 || is_in_own_function(read)) ? write : NULL;
}

const Node *value_behind(const ProjectFile *file, const Node *node) {
    const Write *write = node->kind == NODE_NAME ? write_seen_by(file, node) : NULL;
    const Node *value = write ? write_value(write) : NULL;
    return value ? value : node;
}
