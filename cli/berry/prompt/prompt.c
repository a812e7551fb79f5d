#include "cli/berry/prompt/prompt.h"

#include <stdlib.h>

#include "cli/berry/prompt/editor.h"
#include "cli/support/version.h"
#include "common/escape.h"
#include "eval/compile.h"
#include "runtime/convert.h"
#include "runtime/error.h"

/* An open entry is compiled afresh after each line, which would be quadratic in a long block. So
 * beyond this size an indented line is taken to leave its block open. */
enum { LONG_ENTRY = 4096 };

typedef struct Prompt {
    Session *session;
    Editor *editor; /* NULL if the input is piped */
    Buffer entry;
} Prompt;

/* Standard output is written through the interpreter, which deals with its failures. */
static void say(Session *session, const char *text) {
    if (!vm_write(session->vm, text_of(text)) || !vm_flush(session->vm)) {
        exception_clear(session->vm);
        session->has_exited = true;
    }
}

void prompt_greet(Session *session) {
    say(session, editor_is_possible() ? "Berry " LANGUAGE_VERSION
                                        ". Tab completes, Ctrl-C stops, Ctrl-D leaves.\n"
                                      : "Berry " LANGUAGE_VERSION "\n");
}

static LineStatus read_plainly(Vm *vm, Buffer *line) {
    int byte = 0;
    while (byte != '\n' && line->length <= SOURCE_MAX_SIZE && !vm->is_interrupted &&
           (byte = getchar()) != EOF && !line->failed)
        buffer_add_char(line, (char)byte);
    clearerr(stdin);
    if (vm->is_interrupted) return LINE_CANCELLED;
    return byte == '\n' ? LINE_READ : LINE_LAST;
}

static LineStatus read_line(Prompt *prompt) {
    const char *sign = prompt->entry.length > 0 ? ">> " : "> ";
    say(prompt->session, prompt->editor ? "" : sign);
    if (prompt->session->has_exited || prompt->session->console.reader_has_gone) return LINE_LAST;
    return prompt->editor ? editor_read(prompt->editor, sign, &prompt->entry)
                          : read_plainly(prompt->session->vm, &prompt->entry);
}

/* A string is quoted, so that '1' can be told from 1. */
static bool echo(Vm *vm, Value value) {
    if (is_nil(value)) return true;
    Buffer text = vm_buffer(vm);
    if (is_string(value)) escape_quoted(&text, string_text(value.as.string), '\'');
    bool succeeded = is_string(value) || buffer_add_value(vm, &text, value);
    buffer_add_char(&text, '\n');
    if (succeeded && text.failed) raise_out_of_memory(vm);
    succeeded = succeeded && !text.failed && vm_write(vm, buffer_text(&text));
    buffer_free(&text);
    return succeeded;
}

/* Takes over `chunk`, which may be `raised()`. */
static bool run_and_echo(Vm *vm, Value chunk) {
    if (is_raised(chunk)) return false;
    Value result = call_value(vm, chunk, NO_ARGS);
    bool succeeded = !is_raised(result) && echo(vm, result);
    if (!is_raised(result)) release(vm, result);
    release(vm, chunk);
    return succeeded && safe_point(vm);
}

/* Other prompts take these words as commands. Here they are names, which a script may declare. */
static void explain_command(const Vm *vm) {
    FailedCompilation *failure = failed_compilation(&vm->exception);
    if (!failure) return;
    Diagnostics *list = &failure->diagnostics;
    Diagnostic *error = list->items[0];
    if (error->span.offset != strspn(error->span.source->text, " \t")) return;
    Text word = span_text(error->span);
    if (text_is(word, "exit") || text_is(word, "quit"))
        diagnostic_help(list, error, "to leave, press Ctrl-D, or write 'import os os.exit()'");
    if (text_is(word, "help"))
        diagnostic_help(
            list, error,
            "type Berry code to run it, or Ctrl-D to leave; 'berry --help' lists the options");
}

/* Runs the entry and empties it, unless it is still open and `more_may_follow`. */
static void try_entry(Prompt *prompt, bool more_may_follow) {
    Session *session = prompt->session;
    Vm *vm = session->vm;
    Value chunk = prompt->entry.failed
                      ? raise_out_of_memory(vm)
                      : compile_text(vm, "stdin", buffer_text(&prompt->entry), CHUNK_INTERACTIVE);
    if (is_raised(chunk) && more_may_follow && compile_wants_more(vm)) {
        exception_clear(vm);
        return;
    }
    if (is_raised(chunk)) explain_command(vm);
    buffer_free(&prompt->entry);
    if (run_and_echo(vm, chunk)) return;
    int status = session_settle(session);
    if (session->has_exited) session->status = status;
}

static bool continues_long_block(const Buffer *entry, size_t line_start) {
    return line_start > LONG_ENTRY && strchr(" \t\r\n#", entry->bytes[line_start]);
}

void prompt_run(Session *session) {
    Prompt prompt = {session, editor_open(session->vm), buffer_new(&system_allocator)};
    session->status = EXIT_SUCCESS;
    for (LineStatus status = LINE_READ; status != LINE_LAST && !session->has_exited;) {
        size_t line_start = prompt.entry.length;
        status = read_line(&prompt);
        if (status == LINE_CANCELLED) {
            session->vm->is_interrupted = false;
            buffer_free(&prompt.entry);
            say(session, "\n");
        } else if (status == LINE_READ) {
            if (prompt.entry.failed || !continues_long_block(&prompt.entry, line_start))
                try_entry(&prompt, true);
        } else if (prompt.entry.length > 0) {
            if (prompt.editor) say(session, "\n");
            try_entry(&prompt, false);
        }
    }
    if (!session->has_exited) say(session, "\n");
    buffer_free(&prompt.entry);
    editor_close(prompt.editor);
}
