/* settings.h: what the command line of `berry` asks for. */
#ifndef CLI_BERRY_SETTINGS_H
#define CLI_BERRY_SETTINGS_H

#include "cli/support/color.h"
#include "common/dump.h"

typedef enum Stage { STAGE_NONE, STAGE_TOKENS, STAGE_PARSE, STAGE_AST, STAGE_SCOPES } Stage;

/* Every string points into the command line, and is NULL if its option was not given. */
typedef struct Settings {
    const char **snippets; /* of each -e, in order */
    size_t snippet_count;
    const char *script;     /* "-" is standard input; also the FILE of -c */
    char *const *arguments; /* the script's name and what follows it; ends with NULL */
    bool wants_prompt;

    bool shows_usage;    /* -h, --help */
    bool shows_language; /* -v */
    bool shows_version;  /* --version */

    bool top_level_is_local;
    bool named_globals;
    bool strict;
    bool specialize;
    const char *module_path;
    uint32_t max_depth;
    size_t max_memory; /* 0 for no cap */
    ColorChoice color;

    bool writes_image; /* -c or -o */
    const char *image_path;

    bool shows_stats;
    bool traces;
    const char *replay_path;
    Stage dump;
    DumpFormat dump_format;
} Settings;

/* Tells `errors` what is wrong with the command line, and then gives false. Either way the
 * settings are to be freed. */
bool settings_read(Settings *settings, int argc, char *const *argv, FILE *errors);
void settings_free(Settings *settings);

/* The script's path, or NULL if it is standard input. */
const char *settings_script_path(const Settings *settings);

void settings_print_usage(FILE *out);

#endif
