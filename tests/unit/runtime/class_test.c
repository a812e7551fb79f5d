/* class_test.c: what caches rely on: a layout never changes, and its number is never reused. */
#include "runtime/class.h"

#include "runtime/error.h"
#include "runtime/instance.h"
#include "tests/unit/runtime/fixture.h"

START_TEST(a_new_base_renews_the_layouts_below_it) {
    Vm *vm = open_vm();
    Class *root = pair_class(vm, NULL), *middle = pair_class(vm, NULL),
          *leaf = pair_class(vm, NULL);
    ck_assert(class_set_base(vm, leaf, object_value(middle)));
    Value early = instance_new(vm, leaf);
    uint64_t root_id = class_layout(vm, root)->id;

    ck_assert(class_set_base(vm, middle, object_value(root)));
    Value late = instance_new(vm, leaf);
    ck_assert_uint_eq(early.as.instance->layout->field_count, 4);
    ck_assert_uint_eq(late.as.instance->layout->field_count, 6);
    ck_assert_uint_ne(early.as.instance->layout->id, late.as.instance->layout->id);
    ck_assert_uint_eq(class_layout(vm, root)->id, root_id);

    void *all[] = {early.as.object, late.as.object, root, middle, leaf};
    for (size_t i = 0; i < COUNT_OF(all); i++) object_release(vm, all[i]);
    close_vm(vm);
}
END_TEST

START_TEST(a_redeclared_variable_hides_the_inherited_one) {
    Vm *vm = open_vm();
    Class *base = pair_class(vm, NULL), *derived = pair_class(vm, NULL);
    ck_assert(class_set_base(vm, derived, object_value(base)));
    const Layout *layout = class_layout(vm, derived);
    String *name = base->members[1].name;
    ck_assert_uint_eq(layout_find(vm, layout, name)->field, 3);
    ck_assert_uint_eq(layout_find(vm, layout->base, name)->field, 1);
    ck_assert_ptr_null(layout->field_names[1]);
    ck_assert_ptr_eq(layout->field_names[3], name);

    ck_assert(!class_set_base(vm, base, object_value(derived)));
    ck_assert(exception_is(vm, "type_error"));
    object_release(vm, base);
    object_release(vm, derived);
    close_vm(vm);
}
END_TEST

Suite *class_suite(void) {
    Suite *suite = suite_create("class");
    TCase *tests = tcase_create("class");
    tcase_add_test(tests, a_new_base_renews_the_layouts_below_it);
    tcase_add_test(tests, a_redeclared_variable_hides_the_inherited_one);
    suite_add_tcase(suite, tests);
    return suite;
}
