#include "runtime/map.h"

#include "runtime/error.h"
#include "runtime/instance.h"
#include "runtime/member.h"
#include "runtime/object.h"
#include "runtime/operators.h"

enum { SMALLEST_CAPACITY = 4, LARGEST_CAPACITY = 1 << 30 };

/* A key and what its class, if it has one, has said about it. */
typedef struct Probe {
    Value key;
    uint32_t hash;
    bool is_custom; /* `hash()` gave the hash, so `==` decides */
} Probe;

static size_t table_size(size_t capacity) {
    return capacity * (sizeof(MapEntry) + 2 * sizeof(uint32_t));
}

static void link_entry(Map *map, uint32_t at) {
    uint32_t *bucket = map_bucket(map, map->entries[at].hash);
    map->entries[at].next = *bucket;
    *bucket = at;

    uint64_t next_in_run = (uint64_t)map->entries[0].key.as.integer + at;
    if (at == map->run && is_same(int_value((int64_t)next_in_run), map->entries[at].key))
        map->run++;
}

/* Moves the entries down over the holes, and the cursors with them. */
static void close_holes(Map *map) {
    uint32_t kept = 0;
    for (uint32_t at = 0; at < map->used; at++) {
        map->entries[at].next = kept; /* the chains are about to be rebuilt anyway */
        if (!is_nil(map->entries[at].key)) kept++;
    }
    for (MapCursor *cursor = map->cursors; cursor; cursor = cursor->next) {
        cursor->position =
            cursor->position < map->used ? map->entries[cursor->position].next : kept;
    }
    kept = 0;
    for (uint32_t at = map->first; at < map->used; at++) {
        if (!is_nil(map->entries[at].key)) map->entries[kept++] = map->entries[at];
    }
    map->used = kept;
    map->first = 0;
}

static void rebuild_chains(Map *map) {
    memset(map_bucket(map, 0), 0xFF, 2 * (size_t)map->capacity * sizeof(uint32_t));
    map->run = 0;
    for (uint32_t at = 0; at < map->used; at++) link_entry(map, at);
}

static bool set_capacity(Vm *vm, Map *map, uint32_t capacity) {
    if (capacity != map->capacity) {
        MapEntry *entries = map->entries ? heap_resize(vm, map->entries, table_size(map->capacity),
                                                       table_size(capacity))
                                         : heap_alloc(vm, table_size(capacity));
        if (!entries) return false;
        map->entries = entries;
        map->capacity = capacity;
    }
    if (map->count < map->used) close_holes(map);
    rebuild_chains(map);
    return true;
}

/* Closing holes must win a good share of the table, or it would have to be done again at once. */
static NOINLINE bool make_room(Vm *vm, Map *map) {
    if (map->capacity == 0) return set_capacity(vm, map, SMALLEST_CAPACITY);
    bool is_crowded = map->count >= map->capacity - map->capacity / 4;
    return set_capacity(vm, map, is_crowded ? 2 * map->capacity : map->capacity);
}

Map *map_new(Vm *vm, size_t capacity) {
    Map *map = heap_alloc(vm, sizeof *map);
    if (!map) return NULL;
    *map = (Map){0};
    object_begin(vm, map, TAG_MAP);
    if (capacity == 0) return map;

    uint32_t rounded = 2;
    while (rounded < capacity && rounded < LARGEST_CAPACITY) rounded *= 2;
    if (set_capacity(vm, map, rounded)) return map;
    object_release(vm, map);
    return NULL;
}

Map *map_of(Value value) {
    if (UNLIKELY(value.tag != TAG_MAP)) value = payload_of(value);
    return value.tag == TAG_MAP ? value.as.map : NULL;
}

static bool ask_for_hash(Vm *vm, Probe *probe) {
    Value hash;
    Truth has_method = special_try(vm, SPECIAL_HASH, ARGS(probe->key), &hash);
    if (has_method != TRUTH_TRUE) return has_method == TRUTH_FALSE;
    if (!is_int(hash)) {
        release(vm, hash);
        raise_error(vm, "runtime_error", "the value of `%s::hash()` is not a 'int'",
                    class_name_of(vm, probe->key));
        return false;
    }
    probe->hash = int_hash(vm, hash.as.integer);
    probe->is_custom = true;
    return true;
}

/* Part objects are made afresh by each `super`, so their own address says nothing. */
static uint64_t identity_bits(Value key) {
    if (is_real(key) && key.as.real == 0) return 0; /* 0.0 and -0.0 are one key */
    return (uint64_t)whole_of(key).as.integer;
}

static bool is_same_key(Value a, Value b) {
    if (a.tag != b.tag) return false;
    if (is_real(a)) return a.as.real == b.as.real;
    if (a.tag == TAG_PART) {
        return a.as.part->whole == b.as.part->whole && a.as.part->layout == b.as.part->layout;
    }
    return a.as.integer == b.as.integer;
}

static Truth ask_if_equal(Vm *vm, const Map *map, Value key, Value candidate) {
    uint32_t version = map->version;
    retain(candidate);
    Truth is_equal = values_equal(vm, key, candidate);
    release(vm, candidate);
    if (is_equal == TRUTH_RAISED || map->version == version) return is_equal;
    raise_error(vm, "runtime_error", "the map changed while its keys were being compared");
    return TRUTH_RAISED;
}

static NOINLINE Truth find_other_key(Vm *vm, Map *map, Probe *probe, MapEntry **found) {
    Value key = probe->key;
    if (is_nil(key)) return TRUTH_FALSE;
    probe->hash = bits_hash(vm, identity_bits(key));
    if (is_instance(key) && !ask_for_hash(vm, probe)) return TRUTH_RAISED;
    if (map->count == 0) return TRUTH_FALSE;

    for (uint32_t at = *map_bucket(map, probe->hash); at != MAP_NO_ENTRY;) {
        const MapEntry *entry = &map->entries[at];
        if (entry->hash == probe->hash) {
            Truth matches = probe->is_custom && is_instance(entry->key)
                                ? ask_if_equal(vm, map, key, entry->key)
                                : (Truth)is_same_key(key, entry->key);
            *found = &map->entries[at];
            if (matches != TRUTH_FALSE) return matches;
        }
        at = map->entries[at].next;
    }
    return TRUTH_FALSE;
}

NOINLINE MapEntry *map_find_identical(const Vm *vm, const Map *map, Value key) {
    if (map->count == 0) return NULL;
    uint32_t at = *map_bucket(map, bits_hash(vm, identity_bits(key)));
    while (at != MAP_NO_ENTRY && !is_same(key, map->entries[at].key)) at = map->entries[at].next;
    return at == MAP_NO_ENTRY ? NULL : &map->entries[at];
}

/* Also leaves the key's hash in `probe`. */
static ALWAYS_INLINE Truth find(Vm *vm, Map *map, Probe *probe, MapEntry **found) {
    if (is_string(probe->key)) {
        probe->hash = string_hash(vm, probe->key.as.string);
        *found = map_find_string(vm, map, probe->key.as.string);
    } else if (is_int(probe->key)) {
        probe->hash = int_hash(vm, probe->key.as.integer);
        *found = map_find_int(vm, map, probe->key.as.integer);
    } else {
        return find_other_key(vm, map, probe, found);
    }
    return *found ? TRUTH_TRUE : TRUTH_FALSE;
}

static ALWAYS_INLINE bool add_entry(Vm *vm, Map *map, Value key, uint32_t hash, Value value) {
    if (UNLIKELY(map->used == map->capacity) && !make_room(vm, map)) return false;
    map->entries[map->used] = (MapEntry){retain(key), retain(value), hash, MAP_NO_ENTRY};
    link_entry(map, map->used++);
    map->count++;
    map->version++;
    return true;
}

Truth map_find(Vm *vm, Map *map, Value key, MapEntry **entry) {
    Probe probe = {.key = key};
    return find(vm, map, &probe, entry);
}

bool map_set(Vm *vm, Map *map, Value key, Value value) {
    Probe probe = {.key = key};
    MapEntry *entry = NULL;
    Truth is_present = find(vm, map, &probe, &entry);
    if (is_present == TRUTH_FALSE) return is_nil(key) || add_entry(vm, map, key, probe.hash, value);
    if (is_present == TRUTH_TRUE) store(vm, &entry->value, retain(value));
    return is_present == TRUTH_TRUE;
}

Truth map_insert(Vm *vm, Map *map, Value key, Value value) {
    Probe probe = {.key = key};
    MapEntry *entry = NULL;
    Truth is_present = find(vm, map, &probe, &entry);
    if (is_present == TRUTH_RAISED) return TRUTH_RAISED;
    if (is_present == TRUTH_TRUE || is_nil(key)) return TRUTH_FALSE;
    return add_entry(vm, map, key, probe.hash, value) ? TRUTH_TRUE : TRUTH_RAISED;
}

static void remove_entry(Vm *vm, Map *map, MapEntry *entry) {
    uint32_t *link = map_bucket(map, entry->hash);
    while (&map->entries[*link] != entry) link = &map->entries[*link].next;
    *link = entry->next;

    Value key = entry->key, value = entry->value;
    entry->key = entry->value = nil_value();
    map->count--;
    map->version++;
    while (map->first < map->used && is_nil(map->entries[map->first].key)) map->first++;
    release(vm, key);
    release(vm, value);
}

Truth map_remove(Vm *vm, Map *map, Value key) {
    MapEntry *entry = NULL;
    Truth is_present = map_find(vm, map, key, &entry);
    if (is_present == TRUTH_TRUE) remove_entry(vm, map, entry);
    return is_present;
}

void map_clear(Vm *vm, Map *map) {
    /* A `deinit` may add keys meanwhile; those stay. */
    for (uint32_t left = map->count; left > 0 && map->count > 0; left--) {
        remove_entry(vm, map, &map->entries[map->first]);
    }
}

bool map_define(Vm *vm, Map *map, const char *name, Value value) {
    if (is_raised(value)) return false;
    String *key = string_intern(vm, text_of(name));
    bool is_stored = key && map_set(vm, map, string_value(key), value);
    object_release(vm, key);
    release(vm, value);
    return is_stored;
}

Value *map_peek(Vm *vm, const Map *map, Text name) {
    if (map->count == 0) return NULL;
    uint32_t hash = text_hash(vm, name);
    for (uint32_t at = *map_bucket(map, hash); at != MAP_NO_ENTRY; at = map->entries[at].next) {
        MapEntry *entry = &map->entries[at];
        if (entry->hash == hash && is_string(entry->key) &&
            text_equal(string_text(entry->key.as.string), name)) {
            return &entry->value;
        }
    }
    return NULL;
}

void map_cursor_open(MapCursor *cursor, Map *map) {
    *cursor = (MapCursor){map, map->cursors, &map->cursors, map->first};
    if (cursor->next) cursor->next->link = &cursor->next;
    map->cursors = cursor;
}

void map_cursor_close(MapCursor *cursor) {
    if (!cursor->link) return;
    *cursor->link = cursor->next;
    if (cursor->next) cursor->next->link = cursor->link;
    cursor->link = NULL;
}

void map_dispose(Vm *vm, Map *map) {
    /* In a garbage cycle, a map may be freed before its iterators. */
    while (map->cursors) map_cursor_close(map->cursors);
    heap_free(vm, map->entries, table_size(map->capacity));
}
