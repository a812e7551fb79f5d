#include "embed/tickets.h"

enum { FIRST_CAPACITY = 32 };

/* 0 if out of memory. */
static uint32_t take_place(Vm *vm, Tickets *tickets) {
    uint32_t place = tickets->first_free;
    if (place) {
        tickets->first_free = tickets->places[place].older;
        return place;
    }
    if (tickets->count == tickets->capacity) {
        size_t capacity = tickets->capacity ? 2 * (size_t)tickets->capacity : FIRST_CAPACITY;
        Ticket *places = heap_resize(vm, tickets->places, tickets->capacity * sizeof *places,
                                     capacity * sizeof *places);
        if (!places) return 0;
        tickets->places = places;
        tickets->capacity = (uint32_t)capacity;
    }
    if (tickets->count == 0) tickets->places[tickets->count++] = (Ticket){0};
    return tickets->count++;
}

uint64_t ticket_new(Vm *vm, Tickets *tickets, Value value, uint32_t level) {
    uint32_t place = take_place(vm, tickets);
    if (!place) {
        release(vm, value);
        return 0;
    }
    if (++tickets->last_serial == 0) tickets->last_serial = 1;
    Ticket *ticket = &tickets->places[place];
    *ticket = (Ticket){.value = value, .serial = tickets->last_serial, .level = level};
    if (level != LEVEL_KEPT) {
        ticket->older = tickets->newest;
        tickets->places[tickets->newest].newer = place;
        tickets->newest = place;
    }
    return (uint64_t)ticket->serial << 32 | place;
}

Ticket *ticket_find(const Tickets *tickets, uint64_t id) {
    uint32_t place = (uint32_t)id, serial = (uint32_t)(id >> 32);
    if (serial == 0 || place >= tickets->count) return NULL;
    return tickets->places[place].serial == serial ? &tickets->places[place] : NULL;
}

void ticket_end(Vm *vm, Tickets *tickets, Ticket *ticket) {
    uint32_t place = (uint32_t)(ticket - tickets->places);
    if (ticket->level != LEVEL_KEPT) {
        tickets->places[ticket->older].newer = ticket->newer;
        tickets->places[ticket->newer].older = ticket->older;
        if (tickets->newest == place) tickets->newest = ticket->older;
    }
    Value value = ticket->value;
    *ticket = (Ticket){.older = tickets->first_free};
    tickets->first_free = place;
    release(vm, value);
}

void ticket_abandon(Tickets *tickets, Ticket *ticket) {
    ticket->serial = 0;
    ticket->older = tickets->first_abandoned;
    tickets->first_abandoned = (uint32_t)(ticket - tickets->places);
}

void tickets_end_from(Vm *vm, Tickets *tickets, uint64_t id) {
    while (ticket_find(tickets, id)) ticket_end(vm, tickets, &tickets->places[tickets->newest]);
}

void tickets_end_level(Vm *vm, Tickets *tickets, uint32_t level) {
    for (;;) {
        uint32_t place = tickets->first_abandoned;
        if (place) {
            tickets->first_abandoned = tickets->places[place].older;
        } else {
            place = tickets->newest;
            if (!place || tickets->places[place].level < level) return;
        }
        ticket_end(vm, tickets, &tickets->places[place]);
    }
}

void tickets_free(Vm *vm, Tickets *tickets) {
    Tickets old = *tickets;
    *tickets = (Tickets){0};
    for (uint32_t i = 1; i < old.count; i++) release(vm, old.places[i].value);
    heap_free(vm, old.places, old.capacity * sizeof *old.places);
}
