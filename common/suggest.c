#include "common/suggest.h"

#include <stdint.h>

enum { CASE_COST = 1, EDIT_COST = 2, LONGEST_NAME = 64 };

Suggestion suggest_for(Text wanted) {
    return (Suggestion){.wanted = wanted, .best_cost = SIZE_MAX};
}

static int lower_case(char letter) {
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

static size_t change_cost(char from, char to) {
    if (from == to) return 0;
    return lower_case(from) == lower_case(to) ? CASE_COST : EDIT_COST;
}

static bool differ_only_in_case(Text a, Text b) {
    if (a.length != b.length) return false;
    for (size_t i = 0; i < a.length; i++) {
        if (lower_case(a.bytes[i]) != lower_case(b.bytes[i])) return false;
    }
    return true;
}

/* The cheapest way from `a` to `b`, or anything above `limit` once that is sure to be passed.
 * `row[j]` is the cost from the first `i` letters of `a` to the first `j` of `b`. */
static size_t edit_cost(Text a, Text b, size_t limit) {
    size_t rows[3][LONGEST_NAME + 1];
    for (size_t j = 0; j <= b.length; j++) rows[0][j] = j * EDIT_COST;
    for (size_t i = 1; i <= a.length; i++) {
        size_t *row = rows[i % 3], *above = rows[(i + 2) % 3], *two_above = rows[(i + 1) % 3];
        size_t cheapest = row[0] = i * EDIT_COST;
        for (size_t j = 1; j <= b.length; j++) {
            row[j] = smaller(above[j - 1] + change_cost(a.bytes[i - 1], b.bytes[j - 1]),
                             smaller(above[j], row[j - 1]) + EDIT_COST);
            bool is_swap = i > 1 && j > 1 && a.bytes[i - 1] == b.bytes[j - 2] &&
                           a.bytes[i - 2] == b.bytes[j - 1];
            if (is_swap) row[j] = smaller(row[j], two_above[j - 2] + EDIT_COST);
            cheapest = smaller(cheapest, row[j]);
        }
        if (cheapest > limit) return cheapest;
    }
    return rows[a.length % 3][b.length];
}

bool suggest_consider(Suggestion *suggestion, Text candidate) {
    Text wanted = suggestion->wanted;
    if (wanted.length > LONGEST_NAME || candidate.length > LONGEST_NAME) return false;
    if (candidate.length == 0 || text_equal(wanted, candidate)) return false;

    size_t a_third = (wanted.length + candidate.length + 3) * EDIT_COST / 6;
    size_t limit = smaller(a_third, suggestion->best_cost - 1);
    size_t shorter = smaller(wanted.length, candidate.length);
    if ((wanted.length + candidate.length - 2 * shorter) * EDIT_COST > limit) return false;

    size_t cost =
        differ_only_in_case(wanted, candidate) ? CASE_COST : edit_cost(wanted, candidate, limit);
    if (cost > limit) return false;
    suggestion->best = candidate;
    suggestion->best_cost = cost;
    return true;
}
