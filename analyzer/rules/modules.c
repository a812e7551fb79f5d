/* modules.c: unknown-module, unused-import, used-before-load, borrowed-import. */
#include <ctype.h>

#include "analyzer/lint/imports.h"
#include "analyzer/lint/loads.h"
#include "analyzer/rules/checks.h"

static Suggestion nearest_module(const Linter *linter, Text name) {
    Suggestion nearest = suggest_for(name);
    const NameTable *modules = &linter->host->modules;
    for (uint32_t i = 0; i < modules->capacity; i++) {
        Text known = name_entry_text(&modules->entries[i]);
        if (known.bytes && environment_module(linter->host, known))
            suggest_consider(&nearest, known);
    }
    const ProjectFile *file = linter->project->files;
    for (int i = 0; file && i < 4 * PROJECT_SEARCH_LIMIT; file = file->next, i++)
        if (file != linter->file) suggest_consider(&nearest, import_name_of(file));
    return nearest;
}

static bool is_python_module(Text name) {
    static const char *const names[] = {"asyncio", "collections", "datetime",  "machine",
                                        "network", "numpy",       "random",    "requests",
                                        "struct",  "ujson",       "urequests", "utime"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (text_is(name, names[i])) return true;
    return false;
}

/* A project that makes an object of the host by itself runs on a desktop, against a mock. */
static bool mocks_host(const Linter *linter) {
    const NameTable *globals = &linter->host->globals;
    for (uint32_t i = 0; i < globals->capacity; i++) {
        const HostName *global = globals->entries[i].value;
        if (global && !global->is_standard && global->type->kind == TYPE_INSTANCE &&
            project_facts(linter->project, name_entry_text(&globals->entries[i]))->providers.one)
            return true;
    }
    return false;
}

void check_import(Linter *linter, const Node *item) {
    enum { ONE_EDIT = 2 };
    const Node *module = item->as.import_item.module;
    Text name = module->as.string;
    if (import_find(linter->file, item).exists || enclosing(item, NODE_TRY)) return;
    bool is_absent = name_table_get(&linter->host->modules, name) != NULL;
    bool is_global = environment_global(linter->host, name) != NULL;
    if ((is_absent || is_global) && mocks_host(linter)) return;

    /* On a device, libraries from other projects lie beside this one's files. */
    bool may_be_elsewhere = linter->file->changes_import_path || linter->host->shares_globals;
    Suggestion nearest = nearest_module(linter, name);
    bool is_typo = nearest.best.bytes && nearest.best_cost <= ONE_EDIT &&
                   (name.length > 4 || environment_module(linter->host, nearest.best));
    if (may_be_elsewhere && !is_absent && !is_global && !is_typo && !is_python_module(name)) return;

    Diagnostic *finding =
        report(linter, LINT_UNKNOWN_MODULE, module->span,
               is_absent ? "'%.*s' is a module that this host leaves out"
                         : "'%.*s' is neither a built-in module nor a file of the project",
               TEXT_ARGS(printable(name)));
    if (is_global)
        add_help(linter, finding, "it is a global of the host, and needs no import");
    else if (!is_absent && !suggest_name(linter, finding, module->span, &nearest))
        add_help(linter, finding, "if the host provides it, declare it in a stub for '--env'");
}

/* Takes the first place where the file names a global. */
void check_used_before_load(Linter *linter, const Node *name) {
    Text text = name_text(name);
    const Node *load = load_that_declares(linter->file, text);
    if (!load) return;
    Diagnostic *finding = report(
        linter, LINT_USED_BEFORE_LOAD, name->span,
        "'%.*s' comes from a file that is loaded only after this one is compiled", TEXT_ARGS(text));
    if (!finding) return;
    facts_in(linter, name)->is_reported = true;
    add_label(linter, finding, load->span, "this runs too late to declare it");
    if (project_facts(linter->project, text)->is_imported_global)
        add_help(linter, finding, "add 'import %.*s'", TEXT_ARGS(text));
    else
        add_help(linter, finding,
                 "write 'global.%.*s', or move this code to a second file and load that afterwards",
                 TEXT_ARGS(text));
}

void check_borrowed_import(Linter *linter, const Node *name) {
    VariableFacts *facts = facts_in(linter, name);
    Text text = name_text(name);
    if (facts->write_count > 0 || facts->is_reported) return;
    if (!environment_module(linter->host, text) || environment_global(linter->host, text)) return;
    facts->is_reported = true;
    Diagnostic *finding = report(linter, LINT_BORROWED_IMPORT, name->span,
                                 "'%.*s' is imported only by another file", TEXT_ARGS(text));
    add_help(linter, finding, "add 'import %.*s', so that the order of loading does not matter",
             TEXT_ARGS(text));
}

/* ---- Removing an import ---- */

/* The place of `node` in a list that is in source order. */
static uint32_t index_in(const NodeList *list, const Node *node) {
    uint32_t low = 0, high = list->count - 1;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (list->items[middle]->span.offset < node->span.offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Without the statement, what comes after it could continue what comes before. */
static bool separates_its_neighbours(const Node *statement) {
    const NodeList *statements = &statement->parent->as.block.statements;
    const char *text = statement->span.source->text;
    uint32_t index = index_in(statements, statement);
    if (index + 1 == statements->count) return false;
    char first = text[statements->items[index + 1]->span.offset];
    if (!isalpha((unsigned char)first) && first != '_') return true;
    const Node *previous = index > 0 ? statements->items[index - 1] : NULL;
    return previous && (previous->kind == NODE_RETURN || text[span_end(previous->span) - 1] == '.');
}

/* With its line, if nothing else is on it; else with the blanks up to what follows. */
static Span whole_statement(const Node *statement) {
    Source *source = statement->span.source;
    uint32_t indent, end = span_end(statement->span);
    while (source->text[end] == ' ' || source->text[end] == '\t' || source->text[end] == ';') end++;
    uint32_t line_end = end + (source->text[end] == '\r');
    line_end += source->text[line_end] == '\n';
    if (line_end == end) {
        size_t blanks = strspn(source->text + span_end(statement->span), " \t");
        return (Span){source, statement->span.offset, statement->span.length + (uint32_t)blanks};
    }
    if (!starts_line(source, statement->span.offset, &indent)) return statement->span;
    uint32_t start = statement->span.offset - indent;
    return (Span){source, start, line_end - start};
}

static void offer_removal(Linter *linter, Diagnostic *finding, const Node *item, bool is_safe) {
    const Node *statement = item->parent;
    const NodeList *items = &statement->as.list.items;
    Span removed = item->span;
    if (items->count == 1) {
        if (separates_its_neighbours(statement)) return;
        removed = whole_statement(statement);
    } else {
        uint32_t index = index_in(items, item);
        uint32_t end = index == 0 ? items->items[1]->span.offset : span_end(item->span);
        if (index > 0) removed.offset = span_end(items->items[index - 1]->span);
        removed.length = end - removed.offset;
        if (memchr(span_text(removed).bytes, '#', removed.length)) return;
    }
    diagnostic_edit(linter->findings, finding, removed, "", is_safe);
}

/* A file may be imported for what it does, and a shared global for the files that follow. */
void report_unused_import(Linter *linter, const Variable *variable) {
    const Node *name = variable->declaration, *item = name->parent;
    bool is_local = variable->kind == BINDING_LOCAL;
    if (!is_local && linter->project->shares_globals) return;
    const HostName *module = import_find(linter->file, item).host_module;
    if (!module || (module->type->shape->traits & TRAIT_EFFECT)) return;
    Diagnostic *finding = report(linter, LINT_UNUSED_IMPORT, name->span,
                                 "'%.*s' is imported but never used", TEXT_ARGS(name_text(name)));
    offer_removal(linter, finding, item, is_local && variable->writes == 1);
}
