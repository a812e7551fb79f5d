/* cycles_test.c: after a collection, exactly the reachable objects are alive. */
#include "runtime/cycles.h"

#include "runtime/error.h"
#include "runtime/instance.h"
#include "runtime/list.h"
#include "runtime/map.h"
#include "tests/unit/runtime/fixture.h"
#include "tests/unit/seeded_random.h"

enum { NODE_COUNT = 60, LONG_CHAIN = 200000 };

typedef struct Graph {
    Value nodes[NODE_COUNT];
    size_t edges[NODE_COUNT][2]; /* NODE_COUNT for none */
    bool is_held[NODE_COUNT], is_reached[NODE_COUNT];
} Graph;

static Value random_container(Vm *vm, Class *class, uint64_t *seed) {
    switch (random_below(seed, 3)) {
    case 0: return object_value(list_new(vm, 0));
    case 1: return object_value(map_new(vm, 0));
    default: return instance_new(vm, class);
    }
}

static void add_edge(Vm *vm, Value from, int edge, Value to) {
    if (from.tag == TAG_LIST) list_push(vm, from.as.list, to);
    if (from.tag == TAG_MAP) map_set(vm, from.as.map, int_value(edge), to);
    if (from.tag == TAG_INSTANCE) from.as.instance->fields[edge] = retain(to);
}

static size_t reach(Graph *graph, size_t node) {
    if (node == NODE_COUNT || graph->is_reached[node]) return 0;
    graph->is_reached[node] = true;
    size_t count = 1 + reach(graph, graph->edges[node][0]);
    return count + reach(graph, graph->edges[node][1]);
}

/* The references that a reached node should have: ours, and those of reached nodes. */
static uint32_t expected_count(const Graph *graph, size_t node) {
    uint32_t count = graph->is_held[node];
    for (size_t i = 0; i < NODE_COUNT; i++) {
        if (graph->is_reached[i])
            count += (graph->edges[i][0] == node) + (graph->edges[i][1] == node);
    }
    return count;
}

START_TEST(a_random_graph_keeps_what_is_reachable) {
    uint64_t seed = (uint64_t)_i;
    Vm *vm = open_vm();
    Class *class = pair_class(vm, NULL);
    uint64_t before = live_objects(vm);
    Graph graph = {0};
    for (size_t i = 0; i < NODE_COUNT; i++) graph.nodes[i] = random_container(vm, class, &seed);
    for (size_t i = 0; i < 2 * NODE_COUNT; i++) {
        size_t to = random_below(&seed, 4) ? random_below(&seed, NODE_COUNT) : NODE_COUNT;
        graph.edges[i / 2][i % 2] = to;
        if (to < NODE_COUNT) add_edge(vm, graph.nodes[i / 2], (int)(i % 2), graph.nodes[to]);
    }
    size_t reached = 0;
    for (size_t i = 0; i < NODE_COUNT; i++) {
        graph.is_held[i] = random_below(&seed, 30) == 0;
        reached += graph.is_held[i] ? reach(&graph, i) : 0;
        if (!graph.is_held[i]) release(vm, graph.nodes[i]);
    }

    cycles_collect(vm);
    ck_assert_uint_eq(live_objects(vm) - before, reached);
    for (size_t i = 0; i < NODE_COUNT; i++) {
        if (!graph.is_reached[i]) continue;
        ck_assert_uint_eq(graph.nodes[i].as.object->refs, expected_count(&graph, i));
    }
    for (size_t i = 0; i < NODE_COUNT; i++) {
        if (graph.is_held[i]) release(vm, graph.nodes[i]);
    }
    object_release(vm, class);
    close_vm(vm);
}
END_TEST

/* Once as a chain, which its counts free, and once as a ring. */
START_TEST(a_long_chain_is_freed_without_recursion) {
    Vm *vm = open_vm();
    Class *class = pair_class(vm, NULL);
    uint64_t before = live_objects(vm);
    Value last = instance_new(vm, class), first = last;
    for (int i = 1; i < LONG_CHAIN; i++) {
        Value link = instance_new(vm, class);
        link.as.instance->fields[0] = first;
        first = link;
    }
    if (_i == 1) last.as.instance->fields[0] = retain(first);
    release(vm, first);
    ck_assert_uint_eq(live_objects(vm) - before, _i == 1 ? LONG_CHAIN : 0);
    cycles_collect(vm);
    ck_assert_uint_eq(live_objects(vm), before);
    object_release(vm, class);
    close_vm(vm);
}
END_TEST

/* Brings the instance back to life, in the module path. */
static Value resurrect(Vm *vm, Args args) {
    return nil_or_raised(list_push(vm, vm->module_path, arg(args, 0)));
}

static const Native resurrecting_deinit = {"deinit", resurrect};

START_TEST(deinit_runs_once_and_finds_its_cycle_whole) {
    Vm *vm = open_vm();
    list_clear(vm, vm->module_path);
    Class *class = pair_class(vm, &resurrecting_deinit);
    uint64_t before = live_objects(vm);
    Value owner = instance_new(vm, class);
    owner.as.instance->fields[0] = object_value(list_from(vm, ARGS(owner)));
    release(vm, owner);

    cycles_collect_quietly(vm);
    ck_assert_uint_eq(vm->module_path->count, 0);
    cycles_collect(vm);
    ck_assert_uint_eq(vm->module_path->count, 1);
    ck_assert(is_same(owner.as.instance->fields[0].as.list->items[0], owner));

    list_clear(vm, vm->module_path);
    cycles_collect(vm);
    ck_assert_uint_eq(vm->module_path->count, 0);
    ck_assert_uint_eq(live_objects(vm), before);
    object_release(vm, class);
    close_vm(vm);
}
END_TEST

START_TEST(garbage_is_freed_before_the_cap_refuses) {
    Vm *vm = vm_new(&(VmConfig){.max_memory = 64 * 1024});
    for (int i = 0; i < 10000; i++) {
        List *list = list_new(vm, 1);
        ck_assert_ptr_nonnull(list);
        list_push_owned(vm, list, object_value(list));
    }
    ck_assert_ptr_null(list_new(vm, 64 * 1024));
    ck_assert(exception_is(vm, "memory_error"));
    close_vm(vm);
}
END_TEST

Suite *cycles_suite(void) {
    Suite *suite = suite_create("cycles");
    TCase *tests = tcase_create("cycles");
    tcase_add_loop_test(tests, a_random_graph_keeps_what_is_reachable, 0, 40);
    tcase_add_loop_test(tests, a_long_chain_is_freed_without_recursion, 0, 2);
    tcase_add_test(tests, deinit_runs_once_and_finds_its_cycle_whole);
    tcase_add_test(tests, garbage_is_freed_before_the_cap_refuses);
    suite_add_tcase(suite, tests);
    return suite;
}
