#include "analyzer/lint/loads.h"

#include "analyzer/lint/imports.h"
#include "analyzer/lint/syntax.h"

/* ---- Noting who loads what ---- */

static bool is_of_tasmota(const Node *node, const char *member) {
    return is_member(node, member) && is_name(node->as.member.object, "tasmota");
}

/* `drv` for "drv.be", "/lib/drv.bec" and "app.tapp#drv". */
static Text bare_name(Text path) {
    size_t start = path.length;
    while (start > 0 && path.bytes[start - 1] != '/' && path.bytes[start - 1] != '#') start--;
    Text name = text_from(path, start);
    size_t dot = name.length;
    while (dot > 0 && name.bytes[dot - 1] != '.') dot--;
    if (dot > 0 && (text_is(text_from(name, dot), "be") || text_is(text_from(name, dot), "bec")))
        name.length = dot - 1;
    return name;
}

/* The expression that names the file which `node` runs, or NULL. */
static const Node *path_run_by(const Node *node) {
    if (node->kind == NODE_IMPORT_ITEM) return node->as.import_item.module;
    const Node *callee = node->as.call.callee;
    bool compiles_file = is_name(callee, "compile") && call_argument(node, 1);
    if (!is_name(callee, "load") && !is_of_tasmota(callee, "load") && !compiles_file) return NULL;
    const Node *path = call_argument(node, 0);
    bool is_in_archive =
        path && is_binary(path, OP_ADD) && is_of_tasmota(path->as.binary.left, "wd");
    return is_in_archive ? path->as.binary.right : path;
}

void loads_note(ProjectFile *file, const Node *node) {
    const Node *path = path_run_by(node);
    if (!path) return;
    if (path->kind != NODE_STRING) {
        file_set_add(&file->project->blind_loaders, file);
        return;
    }
    Text name = bare_name(path->as.string);
    NameFacts *facts = name.length > 0 ? project_edit_facts(file->project, name) : NULL;
    if (!facts) return;
    file_set_add(&facts->loaders, file);
    if (!facts->load && node->kind == NODE_CALL && !is_name(node->as.call.callee, "compile"))
        facts->load = node;
}

/* ---- Asking ---- */

/* The call in `loader` that is the only way for `loaded` to run, or NULL. */
static const Node *only_load_of(const ProjectFile *loaded, const ProjectFile *loader) {
    Text name = import_name_of(loaded);
    if (text_is(name, "autoexec") || text_is(name, "preinit")) return NULL; /* run at boot */
    /* If the two may load each other, a user may start with either. */
    const FileSet *starters = &project_facts(loader->project, import_name_of(loader))->loaders;
    if (loaded == loader || starters->has_several || starters->one == loaded) return NULL;
    const NameFacts *facts = project_facts(loader->project, name);
    return file_set_has_other(&facts->loaders, loader) ? NULL : facts->load;
}

const Node *load_that_declares(const ProjectFile *file, Text name) {
    const Project *project = file->project;
    if (!environment_global(project->environment, text_of("load"))) return NULL;
    if (environment_global(project->environment, name)) return NULL;
    if (file_set_has_other(&project->blind_loaders, file)) return NULL;
    const NameFacts *facts = project_facts(project, name);
    if (facts->is_published || facts->is_in_broken_file) return NULL;
    const Node *load = NULL;
    int steps = 0;
    for (const FileLink *link = facts->definitions; link; link = link->next) {
        load = only_load_of(link->file, file);
        if (!load || ++steps > PROJECT_SEARCH_LIMIT) return NULL;
    }
    return load;
}
