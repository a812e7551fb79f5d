#include "cli/check/hosts.h"

#include "cli/check/suppress.h"

typedef struct Host {
    Items neighbours; /* every Input under the same settings file */
    Items members;    /* those that are checked here, in the same order */
    Environment *environment;
    bool shares_globals;
    Project *project;
} Host;

static bool describes_host(const Settings *layer) {
    return layer->environments.count > 0 || layer->globals.count > 0 ||
           layer->shared_globals != TOGGLE_UNSET;
}

static const Settings *next_host_layer(const Input *input, size_t *index) {
    while (*index < input->layers.count) {
        const Settings *layer = input->layers.at[(*index)++];
        if (describes_host(layer)) return layer;
    }
    return NULL;
}

static bool have_same_host(const Input *a, const Input *b) {
    for (size_t in_a = 0, in_b = 0;;) {
        const Settings *layer = next_host_layer(a, &in_a);
        if (layer != next_host_layer(b, &in_b)) return false;
        if (!layer) return true;
    }
}

static void report_stub_errors(Job *job, const Diagnostics *errors) {
    for (size_t i = 0; i < errors->count; i++) {
        Span span = errors->items[i]->span;
        Position at = source_position(span.source, span.offset);
        job_error(job, "%s:%u:%u: error in environment stub: %s", span.source->name, at.line,
                  at.column, errors->items[i]->message);
    }
}

static bool add_environment(Job *job, Environment *environment, const EnvironmentChoice *choice) {
    if (!choice->real_path) {
        EnvironmentStatus status = environment_add_builtin(environment, text_of(choice->name));
        return job_require_memory(job, status == ENVIRONMENT_OK);
    }
    Source *stub = job_read_text_file(job, "environment", choice->name);
    if (!stub) return false;
    Diagnostics errors;
    diagnostics_init(&errors, job->allocator);
    EnvironmentStatus status = environment_add_stub(environment, stub, &errors);
    if (status == ENVIRONMENT_INVALID) report_stub_errors(job, &errors);
    job_require_memory(job, status != ENVIRONMENT_OUT_OF_MEMORY && !errors.arena.failed);
    diagnostics_free(&errors);
    return status == ENVIRONMENT_OK;
}

/* The last layer that names environments decides them; globals add up over all layers. */
static bool load_environment(Job *job, Host *host, const Items *layers) {
    host->environment = environment_new(job->allocator);
    if (!job_require_memory(job, host->environment != NULL)) return false;
    Items environments = {0};
    Toggle shared_globals = TOGGLE_UNSET;
    for (size_t i = 0; i < layers->count; i++) {
        const Settings *layer = layers->at[i];
        if (layer->environments.count > 0) environments = layer->environments;
        if (layer->shared_globals != TOGGLE_UNSET) shared_globals = layer->shared_globals;
    }
    for (size_t i = 0; i < environments.count; i++)
        if (!add_environment(job, host->environment, environments.at[i])) return false;
    for (size_t i = 0; i < layers->count; i++) {
        const Items *globals = &((const Settings *)layers->at[i])->globals;
        for (size_t j = 0; j < globals->count; j++) {
            Text name = text_of(globals->at[j]);
            job_require_memory(job,
                               environment_add_global(host->environment, name) == ENVIRONMENT_OK);
        }
    }
    host->shares_globals = shared_globals == TOGGLE_UNSET
                               ? environment_shares_globals(host->environment)
                               : shared_globals == TOGGLE_ON;
    return !job_is_out_of_memory(job);
}

/* Hosts before `first` belong to other projects. NULL if a new one cannot be loaded. */
static Host *host_for(Job *job, Hosts *hosts, size_t first, const Input *input) {
    for (size_t i = first; i < hosts->all.count; i++) {
        Host *host = hosts->all.at[i];
        if (have_same_host(host->members.at[0], input)) return host;
    }
    Host *host = arena_alloc(&job->arena, sizeof *host);
    if (!items_add(job, &hosts->all, host)) return NULL;
    return load_environment(job, host, &input->layers) ? host : NULL;
}

static bool open_project(Job *job, Hosts *hosts, Items neighbours) {
    size_t first = hosts->all.count;
    for (size_t i = 0; i < neighbours.count; i++) {
        const Input *input = neighbours.at[i];
        if (input->is_context) continue;
        Host *host = host_for(job, hosts, first, input);
        if (!host || !items_add(job, &host->members, input)) return false;
        host->neighbours = neighbours;
    }
    return true;
}

static int compare_projects(const Input *a, const Input *b) {
    return strcmp(a->settings_file ? a->settings_file->folder : "",
                  b->settings_file ? b->settings_file->folder : "");
}

static int compare_inputs(const void *left, const void *right) {
    const Input *a = *(Input *const *)left, *b = *(Input *const *)right;
    int order = compare_projects(a, b);
    return order != 0 ? order : strcmp(a->path, b->path);
}

bool hosts_open(Job *job, const Items *inputs, Hosts *hosts) {
    Items sorted = {0};
    for (size_t i = 0; i < inputs->count; i++)
        if (!items_add(job, &sorted, inputs->at[i])) return false;
    items_sort(&sorted, compare_inputs);
    for (uint32_t from = 0, to = 0; from < sorted.count; from = to) {
        while (to < sorted.count && compare_projects(sorted.at[from], sorted.at[to]) == 0) to++;
        if (!open_project(job, hosts, (Items){.at = sorted.at + from, .count = to - from}))
            return false;
    }
    return true;
}

static void forget_findings(Host *host) {
    for (size_t i = 0; i < host->members.count; i++)
        diagnostics_free(&((Input *)host->members.at[i])->findings);
    if (host->project) project_free(host->project);
    host->project = NULL;
}

/* Fills `files` with the ProjectFile of each member. */
static bool parse_project(Job *job, Host *host, Items *files) {
    host->project = project_new(job->allocator, host->environment, host->shares_globals);
    if (!host->project) return false;
    for (size_t i = 0; i < host->neighbours.count; i++) {
        const Input *input = host->neighbours.at[i];
        Source *source = input_decode(job, input);
        ProjectFile *file = source ? project_add(host->project, source) : NULL;
        if (!file) return false;
        bool is_member =
            files->count < host->members.count && host->members.at[files->count] == input;
        if (is_member && !items_add(job, files, file)) return false;
    }
    return true;
}

static bool check_host(Job *job, Host *host) {
    forget_findings(host);
    Items files = {0};
    if (!parse_project(job, host, &files)) return false;
    RuleSet defaults = environment_default_rules(host->environment);
    for (size_t i = 0; i < files.count; i++) {
        Input *input = host->members.at[i];
        RuleSet rules = settings_rules(&input->layers, &defaults);
        if (!project_check(host->project, files.at[i], &rules, &input->findings)) return false;
        suppress_findings(project_file_tree(files.at[i]), &rules, &input->findings);
        if (input->findings.arena.failed) return false;
    }
    return true;
}

bool hosts_check(Job *job, Hosts *hosts) {
    for (size_t i = 0; i < hosts->all.count; i++)
        if (!job_require_memory(job, check_host(job, hosts->all.at[i]))) return false;
    return true;
}

static const char *missing_environment(const Host *host, const Diagnostics *findings) {
    for (size_t i = 0; i < findings->count; i++) {
        const char *name = project_missing_environment(host->project, findings->items[i]);
        if (name) return name;
    }
    return NULL;
}

const char *hosts_missing_environment(const Hosts *hosts) {
    for (size_t i = 0; i < hosts->all.count; i++) {
        const Host *host = hosts->all.at[i];
        for (size_t j = 0; j < host->members.count; j++) {
            const char *name = missing_environment(host, &((Input *)host->members.at[j])->findings);
            if (name) return name;
        }
    }
    return NULL;
}

void hosts_close(Hosts *hosts) {
    for (size_t i = 0; i < hosts->all.count; i++) {
        Host *host = hosts->all.at[i];
        forget_findings(host);
        if (host->environment) environment_free(host->environment);
    }
}
