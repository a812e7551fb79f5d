/* settings.h: what the user asked for, on the command line or in berry-check.ini.
 *
 * Settings come in layers: the top of the settings file, then each of its sections that fits the
 * file being checked, then the command line. A later layer overrides an earlier one. */
#ifndef CLI_CHECK_SETTINGS_H
#define CLI_CHECK_SETTINGS_H

#include "analyzer/lint/lint.h"
#include "cli/check/job.h"

#define SETTINGS_FILE_NAME "berry-check.ini"

typedef struct RuleChoice {
    bool is_given;
    bool has_defaults; /* "default": which rules those are depends on the environment */
    RuleSet named;
} RuleChoice;

typedef struct EnvironmentChoice {
    const char *name;      /* of a built-in one, or the path of a stub file */
    const char *real_path; /* NULL for a built-in one */
} EnvironmentChoice;

typedef enum Toggle { TOGGLE_UNSET, TOGGLE_ON, TOGGLE_OFF } Toggle;

/* One layer. */
typedef struct Settings {
    Items patterns;     /* the paths that a section is for */
    Items excludes;     /* patterns */
    Items environments; /* EnvironmentChoice */
    Items globals;      /* names */
    RuleChoice select, extend_select, ignore;
    Toggle shared_globals, warnings_fail;
} Settings;

typedef struct SettingsFile {
    const char *folder;         /* absolute; patterns start here */
    const char *working_folder; /* or here, for a file that is not under `folder` */
    Settings top;
    Items sections; /* Settings */
} SettingsFile;

/* Where a setting was written. */
typedef struct SettingPlace {
    const char *name;   /* for errors: "berry-check.ini:3" or "--select" */
    const char *folder; /* relative paths start here */
} SettingPlace;

/* Like the functions below, it reports what is wrong through `job_error`. */
void settings_set(Job *job, Settings *settings, SettingPlace place, const char *key,
                  const char *value);

void settings_add_patterns(Job *job, Items *patterns, const char *list);

/* NULL if the file cannot be read. */
SettingsFile *settings_file_read(Job *job, const char *path);

/* In both, `file` may be NULL and `path` is absolute. */
bool settings_exclude(const SettingsFile *file, const char *path);
Items settings_layers(Job *job, const SettingsFile *file, const char *path,
                      const Settings *command_line);

/* Whether some layer takes the file at `real_path` as an environment. */
bool settings_use_stub(const SettingsFile *file, const Settings *command_line,
                       const char *real_path);

RuleSet settings_rules(const Items *layers, const RuleSet *defaults);
bool settings_warnings_fail(const Items *layers);

/* The index of the rule, or -1 after an error that offers the nearest name. */
int settings_find_rule(Job *job, const char *place, Text name);

/* The rule that `name` is probably a slip for, or NULL. */
const char *nearest_rule(Text name);

/* The same among `words`, which ends with NULL. */
const char *nearest_word(Text name, const char *const *words);

#endif
