/* inspect.c: what the module `debug` can learn about a script function. */
#include "analyzer/scopes.h"
#include "ast/dump.h"
#include "ast/walk.h"
#include "eval/eval.h"

typedef struct LocalSearch {
    const FunctionScope *function;
    size_t left_to_pass;
    Text name;
} LocalSearch;

static void pass_over(LocalSearch *search, const Variable *variable) {
    if (!search->name.bytes && search->left_to_pass-- == 0) search->name = variable->name->text;
}

static bool find_declaration(Node *node, void *context) {
    LocalSearch *search = context;
    if (node->kind != NODE_NAME) return true;
    const Binding *binding = &node->as.name.binding;
    if (binding->kind == BINDING_LOCAL && binding->declares &&
        binding->variable->scope->function == search->function) {
        pass_over(search, binding->variable);
    }
    return true;
}

Text function_local_name(const Function *function, size_t index) {
    LocalSearch search = {function->node->as.function.scope, index, {0}};
    if (function->is_method) pass_over(&search, search.function->scope->variables);
    ast_walk(function->node, &(Visitor){find_declaration, NULL, &search});
    return search.name;
}

Text function_capture_name(const Function *function, size_t index) {
    const FunctionScope *scope = function->node->as.function.scope;
    return index < scope->capture_count ? scope->captures[index].variable->name->text : (Text){0};
}

void function_write_tree(const Function *function, Buffer *out) {
    ast_dump(out, function->node, DUMP_TEXT);
}
