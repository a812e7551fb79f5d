/* Takes any bytes through all that berry-check does with a file: decode, parse, analyse, lint with
 * every rule, report, and fix. */
#include "cli/check/fix.h"
#include "cli/check/report.h"
#include "cli/check/suppress.h"
#include "common/utf8.h"
#include "tests/fuzz/target.h"

enum { FIX_ROUNDS = 3 };

/* Loading the stubs costs more than checking a small file, and checking does not change them. */
static const Environment *environment_for(size_t size) {
    static Environment *standard, *tasmota;
    if (!standard) {
        standard = environment_new(&system_allocator);
        tasmota = environment_new(&system_allocator);
        REQUIRE(standard && tasmota);
        REQUIRE(environment_add_builtin(tasmota, text_of("tasmota")) == ENVIRONMENT_OK);
    }
    return size % 2 ? tasmota : standard;
}

static void require_inside(Span span) {
    REQUIRE(span.offset <= span.source->length && span.length <= span.source->length - span.offset);
}

static void require_sound_places(const Diagnostic *finding) {
    require_inside(finding->span);
    for (const Label *label = finding->labels; label; label = label->next)
        require_inside(label->span);
    for (const Edit *edit = finding->fix; edit; edit = edit->next) require_inside(edit->span);
}

/* Whatever the file holds, a report is UTF-8 and cannot steer a terminal. */
static void require_plain_text(Text report) {
    for (size_t at = 0; at < report.length;) {
        Character next = utf8_decode(report, at);
        REQUIRE(next.is_valid && (next.code >= ' ' || next.code == '\n'));
        at += next.length;
    }
}

/* Mostly text, which has the most code. SARIF lists every rule, and so is too slow to be common. */
static ReportFormat format_for(size_t size) {
    return size % 23 <= REPORT_GITHUB ? (ReportFormat)(size % 23) : REPORT_TEXT;
}

static void report(Job *job, Input *input) {
    char *printed;
    size_t length;
    FILE *stream = open_memstream(&printed, &length);
    REQUIRE(stream);
    job->out = stream;
    Items inputs = {.at = (void *[]){input}, .count = 1};
    report_findings(job, &(Report){.format = format_for(input->bytes.length), .stream = stream},
                    &inputs);
    fclose(stream);
    require_plain_text((Text){printed, length});
    free(printed);
}

/* True if a fix changed `input->bytes`. */
static bool check_and_fix(Job *job, Input *input, const Environment *environment) {
    Source *source;
    if (source_from_file_bytes(job->allocator, input->path, input->bytes, &source) != SOURCE_OK)
        return false;
    Project *project =
        project_new(job->allocator, environment, environment_shares_globals(environment));
    ProjectFile *file = project_add(project, source);
    RuleSet rules = {0};
    for (size_t i = 0; i < rule_count(); i++) rules.has[i] = true;
    diagnostics_init(&input->findings, job->allocator);
    REQUIRE(project_check(project, file, &rules, &input->findings));
    suppress_findings(project_file_tree(file), &rules, &input->findings);

    for (size_t i = 0; i < input->findings.count; i++)
        require_sound_places(input->findings.items[i]);
    if (input->fix_count == 0) report(job, input);
    bool has_changed = fix_apply(job, input);
    diagnostics_free(&input->findings);
    project_free(project);
    return has_changed;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Job job = {.allocator = &system_allocator, .errors = stderr};
    arena_init(&job.arena, job.allocator);
    Input input = {.path = "fuzzed.be", .bytes = {(const char *)data, size}};
    for (int round = 0; round < FIX_ROUNDS; round++)
        if (!check_and_fix(&job, &input, environment_for(size))) break;

    Buffer diff = buffer_new(job.allocator);
    if (input.fix_count > 0) diff_add(&job, &diff, input.path, &input.revision);
    buffer_free(&diff);
    REQUIRE(!job_is_out_of_memory(&job));
    arena_free(&job.arena);
    return 0;
}
