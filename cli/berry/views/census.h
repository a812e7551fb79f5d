/* census.h: which objects belong to the program, and a number for each.
 *
 * The interpreter has objects of its own: layouts, compiled code, literals, the tables inside
 * classes and modules. They would bury a ten-line program's objects, so they get no number. What
 * a new object is for cannot be told until its maker has finished, so births wait here until the
 * next step settles them. Numbers are never reused, and are the same in every run. */
#ifndef CLI_BERRY_VIEWS_CENSUS_H
#define CLI_BERRY_VIEWS_CENSUS_H

#include "cli/berry/views/address_map.h"
#include "runtime/function.h"
#include "runtime/observer.h"

enum { LABEL_SIZE = 48 };

typedef struct Resident {
    Object *object;  /* NULL once it is freed */
    uint64_t number; /* from 1; 0 for an object that is not the program's */
    Tag tag;
    bool is_inner_table;
    bool was_collected;     /* freed by the cycle collector, and not by its count */
    char label[LABEL_SIZE]; /* "list", "class Point", "Point"... */
    Buffer last_drawn;      /* for the replay, which records only what has changed */
    struct Resident *previous, *next;
} Resident;

typedef struct Change {
    Resident *resident;
    ObjectEvent event;
} Change;

typedef struct Census {
    const Vm *vm;
    AddressMap residents;   /* all that are alive */
    Resident *first, *last; /* those among them that have a number, oldest first */
    size_t count;           /* of that list */
    uint64_t last_number;
    Buffer changes; /* the Changes since the last step */
    bool is_compiling, has_failed;
} Census;

void census_init(Census *census, const Vm *vm, const Allocator *allocator);
void census_free(Census *census);

void census_note(Census *census, ObjectEvent event, Object *object);

/* Call these before and after showing a step. Between them, the changes can be read. */
void census_settle(Census *census);
void census_forget_changes(Census *census);

static inline size_t census_change_count(const Census *census) {
    return census->changes.length / sizeof(Change);
}

static inline Change census_change(const Census *census, size_t index) {
    return ((const Change *)census->changes.bytes)[index];
}

/* The resident that stands for `value`. An object that the program did not make, such as `_argv`,
 * becomes one by being asked for. NULL for a value that is shown in place: a scalar, a literal
 * string, a built-in class or module, or a method that captures nothing. */
Resident *census_find(Census *census, Value value);

/* "list", "instance", "function"... for the tag of an object. */
const char *kind_name(Tag tag);

/* As a traceback names it: `<module>` for a whole file, `<anonymous>`, `<lambda>`. */
Text function_title(const Function *function);

/* What kind of thing an object is, with its name if it has one. It is safe for a terminal. */
void write_label(Buffer *out, Value value);

#endif
