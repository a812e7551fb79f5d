/* tickets.h: the table of the values that a host holds.
 *
 * A ticket is a place in the table and a serial number. Each use of a place gets a new number, so
 * an expired ticket is noticed. Those in scopes are also linked in order of age, so closing a scope
 * is popping a stack, and yet any one of them can end early. */
#ifndef EMBED_TICKETS_H
#define EMBED_TICKETS_H

#include "runtime/vm.h"

enum { LEVEL_KEPT = INT32_MAX };

typedef struct Ticket {
    Value value;
    uint32_t serial; /* 0 if the place is not in use */
    uint32_t level;
    uint32_t older, newer; /* places; `older` also links the free and the abandoned */
} Ticket;

/* Place 0 is never used, so that it can stand for none. */
typedef struct Tickets {
    Ticket *places;
    uint32_t count, capacity;
    uint32_t newest, first_free, first_abandoned;
    uint32_t last_serial;
} Tickets;

/* Takes over `value`, even when it fails. Raises memory_error, and then gives 0. */
uint64_t ticket_new(Vm *vm, Tickets *tickets, Value value, uint32_t level);

/* NULL if it has expired. Valid until the next ticket is made. */
Ticket *ticket_find(const Tickets *tickets, uint64_t id);

/* Ending a ticket may run a `deinit`, and so any function of berry.h. */
void ticket_end(Vm *vm, Tickets *tickets, Ticket *ticket);

/* Ends a kept ticket where no value may be released; `tickets_end_level` does that later. */
void ticket_abandon(Tickets *tickets, Ticket *ticket);

/* Ends the ticket `id`, which is in a scope, and all newer ones. */
void tickets_end_from(Vm *vm, Tickets *tickets, uint64_t id);

/* Ends the tickets of this level and deeper ones. */
void tickets_end_level(Vm *vm, Tickets *tickets, uint32_t level);

/* No `deinit` may be left to run. */
void tickets_free(Vm *vm, Tickets *tickets);

#endif
