#include "eval/compile.h"

#include "analyzer/analyze.h"
#include "ast/image.h"
#include "eval/prepare.h"
#include "eval/solid/solid.h"
#include "grammar/parse.h"
#include "runtime/error.h"
#include "runtime/globals.h"
#include "runtime/handle.h"
#include "runtime/map.h"
#include "runtime/observer.h"
#include "runtime/trace.h"

/* The analyzer recurses, and takes at most this much of the C stack for a level of the tree. */
enum { STACK_PER_LEVEL = UNDER_SANITIZER ? 2048 : 512 };

static BindingKind find_name(void *context, Text name) {
    Vm *vm = context;
    if (global_find(vm, name)) return BINDING_GLOBAL;
    return map_peek(vm, vm->builtins, name) ? BINDING_BUILTIN : BINDING_UNDECLARED;
}

static void each_name(void *context, NameCallback *callback, void *callback_context) {
    Vm *vm = context;
    for (uint32_t i = 0; i < vm->globals->count; i++) {
        const Global *global = vm->globals->entries[i].value.as.ptr;
        if (global->is_defined) callback(string_text(global->name), callback_context);
    }
    for (uint32_t i = 0; i < vm->builtins->count; i++) {
        callback(string_text(vm->builtins->entries[i].key.as.string), callback_context);
    }
}

static bool is_module(void *context, Text name) {
    Vm *vm = context;
    for (size_t i = 0; i < vm->builtin_module_count; i++) {
        if (text_is(name, vm->builtin_modules[i].name)) return true;
    }
    return map_peek(vm, vm->modules, name) != NULL;
}

AnalyzeOptions analyze_options(Vm *vm, unsigned flags) {
    return (AnalyzeOptions){
        .known = {find_name, each_name, is_module, vm},
        .top_level_is_local = flags & CHUNK_LOCAL,
        .strict = vm->options.strict,
    };
}

static void free_failure(FailedCompilation *failure) {
    diagnostics_free(&failure->diagnostics);
    tree_free(failure->tree);
}

static int finalize_failure(Vm *vm, Handle *handle) {
    (void)vm;
    free_failure((FailedCompilation *)handle->data);
    return 0;
}

static const HandleType failure_type = {sizeof(FailedCompilation), finalize_failure};

FailedCompilation *failed_compilation(const Exception *exception) {
    if (!exception->trace || !exception->trace->detail) return NULL;
    return handle_data(object_value(exception->trace->detail), &failure_type);
}

bool compile_wants_more(const Vm *vm) {
    const FailedCompilation *failure = failed_compilation(&vm->exception);
    return failure && failure->wants_more;
}

/* A script that catches the error sees the first one, as the reference words it. Takes over
 * `failure`. */
static Value raise_syntax_error(Vm *vm, FailedCompilation *failure) {
    bool is_complete = failure->diagnostics.count > 0 && !failure->diagnostics.arena.failed;
    Handle *handle = is_complete ? handle_new(vm, &failure_type) : NULL;
    if (!handle) {
        free_failure(failure);
        return raise_out_of_memory(vm);
    }
    *(FailedCompilation *)handle->data = *failure;

    const Diagnostic *first = failure->diagnostics.items[0];
    Source *source = failure->tree->source;
    raise_error(vm, "syntax_error", "%s:%u: %s", source->name,
                source_position(source, first->span.offset).line,
                first->catchable_text ? first->catchable_text : first->message);
    if (vm->exception.trace) {
        vm->exception.trace->detail = handle;
    } else {
        object_release(vm, handle);
    }
    return raised();
}

static void return_last_expression(const Tree *tree) {
    NodeList statements = tree->root->as.function.body->as.block.statements;
    Node *last = statements.count > 0 ? statements.items[statements.count - 1] : NULL;
    if (!last || last->kind != NODE_EXPRESSION) return;
    last->kind = NODE_RETURN;
    last->as = (NodeFields){.leave = {.value = last->as.unary.operand}};
}

/* Takes over `tree`. */
static Value make_function(Vm *vm, Tree *tree, const Analysis *analysis, unsigned flags) {
    OBSERVE(vm, compile, COMPILE_PREPARE, tree, analysis);
    Unit *unit = unit_new(vm, tree, tree_free);
    if (!unit) return raised();
    const Function *function =
        prepare(vm, unit, analysis, flags & CHUNK_IMPORTED ? "loader" : "main");
    Closure *closure = function ? closure_new(vm, function) : NULL;
    object_release(vm, unit);
    return object_value(closure);
}

/* Takes over `tree`, which has been parsed or loaded. */
static Value analyze_and_prepare(Vm *vm, Tree *tree, const AnalyzeOptions *options,
                                 unsigned flags) {
    if (c_stack_address() < vm->c_stack_limit + (size_t)tree->depth * STACK_PER_LEVEL) {
        tree_free(tree);
        return raise_stack_overflow(vm);
    }
    if (flags & CHUNK_INTERACTIVE) return_last_expression(tree);
    OBSERVE(vm, compile, COMPILE_ANALYZE, tree, NULL);
    FailedCompilation failure = {.tree = tree};
    diagnostics_init(&failure.diagnostics, &vm->heap.allocator);
    Analysis analysis;
    AnalyzeStatus status = analyze(tree, options, &failure.diagnostics, &analysis);
    if (status == ANALYZE_FAILED) return raise_syntax_error(vm, &failure);
    diagnostics_free(&failure.diagnostics);
    if (status == ANALYZE_OK) return make_function(vm, tree, &analysis, flags);
    tree_free(tree);
    return raise_out_of_memory(vm);
}

static Value parse_and_compile(Vm *vm, Source *source, unsigned flags) {
    Tree *tree = tree_new(source);
    if (!tree) return raise_out_of_memory(vm);
    FailedCompilation failure = {.tree = tree};
    diagnostics_init(&failure.diagnostics, &vm->heap.allocator);
    OBSERVE(vm, compile, COMPILE_PARSE, tree, NULL);
    ParseStatus status = flags & CHUNK_INTERACTIVE ? parse_entry(tree, &failure.diagnostics)
                                                   : parse(tree, &failure.diagnostics);
    failure.wants_more = status == PARSE_INCOMPLETE;
    if (status == PARSE_FAILED || status == PARSE_INCOMPLETE)
        return raise_syntax_error(vm, &failure);
    diagnostics_free(&failure.diagnostics);
    AnalyzeOptions options = analyze_options(vm, flags);
    if (status == PARSE_OK) return analyze_and_prepare(vm, tree, &options, flags);
    tree_free(tree);
    return raise_out_of_memory(vm);
}

Value compile_source(Vm *vm, Source *source, unsigned flags) {
    Value function = parse_and_compile(vm, source, flags);
    OBSERVE(vm, compile, COMPILE_DONE, NULL, NULL);
    return function;
}

Value compile_tree(Vm *vm, Tree *tree, const AnalyzeOptions *options, unsigned flags) {
    Value function = analyze_and_prepare(vm, tree, options, flags);
    OBSERVE(vm, compile, COMPILE_DONE, NULL, NULL);
    return function;
}

static Value refuse_source(Vm *vm, SourceStatus status, Refusal *refusal) {
    if (status == SOURCE_OUT_OF_MEMORY) return raise_out_of_memory(vm);
    *refusal = (Refusal){source_status_text(status), status};
    return nil_value();
}

Value refuse_image(Vm *vm, ImageStatus status, Refusal *refusal) {
    if (status == IMAGE_OUT_OF_MEMORY) return raise_out_of_memory(vm);
    *refusal = (Refusal){image_status_text(status), SOURCE_OK};
    return nil_value();
}

ImageStatus load_tree(Vm *vm, Text bytes, const char *path, Tree **tree) {
    ImageStatus status = image_load(&vm->heap.allocator, bytes, tree);
    if (status != IMAGE_OK || !path) return status;
    (*tree)->image_path = arena_copy(&(*tree)->arena, text_of(path));
    if ((*tree)->image_path) return IMAGE_OK;
    tree_free(*tree);
    return IMAGE_OUT_OF_MEMORY;
}

Value compile_image(Vm *vm, Text bytes, const char *path, unsigned flags, Refusal *refusal) {
    if (solid_is(bytes)) return solid_load(vm, bytes, path, refusal);
    Tree *tree = NULL;
    ImageStatus status = load_tree(vm, bytes, path, &tree);
    if (status != IMAGE_OK) return refuse_image(vm, status, refusal);
    AnalyzeOptions options = analyze_options(vm, flags);
    return compile_tree(vm, tree, &options, flags);
}

Value compile_or_refuse(Vm *vm, const char *path, unsigned flags, Refusal *refusal) {
    *refusal = (Refusal){0};
    Buffer file = vm_buffer(vm);
    SourceStatus status = source_read_bytes(path, &file);
    Text bytes = buffer_text(&file);
    if (status == SOURCE_OK && (image_is(bytes) || solid_is(bytes))) {
        Value function = compile_image(vm, bytes, path, flags, refusal);
        buffer_free(&file);
        return function;
    }
    Source *source = NULL;
    if (status == SOURCE_OK)
        status = source_from_file_bytes(&vm->heap.allocator, path ? path : "stdin", bytes, &source);
    Value failure = status == SOURCE_OK ? nil_value() : refuse_source(vm, status, refusal);
    buffer_free(&file);
    return status == SOURCE_OK ? compile_source(vm, source, flags) : failure;
}

Value raise_refusal(Vm *vm, const char *name, const Refusal *refusal) {
    if (refusal->status == SOURCE_CANNOT_OPEN)
        return raise_error(vm, "io_error", "cannot open file '%s'.", name);
    return raise_error(vm, "io_error", "cannot compile '%s': %s", name, refusal->cause);
}

Value compile_text(Vm *vm, const char *name, Text text, unsigned flags) {
    Source *source = NULL;
    SourceStatus status = source_from_text(&vm->heap.allocator, name, text, &source);
    if (status == SOURCE_OK) return compile_source(vm, source, flags);
    Refusal refusal = {0};
    Value failure = refuse_source(vm, status, &refusal);
    return refusal.cause ? raise_refusal(vm, name, &refusal) : failure;
}

Value compile_file(Vm *vm, const char *path, unsigned flags) {
    Refusal refusal;
    Value function = compile_or_refuse(vm, path, flags, &refusal);
    return refusal.cause ? raise_refusal(vm, path ? path : "stdin", &refusal) : function;
}
