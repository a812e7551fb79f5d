#include "grammar/parse.h"

#include "grammar/messages.h"
#include "grammar/parser.h"
#include "grammar/recovery/recovery.h"

typedef enum BisonResult { BISON_ACCEPTED, BISON_SYNTAX_ERROR, BISON_STACK_FULL } BisonResult;

/* Bison has no hook for a shift. But once it no longer holds a token as its lookahead, it has
 * shifted it. */
static void report_shift(Parser *parser) {
    if (parser->shift_unreported) parser->watcher->shift(parser->watcher->context, &parser->token);
    parser->shift_unreported = false;
}

void parser_watch_reduction(Parser *parser, int symbol, int length, Span span, bool has_lookahead) {
    if (!has_lookahead) report_shift(parser);
    parser->watcher->reduce(parser->watcher->context, symbol, length, span);
}

const Token *parser_next_token(Parser *parser) {
    if (UNLIKELY(parser->watcher)) {
        report_shift(parser);
        parser->shift_unreported = true;
    }
    lexer_next(&parser->lexer, &parser->token);
    if (UNLIKELY(parser->tree->arena.failed)) parser->token.kind = TOKEN_INVALID;
    return &parser->token;
}

static void keep_comment(void *context, Extent comment) {
    Tree *tree = context;
    tree_add_comment(tree, span_at(tree->source, comment));
}

static ParseStatus refuse_nesting(Parser *parser, Extent place) {
    Complaint complaint = {MESSAGE_TOO_DEEP, .place = place};
    complaint_report(&complaint, parser->tree->source, parser->diagnostics);
    return PARSE_FAILED;
}

static ParseStatus conclude(Parser *parser, BisonResult result) {
    Tree *tree = parser->tree;
    const Token *last = &parser->token;
    if (tree->arena.failed) return PARSE_OUT_OF_MEMORY;
    if (result == BISON_STACK_FULL) return refuse_nesting(parser, last->extent);
    if (result == BISON_SYNTAX_ERROR) {
        bool text_ended = last->kind == TOKEN_END_OF_FILE || last->flaw == FLAW_UNCLOSED_COMMENT;
        bool may_go_on = parser->is_entry && !text_ended;
        if (!report_syntax_errors(tree->source, may_go_on, parser->diagnostics))
            return PARSE_OUT_OF_MEMORY;
        return text_ended ? PARSE_INCOMPLETE : PARSE_FAILED;
    }
    const Node *too_deep = tree_set_root(tree, tree->root);
    if (!too_deep) return PARSE_OK;
    return refuse_nesting(parser, (Extent){too_deep->mark_offset, span_end(node_mark(too_deep))});
}

static ParseStatus run(Parser *parser) {
    Tree *tree = parser->tree;
    const ParseWatcher *watcher = parser->watcher;
    lexer_init(&parser->lexer, (Text){tree->source->text, tree->source->length}, &tree->arena);
    parser->lexer.scanner.on_comment = keep_comment;
    parser->lexer.scanner.context = tree;
    BisonResult result = (BisonResult)berry_yyparse(parser, tree);
    lexer_free(&parser->lexer);
    if (watcher) watcher->stop(watcher->context, &parser->token, result == BISON_ACCEPTED);

    ParseStatus status = conclude(parser, result);
    if (tree->arena.failed || parser->diagnostics->arena.failed) status = PARSE_OUT_OF_MEMORY;
    if (status != PARSE_OK) tree->root = NULL;
    return status;
}

ParseStatus parse(Tree *tree, Diagnostics *diagnostics) {
    return run(&(Parser){.tree = tree, .diagnostics = diagnostics});
}

ParseStatus parse_entry(Tree *tree, Diagnostics *diagnostics) {
    return run(&(Parser){.tree = tree, .diagnostics = diagnostics, .is_entry = true});
}

ParseStatus parse_watched(Tree *tree, Diagnostics *diagnostics, const ParseWatcher *watcher) {
    return run(&(Parser){.tree = tree, .diagnostics = diagnostics, .watcher = watcher});
}
