#include "cli/berry/settings.h"

#include <ctype.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/support/options.h"
#include "runtime/vm.h"

typedef enum Flag {
    FLAG_CODE,
    FLAG_PROMPT,
    FLAG_LOCAL,
    FLAG_MODULE_PATH,
    FLAG_NAMED_GLOBALS,
    FLAG_STRICT,
    FLAG_LANGUAGE,
    FLAG_USAGE,
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_COMPILE,
    FLAG_OUTPUT,
    FLAG_COLOR,
    FLAG_MAX_DEPTH,
    FLAG_MAX_MEMORY,
    FLAG_NO_SPECIALIZE,
    FLAG_STATS,
    FLAG_DUMP,
    FLAG_FORMAT,
    FLAG_TRACE,
    FLAG_REPLAY,
} Flag;

static const Option options[] = {
    {FLAG_CODE, "-e", "CODE"},
    {FLAG_PROMPT, "-i", NULL},
    {FLAG_LOCAL, "-l", NULL},
    {FLAG_MODULE_PATH, "-m", "PATHS"},
    {FLAG_NAMED_GLOBALS, "-g", NULL},
    {FLAG_STRICT, "-s", NULL},
    {FLAG_LANGUAGE, "-v", NULL},
    {FLAG_USAGE, "-h", NULL},
    {FLAG_HELP, "--help", NULL},
    {FLAG_VERSION, "--version", NULL},
    {FLAG_COMPILE, "-c", "FILE"},
    {FLAG_OUTPUT, "-o", "FILE"},
    {FLAG_COLOR, "--color", "WHEN"},
    {FLAG_MAX_DEPTH, "--max-depth", "N"},
    {FLAG_MAX_MEMORY, "--max-memory", "SIZE"},
    {FLAG_NO_SPECIALIZE, "--no-specialize", NULL},
    {FLAG_STATS, "--stats", NULL},
    {FLAG_DUMP, "--dump", "STAGE"},
    {FLAG_FORMAT, "--format", "FORMAT"},
    {FLAG_TRACE, "--trace", NULL},
    {FLAG_REPLAY, "--replay", "FILE"},
    {0},
};

/* In the order of Stage and of DumpFormat. */
static const char *const stages[] = {"tokens", "parse", "ast", "scopes", NULL};
static const char *const formats[] = {"text", "json", "dot", NULL};

void settings_print_usage(FILE *out) {
    fprintf(out,
            "Usage: berry [options] [script | -] [arguments]\n"
            "\n"
            "Runs a Berry script. Without one, gives a prompt on a terminal, and otherwise runs\n"
            "standard input.\n"
            "\n"
            "Running:\n"
            "  -e CODE            run CODE, then the script if there is one\n"
            "  -i                 give the prompt afterwards\n"
            "  -m PATHS           look for modules in these folders, separated by ':'\n"
            "  -l                 make the script's top-level names local\n"
            "  -g                 look globals up by name\n"
            "  -s                 compile in strict mode\n"
            "  --max-depth=N      allow N nested calls (default %d)\n"
            "  --max-memory=SIZE  cap the heap, as in 64M or 2G\n"
            "  --color=WHEN       colour errors: auto, always or never\n"
            "\n"
            "Saving a program:\n"
            "  -c FILE            write FILE as a tree image, and do not run it\n"
            "  -o FILE            where to write the image (default a.out)\n"
            "\n"
            "Looking inside:\n"
            "  --dump=STAGE       show tokens, parse, ast or scopes, and do not run\n"
            "  --format=FORMAT    write the dump as text, json or dot\n"
            "  --trace            show each step of the run\n"
            "  --replay=FILE      save the run as a web page\n"
            "  --stats            count objects, collections and cache hits\n"
            "  --no-specialize    use only the plain handlers\n"
            "\n"
            "  -v, --version      show the version\n"
            "  -h, --help         show this text\n"
            "\n"
            "Exit status: 0 done, 1 error in the script, 2 bad usage or no such script.\n",
            DEFAULT_MAX_DEPTH);
}

/* A number too large to hold is as good as the largest. */
static uint64_t read_digits(const char *word, char **rest) {
    *rest = (char *)word;
    return isdigit((unsigned char)word[0]) ? strtoull(word, rest, 10) : 0;
}

static bool read_depth(const OptionScanner *scanner, const char *word, uint32_t *depth) {
    char *rest = NULL;
    uint64_t count = read_digits(word, &rest);
    *depth = count < UINT32_MAX ? (uint32_t)count : UINT32_MAX;
    if (count > 0 && *rest == '\0') return true;
    option_error(scanner, "option '--max-depth' takes a whole number above 0, not '%s'", word);
    return false;
}

static bool read_size(const OptionScanner *scanner, const char *word, size_t *size) {
    static const char units[] = "KMGT";
    char *rest = NULL;
    uint64_t count = read_digits(word, &rest);
    const char *unit = *rest ? strchr(units, toupper((unsigned char)*rest)) : NULL;
    int shift = unit ? 10 * (int)(unit - units + 1) : 0;
    uint64_t largest = SIZE_MAX / 2;
    *size = (size_t)(count <= largest >> shift ? count << shift : largest);
    if (count > 0 && rest[unit ? 1 : 0] == '\0') return true;
    option_error(scanner, "option '--max-memory' takes a size such as 64M or 2G, not '%s'", word);
    return false;
}

typedef struct Reading {
    Settings *settings;
    OptionScanner scanner;
    bool has_format;
    bool only_informs; /* --help or --version, which run nothing */
} Reading;

static bool apply_choice(Reading *reading, Argument argument) {
    Flag flag = argument.option->id;
    const char *const *choices = flag == FLAG_COLOR  ? color_choices
                                 : flag == FLAG_DUMP ? stages
                                                     : formats;
    int choice = option_choice(&reading->scanner, argument, choices);
    if (choice < 0) return false;
    if (flag == FLAG_COLOR) reading->settings->color = (ColorChoice)choice;
    if (flag == FLAG_DUMP) reading->settings->dump = (Stage)(STAGE_TOKENS + choice);
    if (flag == FLAG_FORMAT) reading->settings->dump_format = (DumpFormat)choice;
    reading->has_format |= flag == FLAG_FORMAT;
    return true;
}

static bool name_script(Reading *reading, const char *script) {
    if (reading->settings->script) {
        option_error(&reading->scanner, "option '-c' takes one file, but '%s' is a second", script);
        return false;
    }
    reading->settings->script = script;
    return true;
}

static bool apply_option(Reading *reading, Argument argument) {
    Settings *settings = reading->settings;
    const char *value = argument.value;
    switch ((Flag)argument.option->id) {
    case FLAG_CODE: settings->snippets[settings->snippet_count++] = value; break;
    case FLAG_PROMPT: settings->wants_prompt = true; break;
    case FLAG_LOCAL: settings->top_level_is_local = true; break;
    case FLAG_MODULE_PATH: settings->module_path = value; break;
    case FLAG_NAMED_GLOBALS: settings->named_globals = true; break;
    case FLAG_STRICT: settings->strict = true; break;
    case FLAG_LANGUAGE: settings->shows_language = true; break;
    case FLAG_USAGE: settings->shows_usage = true; break;
    case FLAG_HELP: settings->shows_usage = reading->only_informs = true; break;
    case FLAG_VERSION: settings->shows_version = reading->only_informs = true; break;
    case FLAG_COMPILE: settings->writes_image = true; return name_script(reading, value);
    case FLAG_OUTPUT: settings->image_path = value; break;
    case FLAG_MAX_DEPTH: return read_depth(&reading->scanner, value, &settings->max_depth);
    case FLAG_MAX_MEMORY: return read_size(&reading->scanner, value, &settings->max_memory);
    case FLAG_NO_SPECIALIZE: settings->specialize = false; break;
    case FLAG_STATS: settings->shows_stats = true; break;
    case FLAG_TRACE: settings->traces = true; break;
    case FLAG_REPLAY: settings->replay_path = value; break;
    case FLAG_COLOR:
    case FLAG_DUMP:
    case FLAG_FORMAT: return apply_choice(reading, argument);
    }
    return true;
}

/* The first word that is no option is the script, and the rest are the script's own. */
static bool read_words(Reading *reading) {
    OptionScanner *scanner = &reading->scanner;
    Argument argument = option_next(scanner);
    for (; argument.kind == ARGUMENT_OPTION; argument = option_next(scanner)) {
        if (!apply_option(reading, argument)) return false;
    }
    if (argument.kind != ARGUMENT_OPERAND) return argument.kind == ARGUMENT_END;
    reading->settings->arguments = scanner->words + scanner->next - 1;
    return name_script(reading, argument.value);
}

static const char *find_conflict(const Reading *reading) {
    const Settings *settings = reading->settings;
    bool watches_run = settings->traces || settings->replay_path || settings->shows_stats;
    if (reading->has_format && !settings->dump) return "option '--format' needs '--dump'";
    if (settings->writes_image && !settings->script) return "option '-o' needs a script: -c FILE";
    if (settings->writes_image && (settings->dump || watches_run))
        return "an image is written without running, so there is nothing to dump, trace or count";
    if (settings->dump && (watches_run || settings->wants_prompt))
        return "option '--dump' runs nothing, so it cannot go with -i, --trace, --replay or "
               "--stats";
    if (settings->dump && settings->snippet_count + (settings->script != NULL) > 1)
        return "option '--dump' shows one program: give a script or one -e";
    if (settings->dump_format == DUMP_DOT && settings->dump < STAGE_AST)
        return "only '--dump=ast' and '--dump=scopes' can be drawn with '--format=dot'";
    if (settings->replay_path && !settings->replay_path[0])
        return "option '--replay' needs the name of a file";
    return NULL;
}

static void choose_default_input(Settings *settings) {
    if (settings->script || settings->snippet_count > 0 || settings->wants_prompt) return;
    if (settings->shows_usage || settings->shows_language) return;
    settings->wants_prompt = isatty(STDIN_FILENO) && !settings->dump;
    if (!settings->wants_prompt) settings->script = "-";
}

bool settings_read(Settings *settings, int argc, char *const *argv, FILE *errors) {
    *settings = (Settings){
        .snippets = (const char **)calloc((size_t)argc + 1, sizeof *settings->snippets),
        .arguments = argv + argc,
        .specialize = true,
        .max_depth = DEFAULT_MAX_DEPTH,
    };
    if (!settings->snippets) {
        fputs("berry: out of memory\n", errors);
        return false;
    }
    Reading reading = {settings, option_scanner("berry", options, argc, argv), false, false};
    reading.scanner.errors = errors;
    if (!read_words(&reading)) return false;

    if (reading.only_informs) {
        *settings = (Settings){.snippets = settings->snippets,
                               .shows_usage = settings->shows_usage,
                               .shows_version = settings->shows_version};
        return true;
    }
    settings->writes_image |= settings->image_path != NULL;
    const char *conflict = find_conflict(&reading);
    if (conflict) option_error(&reading.scanner, "%s", conflict);
    choose_default_input(settings);
    return !conflict;
}

void settings_free(Settings *settings) {
    free((void *)settings->snippets);
    settings->snippets = NULL;
}

const char *settings_script_path(const Settings *settings) {
    return strcmp(settings->script, "-") == 0 ? NULL : settings->script;
}
