/* solid.h: a function, class or module as bytes: what `solidify.dump` stores. See also eval.h.
 *
 * A tree image holds a program. A solid holds values as they are now, with a tree image for each
 * function. Its envelope, numbers and texts are those of ast/image_format.h. Inside are:
 *
 *     root       a value
 *     links      for each class, its base; for each function, its class and then the number of its
 *                captured variables, with the name and the cell of each
 *     globals    their number; the name and value of each one that the solid both uses and holds
 *
 * A value is a SolidTag and the fields listed beside it. Objects are numbered as they first appear,
 * and links follow in that order. Links come late because they may point to any object at all. */
#ifndef EVAL_SOLID_SOLID_H
#define EVAL_SOLID_SOLID_H

#include "eval/compile.h"

#define SOLID_MAGIC "\211SOLID"

/* These numbers are stored, so a new one goes last. */
typedef enum SolidTag {
    SOLID_NIL,
    SOLID_BOOL,   /* 0 or 1 */
    SOLID_INT,    /* signed */
    SOLID_REAL,   /* real */
    SOLID_STRING, /* text */
    /* Objects */
    SOLID_BYTES,    /* 1 if its size is fixed; text */
    SOLID_RANGE,    /* three values */
    SOLID_LIST,     /* count; values */
    SOLID_MAP,      /* count; a key and a value for each */
    SOLID_MODULE,   /* name, a value; count; a text and a value for each member */
    SOLID_CLASS,    /* name; count; a text, a SolidMember and a value for each member */
    SOLID_FUNCTION, /* name; count and names of its globals; 1 if it is a whole program; image */
    SOLID_CELL,     /* value */
    SOLID_AGAIN,    /* the number of an object */
    /* What the solid does not hold, by name */
    SOLID_GLOBAL,
    SOLID_BUILTIN,
    SOLID_IMPORT,
    SOLID_IMPORT_MEMBER, /* the module's name; the member's */
} SolidTag;

typedef enum SolidMember { SOLID_VARIABLE, SOLID_METHOD, SOLID_STATIC } SolidMember;

bool solid_is(Text bytes);

/* Builds the value, trusting none of `bytes`. It runs no code but for the imports that it needs.
 * Raises import_error if one of those, or a global, is missing. */
Value solid_load_any(Vm *vm, Text bytes, const char *path, Refusal *refusal);

/* The same for a solid that stands in for a program, as from `savecode`: it must be a function. */
Value solid_load(Vm *vm, Text bytes, const char *path, Refusal *refusal);

#endif
