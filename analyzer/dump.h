/* dump.h: shows what the analyzer learnt, for `--dump=scopes`.
 *
 * It shows each scope with its variables and their slots, each function with the chains by which
 * it captures, and what each name in the source refers to. In JSON these are four flat arrays:
 *
 *     "functions"   node, name, parent, scope, parameter_count, frame_size, captures
 *     "scopes"      id, node, kind, parent, function, first_slot, slot_count, span
 *     "variables"   id, name, kind, origin, scope, slot, captured, hoisted, declaration
 *     "names"       node, name, access, resolution, variable, upvalue, span
 *
 * A function is known by the id of its node in the dump of the tree. A capture has `variable`,
 * `from` ("slot" or "upvalue") and `index`, which say where the parent function holds it. */
#ifndef ANALYZER_DUMP_H
#define ANALYZER_DUMP_H

#include "analyzer/analyze.h"
#include "common/dump.h"

/* `tree` has been analysed, with or without errors. Running out of memory sets `out->failed`. */
void scopes_dump(Buffer *out, const Tree *tree, const Analysis *analysis, DumpFormat format);

#endif
