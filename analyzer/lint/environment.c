#include "analyzer/lint/environment.h"

#include "grammar/parse.h"

/* The files of analyzer/environments/, which the build turns into C. */
extern const unsigned char standard_stub[], tasmota_stub[];

static const struct {
    const char *name;
    const unsigned char *text;
} builtins[] = {{"standard", standard_stub}, {"tasmota", tasmota_stub}};

const char *environment_builtin_name(size_t index) {
    return index < COUNT_OF(builtins) ? builtins[index].name : NULL;
}

static const Type *instance_type(const Environment *environment, const char *class_name) {
    const Shape *shape = name_table_get(&environment->classes, text_of(class_name));
    return shape ? &shape->instance : &unknown_type;
}

static bool add_standard(Environment *environment) {
    Arena *arena = &environment->arena;
    environment->events = shape_new(arena, TYPE_CLASS, text_of("events"), NULL, NULL);
    environment->exceptions = shape_new(arena, TYPE_CLASS, text_of("exceptions"), NULL, NULL);
    if (arena->failed) return false;
    if (environment_add_builtin(environment, text_of("standard")) != ENVIRONMENT_OK) return false;
    environment->list = instance_type(environment, "list");
    environment->map = instance_type(environment, "map");
    environment->range = instance_type(environment, "range");
    return true;
}

Environment *environment_new(const Allocator *allocator) {
    Environment *environment = allocator_get(allocator, sizeof *environment);
    if (!environment) return NULL;
    *environment = (Environment){0};
    arena_init(&environment->arena, allocator);
    if (add_standard(environment)) return environment;
    environment_free(environment);
    return NULL;
}

void environment_free(Environment *environment) {
    if (!environment) return;
    const Allocator *allocator = environment->arena.allocator;
    for (StubTree *stub = environment->stubs; stub; stub = stub->next) tree_free(stub->tree);
    arena_free(&environment->arena);
    allocator_free(allocator, environment, sizeof *environment);
}

EnvironmentStatus environment_add_stub(Environment *environment, Source *stub,
                                       Diagnostics *diagnostics) {
    Tree *tree = tree_new(stub);
    if (!tree) return ENVIRONMENT_OUT_OF_MEMORY;
    StubTree *kept = arena_alloc(&environment->arena, sizeof *kept);
    if (!kept) {
        tree_free(tree);
        return ENVIRONMENT_OUT_OF_MEMORY;
    }
    *kept = (StubTree){tree, environment->stubs};
    environment->stubs = kept;

    size_t earlier_errors = diagnostics->count;
    ParseStatus status = parse(tree, diagnostics);
    if (status == PARSE_OK) environment_read_stub(environment, tree, diagnostics);
    if (status == PARSE_OUT_OF_MEMORY || environment->arena.failed || diagnostics->arena.failed)
        return ENVIRONMENT_OUT_OF_MEMORY;
    return diagnostics->count > earlier_errors ? ENVIRONMENT_INVALID : ENVIRONMENT_OK;
}

static EnvironmentStatus read_builtin(Environment *environment, size_t index) {
    const Allocator *allocator = environment->arena.allocator;
    Text text = text_of((const char *)builtins[index].text);
    Source *source = NULL;
    if (source_from_text(allocator, builtins[index].name, text, &source) != SOURCE_OK)
        return ENVIRONMENT_OUT_OF_MEMORY;
    Diagnostics diagnostics;
    diagnostics_init(&diagnostics, allocator);
    EnvironmentStatus status = environment_add_stub(environment, source, &diagnostics);
    diagnostics_free(&diagnostics);
    environment->builtins_in_use |= 1U << index;
    return status;
}

EnvironmentStatus environment_add_builtin(Environment *environment, Text name) {
    for (size_t i = 0; i < COUNT_OF(builtins); i++) {
        if (!text_is(name, builtins[i].name)) continue;
        bool is_in_use = environment->builtins_in_use & (1U << i);
        return is_in_use ? ENVIRONMENT_OK : read_builtin(environment, i);
    }
    return ENVIRONMENT_UNKNOWN;
}

EnvironmentStatus environment_add_global(Environment *environment, Text name) {
    if (environment_global(environment, name)) return ENVIRONMENT_OK;
    Arena *arena = &environment->arena;
    HostName *global = arena_alloc(arena, sizeof *global);
    const char *copy = arena_copy(arena, name);
    if (!global || !copy) return ENVIRONMENT_OUT_OF_MEMORY;
    global->type = &unknown_type;
    bool added = name_table_set(&environment->globals, arena, (Text){copy, name.length}, global);
    return added ? ENVIRONMENT_OK : ENVIRONMENT_OUT_OF_MEMORY;
}

const HostName *environment_module(const Environment *environment, Text name) {
    const HostName *module = name_table_get(&environment->modules, name);
    return module && !(module->traits & TRAIT_ABSENT) ? module : NULL;
}

bool environment_shares_globals(const Environment *environment) {
    return environment->shares_globals;
}

RuleSet environment_default_rules(const Environment *environment) {
    RuleSet rules = {0};
    for (size_t i = 0; i < rule_count(); i++) {
        RuleDefault by_default = rule_at(i)->by_default;
        rules.has[i] = by_default == RULE_ON ||
                       (by_default == RULE_IF_STRICT && environment->is_strict) ||
                       (by_default == RULE_IF_32_BIT && environment->has_32_bit_integers);
    }
    return rules;
}
