#include "cli/check/summary.h"

#include "cli/check/fix.h"

Summary summary_of(const Items *inputs) {
    Summary summary = {0};
    for (size_t i = 0; i < inputs->count; i++) {
        const Input *input = inputs->at[i];
        bool warnings_fail = settings_warnings_fail(&input->layers);
        summary.files += !input->is_context;
        summary.fixed += input->fix_count;
        for (size_t j = 0; j < input->findings.count; j++) {
            bool is_error = input->findings.items[j]->severity == SEVERITY_ERROR;
            summary.errors += is_error;
            summary.warnings += !is_error;
            summary.failing += is_error || warnings_fail;
            summary.fixable += has_safe_fix(input->findings.items[j]);
        }
    }
    return summary;
}

static void add_count(Buffer *out, size_t count, const char *noun) {
    buffer_printf(out, "%zu %s%s", count, noun, plural_s(count));
}

void summary_add(Buffer *out, const Summary *summary) {
    size_t total = summary->errors + summary->warnings;
    if (total == 0) {
        buffer_add_string(out, "No findings");
    } else {
        add_count(out, total, "finding");
        buffer_add_string(out, " (");
        if (summary->errors > 0) add_count(out, summary->errors, "error");
        if (summary->errors > 0 && summary->warnings > 0) buffer_add_string(out, ", ");
        if (summary->warnings > 0) add_count(out, summary->warnings, "warning");
        buffer_add_char(out, ')');
    }
    buffer_add_string(out, " in ");
    add_count(out, summary->files, "file");
    buffer_add_string(out, " checked");
    if (summary->fixed > 0) buffer_printf(out, "; %zu fixed", summary->fixed);
    if (summary->fixable > 0) buffer_printf(out, "; %zu fixable with --fix", summary->fixable);
    if (summary->recorded > 0) buffer_printf(out, "; %zu in the baseline", summary->recorded);
    buffer_add_string(out, ".\n");
}
