/* checks.h: the entry points of the rules, by the file that holds them.
 *
 * dispatch.c calls each for the kinds of node that it is about. A new rule is a row in table.def,
 * a function in the file of its family, and a case in tests/lint/cases/. */
#ifndef ANALYZER_RULES_CHECKS_H
#define ANALYZER_RULES_CHECKS_H

#include "analyzer/lint/linter.h"

/* callbacks.c; it says whether it has reported */
bool check_callback(Linter *linter, const Node *call, const Node *argument);

/* calls.c */
void check_call(Linter *linter, const Node *call);
bool parameter_accepts(const Parameter *parameter, const Type *type);

/* classes.c */
void check_class(Linter *linter, const Node *node);
void check_method(Linter *linter, const Node *method);

/* comparisons.c */
void check_comparison(Linter *linter, const Node *node);
void check_logical(Linter *linter, const Node *node);
void check_search_result(Linter *linter, const Node *call);

/* flow.c */
void check_reachable(Linter *linter, const Node *block);
void check_if(Linter *linter, const Node *node);
void check_try(Linter *linter, const Node *node);

/* formats.c */
void check_format_call(Linter *linter, const Node *call);
void check_fstring_field(Linter *linter, const Node *field);
void check_plain_string(Linter *linter, const Node *string);
void check_json_call(Linter *linter, const Node *call);
void check_json_use(Linter *linter, const Node *object);

/* layout.c */
void check_comments(Linter *linter);
void check_continued_line(Linter *linter, const Node *node);
bool return_takes_next_line(const Node *node);
void check_return(Linter *linter, const Node *node);
bool is_double_minus(const Node *node);
bool check_double_minus(Linter *linter, const Node *node);

/* literals.c */
void check_list(Linter *linter, const Node *list);
void check_map(Linter *linter, const Node *map);
void note_key_read(Linter *linter, const Node *index);
void check_key_reads(Linter *linter, const VariableFacts *facts);

/* loops.c */
void check_for(Linter *linter, const Node *loop);
void check_while(Linter *linter, const Node *loop);
void check_closure(Linter *linter, const Node *function);

/* members.c */
void check_member_use(Linter *linter, const Node *node);

/* modules.c */
void check_import(Linter *linter, const Node *item);
void check_used_before_load(Linter *linter, const Node *name);
void check_borrowed_import(Linter *linter, const Node *name);
void report_unused_import(Linter *linter, const Variable *variable);

/* names.c */
void check_declaration(Linter *linter, const Node *name);
void check_assignment(Linter *linter, const Node *node);
void check_shadowing(Linter *linter, VariableFacts *facts);
void check_scratch_global(Linter *linter, const VariableFacts *facts);

/* numbers.c */
void check_integer(Linter *linter, const Node *node);
void check_arithmetic(Linter *linter, const Node *node);

/* operations.c; the first says whether it has reported */
bool check_operands(Linter *linter, const Node *node, const Node *left, const Node *right);
void check_unary_operand(Linter *linter, const Node *node);
void check_index(Linter *linter, const Node *node);
void check_iterable(Linter *linter, const Node *iterable);
void check_callee(Linter *linter, const Node *callee);
void report_nil(Linter *linter, const Node *node, const char *use, const char *exception);

/* statements.c */
void check_statements(Linter *linter, const Node *block);

/* usage.c */
void note_name(Linter *linter, Node *name);
void check_usage(Linter *linter, const VariableFacts *facts);

#endif
