/* stack.h: how much C stack the calling thread has left. */
#ifndef EMBED_STACK_H
#define EMBED_STACK_H

#include <pthread.h>
#include <stdint.h>

/* Asking the system is slow, so the answer is kept. Start with zeros. */
typedef struct ThreadStack {
    pthread_t thread;
    uintptr_t low, high;
} ThreadStack;

/* A small guess where the system cannot tell, as on a coroutine's stack. */
size_t stack_left(ThreadStack *known);

#endif
