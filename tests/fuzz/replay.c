/* Gives a fuzz target each file on the command line, so that any compiler can replay findings. */
#include "cli/support/own_stack.h"
#include "common/source.h"
#include "tests/fuzz/target.h"

enum { STACK_SIZE = 256 * 1024 * 1024 };

/* The copy has no byte to spare, so a sanitizer sees a read past its end. */
static void replay(const char *path) {
    Buffer file = buffer_new(&system_allocator);
    REQUIRE(source_read_bytes(path, &file) == SOURCE_OK);
    uint8_t *copy = malloc(file.length ? file.length : 1);
    REQUIRE(copy);
    memcpy(copy, buffer_text(&file).bytes, file.length);
    LLVMFuzzerTestOneInput(copy, file.length);
    free(copy);
    buffer_free(&file);
}

static void replay_all(void *paths, size_t stack_size) {
    (void)stack_size;
    for (char **path = paths; *path; path++) {
        fprintf(stderr, "%s\n", *path);
        replay(*path);
    }
}

int main(int argc, char **argv) {
    if (argc < 2) {
        fprintf(stderr, "usage: %s FILE...\n", argv[0]);
        return 2;
    }
    run_on_own_stack(STACK_SIZE, replay_all, argv + 1);
    return 0;
}
