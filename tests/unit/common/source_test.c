#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "common/source.h"
#include "tests/unit/rationed_allocator.h"

#define BYTES(literal) ((Text){literal, sizeof(literal) - 1})

static void check_position(Source *source, uint32_t offset, uint32_t line, uint32_t column) {
    Position position = source_position(source, offset);
    if (position.line != line || position.column != column)
        ck_abort_msg("offset %u is at %u:%u, not %u:%u", offset, position.line, position.column,
                     line, column);
}

/* The answers must be the same when the tables for them cannot be built. */
static bool find_places(const Allocator *allocator) {
    Buffer text = buffer_new(&system_allocator);
    buffer_add_string(&text, "a\nb\r\nc\rd\n\re\r\n\r\n");
    uint32_t last_line = (uint32_t)text.length;
    for (int i = 0; i < 200; i++) buffer_add_string(&text, "é日\xE9😀");
    buffer_add_repeated(&text, 'x', 1000);
    Source *source;
    SourceStatus status = source_from_text(allocator, "a.be", buffer_text(&text), &source);
    buffer_free(&text);
    if (status != SOURCE_OK) return false;

    static const char *const lines[] = {"", "a", "b", "c", "d", "e", ""};
    for (uint32_t i = 0; i < COUNT_OF(lines); i++)
        ck_assert(text_is(source_line(source, i), lines[i]));
    ck_assert_uint_eq(source_line(source, 7).length, 3000);
    ck_assert_uint_eq(source_line(source, 8).length, 0);
    check_position(source, 0, 1, 1);
    check_position(source, 1, 1, 2);
    check_position(source, 10, 5, 1);
    for (uint32_t i = 0; i < 200; i++) check_position(source, last_line + 10 * i + 6, 7, 4 * i + 4);
    check_position(source, last_line + 2500, 7, 1301);
    check_position(source, UINT32_MAX, 7, 1801);
    source_free(source);
    return true;
}

START_TEST(counts_lines_and_characters) {
    refuse_each_request(find_places);
}
END_TEST

static bool decode_each_encoding(const Allocator *allocator) {
    const Text files[] = {
        [ENCODING_PLAIN] = BYTES("é😀\n"),
        [ENCODING_UTF8_BOM] = BYTES("\xEF\xBB\xBFé😀\n"),
        [ENCODING_UTF16_LE] = BYTES("\xFF\xFE\xE9\0\x3D\xD8\0\xDE\n\0"),
        [ENCODING_UTF16_BE] = BYTES("\xFE\xFF\0\xE9\xD8\x3D\xDE\0\0\n"),
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        Source *source;
        SourceStatus status = source_from_file_bytes(allocator, "a.be", files[i], &source);
        if (status == SOURCE_OUT_OF_MEMORY) return false;
        ck_assert_int_eq(status, SOURCE_OK);
        ck_assert_str_eq(source->text, "é😀\n");
        ck_assert_int_eq(source->encoding, i);
        source_free(source);
    }
    return true;
}

START_TEST(every_encoding_gives_the_same_text) {
    refuse_each_request(decode_each_encoding);
}
END_TEST

static const char *verdict(Text bytes) {
    Source *source;
    SourceStatus status = source_from_file_bytes(&system_allocator, "a.be", bytes, &source);
    source_free(source);
    return source_status_text(status);
}

START_TEST(refuses_what_cannot_be_source) {
    const char *binary = "it is a binary file, not source text";
    const char *bad_utf16 = "it starts as UTF-16, but is not valid UTF-16";
    ck_assert_str_eq(verdict(BYTES("")), "no error");
    ck_assert_str_eq(verdict(BYTES("s = 'caf\xE9\0' # \0\1\n")), "no error");
    ck_assert_str_eq(verdict(BYTES("\177ELF\2\1\1\0\0")), binary);
    char controls[100];
    memset(controls, 1, sizeof controls);
    ck_assert_str_eq(verdict((Text){controls, sizeof controls}), binary);
    ck_assert_str_eq(verdict(BYTES("\xBE\xCD\xFE\4\3\0")),
                     "it is bytecode of the reference interpreter; use its source");
    ck_assert_str_eq(verdict(BYTES("\xFF\xFEx")), bad_utf16);
    ck_assert_str_eq(verdict(BYTES("\xFF\xFE\x3D\xD8")), bad_utf16);
    ck_assert_str_eq(verdict(BYTES("\xFF\xFE\0\xDE")), bad_utf16);
}
END_TEST

static const char *file_verdict(const char *path) {
    Source *source;
    const char *text = source_status_text(source_from_file(&system_allocator, path, &source));
    source_free(source);
    return text;
}

START_TEST(reads_files_up_to_the_limit) {
    const char *too_large = "it is larger than the limit of 64 MiB";
    char path[] = "/tmp/berry source é XXXXXX";
    int file = mkstemp(path);
    ck_assert_int_eq(write(file, "x = 1", 5), 5);
    ck_assert_ptr_nonnull(freopen(path, "rb", stdin));
    Source *source;
    ck_assert_int_eq(source_from_file(&system_allocator, NULL, &source), SOURCE_OK);
    ck_assert_str_eq(source->name, "stdin");
    ck_assert_str_eq(source->text, "x = 1");
    source_free(source);

    ck_assert_int_eq(ftruncate(file, SOURCE_MAX_SIZE + 1), 0);
    ck_assert_str_eq(file_verdict(path), too_large);
    close(file);
    unlink(path);
    ck_assert_str_eq(file_verdict(path), "No such file or directory");
    ck_assert_str_eq(file_verdict(PROJECT_DIR), "it is a directory");
    ck_assert_str_eq(file_verdict("/dev/zero"), too_large);
}
END_TEST

Suite *source_suite(void) {
    Suite *suite = suite_create("source");
    TCase *tests = tcase_create("source");
    tcase_add_test(tests, counts_lines_and_characters);
    tcase_add_test(tests, every_encoding_gives_the_same_text);
    tcase_add_test(tests, refuses_what_cannot_be_source);
    tcase_add_test(tests, reads_files_up_to_the_limit);
    suite_add_tcase(suite, tests);
    return suite;
}
