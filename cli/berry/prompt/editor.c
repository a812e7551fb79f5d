#include "cli/berry/prompt/editor.h"

#include <errno.h>
#include <langinfo.h>
#include <locale.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <wchar.h>

#include "cli/berry/prompt/completion.h"
#include "cli/berry/prompt/editor_library.h"
#include "cli/berry/signals.h"

enum { HISTORY_SIZE = 1000, MOST_LISTED = 200, USUAL_WIDTH = 80 };

struct Editor {
    Vm *vm;
    EditLine *line;
    History *history;
    Buffer history_path;
    bool saves_history;
    /* libedit reads UTF-8 only in such a locale. It is in force just while libedit runs, so that
     * it changes nothing for scripts. */
    locale_t locale;
    const char *sign;
    bool starts_with_typeahead;
};

static Editor *editor_of(EditLine *line) {
    void *editor = NULL;
    libedit.el_get(line, EL_CLIENTDATA, &editor);
    return editor;
}

static char *give_sign(EditLine *line) {
    return (char *)editor_of(line)->sign;
}

/* libedit's own reader would miss a Ctrl-C that comes just before it starts to wait. */
static int read_character(EditLine *line, wchar_t *character) {
    Editor *editor = editor_of(line);
    bool was_typed_ahead = editor->starts_with_typeahead;
    editor->starts_with_typeahead = false;
    mbstate_t state = {0};
    for (;;) {
        char byte = 0;
        if (!signals_await_input(editor->vm, STDIN_FILENO)) return -1;
        ssize_t count = read(STDIN_FILENO, &byte, 1);
        if (count < 0 && (errno == EINTR || errno == EAGAIN)) continue;
        if (count <= 0) return (int)count;
        /* The terminal turns a Ctrl-D that was typed while code ran into a NUL. */
        if (byte == '\0' && was_typed_ahead) return 0;
        size_t used = mbrtowc(character, &byte, 1, &state);
        if (used <= 1) return 1;
        if (used == (size_t)-1) state = (mbstate_t){0}; /* not UTF-8: drop it */
    }
}

/* Completion */

static void list_in_columns(const Completions *found) {
    struct winsize window = {0};
    bool has_size = ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    size_t shown = found->count < MOST_LISTED ? found->count : MOST_LISTED, width = 1;
    for (size_t i = 0; i < shown; i++) {
        if (found->names[i].length + 2 > width) width = found->names[i].length + 2;
    }
    size_t columns = (has_size ? window.ws_col : USUAL_WIDTH) / width;
    for (size_t i = 0; i < shown; i++) {
        if (columns == 0 || i % columns == 0) putchar('\n');
        printf("%-*.*s", (int)width, TEXT_ARGS(found->names[i]));
    }
    if (shown < found->count) printf("\nand %zu more", found->count - shown);
    putchar('\n');
}

static unsigned char insert(EditLine *line, Text text) {
    char *copy = strndup(text.bytes, text.length);
    bool is_inserted = copy && libedit.el_insertstr(line, copy) == 0;
    free(copy);
    return is_inserted ? CC_REFRESH : CC_ERROR;
}

static unsigned char on_tab(EditLine *line, int key) {
    (void)key;
    const LineInfo *info = libedit.el_line(line);
    Text typed = {info->buffer, (size_t)(info->cursor - info->buffer)};
    /* With no word to complete, it is indentation, typed or pasted. */
    bool is_blank = typed.length == 0 || typed.bytes[typed.length - 1] == ' ';
    if (is_blank) return insert(line, text_of("    "));

    Completions found = complete(editor_of(line)->vm, typed);
    unsigned char outcome = CC_REFRESH_BEEP;
    if (found.addition.length > 0) {
        outcome = insert(line, found.addition);
    } else if (found.count > 1) {
        list_in_columns(&found);
        outcome = CC_REDISPLAY;
    }
    completions_free(&found);
    return outcome;
}

/* History */

static void find_history_file(Buffer *path) {
    const char *chosen = getenv("BERRY_HISTORY"), *home = getenv("HOME");
    if (chosen) {
        buffer_add_string(path, chosen);
    } else if (home && home[0]) {
        buffer_printf(path, "%s/.berry_history", home);
    }
    buffer_c_string(path);
    if (path->failed) buffer_free(path);
}

/* Saving at once loses nothing when the terminal is closed. Reading the file again first keeps the
 * lines of other prompts. A history that cannot be saved is no reason to stop work. */
static void remember(Editor *editor, const char *line) {
    if (line[strspn(line, " \t\r\n")] == '\0') return;
    char *entry = strndup(line, strcspn(line, "\n"));
    const char *path = buffer_c_string(&editor->history_path);
    HistEvent event;
    if (entry && access(path, R_OK | W_OK) == 0 && editor->saves_history) {
        libedit.history(editor->history, &event, H_CLEAR);
        libedit.history(editor->history, &event, H_LOAD, path);
    }
    if (entry) libedit.history(editor->history, &event, H_ENTER, entry);
    if (editor->saves_history)
        editor->saves_history = libedit.history(editor->history, &event, H_SAVE, path) >= 0;
    free(entry);
}

static void load_history(Editor *editor) {
    HistEvent event;
    libedit.history(editor->history, &event, H_SETSIZE, HISTORY_SIZE);
    libedit.history(editor->history, &event, H_SETUNIQUE, 1);
    find_history_file(&editor->history_path);
    const char *path = buffer_c_string(&editor->history_path);
    /* What is there and is no history, such as /dev/null or a mistyped name, is left alone. */
    struct stat status;
    bool is_new = stat(path, &status) != 0 || (S_ISREG(status.st_mode) && status.st_size == 0);
    editor->saves_history =
        path[0] && (is_new || libedit.history(editor->history, &event, H_LOAD, path) >= 0);
}

/* Opening and reading */

static locale_t utf8_locale(void) {
    locale_t locale = newlocale(LC_CTYPE_MASK, "", (locale_t)0);
    if (locale && strcmp(nl_langinfo_l(CODESET, locale), "UTF-8") == 0) return locale;
    if (locale) freelocale(locale);
    return newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
}

static void configure(Editor *editor) {
    EditLine *line = editor->line;
    libedit.el_set(line, EL_CLIENTDATA, editor);
    libedit.el_set(line, EL_PROMPT, give_sign);
    libedit.el_set(line, EL_EDITOR, "emacs");
    libedit.el_set(line, EL_SIGNAL,
                   1); /* it puts the terminal right around Ctrl-Z and on being killed */
    libedit.el_set(line, EL_GETCFN, read_character);
    libedit.el_set(line, EL_HIST, libedit.history, editor->history);
    /* Not el_set, which never frees its copies of the two texts. */
    libedit.el_wset(line, EL_ADDFN, L"berry-complete", L"complete a name", on_tab);
    libedit.el_set(line, EL_BIND, "^I", "berry-complete", NULL);
    libedit.el_set(line, EL_BIND, "^R", "em-inc-search-prev", NULL);
    libedit.el_set(line, EL_BIND, "^W", "ed-delete-prev-word", NULL);
    libedit.el_set(line, EL_BIND, "\033[3~", "ed-delete-next-char", NULL);
    libedit.el_source(line, NULL); /* the user's ~/.editrc */
}

bool editor_is_possible(void) {
    return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO) && libedit_load();
}

Editor *editor_open(Vm *vm) {
    Editor *editor = editor_is_possible() ? malloc(sizeof *editor) : NULL;
    if (!editor) return NULL;
    *editor =
        (Editor){.vm = vm, .history_path = buffer_new(&system_allocator), .locale = utf8_locale()};
    locale_t outer = uselocale(editor->locale);
    editor->history = libedit.history_init();
    editor->line = editor->history ? libedit.el_init("berry", stdin, stdout, stderr) : NULL;
    if (editor->line) {
        load_history(editor);
        configure(editor);
    }
    uselocale(outer);
    if (editor->line) return editor;
    editor_close(editor);
    return NULL;
}

void editor_close(Editor *editor) {
    if (!editor) return;
    if (editor->line) libedit.el_end(editor->line);
    if (editor->history) libedit.history_end(editor->history);
    if (editor->locale) freelocale(editor->locale);
    buffer_free(&editor->history_path);
    free(editor);
}

LineStatus editor_read(Editor *editor, const char *sign, Buffer *out) {
    editor->sign = sign;
    locale_t outer = uselocale(editor->locale);
    /* libedit would show the sign first, and quick keys would reach the terminal's own editor. */
    libedit.el_set(editor->line, EL_PREP_TERM, 1);
    struct pollfd keyboard = {.fd = STDIN_FILENO, .events = POLLIN};
    editor->starts_with_typeahead = poll(&keyboard, 1, 0) == 1;
    int length = 0;
    const char *line = libedit.el_gets(editor->line, &length);
    LineStatus status = editor->vm->is_interrupted ? LINE_CANCELLED
                        : line && length > 0       ? LINE_READ
                                                   : LINE_LAST;
    if (status == LINE_READ) {
        buffer_add_string(out, line);
        remember(editor, line);
    }
    uselocale(outer);
    return status;
}
