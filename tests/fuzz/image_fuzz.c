/* Loads any bytes as a tree image or a solid, then analyses and prepares what comes out. */
#include "ast/image_coding.h"
#include "eval/solid/solid.h"
#include "runtime/error.h"
#include "stdlib/stdlib.h"
#include "tests/fuzz/target.h"

enum { STACK_BUDGET = 4 << 20, MAX_MEMORY = 64 << 20, LARGEST_BLOCK = 256 << 10 };

/* Refused a large value stack, the interpreter takes a small one, which ASan makes much faster. */
static void *resize_small(void *context, void *block, size_t old_size, size_t new_size) {
    if (new_size > LARGEST_BLOCK) return NULL;
    return system_allocator.resize(context, block, old_size, new_size);
}

static void mend_checksum(char *start, size_t length) {
    if (length < IMAGE_HEADER_SIZE + IMAGE_CHECKSUM_SIZE) return;
    size_t checked = length - IMAGE_CHECKSUM_SIZE;
    uint32_t checksum = image_checksum((Text){start, checked});
    for (size_t i = 0; i < IMAGE_CHECKSUM_SIZE; i++) start[checked + i] = (char)(checksum >> 8 * i);
}

/* Else hardly a mutation would get past them. A solid holds images, each as a text. */
static void mend_checksums(char *bytes, size_t length) {
    for (size_t at = 0; at < length; at++) {
        ImageReader in = {.rest = {bytes + at, length - at}};
        Text inner = image_read_text(&in);
        if (image_is(inner)) mend_checksum(bytes + (inner.bytes - bytes), inner.length);
    }
    mend_checksum(bytes, length);
}

static Value load_either(Vm *vm, Text bytes, Refusal *refusal) {
    return solid_is(bytes) ? solid_load_any(vm, bytes, NULL, refusal)
                           : compile_image(vm, bytes, NULL, 0, refusal);
}

/* Whatever loads can be written again, unless it is refused by name. */
static void write_again(Vm *vm, Value value) {
    Buffer copy = vm_buffer(vm);
    if (solid_write(vm, value, text_of("fuzzed"), &copy)) {
        Refusal refusal = {0};
        Value again = load_either(vm, buffer_text(&copy), &refusal);
        REQUIRE(!refusal.cause);
        if (!is_raised(again)) release(vm, again);
    }
    buffer_free(&copy);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *bytes = malloc(size + !size);
    Allocator allocator = {resize_small, NULL};
    Vm *vm =
        vm_new(&(VmConfig){.allocator = &allocator, .max_memory = MAX_MEMORY, .max_depth = 100});
    REQUIRE(bytes && vm && stdlib_install(vm, STDLIB_FILES) && import_forbid_files(vm));
    vm_set_stack_budget(vm, STACK_BUDGET);
    memcpy(bytes, data, size);
    mend_checksums(bytes, size);

    Refusal refusal = {0};
    Value value = load_either(vm, (Text){bytes, size}, &refusal);
    free(bytes);
    REQUIRE(is_raised(value) == (vm->exception.kind != EXCEPTION_NONE));
    if (is_raised(value)) {
        Buffer report = buffer_new(&system_allocator);
        exception_write_report(vm, &vm->exception, false, &report);
        REQUIRE(report.length > 0);
        buffer_free(&report);
    } else {
        write_again(vm, value);
        release(vm, value);
    }
    REQUIRE(vm_free(vm) == 0);
    return 0;
}
