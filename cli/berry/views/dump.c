#include "cli/berry/views/dump.h"

#include <stdlib.h>

#include "analyzer/dump.h"
#include "ast/dump.h"
#include "ast/image.h"
#include "common/render.h"
#include "eval/compile.h"
#include "grammar/dump.h"
#include "lexer/dump.h"

/* ---- Reading ---- */

static Tree *tree_of_image(Session *session, Text bytes) {
    if (session->settings->dump < STAGE_AST) {
        session_refuse_script(session, "it is a tree image, which has no source text");
        return NULL;
    }
    Tree *tree = NULL;
    ImageStatus status = image_load(&system_allocator, bytes, &tree);
    if (status == IMAGE_OK) return tree;
    session_refuse_script(session, image_status_text(status));
    return NULL;
}

static Tree *tree_of_source(Session *session, SourceStatus status, Source *source) {
    Tree *tree = status == SOURCE_OK ? tree_new(source) : NULL;
    if (tree) return tree;
    session_refuse_script(session,
                          source_status_text(status == SOURCE_OK ? SOURCE_OUT_OF_MEMORY : status));
    return NULL;
}

/* A tree that has a source but no root yet, unless it came from an image. */
static Tree *read_program(Session *session) {
    const Settings *settings = session->settings;
    Source *source = NULL;
    if (!settings->script) {
        Text code = text_of(settings->snippets[0]);
        SourceStatus status = source_from_text(&system_allocator, "string", code, &source);
        return tree_of_source(session, status, source);
    }
    const char *path = settings_script_path(settings);
    Buffer bytes = buffer_new(&system_allocator);
    SourceStatus status = source_read_bytes(path, &bytes);
    Text text = buffer_text(&bytes);
    bool is_image = status == SOURCE_OK && image_is(text);
    if (status == SOURCE_OK && !is_image)
        status = source_from_file_bytes(&system_allocator, path ? path : "stdin", text, &source);
    Tree *tree = is_image ? tree_of_image(session, text) : tree_of_source(session, status, source);
    buffer_free(&bytes);
    return tree;
}

/* ---- The stages. Each says whether it found the program sound. ---- */

/* Undeclared names are shown as such, as well as reported. */
static bool dump_scopes(Session *session, Tree *tree, Diagnostics *errors, Buffer *out) {
    const Settings *settings = session->settings;
    bool is_local = settings->script && settings->top_level_is_local;
    AnalyzeOptions options = analyze_options(session->vm, is_local ? CHUNK_LOCAL : 0);
    Analysis analysis;
    AnalyzeStatus status = analyze(tree, &options, errors, &analysis);
    if (status != ANALYZE_OUT_OF_MEMORY) scopes_dump(out, tree, &analysis, settings->dump_format);
    return status == ANALYZE_OK;
}

static bool dump_stage(Session *session, Tree *tree, Diagnostics *errors, Buffer *out) {
    Stage stage = session->settings->dump;
    DumpFormat format = session->settings->dump_format;
    if (stage == STAGE_TOKENS) {
        tokens_dump(out, tree->source, format);
        return true;
    }
    if (stage == STAGE_PARSE) return parse_and_dump(out, tree, errors, format) == PARSE_OK;
    if (!tree->root && parse(tree, errors) != PARSE_OK) return false;
    if (stage == STAGE_SCOPES) return dump_scopes(session, tree, errors, out);
    ast_dump(out, tree->root, format);
    return true;
}

static void report_errors(Console *console, const Diagnostics *errors) {
    Buffer text = buffer_new(&system_allocator);
    for (size_t i = 0; i < errors->count; i++)
        render_diagnostic(&text, errors->items[i], (RenderOptions){.color = console->use_color});
    const char *report = buffer_c_string(&text);
    console_complain(console, "%s", text.length > 0 ? report : "berry: out of memory\n");
    buffer_free(&text);
}

void dump_program(Session *session) {
    Tree *tree = read_program(session);
    if (!tree) return;
    Diagnostics errors;
    diagnostics_init(&errors, &system_allocator);
    Buffer out = buffer_new(&system_allocator);

    bool is_sound = dump_stage(session, tree, &errors, &out);
    /* The console remembers a write that fails, and reports it as it closes. */
    const Host *host = &session->vm->host;
    if (!out.failed) host->write(host->context, buffer_text(&out));
    if (!is_sound || out.failed) {
        report_errors(&session->console, &errors);
        session->status = EXIT_FAILURE;
    }
    buffer_free(&out);
    diagnostics_free(&errors);
    tree_free(tree);
}
