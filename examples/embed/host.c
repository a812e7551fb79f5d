/* A host: gives a script one function, calls one of the script's, and shows an error. */
#include <berry.h>
#include <stdio.h>

static const char script[] = "def total(order)\n"
                             "    var sum = 0\n"
                             "    for fruit : order.keys() sum += order[fruit] * price(fruit) end\n"
                             "    return sum\n"
                             "end\n";

/* price(fruit): five cents a letter. */
static BerryValue price(Berry *berry, void *context) {
    (void)context;
    size_t length;
    if (!berry_as_string(berry, berry_argument(berry, 0), &length)) return BERRY_FAILED;
    if (length == 0) return berry_raise(berry, "value_error", "a fruit needs a name");
    return berry_int(berry, 5 * (int64_t)length);
}

static void buy(Berry *berry, const char *fruit, int count) {
    BerryScope scope = berry_scope_open(berry);
    BerryValue order = berry_map(berry);
    int64_t cents;
    if (berry_set(berry, order, berry_string(berry, fruit), berry_int(berry, count)) &&
        berry_as_int(berry, berry_call(berry, berry_get_global(berry, "total"), &order, 1),
                     &cents)) {
        printf("%d %s: %d cents\n", count, fruit, (int)cents);
    } else {
        fputs(berry_error_report(berry), stdout);
    }
    berry_scope_close(berry, scope);
}

int main(void) {
    /* No features are named, so scripts can reach neither files nor the system. */
    Berry *berry = berry_new(&(BerryOptions){.max_memory = 16 << 20});
    if (!berry) return 1;
    bool is_ready = berry_set_global(berry, "price", berry_function(berry, "price", price, NULL)) &&
                    berry_ok(berry_run(berry, script));
    if (is_ready) {
        buy(berry, "plums", 3);
        buy(berry, "", 1);
    } else {
        fputs(berry_error_report(berry), stderr);
    }
    berry_free(berry);
    return is_ready ? 0 : 1;
}
