/* table.c: the rows of table.def as data. */
#include "analyzer/lint/linter.h"

static const Rule rules[] = {
#define RULE(id, name, severity, by_default, environment, summary, explanation, wrong, right) \
    {name, SEVERITY_##severity, RULE_##by_default, summary, explanation, wrong, right, environment},
#include "analyzer/rules/table.def"
#undef RULE
};

_Static_assert(COUNT_OF(rules) <= RULE_LIMIT, "a RuleSet must hold every rule");

size_t rule_count(void) {
    return COUNT_OF(rules);
}

const Rule *rule_at(size_t index) {
    return &rules[index];
}

int rule_find(Text name) {
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        if (text_is(name, rules[i].name)) return (int)i;
    return -1;
}
