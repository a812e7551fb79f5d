#include "runtime/special.h"

const char *special_name(Special special) {
    static const char *const names[SPECIAL_COUNT] = {
        [OP_NEGATE] = "-*",
        [SPECIAL_INIT] = "init",
        [SPECIAL_DEINIT] = "deinit",
        [SPECIAL_CALL] = "()",
        [SPECIAL_ITEM] = "item",
        [SPECIAL_SETITEM] = "setitem",
        [SPECIAL_MEMBER] = "member",
        [SPECIAL_SETMEMBER] = "setmember",
        [SPECIAL_TOSTRING] = "tostring",
        [SPECIAL_TOBOOL] = "tobool",
        [SPECIAL_TOINT] = "toint",
        [SPECIAL_SIZE] = "size",
        [SPECIAL_ITER] = "iter",
        [SPECIAL_HASNEXT] = "hasnext",
        [SPECIAL_NEXT] = "next",
        [SPECIAL_HASH] = "hash",
    };
    return names[special] ? names[special] : operator_spelling((Operator)special);
}
