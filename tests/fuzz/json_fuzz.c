/* Loads any bytes as JSON. What loads must dump, in both styles, to text that loads again and
 * then dumps to the same text. */
#include "runtime/error.h"
#include "stdlib/modules/json/json.h"
#include "stdlib/stdlib.h"
#include "tests/fuzz/target.h"

enum { STACK_BUDGET = 64 * 1024 * 1024 };

/* One interpreter serves all inputs, since making one costs more than most of them. */
static Vm *interpreter(void) {
    static Vm *vm;
    if (!vm) {
        vm = vm_new(&(VmConfig){.max_depth = 1});
        REQUIRE(vm);
    }
    vm_set_stack_budget(vm, STACK_BUDGET);
    return vm;
}

static Value dump_and_load(Vm *vm, Value value, bool is_indented) {
    Value text = json_dump(vm, value, is_indented);
    REQUIRE(is_string(text));
    Value loaded = json_load(vm, text.as.string);
    REQUIRE(!is_raised(loaded));
    REQUIRE(!is_nil(loaded) || text_is(string_text(text.as.string), "null"));
    release(vm, text);
    return loaded;
}

static void require_same_dump(Vm *vm, Value a, Value b) {
    Value text_a = json_dump(vm, a, false), text_b = json_dump(vm, b, false);
    REQUIRE(is_string(text_a) && is_string(text_b));
    REQUIRE(string_equal(text_a.as.string, text_b.as.string));
    release(vm, text_a);
    release(vm, text_b);
}

/* The first dump may round a real or turn it into an integer, so equality starts after it. */
static void require_round_trip(Vm *vm, Value value) {
    Value first = dump_and_load(vm, value, false);
    Value second = dump_and_load(vm, first, true);
    require_same_dump(vm, first, second);
    release(vm, first);
    release(vm, second);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Vm *vm = interpreter();
    String *text = string_new(vm, (Text){(const char *)data, size});
    REQUIRE(text);
    Value value = json_load(vm, text);
    if (is_raised(value)) {
        REQUIRE(size > MAX_DATA_NESTING);
        exception_clear(vm);
    } else {
        require_round_trip(vm, value);
        release(vm, value);
    }
    object_release(vm, text);
    return 0;
}
