/* formats.c: format-mismatch, unused-format-argument, missing-f-prefix, invalid-json,
 * unchecked-json. */
#include <ctype.h>

#include "analyzer/rules/checks.h"

static bool is_among(char byte, const char *set) {
    return byte != '\0' && strchr(set, byte);
}

/* ---- Templates ---- */

/* Skips the flags, width and precision of a directive, from just after its `%`. */
static size_t skip_to_letter(Text text, size_t at) {
    while (at < text.length && is_among(text.bytes[at], "-+ #0")) at++;
    while (at < text.length && isdigit((unsigned char)text.bytes[at])) at++;
    if (at < text.length && text.bytes[at] == '.') at++;
    while (at < text.length && isdigit((unsigned char)text.bytes[at])) at++;
    return at;
}

static char letter_at(Text text, size_t at) {
    if (at < text.length) return text.bytes[at];
    return '\0';
}

static bool is_conversion(char letter) {
    return is_among(letter, "diuoxXfeEgGcsq");
}

static void check_conversion(Linter *linter, Text directive, const Node *argument) {
    char letter = directive.bytes[directive.length - 1];
    if (letter == 's' || letter == 'q') return;
    const Type *type = type_in(linter, argument);
    const Node *value = value_behind(linter->file, argument);
    bool is_word =
        value->kind == NODE_STRING && isalpha((unsigned char)letter_at(value->as.string, 0));
    bool has_no_number = type->kind == TYPE_FUNCTION || type == linter->host->list ||
                         type == linter->host->map || type_is_instance_of(type, "bytes");
    if ((!is_word && !has_no_number) || is_asserted(argument)) return;
    Diagnostic *finding =
        report(linter, LINT_FORMAT_MISMATCH, argument->span, "'%.*s' needs a number, not %s %.*s",
               TEXT_ARGS(directive), TYPE_ARGS(type));
    add_help(linter, finding, "'%%s' writes any value");
}

static void report_surplus(Linter *linter, const Node *call, Text template, uint32_t used) {
    uint32_t given = call->as.call.arguments.count - 1;
    Span surplus = span_join(call_argument(call, used + 1)->span, call_argument(call, given)->span);
    Diagnostic *finding = report(linter, LINT_UNUSED_FORMAT_ARGUMENT, surplus,
                                 "'%.*s' is given %u value%s, but its template uses %u",
                                 TEXT_ARGS(subject(call)), given, given == 1 ? "" : "s", used);
    const char *brace = memchr(template.bytes, '{', template.length);
    if (used == 0 && brace &&
        is_among(letter_at(template, (size_t)(brace - template.bytes) + 1), "}0:"))
        add_help(linter, finding,
                 "a template has directives such as '%%s'; braces are for f-strings");
}

/* The number of values that the template takes; -1, once reported, if it is not valid. */
static int64_t check_directives(Linter *linter, const Node *call, Text template) {
    uint32_t used = 0;
    for (size_t at = 0; at < template.length; at++) {
        if (template.bytes[at] != '%') continue;
        size_t start = at;
        at = skip_to_letter(template, at + 1);
        char letter = letter_at(template, at);
        if (letter == '%') continue;
        Text directive = {template.bytes + start,
                          at - start + (isgraph((unsigned char)letter) != 0)};
        if (!is_conversion(letter)) {
            Diagnostic *finding =
                report(linter, LINT_FORMAT_MISMATCH, call_argument(call, 0)->span,
                       "'%.*s' is not a format directive", TEXT_ARGS(printable(directive)));
            add_help(linter, finding,
                     is_among(letter, "lh") ? "a directive has no letter for length"
                                            : "a percent sign is written '%%%%'");
            return -1;
        }
        const Node *argument = call_argument(call, ++used);
        if (argument) check_conversion(linter, directive, argument);
    }
    return used;
}

void check_format_call(Linter *linter, const Node *call) {
    enum { LONGEST_SHARED_TEMPLATE = 4096 };
    const Node *first = call_argument(call, 0);
    const Node *template = first ? value_behind(linter->file, first) : NULL;
    if (!template || template->kind != NODE_STRING) return;
    if (template != first && template->as.string.length > LONGEST_SHARED_TEMPLATE) return;
    if (is_expected_to_raise(call, "runtime_error")) return;
    int64_t used = check_directives(linter, call, template->as.string);
    uint32_t given = call->as.call.arguments.count - 1;
    if (used > given)
        report(linter, LINT_FORMAT_MISMATCH, call->span,
               "'%.*s' is given %u value%s, but its template needs %u", TEXT_ARGS(subject(call)),
               given, given == 1 ? "" : "s", (unsigned)used);
    else if (used >= 0 && used < given && !is_asserted(call) &&
             !is_near_compile_error(linter, call->span.offset))
        report_surplus(linter, call, template->as.string, (uint32_t)used);
}

void check_fstring_field(Linter *linter, const Node *field) {
    Text spec = field->as.fstring_field.spec;
    if (spec.length == 0) return;
    size_t at = skip_to_letter(spec, 0);
    if (is_conversion(letter_at(spec, at))) {
        check_conversion(linter, (Text){spec.bytes, at + 1}, field->as.fstring_field.value);
    } else if (!is_expected_to_raise(field, "runtime_error")) {
        Diagnostic *finding = report(linter, LINT_FORMAT_MISMATCH, field->span,
                                     "'%.*s' is not a format", TEXT_ARGS(printable(spec)));
        add_help(linter, finding, "a format is as in C and ends in its letter: '5d', '-8s', '.2f'");
    }
}

/* ---- A string that was meant as an f-string ---- */

static const Scope *scope_around(const Node *node) {
    for (int steps = 0; node && steps < TREE_MAX_DEPTH; node = node->parent, steps++) {
        if (node->kind == NODE_BLOCK) return node->as.block.scope;
        if (node->kind == NODE_LAMBDA) return node->as.function.scope->scope;
    }
    return NULL;
}

static bool is_visible(const Linter *linter, const Node *place, Text name) {
    enum { MOST_VARIABLES = 500 };
    const Symbol *symbol = tree_find_symbol(linter->file->tree, name);
    if (!symbol) return false;
    int seen = 0;
    for (const Scope *scope = scope_around(place); scope; scope = scope->parent)
        for (const Variable *v = scope->variables; v && ++seen < MOST_VARIABLES; v = v->next)
            if (v->name == symbol) return true;
    const FileLink *link = project_facts(linter->project, name)->definitions;
    for (; link && ++seen < MOST_VARIABLES; link = link->next)
        if (link->file == linter->file) return true;
    return false;
}

/* The name that a field such as `{name}`, `{name.x:5d}` or `{name[0]}` starts with. `*at` moves
 * from its opening brace to its closing one. Empty if the text there is no such field. */
static Text read_field(Text text, size_t *at) {
    size_t start = ++*at;
    while (isalnum((unsigned char)letter_at(text, *at)) || letter_at(text, *at) == '_') ++*at;
    Text name = {text.bytes + start, *at - start};
    if (is_among(letter_at(text, *at), ".[("))
        while (*at < text.length && !is_among(text.bytes[*at], "{}:; ")) ++*at;
    if (letter_at(text, *at) == ':') {
        *at = skip_to_letter(text, *at + (letter_at(text, *at + 1) == '%' ? 2 : 1));
        if (is_conversion(letter_at(text, *at))) ++*at;
    }
    bool is_field = letter_at(text, *at) == '}' && (start < 2 || text.bytes[start - 2] != '$');
    return is_field ? name : (Text){"", 0};
}

/* Tasmota's web pages expand `{s}`, `{m}`, `{e}` and `{t}` themselves. */
static bool is_host_macro(const Linter *linter, Text name) {
    return name.length == 1 && is_among(name.bytes[0], "smet") &&
           environment_module(linter->host, text_of("webserver"));
}

/* In a file that fills in templates with `replace`, only a string that is used at once counts. */
static bool may_be_template(const Linter *linter, const Node *string) {
    const Node *user = string->parent;
    if (is_comparison(user) || user->kind == NODE_INDEX || is_asserted(string)) return true;
    /* As in `is_reliable ? "{reliable}" : ""`, where the braces only set off a tag. */
    Text text = string->as.string;
    if (user->kind == NODE_CONDITIONAL && text.bytes[0] == '{' &&
        memchr(text.bytes, '}', text.length) == text.bytes + text.length - 1)
        return true;
    if (!tree_find_symbol(linter->file->tree, text_of("replace"))) return false;
    if (user->kind == NODE_RAISE) return false;
    return user->kind != NODE_CALL || is_member(user->as.call.callee, "replace") ||
           !signature_of_call(linter->file, user) || signature_of_call(linter->file, user)->file ||
           is_member(user->as.call.callee, "find");
}

/* The name in the next field from `*at` on: empty for braces that hold something else, and NULL
 * at the end of the text. */
static Text next_field(const Linter *linter, Text text, size_t *at) {
    for (; *at < text.length; ++*at) {
        if (text.bytes[*at] != '{') continue;
        if (letter_at(text, *at + 1) == '{') {
            ++*at;
            continue;
        }
        Text name = read_field(text, at);
        if (!is_host_macro(linter, name)) return name;
    }
    return (Text){0};
}

void check_plain_string(Linter *linter, const Node *string) {
    Text text = string->as.string;
    if (text.length == 0 || !memchr(text.bytes, '{', text.length)) return;
    if (string->parent->kind == NODE_FSTRING || string->parent->kind == NODE_IMPORT_ITEM) return;
    size_t at = 0;
    Text first = next_field(linter, text, &at);
    for (Text name = first; name.bytes; name = next_field(linter, text, &at))
        if (name.length == 0 || !is_visible(linter, string, name)) return;
    if (!first.bytes || may_be_template(linter, string)) return;
    Diagnostic *finding =
        report(linter, LINT_MISSING_F_PREFIX, string->span,
               "'%.*s' is not filled in, as this is no f-string", TEXT_ARGS(first));
    add_help(linter, finding, "put 'f' before the opening quote");
    suggest_edit(linter, finding, (Span){linter->source, string->span.offset, 0}, "f");
    at = 0;
    for (Text name; finding && (name = next_field(linter, text, &at)).bytes;)
        name_table_set(&linter->meant_names, &linter->scratch, name, finding);
}

/* ---- JSON ---- */

/* The slips that people make: single quotes, bare keys and words, a comma before a closer. */
static const char *json_slip(Text text) {
    char previous = '\0';
    for (size_t at = 0; at < text.length; at++) {
        char byte = text.bytes[at];
        if (isspace((unsigned char)byte)) continue;
        if (byte == '"')
            while (++at < text.length && text.bytes[at] != '"') at += text.bytes[at] == '\\';
        if (byte == '\'') return "JSON strings take double quotes";
        if (previous == '{' && byte != '"' && byte != '}') return "JSON keys take double quotes";
        if (previous == ',' && is_among(byte, "]}")) return "JSON has no comma after the last item";
        previous = byte;
    }
    return NULL;
}

void check_json_call(Linter *linter, const Node *call) {
    const Node *text = call_argument(call, 0);
    const char *slip = text && text->kind == NODE_STRING ? json_slip(text->as.string) : NULL;
    if (slip && !is_asserted(call) && !is_equality(call->parent)) {
        Diagnostic *finding =
            report(linter, LINT_INVALID_JSON, text->span, "'%.*s' gives nil, as this is not JSON",
                   TEXT_ARGS(subject(call)));
        add_help(linter, finding, "%s", slip);
    }
}

void check_json_use(Linter *linter, const Node *object) {
    const Node *call = value_behind(linter->file, object);
    if (call->kind != NODE_CALL ||
        !type_has_trait(type_in(linter, call->as.call.callee), TRAIT_JSON))
        return;
    VariableFacts *facts = facts_in(linter, object);
    if (facts && (facts->is_tested || facts->is_type_tested || facts->is_reported)) return;
    if (enclosing(object, NODE_TRY)) return;
    Diagnostic *finding =
        report(linter, LINT_UNCHECKED_JSON, object->span,
               "'%.*s' gives nil if the text is not JSON", TEXT_ARGS(subject(object)));
    add_help(linter, finding, "compare the result with nil first");
    if (facts) facts->is_reported = true;
}
