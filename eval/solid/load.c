/* load.c: builds the values of a solid, trusting none of it.
 *
 * A fault in the bytes makes every later read give zero, which is nil or an empty object, so the
 * loader runs to its end and asks once. Only an exception cuts it short. */
#include "ast/image_coding.h"
#include "eval/solid/solid.h"
#include "runtime/bytes.h"
#include "runtime/error.h"
#include "runtime/globals.h"
#include "runtime/instance.h"
#include "runtime/list.h"
#include "runtime/member.h"
#include "runtime/module.h"
#include "runtime/range.h"

typedef struct Loader {
    Vm *vm;
    ImageReader in;
    const char *path;
    List *objects; /* by number */
    Map *missing;  /* the names of the globals that are used, and did not exist */
} Loader;

static Value read_value(Loader *loader);

static Value reject(Loader *loader) {
    image_reject(&loader->in);
    return nil_value();
}

/* Each item takes at least a byte, so a short solid cannot ask for a large table. */
static size_t read_count(Loader *loader) {
    return (size_t)image_read_number(&loader->in, loader->in.rest.length);
}

static String *read_name(Loader *loader) {
    return string_intern(loader->vm, image_read_text(&loader->in));
}

/* Takes over `object`, which may be `raised()`, and gives it its number. */
static bool keep(Loader *loader, Value object) {
    return list_push_owned(loader->vm, loader->objects, object);
}

static Value retain_if(bool succeeded, Value value) {
    return succeeded ? retain(value) : raised();
}

static bool read_into(Loader *loader, Value *place) {
    Value value = read_value(loader);
    if (!is_raised(value)) store(loader->vm, place, value);
    return !is_raised(value);
}

/* Data */

static Value read_bytes(Loader *loader) {
    bool is_fixed = image_read_number(&loader->in, 1);
    Text text = image_read_text(&loader->in);
    Bytes *bytes = bytes_new(loader->vm, text.length);
    if (!keep(loader, object_value(bytes))) return raised();
    if (text.length > 0) memcpy(bytes->data, text.bytes, text.length);
    bytes->size = text.length;
    bytes->kind = is_fixed ? BYTES_FIXED : BYTES_GROWABLE;
    return retain(object_value(bytes));
}

static Value read_range(Loader *loader) {
    Value range = range_new(loader->vm, 0, 0);
    bool succeeded = keep(loader, range);
    for (size_t i = 0; succeeded && i <= RANGE_STEP; i++)
        succeeded = read_into(loader, &range_fields(loader->vm, range)[i]);
    return retain_if(succeeded, range);
}

static Value read_list(Loader *loader) {
    List *list = list_new(loader->vm, 0);
    bool succeeded = keep(loader, object_value(list));
    for (size_t left = read_count(loader); succeeded && left > 0 && !loader->in.is_invalid; left--)
        succeeded = list_push_owned(loader->vm, list, read_value(loader));
    return retain_if(succeeded, object_value(list));
}

static bool read_entries(Loader *loader, Map *map, bool has_names) {
    Vm *vm = loader->vm;
    bool succeeded = true;
    for (size_t left = read_count(loader); succeeded && left > 0 && !loader->in.is_invalid;
         left--) {
        Value key = has_names ? object_value(read_name(loader)) : read_value(loader);
        if (is_raised(key)) return false;
        Value value = is_nil(key) ? reject(loader) : nil_value();
        succeeded = is_nil(key) || (read_into(loader, &value) && map_set(vm, map, key, value));
        release(vm, value);
        release(vm, key);
    }
    return succeeded;
}

static Value read_map(Loader *loader) {
    Map *map = map_new(loader->vm, 0);
    return retain_if(keep(loader, object_value(map)) && read_entries(loader, map, false),
                     object_value(map));
}

static Value read_module(Loader *loader) {
    Module *module = module_new(loader->vm, NULL);
    Value name = keep(loader, object_value(module)) ? read_value(loader) : raised();
    if (is_raised(name)) return name;
    if (is_string(name)) {
        module->name = name.as.string;
    } else {
        release(loader->vm, name);
    }
    return retain_if(read_entries(loader, module->members, true), object_value(module));
}

static bool read_member(Loader *loader, Class *class) {
    static const MemberKind kinds[] = {[SOLID_VARIABLE] = MEMBER_VARIABLE,
                                       [SOLID_METHOD] = MEMBER_METHOD,
                                       [SOLID_STATIC] = MEMBER_STATIC};
    String *name = read_name(loader);
    MemberKind kind = kinds[image_read_number(&loader->in, SOLID_STATIC)];
    Member *member = name ? class_declare(loader->vm, class, name, kind) : NULL;
    object_release(loader->vm, name);
    return member && read_into(loader, &member->value);
}

static Value read_class(Loader *loader) {
    String *name = read_name(loader);
    size_t count = read_count(loader);
    Class *class = name ? class_new(loader->vm, name, count) : NULL;
    object_release(loader->vm, name);
    bool succeeded = keep(loader, object_value(class));
    for (; succeeded && count > 0 && !loader->in.is_invalid; count--)
        succeeded = read_member(loader, class);
    return retain_if(succeeded, object_value(class));
}

/* Functions */

typedef struct Names {
    Vm *vm;
    Map *globals;
} Names;

/* A function sees only the globals that it saw when it was written. Else `x = 1`, which made a
 * local then, could now assign to a global of the host. */
static BindingKind find_name(void *context, Text name) {
    const Names *names = context;
    if (map_peek(names->vm, names->globals, name)) return BINDING_GLOBAL;
    return map_peek(names->vm, names->vm->builtins, name) ? BINDING_BUILTIN : BINDING_UNDECLARED;
}

static bool read_globals(Loader *loader, Map *globals) {
    Vm *vm = loader->vm;
    bool succeeded = true;
    for (size_t left = read_count(loader); succeeded && left > 0 && !loader->in.is_invalid;
         left--) {
        String *name = read_name(loader);
        succeeded = name && map_set(vm, globals, string_value(name), nil_value()) &&
                    (global_find(vm, string_text(name)) ||
                     map_set(vm, loader->missing, string_value(name), nil_value()));
        object_release(vm, name);
    }
    return succeeded;
}

/* The program of the next image, or nil. */
static Value read_program(Loader *loader, Map *globals) {
    Tree *tree = NULL;
    ImageStatus status = load_tree(loader->vm, image_read_text(&loader->in), loader->path, &tree);
    if (status == IMAGE_OUT_OF_MEMORY) return raise_out_of_memory(loader->vm);
    if (status != IMAGE_OK) return reject(loader);
    Names names = {loader->vm, globals};
    return compile_tree(loader->vm, tree,
                        &(AnalyzeOptions){.known = {.find = find_name, .context = &names}}, 0);
}

static const Node *first_of(NodeList nodes) {
    return nodes.count > 0 ? nodes.items[0] : NULL;
}

/* Undoes one level of `image_write_part`. NULL if the tree has some other shape. */
static const Node *function_within(const Node *outer) {
    const Node *body = outer ? outer->as.function.body : NULL;
    const Node *node =
        body && body->kind == NODE_BLOCK ? first_of(body->as.block.statements) : NULL;
    if (node && node->kind == NODE_CLASS) node = first_of(node->as.class.members);
    if (node && node->kind == NODE_METHOD) return node->as.declarator.value;
    if (!node || node->kind != NODE_RETURN) return NULL;
    node = node->as.leave.value;
    return node && (node->kind == NODE_FUNCTION || node->kind == NODE_LAMBDA) ? node : NULL;
}

/* The wrapping around the function is never run. The cells come with the links. */
static Value closure_from(Loader *loader, Value program, bool is_whole, String *name) {
    const Node *root = program.as.closure->function->node;
    const Node *node = is_whole ? root : function_within(function_within(root));
    if (!node) return reject(loader);
    Function *function = node->cache.pointer;
    if (!list_push(loader->vm, function->unit->constants, string_value(name))) return raised();
    function->name = name;
    Closure *closure = closure_new(loader->vm, function);
    for (uint32_t i = 0; closure && i < function->capture_count; i++) closure->cells[i] = NULL;
    return retain_if(keep(loader, object_value(closure)), object_value(closure));
}

static Value read_function(Loader *loader) {
    Vm *vm = loader->vm;
    String *name = read_name(loader);
    Map *globals = name ? map_new(vm, 0) : NULL;
    Value function = raised();
    if (globals && read_globals(loader, globals)) {
        bool is_whole = image_read_number(&loader->in, 1);
        Value program = read_program(loader, globals);
        function = program;
        if (program.tag == TAG_CLOSURE) {
            function = closure_from(loader, program, is_whole, name);
            release(vm, program);
        }
    }
    object_release(vm, globals);
    object_release(vm, name);
    return function;
}

/* What lies outside the solid */

static Value raise_missing(Vm *vm, const char *kind, const String *name) {
    return raise_error(vm, "import_error", "solidified code needs the %s '%s', which is missing",
                       kind, name->bytes);
}

static Value find_outside(Vm *vm, SolidTag tag, String *name) {
    if (tag == SOLID_GLOBAL) {
        const Global *global = global_find(vm, string_text(name));
        return global ? retain(global->value) : raise_missing(vm, "global", name);
    }
    if (tag == SOLID_BUILTIN) {
        const Value *builtin = map_peek(vm, vm->builtins, string_text(name));
        return builtin ? retain(*builtin) : raise_missing(vm, "builtin", name);
    }
    Value module = raised();
    Truth found = import_module(vm, name, true, &module);
    if (found == TRUTH_FALSE) return raise_missing(vm, "module", name);
    return found == TRUTH_TRUE ? module : raised();
}

static Value read_outside(Loader *loader, SolidTag tag) {
    Vm *vm = loader->vm;
    String *name = read_name(loader);
    if (!name) return raised();
    Value value = loader->in.is_invalid ? nil_value() : find_outside(vm, tag, name);
    object_release(vm, name);
    if (tag != SOLID_IMPORT_MEMBER || is_raised(value) || loader->in.is_invalid) return value;

    name = read_name(loader);
    Value member = name ? member_get(vm, value, name) : raised();
    object_release(vm, name);
    release(vm, value);
    return member;
}

static Value read_again(Loader *loader) {
    uint64_t number = image_read_number(&loader->in, UINT32_MAX);
    if (number >= loader->objects->count || loader->in.is_invalid) return reject(loader);
    return retain(loader->objects->items[number]);
}

static Value read_cell(Loader *loader) {
    Cell *cell = cell_new(loader->vm, nil_value());
    return retain_if(keep(loader, object_value(cell)) && read_into(loader, &cell->value),
                     object_value(cell));
}

static Value read_value_or_cell(Loader *loader) {
    ImageReader *in = &loader->in;
    if (c_stack_is_low(loader->vm)) return raise_stack_overflow(loader->vm);
    SolidTag tag = (SolidTag)image_read_number(in, SOLID_IMPORT_MEMBER);
    switch (tag) {
    case SOLID_NIL: return nil_value();
    case SOLID_BOOL: return bool_value(image_read_number(in, 1));
    case SOLID_INT: return int_value(image_read_signed(in, UINT64_MAX));
    case SOLID_REAL: return real_value(image_read_real(in));
    case SOLID_STRING: return object_value(read_name(loader));
    case SOLID_BYTES: return read_bytes(loader);
    case SOLID_RANGE: return read_range(loader);
    case SOLID_LIST: return read_list(loader);
    case SOLID_MAP: return read_map(loader);
    case SOLID_MODULE: return read_module(loader);
    case SOLID_CLASS: return read_class(loader);
    case SOLID_FUNCTION: return read_function(loader);
    case SOLID_CELL: return read_cell(loader);
    case SOLID_AGAIN: return read_again(loader);
    default: return read_outside(loader, tag);
    }
}

/* A script must never get hold of a cell. */
static Value read_value(Loader *loader) {
    Value value = read_value_or_cell(loader);
    if (value.tag != TAG_CELL) return value;
    release(loader->vm, value);
    return reject(loader);
}

/* Links */

static bool link_base(Loader *loader, Class *class) {
    Value base = read_value(loader);
    if (is_raised(base) || is_nil(base)) return is_nil(base);
    bool is_set = class_set_base(loader->vm, class, base);
    release(loader->vm, base);
    return is_set;
}

static bool link_owner(Loader *loader, Function *function) {
    Value owner = read_value(loader);
    if (!list_push_owned(loader->vm, function->unit->constants, owner)) return false;
    if (owner.tag == TAG_CLASS) function->owner = owner.as.class;
    if (!function->owner && function->node->as.function.scope->class_alias) reject(loader);
    return true;
}

static bool read_cells(Loader *loader, Map *cells) {
    Vm *vm = loader->vm;
    bool succeeded = true;
    for (size_t left = read_count(loader); succeeded && left > 0 && !loader->in.is_invalid;
         left--) {
        String *name = read_name(loader);
        Value cell = name ? read_value_or_cell(loader) : raised();
        succeeded = !is_raised(cell) && map_set(vm, cells, string_value(name), cell);
        if (!is_raised(cell)) release(vm, cell);
        object_release(vm, name);
    }
    return succeeded;
}

static bool link_cells(Loader *loader, Closure *closure) {
    Map *cells = map_new(loader->vm, 0);
    bool succeeded = cells && read_cells(loader, cells);
    for (uint32_t i = 0; succeeded && i < closure->function->capture_count; i++) {
        const Value *cell =
            map_peek(loader->vm, cells, function_capture_name(closure->function, i));
        if (cell && cell->tag == TAG_CELL) {
            closure->cells[i] = retain(*cell).as.cell;
        } else {
            reject(loader);
        }
    }
    object_release(loader->vm, cells);
    return succeeded;
}

static bool link_object(Loader *loader, Value object) {
    if (object.tag == TAG_CLASS) return link_base(loader, object.as.class);
    if (object.tag != TAG_CLOSURE) return true;
    Function *function = object.as.closure->function->node->cache.pointer;
    return link_owner(loader, function) && link_cells(loader, object.as.closure);
}

/* The globals are set only when all is known to be well, so a failure leaves none behind. */
static bool supply_globals(Loader *loader, const Map *held) {
    Vm *vm = loader->vm;
    const Map *missing = loader->missing;
    for (uint32_t i = 0; i < missing->count; i++) {
        String *name = missing->entries[i].key.as.string;
        if (!map_find_string(vm, held, name)) return !is_raised(raise_missing(vm, "global", name));
    }
    for (uint32_t i = 0; i < missing->count; i++) {
        String *name = missing->entries[i].key.as.string;
        if (!global_set(vm, string_text(name), map_find_string(vm, held, name)->value))
            return false;
    }
    return true;
}

static bool read_all(Loader *loader, Value *root) {
    if (!read_into(loader, root)) return false;
    for (uint32_t i = 0; i < loader->objects->count; i++) {
        if (!link_object(loader, loader->objects->items[i])) return false;
    }
    Map *held = map_new(loader->vm, 0);
    uint32_t linked = loader->objects->count;
    bool succeeded = held && read_entries(loader, held, true);
    if (loader->in.rest.length > 0 || loader->objects->count != linked) reject(loader);
    succeeded = succeeded && !loader->in.is_invalid && supply_globals(loader, held);
    object_release(loader->vm, held);
    return succeeded;
}

bool solid_is(Text bytes) {
    return image_starts_with(bytes, SOLID_MAGIC);
}

Value solid_load_any(Vm *vm, Text bytes, const char *path, Refusal *refusal) {
    Loader loader = {.vm = vm, .path = path};
    ImageStatus status = image_open(&loader.in, bytes, SOLID_MAGIC);
    if (status != IMAGE_OK) return refuse_image(vm, status, refusal);
    loader.objects = list_new(vm, 0);
    loader.missing = map_new(vm, 0);
    Value root = nil_value();
    bool succeeded = loader.objects && loader.missing && read_all(&loader, &root);
    for (uint32_t i = 0; !succeeded && loader.missing && i < loader.missing->count; i++)
        global_undefine(vm, string_text(loader.missing->entries[i].key.as.string));
    object_release(vm, loader.objects);
    object_release(vm, loader.missing);
    if (succeeded) return root;
    release(vm, root);
    if (vm->exception.kind != EXCEPTION_NONE) return raised();
    return refuse_image(vm, IMAGE_INVALID, refusal);
}

Value solid_load(Vm *vm, Text bytes, const char *path, Refusal *refusal) {
    Value value = solid_load_any(vm, bytes, path, refusal);
    if (is_raised(value) || refusal->cause || value.tag == TAG_CLOSURE) return value;
    release(vm, value);
    return refuse_image(vm, IMAGE_INVALID, refusal);
}
