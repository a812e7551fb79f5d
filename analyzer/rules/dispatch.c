/* dispatch.c: hands each node of a file, in source order, to its rules. */
#include "analyzer/rules/checks.h"

static void check_binary(Linter *linter, const Node *node) {
    if (node->op == OP_SUBTRACT && check_double_minus(linter, node)) return;
    if (node->op == OP_SUBTRACT) check_continued_line(linter, node);
    if (!is_equality(node) &&
        check_operands(linter, node, node->as.binary.left, node->as.binary.right))
        return;
    if (is_comparison(node))
        check_comparison(linter, node);
    else
        check_arithmetic(linter, node);
}

static void check_node(Linter *linter, Node *node) {
    switch (node->kind) {
    case NODE_NAME: note_name(linter, node); break;
    case NODE_INT: check_integer(linter, node); break;
    case NODE_STRING: check_plain_string(linter, node); break;
    case NODE_FSTRING_FIELD: check_fstring_field(linter, node); break;
    case NODE_LIST: check_list(linter, node); break;
    case NODE_MAP: check_map(linter, node); break;
    case NODE_UNARY: check_unary_operand(linter, node); break;
    case NODE_BINARY: check_binary(linter, node); break;
    case NODE_LOGICAL: check_logical(linter, node); break;
    case NODE_CALL: check_call(linter, node); break;
    case NODE_MEMBER: check_member_use(linter, node); break;
    case NODE_INDEX:
        check_continued_line(linter, node);
        check_index(linter, node);
        note_key_read(linter, node);
        break;
    case NODE_FUNCTION:
    case NODE_LAMBDA: check_closure(linter, node); break;
    case NODE_BLOCK:
        check_reachable(linter, node);
        check_statements(linter, node);
        break;
    case NODE_EXPRESSION:
        if (node->parent->parent->kind == NODE_CHUNK)
            linter->latest_top_level_call = node->span.offset;
        break;
    case NODE_ASSIGN: check_assignment(linter, node); break;
    case NODE_COMPOUND_ASSIGN:
        check_operands(linter, node, node->as.assign.target, node->as.assign.value);
        break;
    case NODE_IF: check_if(linter, node); break;
    case NODE_WHILE: check_while(linter, node); break;
    case NODE_FOR: check_for(linter, node); break;
    case NODE_RETURN: check_return(linter, node); break;
    case NODE_TRY: check_try(linter, node); break;
    case NODE_IMPORT_ITEM: check_import(linter, node); break;
    case NODE_CLASS: check_class(linter, node); break;
    case NODE_METHOD: check_method(linter, node); break;
    default: break;
    }
}

void run_rules(Linter *linter) {
    ProjectFile *file = linter->file;
    check_comments(linter);
    for (uint32_t i = 0; i < file->nodes.count; i++) check_node(linter, file->nodes.items[i]);

    /* These need to have met every use of a variable. */
    for (uint32_t i = 0; i < file->analysis.variable_count; i++) {
        VariableFacts *facts = &file->variables[i];
        if (!facts->variable) continue;
        check_shadowing(linter, facts);
        check_scratch_global(linter, facts);
        check_key_reads(linter, facts);
        check_usage(linter, facts);
    }
}
