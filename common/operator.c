#include "common/operator.h"

const char *operator_spelling(Operator op) {
#define AS_SPELLING(name, spelling) spelling,
    static const char *const spellings[] = {OPERATORS(AS_SPELLING)};
#undef AS_SPELLING
    return spellings[op];
}
