/* dump.h: shows a tree, for `--dump=ast` and `debug.codedump`.
 *
 * All three forms come from the table of node kinds. In JSON the nodes are one flat array, in
 * source order, and name each other by id: a long sum would nest too deeply for most JSON readers.
 *
 *     {"version": 1, "file": "a.be", "root": 5, "nodes": [
 *       {"id": 2, "kind": "binary", "parent": 3, "span": {...}, "mark": {...},
 *        "attributes": {"operator": "+"}, "children": {"left": 0, "right": 1}}, ...]} */
#ifndef AST_DUMP_H
#define AST_DUMP_H

#include "ast/node.h"
#include "common/dump.h"

/* `root` may be any node. Running out of memory sets `out->failed`. */
void ast_dump(Buffer *out, Node *root, DumpFormat format);

#endif
