#include "embed/stack.h"

#include "runtime/call.h"

enum {
    GUESSED_STACK = (UNDER_SANITIZER ? 512 : 128) * 1024,
    /* A main thread with no limit seems to own all free addresses below it. */
    LARGEST_STACK = 512 * 1024 * 1024,
};

static ThreadStack ask_system(void) {
    /* Never 0, so that a failure is remembered too. */
    ThreadStack stack = {pthread_self(), 1, 1};
#ifdef __linux__
    pthread_attr_t attributes;
    if (pthread_getattr_np(stack.thread, &attributes) != 0) return stack;
    void *low = NULL;
    size_t size = 0;
    if (pthread_attr_getstack(&attributes, &low, &size) == 0) {
        stack.low = (uintptr_t)low;
        stack.high = stack.low + size;
    }
    pthread_attr_destroy(&attributes);
#endif
    return stack;
}

size_t stack_left(ThreadStack *known) {
    if (!known->high || !pthread_equal(known->thread, pthread_self())) *known = ask_system();
    uintptr_t here = c_stack_address();
    if (here <= known->low || here >= known->high) return GUESSED_STACK;
    return here - known->low < LARGEST_STACK ? here - known->low : LARGEST_STACK;
}
