/* request.h: the command line of berry-check. */
#ifndef CLI_CHECK_REQUEST_H
#define CLI_CHECK_REQUEST_H

#include "cli/check/report.h"
#include "cli/support/color.h"

typedef struct Request {
    InputRequest inputs;
    Settings settings;
    ReportFormat format;
    ColorChoice color;
    bool fixes, shows_diff;
    const char *baseline, *new_baseline; /* paths, or NULL */

    /* Each of these is answered instead of checking anything. */
    bool wants_help, wants_version, lists_rules;
    const Rule *explained;
} Request;

/* False if the command line is wrong, which has then been reported. */
bool request_read(Job *job, int argc, char *const *argv, Request *request);

/* Prints the help, the version or the text about rules, if one was asked for. */
bool request_answer(Job *job, const Request *request);

#endif
