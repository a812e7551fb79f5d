/* literals.c: missing-comma, duplicate-key, missing-key. */
#include <ctype.h>

#include "analyzer/rules/checks.h"

/* ---- Lists ---- */

/* Where the first of several adjacent literals ends, if `item` is such a run; else 0. */
static uint32_t seam_of(const Node *item) {
    if (item->kind != NODE_STRING || (item->flags & NODE_PARENTHESIZED)) return 0;
    Text text = span_text(item->span);
    size_t at = 1;
    while (at < text.length && text.bytes[at] != text.bytes[0])
        at += text.bytes[at] == '\\' ? 2 : 1;
    return at + 1 < text.length ? item->span.offset + (uint32_t)at + 1 : 0;
}

/* Long text is split on purpose, at a blank, a line end or a tag. */
static bool is_natural_break(const Node *item, uint32_t seam) {
    enum { LONGEST_ITEM = 60 };
    const char *last = item->span.source->text + seam - 2;
    return item->as.string.length > LONGEST_ITEM || !isalnum((unsigned char)*last) ||
           last[-1] == '\\';
}

void check_list(Linter *linter, const Node *list) {
    const NodeList *items = &list->as.list.items;
    const Node *joined = NULL;
    for (uint32_t i = 0; i < items->count; i++) {
        if (!seam_of(items->items[i])) continue;
        if (joined) return; /* a habit, not a slip */
        joined = items->items[i];
    }
    if (!joined || is_natural_break(joined, seam_of(joined)) || is_asserted(list)) return;
    Diagnostic *finding = report(linter, LINT_MISSING_COMMA, joined->span,
                                 "these strings join into one item of the list");
    add_help(linter, finding, "add a comma, or put them in brackets if they belong together");
    suggest_edit(linter, finding, (Span){linter->source, seam_of(joined), 0}, ",");
}

/* ---- Maps ---- */

/* Sample settings are full of keys such as "A4C138XXXXXX", for the user to replace. */
static bool is_placeholder(Text key) {
    size_t run = 0;
    for (size_t i = 0; i < key.length && run < strlen("XXXX"); i++)
        run = key.bytes[i] == 'X' ? run + 1 : 0;
    return run == strlen("XXXX");
}

void check_map(Linter *linter, const Node *map) {
    NameTable strings = {0}, integers = {0}, names = {0};
    const NodeList *pairs = &map->as.list.items;
    for (uint32_t i = 0; i < pairs->count && pairs->count > 1; i++) {
        Node *key = pairs->items[i]->as.pair.key;
        NameTable *table = &names;
        Text text = span_text(key->span);
        if (key->kind == NODE_STRING) {
            table = &strings;
            text = key->as.string;
        } else if (key->kind == NODE_INT) {
            table = &integers;
            text = (Text){(const char *)&key->as.integer, sizeof key->as.integer};
        } else if (!is_literal(key) && !same_place(key, key)) {
            continue;
        }
        const Node *earlier = name_table_get(table, text);
        name_table_set(table, &linter->scratch, text, key);
        if (!earlier || (key->kind == NODE_STRING && is_placeholder(text))) continue;
        Diagnostic *finding = report(
            linter, LINT_DUPLICATE_KEY, key->span, "'%.*s' is a key twice, and the last one wins",
            TEXT_ARGS(key->kind == NODE_STRING ? printable(text) : excerpt(key)));
        add_label(linter, finding, earlier->span, "this entry is lost");
    }
}

/* Whether the literal surely lacks the key. Its nearest key goes to `nearest`. */
static bool lacks_key(const Node *map, Suggestion *nearest) {
    const NodeList *pairs = &map->as.list.items;
    if (pairs->count == 0 || pairs->count > PROJECT_SEARCH_LIMIT) return false;
    for (uint32_t i = 0; i < pairs->count; i++) {
        const Node *key = pairs->items[i]->as.pair.key;
        if (key->kind != NODE_STRING || text_equal(key->as.string, nearest->wanted)) return false;
    }
    for (uint32_t i = 0; i < pairs->count; i++)
        suggest_consider(nearest, pairs->items[i]->as.pair.key->as.string);
    return true;
}

/* The verdict waits until every use of the variable has been met. */
void note_key_read(Linter *linter, const Node *index) {
    const Node *object = index->as.index.object, *key = index->as.index.key;
    if (is_on(linter, LINT_UNCHECKED_JSON)) check_json_use(linter, object);
    VariableFacts *facts = facts_in(linter, object);
    if (!facts || facts->escapes || facts->missing_key || key->kind != NODE_STRING) return;
    const Node *map = value_behind(linter->file, object);
    Suggestion nearest = suggest_for(key->as.string);
    if (map->kind == NODE_MAP && lacks_key(map, &nearest) && !enclosing(index, NODE_TRY))
        facts->missing_key = index;
}

void check_key_reads(Linter *linter, const VariableFacts *facts) {
    const Node *index = facts->missing_key;
    if (!index || facts->escapes) return;
    const Node *object = index->as.index.object, *key = index->as.index.key;
    Suggestion nearest = suggest_for(key->as.string);
    lacks_key(value_behind(linter->file, object), &nearest);
    bool is_shared = facts->variable->kind == BINDING_GLOBAL && linter->project->shares_globals;
    if (is_shared && !nearest.best.bytes) return;
    Diagnostic *finding =
        report(linter, LINT_MISSING_KEY, key->span, "'%.*s' is not a key of '%.*s'",
               TEXT_ARGS(printable(key->as.string)), TEXT_ARGS(name_text(object)));
    if (nearest.best.bytes)
        add_help(linter, finding, "did you mean \"%.*s\"?", TEXT_ARGS(printable(nearest.best)));
    else
        add_help(linter, finding, "'find' gives nil for a key that is absent");
}
