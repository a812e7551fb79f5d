#include "analyzer/lint/members.h"

#include <ctype.h>

#include "analyzer/lint/infer.h"
#include "analyzer/lint/syntax.h"

/* A class can name itself as its base, so every walk up a chain is bounded. */
enum { CHAIN_LIMIT = 32 };

Shape *shape_base(Shape *shape) {
    if (shape->base_is_resolved) return shape->base;
    shape->base_is_resolved = true;
    const Node *base = shape->node->as.class.base;
    if (!base) return NULL;
    shape->traits |= TRAIT_OPEN; /* also while the base is being inferred */
    const Type *type = type_of(shape->file, base);
    if (type->kind != TYPE_CLASS) return NULL;
    shape->traits &= ~(unsigned)TRAIT_OPEN;
    return shape->base = type->shape;
}

Member *shape_find(Shape *shape, Text name) {
    for (int i = 0; shape && i < CHAIN_LIMIT; shape = shape_base(shape), i++) {
        Member *member = name_table_get(&shape->members, name);
        if (member) return member;
    }
    return NULL;
}

bool shape_derives_from(Shape *shape, const Shape *ancestor) {
    for (int i = 0; shape && i < CHAIN_LIMIT; shape = shape_base(shape), i++)
        if (shape == ancestor) return true;
    return false;
}

bool shape_is_placeholder(const Shape *shape) {
    if (!shape->file || shape->type.kind != TYPE_CLASS) return false;
    const Project *project = shape->file->project;
    if (environment_global(project->environment, shape->name)) return true;
    if (shape->member_list || shape->node->as.class.base) return false;
    return project->shares_globals || project_facts(project, shape->name)->is_base;
}

bool shape_has_unknown_ancestor(Shape *shape) {
    for (int i = 0; i < CHAIN_LIMIT; i++) {
        Shape *base = shape_base(shape);
        if (shape_is_placeholder(shape)) return true;
        if (!base) return shape->file && (shape->traits & TRAIT_OPEN);
        shape = base;
    }
    return true;
}

/* Whether a subclass of `shape` declares `name`. With `if_in_doubt`, a class counts as a subclass
 * when its own ancestors are not all known. */
static bool is_declared_below(const Project *project, const Shape *shape, Text name,
                              bool if_in_doubt) {
    const Member *member = project_facts(project, name)->members;
    for (int i = 0; member; member = member->next_namesake, i++) {
        if (i == PROJECT_SEARCH_LIMIT) return project_facts(project, shape->name)->is_base;
        Shape *owner = member->owner;
        if (owner == shape || !owner->node->as.class.base) continue;
        if (shape_derives_from(owner, shape)) return true;
        if (if_in_doubt && shape_has_unknown_ancestor(owner)) return true;
    }
    return false;
}

bool member_may_be_overridden(const Project *project, const Type *type, Text name) {
    return type_may_be_subclass(type) && is_declared_below(project, type->shape, name, true);
}

static bool is_open(const Shape *shape, Text name) {
    if (shape->traits & TRAIT_OPEN) return true;
    if (shape->traits & TRAIT_OPEN_CONSTANTS) return isupper((unsigned char)name.bytes[0]);
    return shape->file && (name_table_get(&shape->members, text_of("member")) ||
                           name_table_get(&shape->members, text_of("setmember")));
}

bool shape_is_open(Shape *shape, Text name) {
    for (int i = 0; shape && i < CHAIN_LIMIT; shape = shape_base(shape), i++)
        if (is_open(shape, name)) return true;
    return false;
}

static bool is_missing_from_module(const Project *project, const Shape *module, Text name) {
    if (is_open(module, name)) return false;
    if (!module->file) return true;
    if (module->file->has_dynamic_writes) return false;
    /* A module that shares its name with one of the host's is a part of that one. */
    if (environment_module(project->environment, module->name)) return false;
    return project_facts(project, name)->outside_writes == 0;
}

static bool is_missing_from_class(const Project *project, const Type *type, Text name) {
    bool is_life_cycle = text_is(name, "init") || (text_is(name, "deinit") && !type->shape->file);
    if (is_life_cycle && type->kind == TYPE_INSTANCE) return false;
    if (shape_has_unknown_ancestor(type->shape) || shape_is_open(type->shape, name)) return false;
    if (!type_may_be_subclass(type)) return true;
    return !is_declared_below(project, type->shape, name, true) &&
           !is_declared_below(project, type->shape, text_of("member"), false) &&
           !is_declared_below(project, type->shape, text_of("setmember"), false);
}

bool member_is_missing(const Project *project, const Type *type, Text name) {
    if (shape_find(type->shape, name) || project_facts(project, name)->is_probed) return false;
    if (type->kind == TYPE_MODULE) return is_missing_from_module(project, type->shape, name);
    return is_missing_from_class(project, type, name);
}
