#include "analyzer/lint/imports.h"

#include <stdio.h>
#include <sys/stat.h>

enum { PATH_SIZE = 4096 };

static const char *path_of(const ProjectFile *file) {
    return file->tree->source->name;
}

/* With its final slash; empty for a bare file name. */
static Text folder_of(Text path) {
    while (path.length > 0 && path.bytes[path.length - 1] != '/') path.length--;
    return path;
}

static bool ends_in_be(Text path) {
    return path.length > 3 && memcmp(path.bytes + path.length - 3, ".be", 3) == 0;
}

static Text stem_of(Text path) {
    size_t start = folder_of(path).length;
    return (Text){path.bytes + start, path.length - start - (ends_in_be(path) ? 3 : 0)};
}

Text import_name_of(const ProjectFile *file) {
    return stem_of(text_of(path_of(file)));
}

void imports_register_file(ProjectFile *file) {
    Project *project = file->project;
    Text path = text_of(path_of(file));
    name_table_set(&project->paths, &project->arena, path, file);
    NameFacts *facts = project_edit_facts(project, stem_of(path));
    FileLink *link = arena_alloc(&project->arena, sizeof *link);
    if (!facts || !link) return;
    *link = (FileLink){.file = file, .next = facts->files};
    facts->files = link;
}

/* Higher for more shared folders, and then for fewer folders that are not shared. */
static long nearness(const char *from, const char *to) {
    long score = 0;
    for (; *from && *from == *to; from++, to++) score += *to == '/' ? PATH_SIZE : 0;
    for (; *to; to++) score -= *to == '/';
    return score;
}

const FileLink *nearest_file(const FileLink *list, const ProjectFile *from) {
    const FileLink *best = NULL;
    long best_score = -PATH_SIZE;
    for (int steps = 0; list; list = list->next) {
        if (++steps > PROJECT_SEARCH_LIMIT) return NULL;
        long score = nearness(path_of(from), path_of(list->file));
        if (list->file == from || score < best_score) continue;
        best = score > best_score ? list : NULL;
        best_score = score;
    }
    return best;
}

/* ---- Files beside the importer ---- */

/* False if the path would be too long, or could not name a file. */
static bool join_path(char path[PATH_SIZE], Text folder, Text name, const char *extension) {
    if (name.length == 0 || name.length >= PATH_SIZE || memchr(name.bytes, 0, name.length))
        return false;
    if (name.bytes[0] == '/') folder.length = 0;
    size_t length = folder.length + name.length;
    if (length + strlen(extension) >= PATH_SIZE) return false;
    memcpy(path, folder.bytes, folder.length);
    memcpy(path + folder.length, name.bytes, name.length);
    memcpy(path + length, extension, strlen(extension) + 1);
    return true;
}

static bool source_path(char path[PATH_SIZE], const ProjectFile *importer, Text name) {
    return join_path(path, folder_of(text_of(path_of(importer))), name,
                     ends_in_be(name) ? "" : ".be");
}

static bool is_regular_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

static ProjectFile *file_beside(const ProjectFile *importer, Text name) {
    char path[PATH_SIZE];
    if (!source_path(path, importer, name)) return NULL;
    ProjectFile *file = name_table_get(&importer->project->paths, text_of(path));
    return file == importer ? NULL : file;
}

/* The interpreter also takes compiled modules, and looks in the working directory last. */
static bool is_on_disk(const ProjectFile *importer, Text name) {
    static const char *const extensions[] = {".be", ".bec", ".so", ""};
    const Text folders[] = {folder_of(text_of(path_of(importer))), text_of("")};
    char path[PATH_SIZE];
    for (size_t i = 0; i < COUNT_OF(folders); i++)
        for (size_t j = 0; j < COUNT_OF(extensions); j++)
            if (join_path(path, folders[i], name, extensions[j]) &&
                strcmp(path, path_of(importer)) != 0 && is_regular_file(path))
                return true;
    return false;
}

/* ---- Imports ---- */

static void read_from_disk(const ProjectFile *importer, Text name) {
    Project *project = importer->project;
    char path[PATH_SIZE];
    if (!source_path(path, importer, name) || name_table_get(&project->paths, text_of(path)))
        return;
    /* Through `..` or a link, ever longer paths could name the same few files. */
    if (importer->is_imported_only && memchr(name.bytes, '/', name.length)) return;
    if (!is_regular_file(path)) return;
    Source *source = NULL;
    SourceStatus status = source_from_file(project->arena.allocator, path, &source);
    if (status == SOURCE_OK) project_add_file(project, source, true);
    if (status == SOURCE_OUT_OF_MEMORY) project->is_out_of_memory = true;
}

/* A file that is read here joins the end of the list, so its own imports are followed too. */
void imports_follow(Project *project) {
    for (ProjectFile *file = project->files; file; file = file->next) {
        for (const NodeLink *link = file->imports; link; link = link->next) {
            Text name = link->node->as.import_item.module->as.string;
            const HostName *module = environment_module(project->environment, name);
            if (module && module->is_standard) continue;
            read_from_disk(file, name);
            ProjectFile *imported = module ? NULL : file_beside(file, name);
            if (imported) imported->is_imported = true;
        }
    }
}

static bool returns_value(const ProjectFile *file) {
    const Type *chunk = file->types ? file->types[file->tree->root->id] : NULL;
    return !chunk || chunk->signature->returns;
}

Import import_find(const ProjectFile *importer, const Node *item) {
    const Project *project = importer->project;
    Text name = item->as.import_item.module->as.string;
    const NameFacts *facts = project_facts(project, stem_of(name));
    const HostName *module = environment_module(project->environment, name);
    if (facts->is_registered) return (Import){.exists = true};
    if (module && module->is_standard) return (Import){true, .host_module = module};

    ProjectFile *beside = file_beside(importer, name);
    if (module) {
        /* A file of that name may be a mock, which a desktop takes while the device does not. */
        bool is_mocked = beside && returns_value(beside);
        return (Import){true, .host_module = is_mocked ? NULL : module};
    }
    if (beside) {
        /* A script may be named after a module that only another host has, such as a test of it. */
        bool is_namesake =
            name_table_get(&project->environment->modules, name) && !returns_value(beside);
        return (Import){true, .file = is_namesake ? NULL : beside};
    }

    const FileLink *files = facts->files;
    if (files && (files->file != importer || files->next)) {
        /* The import path is made at run time, so a file elsewhere is only likely to be meant. */
        const FileLink *nearest = nearest_file(files, importer);
        bool is_module = nearest && returns_value(nearest->file);
        return (Import){true, .file = is_module ? nearest->file : NULL};
    }
    return (Import){.exists = is_on_disk(importer, name)};
}
