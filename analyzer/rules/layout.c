/* layout.c: continued-line, ruler-comment, double-minus.
 *
 * A line end is only a blank to Berry, so these rules compare the tree with how the text looks. */
#include <ctype.h>

#include "analyzer/rules/checks.h"

/* ---- Lines that join ---- */

/* Whether the text at `offset` starts a line, and is indented no further than the line at `head`,
 * as a statement of its own would be. */
static bool looks_like_statement(const Source *source, uint32_t head, uint32_t offset) {
    enum { LONGEST_LINE = 200 };
    uint32_t indent, head_indent;
    if (!starts_line(source, offset, &indent)) return false;
    for (int i = 0; head > 0 && source->text[head - 1] != '\n' && source->text[head - 1] != '\r';
         i++) {
        if (i == LONGEST_LINE) return false;
        head--;
    }
    for (head_indent = 0; head_indent < indent; head_indent++)
        if (source->text[head + head_indent] != ' ' && source->text[head + head_indent] != '\t')
            return false;
    return true;
}

/* The statement that `node` ends, if no bracket is open around it. */
static const Node *statement_ended_by(const Node *node) {
    for (int steps = 0; steps < PROJECT_SEARCH_LIMIT; node = node->parent, steps++) {
        if (node->flags & NODE_PARENTHESIZED) return NULL;
        if (node->parent->kind == NODE_BLOCK) return node;
        NodeKind kind = node->parent->kind;
        bool is_operand = kind != NODE_CALL && kind != NODE_INDEX;
        if (kind == NODE_LIST || kind == NODE_PAIR || kind == NODE_ARM || kind == NODE_WHILE) break;
        if (!is_operand && node->span.offset != node->parent->span.offset) break;
    }
    return NULL;
}

/* `node` is an INDEX or a subtraction. */
void check_continued_line(Linter *linter, const Node *node) {
    uint32_t at = node->mark_offset, indent;
    if (!starts_line(linter->source, at, &indent)) return;
    if (node->kind == NODE_BINARY && linter->source->text[at + 1] == ' ') return;
    const Node *statement = statement_ended_by(node);
    if (!statement || !looks_like_statement(linter->source, statement->span.offset, at)) return;
    Diagnostic *finding =
        report(linter, LINT_CONTINUED_LINE, (Span){linter->source, at, 1},
               "'%c' continues the expression on the line above", linter->source->text[at]);
    add_help(linter, finding, "end that line with ';', or indent this one if it is meant");
}

bool return_takes_next_line(const Node *node) {
    const Node *value = node->as.leave.value;
    return value && has_line_break(node->span.source, node->span.offset, value->span.offset) &&
           looks_like_statement(node->span.source, node->span.offset, value->span.offset);
}

void check_return(Linter *linter, const Node *node) {
    if (!return_takes_next_line(node)) return;
    Diagnostic *finding = report(linter, LINT_CONTINUED_LINE, node_mark(node),
                                 "'return' takes the next line as its value, so that line runs");
    add_help(linter, finding, "write 'return nil' or 'return;'");
}

/* ---- Comments ---- */

bool is_double_minus(const Node *node) {
    const char *text = node->span.source->text + node->mark_offset;
    return is_binary(node, OP_SUBTRACT) && text[1] == '-' && !isdigit((unsigned char)text[2]);
}

bool check_double_minus(Linter *linter, const Node *node) {
    if (!is_double_minus(node)) return false;
    if (is_near_compile_error(linter, node->mark_offset)) return true;
    Diagnostic *finding =
        report(linter, LINT_DOUBLE_MINUS, (Span){linter->source, node->mark_offset, 2},
               "'--' subtracts the negative of what follows it");
    bool is_decrement = node->mark_offset == span_end(node->as.binary.left->span);
    add_help(linter, finding,
             is_decrement ? "to count down, write '-= 1'" : "a comment starts with '#'");
    replace_strict_error(linter, finding, node->span.offset);
    return true;
}

static bool starts_with(Text text, const char *prefix) {
    return text.length >= strlen(prefix) && memcmp(text.bytes, prefix, strlen(prefix)) == 0;
}

/* Takes the next line off `text`, without the blanks around it. */
static Text next_line(Text *text) {
    const char *end = memchr(text->bytes, '\n', text->length);
    Text line = {text->bytes, end ? (size_t)(end - text->bytes) : text->length};
    size_t taken = line.length + (end != NULL);
    *text = (Text){text->bytes + taken, text->length - taken};
    while (line.length > 0 && isspace((unsigned char)line.bytes[line.length - 1])) line.length--;
    while (line.length > 0 && isspace((unsigned char)line.bytes[0])) line.bytes++, line.length--;
    return line;
}

static bool looks_like_code(Text line) {
    if (starts_with(line, "var ") || starts_with(line, "def ") || starts_with(line, "import "))
        return true;
    size_t at = 0;
    while (at < line.length && (isalnum((unsigned char)line.bytes[at]) || line.bytes[at] == '_' ||
                                line.bytes[at] == '.'))
        at++;
    Text rest = {line.bytes + at, line.length - at};
    return at > 0 && (starts_with(rest, " = ") ||
                      (starts_with(rest, "(") && line.bytes[line.length - 1] == ')'));
}

/* A banner that is meant as a block does not start its last line with a `#-` of its own. */
static bool swallows_code(Text comment) {
    if (!starts_with(comment, "#--")) return false;
    bool has_code = false;
    Text line = next_line(&comment);
    while (comment.length > 0) {
        line = next_line(&comment);
        has_code = has_code || looks_like_code(line);
    }
    return has_code && starts_with(line, "#") && line.length > strlen("#-#");
}

void check_comments(Linter *linter) {
    const Tree *tree = linter->file->tree;
    for (uint32_t i = 0; i < tree->comment_count; i++) {
        Span comment = tree->comments[i];
        if (starts_with(span_text(comment), "#@ solidify")) linter->is_solidified = true;
        if (!swallows_code(span_text(comment))) continue;
        Diagnostic *finding =
            report(linter, LINT_RULER_COMMENT, (Span){linter->source, comment.offset, 2},
                   "'#-' opens a block comment, which hides the code below this ruler");
        add_label(linter, finding, (Span){linter->source, span_end(comment) - 2, 2},
                  "the comment ends here");
        add_help(linter, finding, "put a space after the '#' of a ruler");
    }
}
