#include "situation.h"

#include <glib.h>

void situation_clear(Situation *situation) {
    while (situation->count > 0)
        situation->excluded[REACH + situation->places[--situation->count]] = (Symbols){0, 0};
    situation->is_impossible = false;
}

Symbols situation_allows(const Situation *situation, int place) {
    if (place < -REACH || place >= REACH)
        return ANY_SYMBOL;
    return symbols_not(situation->excluded[REACH + place]);
}

void situation_require(Situation *situation, int place, Symbols set) {
    g_assert(place >= -REACH && place < REACH);
    Symbols *excluded = &situation->excluded[REACH + place];
    bool was_free = !symbols_meet(*excluded, ANY_SYMBOL);
    *excluded = symbols_or(*excluded, symbols_not(set));
    if (was_free && symbols_meet(*excluded, ANY_SYMBOL))
        situation->places[situation->count++] = place;
    situation->is_impossible |= symbols_within(ANY_SYMBOL, *excluded);
}

void situation_relate(Situation *situation, const Clause *clause, bool passes) {
    const Test *test = &clause->tests[clause->relation];
    Symbols sources = {0, 0}, partners = {0, 0};
    Symbols may_be_source = situation_allows(situation, clause->source);
    Symbols may_be_partner = situation_allows(situation, test->at);
    for (int code = ' '; code < 128; code++) {
        char source = (char)code;
        if (!symbols_have(may_be_source, source))
            continue;
        Symbols fitting = test_partners(test, source);
        fitting = symbols_and(may_be_partner, passes ? fitting : symbols_not(fitting));
        if (symbols_meet(fitting, ANY_SYMBOL))
            sources = symbols_or(sources, symbols_only(source));
        partners = symbols_or(partners, fitting);
    }
    situation_require(situation, clause->source, sources);
    situation_require(situation, test->at, partners);
}

/* What the faulty test must read to go wrong. */
static Symbols misread(const Fault *fault) {
    const Test *test = &fault->clause->tests[fault->test];
    if (fault->kind == FAULT_SYMBOL || fault->kind == FAULT_VALUE)
        return symbols_only(fault->symbol);
    if (test_is_relation(test))
        return ANY_SYMBOL;
    /* The first pass changes no other symbol, and only an empty cell can become another. */
    Symbols changing = symbols_of(" ()OAV" CRATES);
    if (fault->kind == FAULT_NEW_FRAME)
        return symbols_meet(test->set, changing) ? changing : symbols_only(' ');
    return symbols_not(test->set);
}

/* A load also differs when it goes on past a far cell that was taken for one of its crates. */
static bool ends_at_fault(const Fault *fault, const Test *test) {
    return fault->kind == FAULT_SYMBOL && test->kind == TEST_LOAD_CRATE &&
           symbols_have(test[2].set, fault->symbol);
}

/* A load takes in all of the line of crates that a fault needs beside the cell. */
static int crates_in_line(const Fault *fault, const Test *test) {
    if (!fault || fault->kind != FAULT_STACK || side_way(fault_side(fault)) != test_way(test))
        return 0;
    return fault_distance(fault) + 1 - abs(test->at);
}

static void add_tests(Situation *situation, const Clause *clause, const Fault *fault, Shape shape) {
    int length = 0, loads = 0;
    for (int index = 0; index < clause->test_count; index++) {
        const Test *test = &clause->tests[index];
        bool is_faulty = fault && fault->test == index;
        if (test->kind == TEST_LOAD_CRATE)
            length = shape.lengths[loads++] + crates_in_line(fault, test);
        if (test->kind != TEST_LOAD_CRATE && test->kind != TEST_LOAD_SUPPORT) {
            situation_require(situation, test_place(test, test->kind == TEST_LOAD_END ? length : 0),
                              is_faulty ? misread(fault) : test->set);
            continue;
        }
        if (is_faulty && ends_at_fault(fault, test)) {
            situation_require(situation, test_place(test + 1, length), test[1].set);
            is_faulty = false;
        }
        situation->is_impossible |= is_faulty && shape.along >= length;
        for (int along = 0; along < length; along++)
            situation_require(situation, test_place(test, along),
                              is_faulty && along == shape.along ? misread(fault) : test->set);
    }
}

void situation_add_clause(Situation *situation, const Clause *clause, Shape shape) {
    add_tests(situation, clause, NULL, shape);
    if (clause->relation)
        situation_relate(situation, clause, true);
}

void situation_add_fault(Situation *situation, const Fault *fault, Shape shape) {
    const Clause *clause = fault->clause;
    Symbols symbol = symbols_only(fault->symbol);
    if (fault->kind == FAULT_LOAD) {
        bool is_support =
            fault->test != NO_TEST && clause->tests[fault->test].kind == TEST_LOAD_SUPPORT;
        shape.along = load_length(fault->which);
        shape.lengths[0] = shape.along + (is_support ? 1 : 0);
    }
    add_tests(situation, clause, fault, shape);
    if (fault->kind == FAULT_BYSTANDER || fault->kind == FAULT_NEAR_MISS) {
        situation_require(situation, bystander_place(clause, fault->which), symbol);
    } else if (fault->kind == FAULT_VALUE) {
        situation_require(situation, clause->source, symbols_only(CRATES[fault->which]));
        situation_require(situation, clause->operand, symbol);
    } else if (fault->kind == FAULT_STACK) {
        /* The rest of a taller stack is out of every rule's sight. */
        for (int i = 1;
             i <= MIN(fault_distance(fault), REACH / abs(side_way(fault_side(fault))) - 1); i++)
            situation_require(situation, i * side_way(fault_side(fault)), symbols_of(CRATES));
    } else if (fault->kind == FAULT_ORDER) {
        situation_add_clause(situation, clause_at(fault->which),
                             (Shape){.lengths = {shape.along, shape.lengths[1]}});
    }
    if (clause->relation && (fault->test != clause->relation || fault->kind == FAULT_NEAR_MISS))
        situation_relate(situation, clause, fault->test != clause->relation);
}
