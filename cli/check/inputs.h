/* inputs.h: finds and reads the files that a command line names.
 *
 * Folders are searched for `.be` files, leaving out hidden and excluded names. Links to folders
 * are not followed, so the search cannot loop. What cannot be read is reported and left out. */
#ifndef CLI_CHECK_INPUTS_H
#define CLI_CHECK_INPUTS_H

#include "cli/check/diff.h"
#include "cli/check/settings.h"

typedef struct Input {
    const char *path;      /* as reports show it */
    const char *absolute;  /* a link is named here, and followed in `real_path` */
    const char *real_path; /* the same for every way to reach the file */
    bool is_stdin;
    bool is_named;   /* on the command line, not found by a search */
    bool is_context; /* read only for what it offers to other files */

    const SettingsFile *settings_file; /* or NULL */
    Items layers;                      /* the Settings that apply */

    Text saved; /* the bytes as they were read */
    Text bytes; /* the same, after fixes */
    Revision revision;
    size_t fix_count;

    Diagnostics findings; /* sorted; they point into a project's copy of the source */
} Input;

typedef struct InputRequest {
    Items paths;
    const char *settings_path; /* NULL to look for berry-check.ini above each file */
    const Settings *command_line;
} InputRequest;

/* Fills `inputs`, sorted by path and with no file twice. False if settings are wrong. */
bool inputs_find(Job *job, const InputRequest *request, Items *inputs);

/* Decodes `input->bytes`. NULL if that fails, which is reported unless the file is context. */
Source *input_decode(Job *job, const Input *input);

#endif
