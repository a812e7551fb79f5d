#include "analyzer/lint/project.h"

#include "analyzer/lint/imports.h"
#include "analyzer/lint/variables.h"
#include "grammar/parse.h"

Project *project_new(const Allocator *allocator, const Environment *environment,
                     bool shared_globals) {
    Project *project = allocator_get(allocator, sizeof *project);
    if (!project) return NULL;
    *project = (Project){.environment = environment, .shares_globals = shared_globals};
    project->end_of_files = &project->files;
    arena_init(&project->arena, allocator);
    return project;
}

void project_free(Project *project) {
    if (!project) return;
    const Allocator *allocator = project->arena.allocator;
    for (ProjectFile *file = project->files; file; file = file->next) {
        buffer_free(&file->writes);
        diagnostics_free(&file->errors);
        tree_free(file->tree);
    }
    environment_free(project->all_builtins);
    arena_free(&project->arena);
    allocator_free(allocator, project, sizeof *project);
}

const NameFacts *project_facts(const Project *project, Text name) {
    static const NameFacts no_facts;
    const NameFacts *facts = name_table_get(&project->names, name);
    return facts ? facts : &no_facts;
}

NameFacts *project_edit_facts(Project *project, Text name) {
    NameFacts *facts = name_table_get(&project->names, name);
    if (facts) return facts;
    facts = arena_alloc(&project->arena, sizeof *facts);
    if (!facts || !name_table_set(&project->names, &project->arena, name, facts)) return NULL;
    facts->name = name;
    return facts;
}

/* ---- Adding files ---- */

ProjectFile *project_add_file(Project *project, Source *source, bool is_imported_only) {
    Tree *tree = tree_new(source);
    ProjectFile *file = tree ? arena_alloc(&project->arena, sizeof *file) : NULL;
    if (!file) {
        if (tree) tree_free(tree);
        project->is_out_of_memory = true;
        return NULL;
    }
    *file = (ProjectFile){.project = project, .tree = tree, .is_imported_only = is_imported_only};
    file->writes = buffer_new(project->arena.allocator);
    diagnostics_init(&file->errors, project->arena.allocator);
    *project->end_of_files = file;
    project->end_of_files = &file->next;

    ParseStatus status = parse(tree, &file->errors);
    file->is_parsed = status == PARSE_OK;
    if (status == PARSE_OUT_OF_MEMORY) project->is_out_of_memory = true;
    imports_register_file(file);
    file_survey(file);
    if (project->arena.failed || file->writes.failed) project->is_out_of_memory = true;
    return project->is_out_of_memory ? NULL : file;
}

ProjectFile *project_add(Project *project, Source *source) {
    return project_add_file(project, source, false);
}

Tree *project_file_tree(const ProjectFile *file) {
    return file->tree;
}

/* ---- Resolving: the names that exist before a file starts ---- */

static bool is_from_other_file(const ProjectFile *file, const NameFacts *facts) {
    return file->project->shares_globals && file_set_has_other(&facts->providers, file);
}

static BindingKind find_known_name(void *context, Text name) {
    const ProjectFile *file = context;
    const HostName *global = environment_global(file->project->environment, name);
    if (global) return global->traits & TRAIT_BUILTIN ? BINDING_BUILTIN : BINDING_GLOBAL;
    bool is_shared = is_from_other_file(file, project_facts(file->project, name));
    return is_shared ? BINDING_GLOBAL : BINDING_UNDECLARED;
}

static void each_known_name(void *context, NameCallback *callback, void *callback_context) {
    enum { MOST_SHARED_NAMES = 1000 };
    const ProjectFile *file = context;
    const NameTable *globals = &file->project->environment->globals;
    for (uint32_t i = 0; i < globals->capacity; i++)
        if (globals->entries[i].bytes)
            callback(name_entry_text(&globals->entries[i]), callback_context);
    const NameFacts *facts = file->project->globals;
    for (int i = 0; facts && i < MOST_SHARED_NAMES; facts = facts->next_global, i++)
        if (is_from_other_file(file, facts)) callback(facts->name, callback_context);
}

static bool is_known_module(void *context, Text name) {
    const ProjectFile *file = context;
    return environment_module(file->project->environment, name) != NULL;
}

bool file_resolve(ProjectFile *file) {
    if (file->is_resolved || !file->is_parsed || !file->types) return file->variables != NULL;
    file->is_resolved = true;
    AnalyzeOptions options = {
        .known = {find_known_name, each_known_name, is_known_module, file},
        .strict = true, /* a check drops these errors unless their rule is on */
    };
    if (analyze(file->tree, &options, &file->errors, &file->analysis) != ANALYZE_OUT_OF_MEMORY)
        variables_gather(file);
    if (!file->variables || file->errors.arena.failed) file->project->is_out_of_memory = true;
    return file->variables != NULL;
}

/* ---- Advice on the environment ---- */

/* Whether the host that `environment` describes has what `finding` misses. */
static bool would_provide(const Project *project, const Environment *environment,
                          const Diagnostic *finding) {
    Text name = span_text(finding->span);
    if (strcmp(finding->rule, "unknown-module") == 0) return environment_module(environment, name);
    if (strcmp(finding->rule, RULE_UNDECLARED_NAME) != 0) return false;
    /* These have a likelier cause: a habit from Python, or a missing import. */
    if (text_is(name, "True") || text_is(name, "False") || text_is(name, "None")) return false;
    return environment_global(environment, name) && !environment_module(project->environment, name);
}

const char *project_missing_environment(Project *project, const Diagnostic *finding) {
    const char *tasmota = environment_builtin_name(1);
    if (project->environment->builtins_in_use & (1U << 1)) return NULL;
    if (!project->all_builtins) {
        project->all_builtins = environment_new(project->arena.allocator);
        if (!project->all_builtins) return NULL;
        environment_add_builtin(project->all_builtins, text_of(tasmota));
    }
    return would_provide(project, project->all_builtins, finding) ? tasmota : NULL;
}
