/* operator.h: Berry's operators. The tree names them and the runtime performs them.
 *
 * A tree image stores an operator as its row number, so a new row goes last. */
#ifndef COMMON_OPERATOR_H
#define COMMON_OPERATOR_H

/* clang-format off */
/*    name           spelling */
#define OPERATORS(X)        \
    X(ADD,           "+")   \
    X(SUBTRACT,      "-")   \
    X(MULTIPLY,      "*")   \
    X(DIVIDE,        "/")   \
    X(MODULO,        "%")   \
    X(BIT_AND,       "&")   \
    X(BIT_OR,        "|")   \
    X(BIT_XOR,       "^")   \
    X(SHIFT_LEFT,    "<<")  \
    X(SHIFT_RIGHT,   ">>")  \
    X(LESS,          "<")   \
    X(LESS_EQUAL,    "<=")  \
    X(GREATER,       ">")   \
    X(GREATER_EQUAL, ">=")  \
    X(EQUAL,         "==")  \
    X(NOT_EQUAL,     "!=")  \
    X(CONNECT,       "..")  \
    X(AND,           "&&")  \
    X(OR,            "||")  \
    X(NEGATE,        "-")   \
    X(FLIP,          "~")   \
    X(NOT,           "!")
/* clang-format on */

#define AS_ENUM(name, spelling) OP_##name,
typedef enum Operator { OPERATORS(AS_ENUM) OPERATOR_COUNT } Operator;
#undef AS_ENUM

const char *operator_spelling(Operator op);

#endif
