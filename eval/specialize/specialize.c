#include "eval/specialize/specialize.h"

#include "eval/specialize/choose.h"

Handler handler_for_role(Node *node, Role role) {
    if (!is_specializable(node)) return NULL;
    Handler handler = NULL;
    if (node->kind == NODE_BINARY) handler = binary_handler(node, role);
    if (node->kind == NODE_INDEX) handler = index_handler(node, role);
    if (handler) node->cache.role = (uint8_t)role;
    return handler;
}

void specialize(Specializer *specializer, Node *node) {
    /* Depth is counted afresh inside a function, so its body can be specialised in any case. */
    if (node->kind == NODE_CHUNK || node->kind == NODE_FUNCTION || node->kind == NODE_LAMBDA) {
        specialize_function(specializer, node);
    }
    if (!is_specializable(node)) return;

    switch (node->kind) {
    case NODE_NIL: specialize_literal(specializer, node, nil_value()); break;
    case NODE_BOOL: specialize_literal(specializer, node, bool_value(node->as.boolean)); break;
    case NODE_INT: specialize_literal(specializer, node, int_value(node->as.integer)); break;
    case NODE_REAL: specialize_literal(specializer, node, real_value(node->as.real)); break;
    case NODE_STRING:
        if (node->cache.pointer)
            specialize_literal(specializer, node, string_value(node->cache.pointer));
        break;
    case NODE_NAME: specialize_name(specializer, node); break;
    case NODE_MEMBER: specialize_member(specializer, node); break;
    case NODE_UNARY: specialize_unary(specializer, node); break;
    case NODE_BINARY:
    case NODE_INDEX: node->run = handler_for_role(node, ROLE_VALUE); break;
    case NODE_LOGICAL:
    case NODE_CONDITIONAL: specialize_choice(specializer, node); break;
    case NODE_WALRUS: specialize_walrus(node); break;
    case NODE_CALL: specialize_call(specializer, node); break;
    default: break;
    }
}
