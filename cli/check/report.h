/* report.h: writes the findings in one of the formats of --format.
 *
 * Source text and paths may hold any bytes. Each format escapes them so that they stay text. */
#ifndef CLI_CHECK_REPORT_H
#define CLI_CHECK_REPORT_H

#include "cli/check/inputs.h"

typedef enum ReportFormat {
    REPORT_TEXT,
    REPORT_SHORT,
    REPORT_JSON,
    REPORT_SARIF,
    REPORT_GITHUB,
} ReportFormat;

/* Their names in that order, then NULL. */
extern const char *const report_formats[];

static inline bool report_is_for_people(ReportFormat format) {
    return format == REPORT_TEXT || format == REPORT_SHORT;
}

typedef struct Report {
    ReportFormat format;
    FILE *stream;
    bool has_color;
} Report;

void report_findings(Job *job, const Report *report, const Items *inputs);

/* ---- Shared by the formats ---- */

/* One finding as a format needs it. */
typedef struct Finding {
    const Diagnostic *diagnostic;
    const char *path;
    Position start, end; /* `end` is just past the last character */
    Text message;        /* with the help, if there is any */
    bool is_first;
} Finding;

void sarif_begin(Buffer *out);
void sarif_add_finding(Buffer *out, const Finding *finding);
void sarif_end(Buffer *out, bool is_complete);

#endif
