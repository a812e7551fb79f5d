/* special.h: the member names that the language itself looks for, such as `init` and `+`. */
#ifndef RUNTIME_SPECIAL_H
#define RUNTIME_SPECIAL_H

#include <stdint.h>

#include "common/operator.h"

/* An Operator is a Special too: the method that overloads it. */
typedef enum Special {
    SPECIAL_INIT = OPERATOR_COUNT,
    SPECIAL_DEINIT,
    SPECIAL_CALL,
    SPECIAL_ITEM,
    SPECIAL_SETITEM,
    SPECIAL_MEMBER,
    SPECIAL_SETMEMBER,
    SPECIAL_TOSTRING,
    SPECIAL_TOBOOL,
    SPECIAL_TOINT,
    SPECIAL_SIZE,
    SPECIAL_ITER,
    SPECIAL_HASNEXT,
    SPECIAL_NEXT,
    SPECIAL_HASH,
    SPECIAL_COUNT,
} Special;

/* A set of specials, one bit each. */
typedef uint64_t SpecialSet;
#define SPECIAL_BIT(special) ((SpecialSet)1 << (special))

const char *special_name(Special special);

#endif
