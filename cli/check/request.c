#include "cli/check/request.h"

#include "cli/check/rule_help.h"
#include "cli/support/options.h"
#include "cli/support/version.h"

static const char usage[] =
    "Usage: " CHECK_PROGRAM " [options] PATH... | -\n"
    "\n"
    "Finds faults in Berry programs without running them. Folders are searched for\n"
    ".be files, and - is standard input. Settings come from the nearest\n" SETTINGS_FILE_NAME
    " above each file; options override them.\n"
    "\n"
    "The host:\n"
    "  --env=NAME|PATH        standard (default), tasmota, or a stub file; repeatable\n"
    "  --globals=NAME,...     more names that the host provides\n"
    "  --shared-globals       a global of one file counts in the others (on for tasmota)\n"
    "  --config=FILE          use this settings file and look for no other\n"
    "\n"
    "Rules:\n"
    "  --select=RULE,...      run only these; 'default' and 'all' stand for sets\n"
    "  --ignore=RULE,...      leave these out\n"
    "  --list-rules           list every rule\n"
    "  --explain=RULE         describe a rule, with a wrong and a right example\n"
    "\n"
    "The report:\n"
    "  --format=FORMAT        text (default), short, json, sarif or github\n"
    "  --color=WHEN           auto (default), always or never\n"
    "  --fail-on=SEVERITY     warning (default) or error: the least that gives status 1\n"
    "  --write-baseline=FILE  record today's findings instead of reporting them\n"
    "  --baseline=FILE        report only findings that are not recorded there\n"
    "\n"
    "Fixes:\n"
    "  --fix                  apply the safe fixes, then report what is left\n"
    "  --diff                 print the safe fixes as a patch, and change nothing\n"
    "\n"
    "  -h, --help             print this text\n"
    "  -v, --version          print the version\n"
    "\n"
    "To silence one finding, end its line with:  # berry-check: ignore RULE\n"
    "Exit status: 0 clean, 1 findings, 2 bad usage or unreadable input.\n";

enum {
    SETTING, /* the option is a key of the settings file, with two dashes */
    SHARED_GLOBALS,
    CONFIG,
    FORMAT,
    COLOR,
    FIX,
    DIFF,
    BASELINE,
    WRITE_BASELINE,
    EXPLAIN,
    LIST_RULES,
    HELP,
    VERSION,
};

static const Option options[] = {
    {SETTING, "--env", "NAME"},
    {SETTING, "--globals", "NAME,..."},
    {SETTING, "--select", "RULE,..."},
    {SETTING, "--ignore", "RULE,..."},
    {SETTING, "--fail-on", "SEVERITY"},
    {SHARED_GLOBALS, "--shared-globals", NULL},
    {CONFIG, "--config", "FILE"},
    {FORMAT, "--format", "FORMAT"},
    {COLOR, "--color", "WHEN"},
    {FIX, "--fix", NULL},
    {DIFF, "--diff", NULL},
    {BASELINE, "--baseline", "FILE"},
    {WRITE_BASELINE, "--write-baseline", "FILE"},
    {EXPLAIN, "--explain", "RULE"},
    {LIST_RULES, "--list-rules", NULL},
    {HELP, "--help", NULL},
    {HELP, "-h", NULL},
    {VERSION, "--version", NULL},
    {VERSION, "-v", NULL},
    {0, NULL, NULL},
};

static int choose(Job *job, const OptionScanner *scanner, Argument argument,
                  const char *const *choices) {
    int choice = option_choice(scanner, argument, choices);
    if (choice < 0) job->had_error = true;
    return choice < 0 ? 0 : choice;
}

static void apply_option(Job *job, const OptionScanner *scanner, Argument argument,
                         Request *request) {
    const char *name = argument.option->name, *value = argument.value;
    switch (argument.option->id) {
    case SETTING:
        settings_set(job, &request->settings, (SettingPlace){name, "."}, name + 2, value);
        break;
    case SHARED_GLOBALS: request->settings.shared_globals = TOGGLE_ON; break;
    case CONFIG: request->inputs.settings_path = value; break;
    case FORMAT: request->format = choose(job, scanner, argument, report_formats); break;
    case COLOR: request->color = choose(job, scanner, argument, color_choices); break;
    case FIX: request->fixes = true; break;
    case DIFF: request->shows_diff = true; break;
    case BASELINE: request->baseline = value; break;
    case WRITE_BASELINE: request->new_baseline = value; break;
    case LIST_RULES: request->lists_rules = true; break;
    case HELP: request->wants_help = true; break;
    case VERSION: request->wants_version = true; break;
    case EXPLAIN: {
        int rule = settings_find_rule(job, name, text_of(value));
        if (rule >= 0) request->explained = rule_at((size_t)rule);
        break;
    }
    }
}

/* An empty list of globals or of rules to ignore makes sense, as from an unset shell variable. */
static bool lacks_value(Argument argument) {
    const char *name = argument.option->name;
    return argument.value && !*argument.value && strcmp(name, "--globals") != 0 &&
           strcmp(name, "--ignore") != 0;
}

static const char *find_conflict(const Request *request) {
    if (request->wants_help || request->wants_version || request->lists_rules || request->explained)
        return NULL;
    if (request->inputs.paths.count == 0)
        return "name the files or folders to check, such as '.', or '-' for standard input";
    if (request->shows_diff && request->new_baseline)
        return "--diff changes nothing, so it cannot be used with --write-baseline";
    if (request->shows_diff && !report_is_for_people(request->format))
        return "--diff prints a patch, so it cannot be used with this --format";
    return NULL;
}

bool request_read(Job *job, int argc, char *const *argv, Request *request) {
    *request = (Request){.inputs.command_line = &request->settings};
    OptionScanner scanner = option_scanner(CHECK_PROGRAM, options, argc, argv);
    scanner.errors = job->errors;
    for (Argument argument; (argument = option_next(&scanner)).kind != ARGUMENT_END;) {
        if (argument.kind == ARGUMENT_ERROR) return false;
        if (argument.kind == ARGUMENT_OPERAND) {
            items_add(job, &request->inputs.paths, argument.value);
        } else if (lacks_value(argument)) {
            option_error(&scanner, "option '%s' needs a value: %s %s", argument.option->name,
                         argument.option->name, argument.option->value_name);
            return false;
        } else {
            apply_option(job, &scanner, argument, request);
        }
    }
    if (job->had_error || job_is_out_of_memory(job)) return false;
    const char *conflict = find_conflict(request);
    if (conflict) option_error(&scanner, "%s", conflict);
    return !conflict;
}

bool request_answer(Job *job, const Request *request) {
    Buffer out = buffer_new(job->allocator);
    if (request->wants_help)
        buffer_add_string(&out, usage);
    else if (request->wants_version)
        buffer_printf(&out, CHECK_PROGRAM " %s (Berry " LANGUAGE_VERSION ")\n", project_version);
    else if (request->explained)
        rules_explain(&out, request->explained);
    else if (request->lists_rules)
        rules_list(&out, request->format == REPORT_JSON);
    else
        return false;
    job_write(job, job->out, &out);
    buffer_free(&out);
    return true;
}
