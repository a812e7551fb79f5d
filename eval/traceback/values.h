/* values.h: values as a person is shown them: on one line, and without running `tostring`. */
#ifndef EVAL_TRACEBACK_VALUES_H
#define EVAL_TRACEBACK_VALUES_H

#include "runtime/trace.h"

static inline Text note_text_of(const ValueNote *note) {
    return (Text){note->text, note->text_length};
}

/* As in a list of arguments: 21, 'on', <list of 3>, <Lamp instance>. */
void write_note(Buffer *out, const ValueNote *note);

/* As in a sentence: the int 21, the string 'on', a list of size 3, an instance of 'Lamp'. */
void write_note_in_words(Buffer *out, const ValueNote *note);

/* An exception's value or message. A string has no quotes; of a list, a map or an instance the
 * first few items are shown. */
void write_raised_value(const Vm *vm, Buffer *out, Value value);

#endif
