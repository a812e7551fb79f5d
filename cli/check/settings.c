/* settings.c: the keys of a layer of settings, and how layers combine. */
#include "cli/check/settings.h"

#include <ctype.h>
#include <strings.h>
#include <unistd.h>

#include "cli/check/paths.h"
#include "common/suggest.h"

#define NAME_SEPARATORS ", \t\r\n"

const char *nearest_word(Text name, const char *const *words) {
    Suggestion suggestion = suggest_for(name);
    for (; *words; words++) suggest_consider(&suggestion, text_of(*words));
    return suggestion.best.bytes;
}

const char *nearest_rule(Text name) {
    const char *names[RULE_LIMIT + 1] = {0};
    for (size_t i = 0; i < rule_count(); i++) names[i] = rule_at(i)->name;
    return nearest_word(name, names);
}

static void report_unknown(Job *job, const char *place, const char *kind, Text name,
                           const char *nearest, const char *otherwise) {
    if (nearest)
        job_error(job, "%s: unknown %s '%.*s'; did you mean '%s'?", place, kind, TEXT_ARGS(name),
                  nearest);
    else
        job_error(job, "%s: unknown %s '%.*s'; %s", place, kind, TEXT_ARGS(name), otherwise);
}

int settings_find_rule(Job *job, const char *place, Text name) {
    int rule = rule_find(name);
    if (rule < 0)
        report_unknown(job, place, "rule", name, nearest_rule(name), "--list-rules shows them all");
    return rule;
}

static bool is_quote(char byte) {
    return byte == '"' || byte == '\'';
}

/* Takes the next item off a list; false at the end. Quotes mean nothing, so `"a, b"` and TOML's
 * `["a", "b"]` both read as `a, b`. */
static bool take_item(const char **list, const char *separators, Text *item) {
    *list += strspn(*list, NAME_SEPARATORS);
    if (**list == '[' && is_quote((*list)[1])) ++*list;
    *list += strspn(*list, NAME_SEPARATORS "\"'");
    Text text = {*list, strcspn(*list, separators)};
    *list += text.length;
    if (text.length > 1 && (*list)[-1] == ']' && is_quote((*list)[-2])) text.length--;
    while (text.length > 0 && strchr(" \t\"'", text.bytes[text.length - 1])) text.length--;
    *item = text;
    return text.length > 0;
}

static void add_rules(Job *job, RuleChoice *choice, SettingPlace place, const char *list) {
    for (Text name; take_item(&list, NAME_SEPARATORS, &name);) {
        choice->is_given = true;
        if (text_is(name, "default")) {
            choice->has_defaults = true;
        } else if (text_is(name, "all")) {
            for (size_t i = 0; i < rule_count(); i++) choice->named.has[i] = true;
        } else {
            int rule = settings_find_rule(job, place.name, name);
            if (rule >= 0) choice->named.has[rule] = true;
        }
    }
}

static bool is_identifier(Text name) {
    for (size_t i = 0; i < name.length; i++)
        if (!isalnum((unsigned char)name.bytes[i]) && name.bytes[i] != '_') return false;
    return name.length > 0 && !isdigit((unsigned char)name.bytes[0]);
}

static void add_globals(Job *job, Items *globals, SettingPlace place, const char *list) {
    for (Text name; take_item(&list, NAME_SEPARATORS, &name);) {
        if (is_identifier(name))
            items_add(job, globals, arena_copy(&job->arena, name));
        else
            job_error(job, "%s: '%.*s' is not a name that a global can have", place.name,
                      TEXT_ARGS(name));
    }
}

/* A project's settings are shared with people who write backslashes. */
static char *copy_path(Job *job, Text path) {
    char *copy = arena_copy(&job->arena, path);
    for (char *at = copy; at && (at = strchr(at, '\\'));) *at = '/';
    return copy;
}

void settings_add_patterns(Job *job, Items *patterns, const char *list) {
    for (Text pattern; take_item(&list, ",", &pattern);)
        items_add(job, patterns, copy_path(job, pattern));
}

static void add_environment(Job *job, Items *environments, SettingPlace place, const char *name) {
    EnvironmentChoice *choice = arena_alloc(&job->arena, sizeof *choice);
    if (!name || !choice) return;
    Suggestion suggestion = suggest_for(text_of(name));
    for (size_t i = 0; environment_builtin_name(i); i++) {
        if (strcmp(name, environment_builtin_name(i)) == 0) choice->name = name;
        suggest_consider(&suggestion, text_of(environment_builtin_name(i)));
    }
    if (!choice->name) {
        choice->name = path_join(job, place.folder, name);
        choice->real_path = path_resolve(job, choice->name);
    }
    if (choice->real_path && access(choice->name, F_OK) != 0)
        report_unknown(job, place.name, "environment", text_of(name), suggestion.best.bytes,
                       "it is not 'standard' or 'tasmota', and there is no such stub file");
    else
        items_add(job, environments, choice);
}

static void add_environments(Job *job, Items *environments, SettingPlace place, const char *list) {
    /* The comma may be part of a file's name. */
    if (*list && access(path_join(job, place.folder, list), F_OK) == 0) {
        add_environment(job, environments, place, arena_copy(&job->arena, text_of(list)));
        return;
    }
    for (Text name; take_item(&list, ",", &name);)
        add_environment(job, environments, place, copy_path(job, name));
}

/* `words` alternates between a word for on and a word for off. */
static Toggle read_toggle(Job *job, SettingPlace place, const char *value,
                          const char *const *words) {
    const char *rest = value;
    Text word = text_of("");
    take_item(&rest, "", &word);
    for (size_t i = 0; words[i]; i++)
        if (word.length == strlen(words[i]) && strncasecmp(word.bytes, words[i], word.length) == 0)
            return i % 2 == 0 ? TOGGLE_ON : TOGGLE_OFF;
    job_error(job, "%s: expected '%s' or '%s', not '%s'", place.name, words[0], words[1], value);
    return TOGGLE_UNSET;
}

void settings_set(Job *job, Settings *settings, SettingPlace place, const char *key,
                  const char *value) {
    static const char *const keys[] = {"env",     "globals",       "shared-globals",
                                       "select",  "extend-select", "ignore",
                                       "exclude", "fail-on",       NULL};
    static const char *const booleans[] = {"true", "false", "yes", "no", "on",
                                           "off",  "1",     "0",   NULL};
    static const char *const severities[] = {"warning", "error", NULL};

    if (strcmp(key, "env") == 0)
        add_environments(job, &settings->environments, place, value);
    else if (strcmp(key, "globals") == 0)
        add_globals(job, &settings->globals, place, value);
    else if (strcmp(key, "shared-globals") == 0)
        settings->shared_globals = read_toggle(job, place, value, booleans);
    else if (strcmp(key, "select") == 0)
        add_rules(job, &settings->select, place, value);
    else if (strcmp(key, "extend-select") == 0)
        add_rules(job, &settings->extend_select, place, value);
    else if (strcmp(key, "ignore") == 0)
        add_rules(job, &settings->ignore, place, value);
    else if (strcmp(key, "exclude") == 0)
        settings_add_patterns(job, &settings->excludes, value);
    else if (strcmp(key, "fail-on") == 0)
        settings->warnings_fail = read_toggle(job, place, value, severities);
    else
        report_unknown(job, place.name, "key", text_of(key), nearest_word(text_of(key), keys),
                       "the keys are env, globals, shared-globals, select, extend-select, ignore, "
                       "exclude and fail-on");
}

static bool any_matches(const SettingsFile *file, const Items *patterns, const char *path) {
    const char *relative = path_below(file->folder, path);
    if (!relative) relative = path_below(file->working_folder, path);
    if (!relative) relative = path + strspn(path, "/");
    for (size_t i = 0; i < patterns->count; i++)
        if (path_matches(patterns->at[i], relative)) return true;
    return false;
}

bool settings_exclude(const SettingsFile *file, const char *path) {
    return file && any_matches(file, &file->top.excludes, path);
}

Items settings_layers(Job *job, const SettingsFile *file, const char *path,
                      const Settings *command_line) {
    Items layers = {0};
    if (file) items_add(job, &layers, &file->top);
    for (size_t i = 0; file && i < file->sections.count; i++) {
        const Settings *section = file->sections.at[i];
        if (any_matches(file, &section->patterns, path)) items_add(job, &layers, section);
    }
    items_add(job, &layers, command_line);
    return layers;
}

static bool layer_uses_stub(const Settings *layer, const char *real_path) {
    for (size_t i = 0; i < layer->environments.count; i++) {
        const EnvironmentChoice *choice = layer->environments.at[i];
        if (choice->real_path && strcmp(choice->real_path, real_path) == 0) return true;
    }
    return false;
}

bool settings_use_stub(const SettingsFile *file, const Settings *command_line,
                       const char *real_path) {
    for (size_t i = 0; file && i < file->sections.count; i++)
        if (layer_uses_stub(file->sections.at[i], real_path)) return true;
    return (file && layer_uses_stub(&file->top, real_path)) ||
           layer_uses_stub(command_line, real_path);
}

static bool is_chosen(const RuleChoice *choice, const RuleSet *defaults, size_t rule) {
    return choice->named.has[rule] || (choice->has_defaults && defaults->has[rule]);
}

RuleSet settings_rules(const Items *layers, const RuleSet *defaults) {
    RuleSet rules = *defaults;
    /* A file that does not parse must not look clean just because other rules were selected. */
    size_t always_selected = (size_t)rule_find(text_of(RULE_SYNTAX_ERROR));
    for (size_t i = 0; i < layers->count; i++) {
        const Settings *layer = layers->at[i];
        for (size_t rule = 0; rule < rule_count(); rule++) {
            if (layer->select.is_given && rule != always_selected) rules.has[rule] = false;
            if (is_chosen(&layer->select, defaults, rule)) rules.has[rule] = true;
            if (is_chosen(&layer->extend_select, defaults, rule)) rules.has[rule] = true;
            if (is_chosen(&layer->ignore, defaults, rule)) rules.has[rule] = false;
        }
    }
    return rules;
}

bool settings_warnings_fail(const Items *layers) {
    for (size_t i = layers->count; i-- > 0;) {
        const Settings *layer = layers->at[i];
        if (layer->warnings_fail != TOGGLE_UNSET) return layer->warnings_fail == TOGGLE_ON;
    }
    return true;
}
