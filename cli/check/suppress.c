#include "cli/check/suppress.h"

#include <ctype.h>
#include <stdlib.h>

#include "cli/check/settings.h"

#define MARKER "berry-check"

/* From the narrowest reach to the widest, which is the order in which they get the credit. */
typedef enum Verb { VERB_IGNORE, VERB_DISABLE, VERB_IGNORE_FILE, VERB_ENABLE } Verb;
static const char *const verbs[] = {"ignore", "disable", "ignore-file", "enable", NULL};

/* Stands beside the indexes of the rules for a comment that names none. */
enum { ANY_RULE = RULE_LIMIT };

/* One rule of one comment. */
typedef struct Suppression {
    Verb verb;
    int rule;
    Span word;         /* the rule's name, or the verb */
    uint32_t from, to; /* it covers findings that start here, `to` excluded */
    bool is_used;
} Suppression;

typedef struct Suppressor {
    const Tree *tree;
    const RuleSet *rules;
    Diagnostics *findings;
    Suppression **all;
    uint32_t count, capacity;
    Suppression *disabled[ANY_RULE + 1]; /* the blocks that are open */
    uint32_t next_code;                  /* the result of the latest `skip_to_code` */
} Suppressor;

static bool is_on(const Suppressor *suppressor, const char *rule) {
    int index = rule_find(text_of(rule));
    return index >= 0 && suppressor->rules->has[index];
}

static PRINTF_LIKE(4, 5) Diagnostic *report(Suppressor *suppressor, const char *rule, Span span,
                                            const char *format, ...) {
    if (!is_on(suppressor, rule)) return NULL;
    va_list arguments;
    va_start(arguments, format);
    Severity severity = rule_at((size_t)rule_find(text_of(rule)))->severity;
    Diagnostic *finding =
        diagnostics_vadd(suppressor->findings, severity, rule, span, format, arguments);
    va_end(arguments);
    return finding;
}

/* ---- Reading a comment. Each function takes what it reads off the front of `rest`. ---- */

static void advance(Span *rest, size_t count) {
    rest->offset += (uint32_t)count;
    rest->length -= (uint32_t)count;
}

static bool is_one_of(char byte, const char *set) {
    return byte != '\0' && strchr(set, byte);
}

static void skip(Span *rest, const char *set) {
    while (rest->length > 0 && is_one_of(span_text(*rest).bytes[0], set)) advance(rest, 1);
}

static bool ends_directive(Text text) {
    return text.length == 0 || is_one_of(text.bytes[0], "#\r\n") || text_starts_with(text, "--") ||
           text_starts_with(text, "-#");
}

/* Empty at the end of the directive. `ignore=a,b` and `ignore[a]`, as other linters spell it,
 * read the same as `ignore a, b`. */
static Span take_word(Span *rest) {
    static const char separators[] = " \t,=:[]()";
    skip(rest, separators);
    Span word = {rest->source, rest->offset, 0};
    while (!ends_directive(span_text(*rest)) && !is_one_of(span_text(*rest).bytes[0], separators))
        advance(rest, 1);
    word.length = rest->offset - word.offset;
    return word;
}

/* Its index in `verbs`, or that of the final NULL. */
static size_t find_verb(Span word) {
    size_t verb = 0;
    while (verbs[verb] && !text_is(span_text(word), verbs[verb])) verb++;
    return verb;
}

/* The marker opens the comment, or follows another `#` on its first line. */
static bool take_marker(Span *rest) {
    for (const char *hash; (hash = memchr(span_text(*rest).bytes, '#', rest->length));) {
        Text passed = {span_text(*rest).bytes, (size_t)(hash - span_text(*rest).bytes)};
        if (memchr(passed.bytes, '\n', passed.length) || memchr(passed.bytes, '\r', passed.length))
            return false;
        advance(rest, passed.length + 1);
        skip(rest, "- \t");
        if (!text_starts_with(span_text(*rest), MARKER)) continue;
        advance(rest, strlen(MARKER));
        if (text_starts_with(span_text(*rest), ":")) return true;
        /* Without its colon it is prose, unless a verb follows. */
        Span ahead = *rest, word = take_word(&ahead);
        if (word.offset > rest->offset && verbs[find_verb(word)]) return true;
    }
    return false;
}

/* ---- What a comment reaches ---- */

static Span line_around(Source *source, uint32_t offset) {
    Text line = source_line(source, source_position(source, offset).line);
    if (line.length == 0) return (Span){source, offset, 0};
    return (Span){source, (uint32_t)(line.bytes - source->text), (uint32_t)line.length};
}

static bool stands_alone(Span comment) {
    const char *text = comment.source->text;
    uint32_t at = comment.offset;
    while (at > 0 && is_one_of(text[at - 1], " \t")) at--;
    return at == 0 || is_one_of(text[at - 1], "\r\n");
}

/* The first byte after comment `index` that is neither blank nor in a comment. */
static uint32_t skip_to_code(Suppressor *suppressor, uint32_t index) {
    const Tree *tree = suppressor->tree;
    uint32_t at = tree->comments[index].offset;
    if (suppressor->next_code > at) return suppressor->next_code;
    for (; index < tree->comment_count && tree->comments[index].offset == at; index++) {
        at = span_end(tree->comments[index]);
        while (isspace((unsigned char)tree->source->text[at])) at++;
    }
    return suppressor->next_code = at;
}

static Suppression reach_of(Suppressor *suppressor, Verb verb, uint32_t index) {
    Span comment = suppressor->tree->comments[index];
    if (verb == VERB_IGNORE_FILE) return (Suppression){.verb = verb, .to = UINT32_MAX};
    Span line = line_around(comment.source, comment.offset);
    if (verb != VERB_IGNORE)
        return (Suppression){.verb = verb, .from = line.offset, .to = UINT32_MAX};
    if (stands_alone(comment)) line = line_around(comment.source, skip_to_code(suppressor, index));
    return (Suppression){.verb = verb, .from = line.offset, .to = span_end(line) + 1};
}

static void close_blocks(Suppressor *suppressor, Suppression enable) {
    bool was_open = false;
    for (int rule = 0; rule <= ANY_RULE; rule++) {
        if (!suppressor->disabled[rule] || (enable.rule != ANY_RULE && enable.rule != rule))
            continue;
        suppressor->disabled[rule]->to = enable.word.offset;
        suppressor->disabled[rule] = NULL;
        was_open = true;
    }
    if (was_open) return;
    Diagnostic *finding =
        report(suppressor, RULE_INVALID_SUPPRESSION, enable.word,
               "'%.*s' has no matching 'disable' above", TEXT_ARGS(span_text(enable.word)));
    if (suppressor->disabled[ANY_RULE])
        diagnostic_help(suppressor->findings, finding,
                        "a 'disable' that names no rule ends at an 'enable' that names none");
}

static void add_suppression(Suppressor *suppressor, Suppression reach, int rule, Span word) {
    reach.rule = rule;
    reach.word = word;
    if (reach.verb == VERB_ENABLE) {
        close_blocks(suppressor, reach);
        return;
    }
    Arena *arena = &suppressor->findings->arena;
    if (suppressor->count == suppressor->capacity) {
        Suppression **larger =
            arena_grow_array(arena, suppressor->all, sizeof *larger, &suppressor->capacity);
        if (!larger) return;
        suppressor->all = larger;
    }
    Suppression *suppression = arena_alloc(arena, sizeof *suppression);
    if (!suppression) return;
    *suppression = reach;
    suppressor->all[suppressor->count++] = suppression;
    if (reach.verb != VERB_DISABLE) return;
    if (suppressor->disabled[rule])
        suppression->to = suppression->from; /* the block is open already */
    else
        suppressor->disabled[rule] = suppression;
}

static void report_missing_colon(Suppressor *suppressor, Span verb) {
    Diagnostic *finding = report(suppressor, RULE_INVALID_SUPPRESSION, verb,
                                 "'%.*s' has no effect without a colon after '" MARKER "'",
                                 TEXT_ARGS(span_text(verb)));
    diagnostic_help(suppressor->findings, finding, "write '" MARKER ": %.*s'",
                    TEXT_ARGS(span_text(verb)));
}

static void report_unknown_verb(Suppressor *suppressor, Span word) {
    Diagnostic *finding =
        report(suppressor, RULE_INVALID_SUPPRESSION, word, "'%.*s' is not a directive of " MARKER,
               TEXT_ARGS(span_text(word)));
    const char *nearest = nearest_word(span_text(word), verbs);
    if (nearest)
        diagnostic_help(suppressor->findings, finding, "did you mean '%s'?", nearest);
    else
        diagnostic_help(suppressor->findings, finding,
                        "write 'ignore', 'ignore-file', 'disable' or 'enable', then the rules");
}

static void report_unknown_rule(Suppressor *suppressor, Span word) {
    Diagnostic *finding = report(suppressor, RULE_INVALID_SUPPRESSION, word, "'%.*s' is not a rule",
                                 TEXT_ARGS(span_text(word)));
    const char *nearest = nearest_rule(span_text(word));
    if (nearest)
        diagnostic_help(suppressor->findings, finding, "did you mean '%s'?", nearest);
    else
        diagnostic_help(suppressor->findings, finding,
                        "--list-rules shows the rules; put ' -- ' before a reason");
}

static void read_comment(Suppressor *suppressor, uint32_t index) {
    Span rest = suppressor->tree->comments[index];
    if (!take_marker(&rest)) return;
    bool has_colon = text_starts_with(span_text(rest), ":");
    Span verb_word = take_word(&rest);
    if (!has_colon) {
        report_missing_colon(suppressor, verb_word);
        return;
    }
    size_t verb = find_verb(verb_word);
    if (!verbs[verb]) {
        report_unknown_verb(suppressor, verb_word);
        return;
    }
    Suppression reach = reach_of(suppressor, (Verb)verb, index);
    Span word = take_word(&rest);
    if (word.length == 0) add_suppression(suppressor, reach, ANY_RULE, verb_word);
    for (; word.length > 0; word = take_word(&rest)) {
        int rule = text_is(span_text(word), "all") ? ANY_RULE : rule_find(span_text(word));
        if (rule >= 0)
            add_suppression(suppressor, reach, rule, word);
        else
            report_unknown_rule(suppressor, word);
    }
}

/* ---- Applying them ---- */

/* The latest suppression to have started, for each reach and rule. */
typedef struct Started {
    Suppression *latest[VERB_IGNORE_FILE + 1][ANY_RULE + 1];
} Started;

static bool covers(Suppression *suppression, const Diagnostic *finding) {
    if (!suppression || finding->span.offset >= suppression->to) return false;
    return suppression->is_used = true;
}

static bool is_silenced(const Started *started, const Diagnostic *finding) {
    int rule = rule_find(text_of(finding->rule));
    /* A file that does not parse is not checked at all, which nobody should miss by accident. */
    bool needs_naming = strcmp(finding->rule, RULE_SYNTAX_ERROR) == 0 ||
                        strcmp(finding->rule, RULE_UNUSED_SUPPRESSION) == 0;
    for (int verb = VERB_IGNORE; verb <= VERB_IGNORE_FILE; verb++) {
        if (rule >= 0 && covers(started->latest[verb][rule], finding)) return true;
        if (!needs_naming && covers(started->latest[verb][ANY_RULE], finding)) return true;
    }
    return false;
}

static int compare_starts(const void *left, const void *right) {
    const Suppression *a = *(Suppression *const *)left, *b = *(Suppression *const *)right;
    if (a->from != b->from) return a->from < b->from ? -1 : 1;
    return (a->word.offset > b->word.offset) - (a->word.offset < b->word.offset);
}

/* One sweep over both lists, in source order. */
static void drop_silenced(Suppressor *suppressor) {
    Diagnostics *findings = suppressor->findings;
    diagnostics_sort(findings);
    Started started = {0};
    size_t kept = 0, next = 0;
    for (size_t i = 0; i < findings->count; i++) {
        Diagnostic *finding = findings->items[i];
        while (next < suppressor->count && suppressor->all[next]->from <= finding->span.offset) {
            Suppression *new = suppressor->all[next++];
            Suppression **latest = &started.latest[new->verb][new->rule];
            if (!*latest || new->to > (*latest)->to) *latest = new;
        }
        if (!is_silenced(&started, finding)) findings->items[kept++] = finding;
    }
    findings->count = kept;
}

static void report_if_unused(Suppressor *suppressor, const Suppression *suppression) {
    if (suppression->is_used) return;
    if (suppression->rule != ANY_RULE) {
        /* Of a rule that did not run we cannot tell. */
        if (!suppressor->rules->has[suppression->rule]) return;
        if (text_is(span_text(suppression->word), RULE_UNUSED_SUPPRESSION)) return;
    }
    Diagnostic *finding =
        report(suppressor, RULE_UNUSED_SUPPRESSION, suppression->word,
               "'%.*s' in this comment silences nothing", TEXT_ARGS(span_text(suppression->word)));
    diagnostic_help(suppressor->findings, finding, "remove it");
}

static bool has_syntax_error(const Diagnostics *findings) {
    for (size_t i = 0; i < findings->count; i++)
        if (strcmp(findings->items[i]->rule, RULE_SYNTAX_ERROR) == 0) return true;
    return false;
}

void suppress_findings(const Tree *tree, const RuleSet *rules, Diagnostics *findings) {
    Suppressor suppressor = {.tree = tree, .rules = rules, .findings = findings};
    bool all_rules_ran = is_on(&suppressor, RULE_SYNTAX_ERROR) && !has_syntax_error(findings);
    for (uint32_t i = 0; i < tree->comment_count; i++) read_comment(&suppressor, i);
    if (suppressor.count == 0) {
        diagnostics_sort(findings);
        return;
    }
    qsort(suppressor.all, suppressor.count, sizeof *suppressor.all, compare_starts);
    drop_silenced(&suppressor);
    for (uint32_t i = 0; all_rules_ran && i < suppressor.count; i++)
        report_if_unused(&suppressor, suppressor.all[i]);
    drop_silenced(&suppressor);
}
