/* Three shared libraries: a native module, one that fails to start, and one that is no module. */
#include <berry.h>

#if defined(GREETING)
static BerryValue greet(Berry *berry, void *context) {
    BerryValue words[] = {berry_string(berry, context), berry_argument(berry, 0)};
    return berry_call(berry, berry_get_global(berry, "format"), words, 2);
}

BerryValue berry_module_v1(Berry *berry) {
    const BerryMethod functions[] = {{"greet", greet}, {NULL, NULL}};
    return berry_module(berry, "greeting", functions, "Hello, %s");
}
#elif defined(FAILING)
BerryValue berry_module_v1(Berry *berry) {
    return berry_raise(berry, "device_error", "no device");
}
#else
const int unrelated = 1;
#endif
