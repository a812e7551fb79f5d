/* rule_help.h: the texts of --list-rules and --explain, made from the table of rules. */
#ifndef CLI_CHECK_RULE_HELP_H
#define CLI_CHECK_RULE_HELP_H

#include "analyzer/lint/lint.h"

void rules_list(Buffer *out, bool as_json);
void rules_explain(Buffer *out, const Rule *rule);

#endif
