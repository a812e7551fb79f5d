#include "cli/check/check.h"

#include "cli/check/baseline.h"
#include "cli/check/fix.h"
#include "cli/check/hosts.h"
#include "cli/check/paths.h"
#include "cli/check/request.h"
#include "cli/check/summary.h"

/* Fixes settle in two or three rounds. The limit stops two that undo each other. */
enum { MAX_FIX_ROUNDS = 10 };

typedef struct Run {
    Job *job;
    Request request;
    Items inputs;
    Hosts hosts;
    Baseline baseline;
    size_t recorded; /* how many findings the baseline excused in the latest check */
    Report report;
} Run;

static bool check_all(Run *run) {
    if (!hosts_check(run->job, &run->hosts)) return false;
    run->recorded = baseline_filter(run->job, &run->baseline, &run->inputs);
    return !job_is_out_of_memory(run->job);
}

static bool fix_in_memory(Run *run) {
    for (int round = 0; round < MAX_FIX_ROUNDS; round++) {
        bool has_changed = false;
        for (size_t i = 0; i < run->inputs.count; i++)
            has_changed |= fix_apply(run->job, run->inputs.at[i]);
        if (!has_changed) break;
        if (!check_all(run)) return false;
    }
    return !job_is_out_of_memory(run->job);
}

static bool save_fixes(Run *run) {
    bool all_saved = true;
    for (size_t i = 0; i < run->inputs.count; i++) {
        Input *input = run->inputs.at[i];
        if (input->is_stdin) {
            /* As a filter: the source goes to standard output, so the report has to move. */
            fwrite(input->bytes.bytes, 1, input->bytes.length, run->job->out);
            run->report.stream = run->job->errors;
        } else if (input->fix_count > 0) {
            all_saved &= fix_save(run->job, input);
        }
    }
    return all_saved || check_all(run);
}

/* `patch` takes neither links nor absolute paths. */
static const char *path_for_patch(Job *job, const Input *input) {
    if (input->is_stdin) return input->path;
    const char *nearby = path_below(path_resolve(job, "."), input->real_path);
    return nearby ? nearby : input->real_path + strspn(input->real_path, "/");
}

static void print_diffs(Run *run) {
    Job *job = run->job;
    Buffer out = buffer_new(job->allocator);
    for (size_t i = 0; i < run->inputs.count; i++) {
        const Input *input = run->inputs.at[i];
        if (input->fix_count == 0) continue;
        if (!text_equal(input->revision.after, input->bytes))
            job_note(job, "'%s' is saved as UTF-16, which patch cannot change; use --fix",
                     input->path);
        diff_add(job, &out, path_for_patch(job, input), &input->revision);
        job_write(job, job->out, &out);
    }
    buffer_free(&out);
}

/* Only `text` shares its stream with lines that are not findings. */
static void print_closing_lines(Run *run, const Summary *summary) {
    bool is_text = run->report.format == REPORT_TEXT;
    Buffer out = buffer_new(run->job->allocator);
    const char *missing = hosts_missing_environment(&run->hosts);
    if (missing)
        buffer_printf(&out,
                      "note: some of these names are provided by the host; pass --env %s, or set "
                      "the key 'env' in " SETTINGS_FILE_NAME "\n",
                      missing);
    bool has_news = summary->errors + summary->warnings + summary->fixed > 0;
    if (is_text || (run->report.format == REPORT_SHORT && has_news)) summary_add(&out, summary);
    job_write(run->job, is_text ? run->report.stream : run->job->errors, &out);
    buffer_free(&out);
}

static CheckStatus report(Run *run) {
    Summary summary = summary_of(&run->inputs);
    summary.recorded = run->recorded;
    run->report.has_color = color_wanted(run->request.color, run->report.stream);
    report_findings(run->job, &run->report, &run->inputs);
    if (summary.files > 0)
        print_closing_lines(run, &summary);
    else if (!run->job->had_error)
        job_note(run->job, "found no .be files to check");
    return summary.failing > 0 ? CHECK_FINDINGS : CHECK_CLEAN;
}

/* The status is that of the files as they are, since --diff leaves them so. */
static CheckStatus show_fixes(Run *run) {
    Summary before = summary_of(&run->inputs);
    if (!fix_in_memory(run)) return CHECK_TROUBLE;
    print_diffs(run);
    Summary after = summary_of(&run->inputs);
    job_note(run->job, "--fix would fix %zu finding%s and leave %zu", after.fixed,
             plural_s(after.fixed), after.errors + after.warnings);
    return before.failing > 0 ? CHECK_FINDINGS : CHECK_CLEAN;
}

static CheckStatus record_baseline(Run *run) {
    Job *job = run->job;
    const char *path = run->request.new_baseline;
    if (job->had_error) {
        job_note(job, "did not write baseline '%s', because it would be incomplete", path);
        return CHECK_TROUBLE;
    }
    size_t count = baseline_write(job, path, &run->inputs);
    if (job->had_error || job_is_out_of_memory(job)) return CHECK_TROUBLE;
    const char *missing = hosts_missing_environment(&run->hosts);
    if (missing) job_note(job, "some names are provided by the host; pass --env %s", missing);
    job_note(job, "recorded %zu finding%s in '%s'", count, plural_s(count), path);
    return CHECK_CLEAN;
}

static CheckStatus check_inputs(Run *run) {
    Job *job = run->job;
    const Request *request = &run->request;
    run->report = (Report){.format = request->format, .stream = job->out};
    bool reads_baseline = request->baseline && !request->new_baseline;
    if (reads_baseline && !baseline_read(job, request->baseline, &run->baseline))
        return CHECK_TROUBLE;
    if (!inputs_find(job, &request->inputs, &run->inputs) ||
        !hosts_open(job, &run->inputs, &run->hosts) || !check_all(run))
        return CHECK_TROUBLE;

    if (request->shows_diff) return show_fixes(run);
    if (request->fixes && !(fix_in_memory(run) && save_fixes(run))) return CHECK_TROUBLE;
    return request->new_baseline ? record_baseline(run) : report(run);
}

CheckStatus check_run(const Allocator *allocator, int argc, char *const *argv, FILE *out,
                      FILE *errors) {
    Job job = {.allocator = allocator, .out = out, .errors = errors};
    arena_init(&job.arena, allocator);
    Run run = {.job = &job};

    CheckStatus status = CHECK_TROUBLE;
    if (request_read(&job, argc, argv, &run.request))
        status = request_answer(&job, &run.request) ? CHECK_CLEAN : check_inputs(&run);
    if (job_is_out_of_memory(&job)) fputs(CHECK_PROGRAM ": out of memory\n", errors);
    if (job_is_out_of_memory(&job) || job.had_error) status = CHECK_TROUBLE;

    hosts_close(&run.hosts);
    arena_free(&job.arena);
    return status;
}
