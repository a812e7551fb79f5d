#include "cli/check/inputs.h"

#include <dirent.h>
#include <errno.h>
#include <sys/stat.h>

#include "analyzer/lint/name_table.h"
#include "cli/check/paths.h"

#define SOURCE_SUFFIX ".be"

/* A settings file that the search has met. */
typedef struct Root {
    const char *folder; /* absolute */
    const SettingsFile *file;
    bool is_searched;        /* all of its folder */
    const char *shown_input; /* the path of some file of it that is checked, or NULL */
} Root;

/* A file or folder on the way to becoming an input. */
typedef struct Entry {
    const char *path, *absolute;
    Root *root; /* or NULL */
    bool is_named, is_context;
} Entry;

typedef struct Search {
    Job *job;
    const InputRequest *request;
    const char *working_folder;
    Root *given_root; /* from --config */
    Items roots, folders, found;
    NameTable roots_by_folder;
    bool settings_failed;
} Search;

static const SettingsFile *settings_of(const Entry *entry) {
    return entry->root ? entry->root->file : NULL;
}

static Root *read_root(Search *search, const char *folder, const char *path) {
    Job *job = search->job;
    Root *root = arena_alloc(&job->arena, sizeof *root);
    if (!root) return NULL;
    bool had_error = job->had_error;
    job->had_error = false;
    *root = (Root){.folder = folder, .file = settings_file_read(job, path)};
    search->settings_failed |= job->had_error;
    job->had_error |= had_error;
    return root;
}

static bool has_settings_file(Job *job, const char *folder) {
    struct stat status;
    return lstat(path_join(job, folder, SETTINGS_FILE_NAME), &status) == 0;
}

static Root *root_at(Search *search, const char *folder) {
    Root *root = name_table_get(&search->roots_by_folder, text_of(folder));
    if (root) return root;
    Job *job = search->job;
    const char *path = path_join(job, folder, SETTINGS_FILE_NAME);
    const char *nearby = path_below(search->working_folder, path);
    root = read_root(search, folder, nearby ? nearby : path);
    if (items_add(job, &search->roots, root))
        name_table_set(&search->roots_by_folder, &job->arena, text_of(folder), root);
    return root;
}

static Root *root_above(Search *search, const char *folder) {
    if (search->given_root) return search->given_root;
    for (; folder[0] == '/'; folder = path_folder(search->job, folder)) {
        if (has_settings_file(search->job, folder)) return root_at(search, folder);
        if (folder[1] == '\0') break;
    }
    return NULL;
}

static void report_unreadable(Job *job, bool is_context, const char *path, const char *cause) {
    if (!is_context) job_error(job, "cannot read '%s': %s", path, cause);
}

static Input *add_file(Search *search, const Entry *entry, const char *real_path) {
    Job *job = search->job;
    const Settings *command_line = search->request->command_line;
    /* A stub is a description of the host, not code that runs in it. */
    if (!entry->is_named && settings_use_stub(settings_of(entry), command_line, real_path))
        return NULL;
    Input *input = arena_alloc(&job->arena, sizeof *input);
    if (!items_add(job, &search->found, input)) return NULL;
    *input = (Input){.path = entry->path,
                     .absolute = entry->absolute,
                     .real_path = real_path,
                     .is_named = entry->is_named,
                     .is_context = entry->is_context,
                     .settings_file = settings_of(entry)};
    input->layers = settings_layers(job, input->settings_file, input->absolute, command_line);
    diagnostics_init(&input->findings, job->allocator);
    if (entry->root && !entry->is_context) entry->root->shown_input = entry->path;
    return input;
}

static void add_folder(Search *search, const Entry *entry) {
    Entry *copy = arena_alloc(&search->job->arena, sizeof *copy);
    if (items_add(search->job, &search->folders, copy)) *copy = *entry;
}

static bool has_source_suffix(const char *name) {
    const char *dot = strrchr(name, '.');
    return dot && strcmp(dot, SOURCE_SUFFIX) == 0;
}

static void visit(Search *search, const Entry *folder, const char *name) {
    Job *job = search->job;
    Entry entry = {.path = path_join(job, folder->path, name),
                   .absolute = path_join(job, folder->absolute, name),
                   .root = folder->root,
                   .is_context = folder->is_context};
    if (settings_exclude(settings_of(&entry), entry.absolute)) return;

    struct stat status;
    bool exists = lstat(entry.path, &status) == 0;
    bool is_link = exists && S_ISLNK(status.st_mode);
    if (is_link && !has_source_suffix(name)) return;
    if (!exists || (is_link && stat(entry.path, &status) != 0))
        report_unreadable(job, entry.is_context, entry.path, strerror(errno));
    else if (S_ISDIR(status.st_mode) && !is_link)
        add_folder(search, &entry);
    else if (S_ISREG(status.st_mode) && has_source_suffix(name))
        add_file(search, &entry, is_link ? path_resolve(job, entry.path) : entry.absolute);
}

/* The names that are not hidden, sorted. Gives 0 or an errno value. */
static int list_folder(Job *job, const char *path, Items *names) {
    DIR *folder = opendir(path);
    if (!folder) return errno;
    for (const struct dirent *entry; (errno = 0, entry = readdir(folder));)
        if (entry->d_name[0] != '.')
            items_add(job, names, arena_copy(&job->arena, text_of(entry->d_name)));
    int cause = errno;
    closedir(folder);
    items_sort(names, compare_c_strings);
    return cause;
}

static void search_folder(Search *search, Entry *folder) {
    Job *job = search->job;
    if (!search->given_root && has_settings_file(job, folder->absolute)) {
        if (folder->is_context && strcmp(folder->absolute, folder->root->folder) != 0) return;
        folder->root = root_at(search, folder->absolute);
        if (folder->root) folder->root->is_searched = true;
    }
    Items names = {0};
    int cause = list_folder(job, folder->path, &names);
    if (cause) report_unreadable(job, folder->is_context, folder->path, strerror(cause));
    for (size_t i = 0; i < names.count; i++) visit(search, folder, names.at[i]);
}

static void search_folders(Search *search) {
    for (size_t i = 0; i < search->folders.count && !job_is_out_of_memory(search->job); i++)
        search_folder(search, search->folders.at[i]);
    search->folders.count = 0;
}

/* Without "./" in front, so that a file has one name however its folder was given. */
static const char *without_leading_dots(const char *path) {
    while (strncmp(path, "./", 2) == 0) path += 1 + strspn(path + 1, "/");
    return *path ? path : ".";
}

static void add_named_folder(Search *search, const char *path) {
    Text name = text_of(path);
    while (name.length > 1 && name.bytes[name.length - 1] == '/') name.length--;
    Entry entry = {.path = arena_copy(&search->job->arena, name),
                   .absolute = path_resolve(search->job, path)};
    entry.root = root_above(search, entry.absolute);
    if (entry.path) add_folder(search, &entry);
}

static void add_named(Search *search, const char *path) {
    Job *job = search->job;
    bool is_stdin = strcmp(path, "-") == 0;
    struct stat status = {0};
    if (!is_stdin && stat(path, &status) != 0) {
        report_unreadable(job, false, path, strerror(errno));
        return;
    }
    path = is_stdin ? "stdin" : without_leading_dots(path);
    if (S_ISDIR(status.st_mode)) {
        add_named_folder(search, path);
        return;
    }
    Entry entry = {.path = path, .absolute = path_absolute(job, path), .is_named = true};
    entry.root = root_above(search, path_folder(job, entry.absolute));
    Input *input = add_file(search, &entry, is_stdin ? "" : path_resolve(job, path));
    if (input) input->is_stdin = is_stdin;
}

/* A file must get the same findings whether it is checked alone or with its whole project. */
static void add_context(Search *search) {
    for (size_t i = 0; i < search->roots.count; i++) {
        Root *root = search->roots.at[i];
        if (root->is_searched || !root->shown_input) continue;
        const char *path = root->folder;
        if (root->shown_input[0] != '/')
            path = path_relative(search->job, search->working_folder, path);
        add_folder(search, &(Entry){path, root->folder, root, .is_context = true});
    }
    search_folders(search);
}

static int compare_paths(const void *left, const void *right) {
    return strcmp((*(Input *const *)left)->path, (*(Input *const *)right)->path);
}

/* Of the ways to reach one file, the first in this order is kept. */
static int compare_identities(const void *left, const void *right) {
    const Input *a = *(Input *const *)left, *b = *(Input *const *)right;
    int order = strcmp(a->real_path, b->real_path);
    if (order == 0) order = a->is_context - b->is_context;
    if (order == 0)
        order = (strcmp(a->absolute, a->real_path) != 0) - (strcmp(b->absolute, b->real_path) != 0);
    if (order == 0) order = b->is_named - a->is_named;
    return order != 0 ? order : compare_paths(left, right);
}

Source *input_decode(Job *job, const Input *input) {
    Source *source;
    SourceStatus status =
        source_from_file_bytes(job->allocator, input->path, input->bytes, &source);
    if (job_require_memory(job, status != SOURCE_OUT_OF_MEMORY) && status != SOURCE_OK)
        report_unreadable(job, input->is_context, input->path, source_status_text(status));
    return source;
}

static bool read_input(Job *job, Input *input) {
    SourceStatus status = job_read_file(job, input->is_stdin ? NULL : input->path, &input->saved);
    if (status != SOURCE_OK) {
        report_unreadable(job, input->is_context, input->path, source_status_text(status));
        return false;
    }
    input->bytes = input->saved;
    Source *source = input_decode(job, input);
    bool is_source = source != NULL;
    source_free(source);
    return is_source;
}

static void read_each_once(Job *job, Items *found, Items *inputs) {
    items_sort(found, compare_identities);
    for (size_t i = 0; i < found->count && !job_is_out_of_memory(job); i++) {
        Input *input = found->at[i];
        if (i > 0 && strcmp(input->real_path, ((Input *)found->at[i - 1])->real_path) == 0)
            continue;
        if (read_input(job, input)) items_add(job, inputs, input);
    }
    items_sort(inputs, compare_paths);
}

bool inputs_find(Job *job, const InputRequest *request, Items *inputs) {
    Search search = {.job = job, .request = request, .working_folder = path_resolve(job, ".")};
    if (request->settings_path) search.given_root = read_root(&search, "", request->settings_path);
    for (size_t i = 0; i < request->paths.count; i++) add_named(&search, request->paths.at[i]);
    search_folders(&search);
    if (search.settings_failed) return false;
    add_context(&search);
    read_each_once(job, &search.found, inputs);
    return !job_is_out_of_memory(job);
}
