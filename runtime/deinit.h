/* deinit.h: running an instance's `deinit`, exactly once.
 *
 * It runs as soon as the last reference goes. It is script code, so it may raise, allocate, or
 * store `self` somewhere and so bring the instance back to life.
 *
 * Until then the instance is in one of two rings: `awaiting_deinit` while it is in use, and
 * `due_for_deinit` when it is garbage but this is no moment to run code. */
#ifndef RUNTIME_DEINIT_H
#define RUNTIME_DEINIT_H

#include "runtime/instance.h"

void deinit_start(Vm *vm);

/* For a new instance whose layout needs it. */
void deinit_register(Vm *vm, Instance *instance);

/* For an instance that `object_free` has just taken from its stack of work. */
void deinit_dying(Vm *vm, Instance *instance);

/* Holds a garbage instance until `deinit_run_due`, which the next safe point calls. */
void deinit_postpone(Vm *vm, Instance *instance);

/* Says whether it ran any. */
bool deinit_run_due(Vm *vm);

/* For the end of the program: every instance that is still alive, newest first. */
void deinit_run_all(Vm *vm);

#endif
