/*
 * The rules of legacy RUBE as data, so that situations can be built from them and faults put into
 * them. They restate the tables of docs/rube.md, and proof.c holds them to the engine's writes.
 *
 * A clause is one way in which a rule writes one cell. A rule with an "or" in it has a clause for
 * each side, and a rule that writes several cells has a clause for each. Places are offsets from
 * the address of the cell that is written.
 */
#ifndef EXHAUSTIVE_RUBE_CLAUSES_H
#define EXHAUSTIVE_RUBE_CLAUSES_H

#include "symbols.h"

enum { ROW = 80, BUFFER = 50 * ROW, MAX_TESTS = 10, MAX_CLAUSES = 104, MAX_LOADS = 2 };

#define AT(right, down) ((right) + ROW * (down))

typedef enum {
    TEST_CELL,       /* the cell at `at` is one of the symbols */
    TEST_LOAD_CRATE, /* these three follow the rest of a load outwards from `at`... */
    TEST_LOAD_SUPPORT,
    TEST_LOAD_END, /* ...and then ask about its far cell */
    TEST_LIGHTER,  /* the clause's `source` weighs less than the cell at `at` */
    TEST_NO_LIGHTER,
    TEST_EQUAL, /* the cell at `at` is the same as the one written */
} TestKind;

typedef struct {
    int at;
    const char *symbols; /* for symbols_of */
    TestKind kind;
    Symbols set;
} Test;

typedef enum { WRITE_SYMBOL, WRITE_COPY, WRITE_SUM, WRITE_DIFFERENCE, PRINT } Effect;

typedef enum { IN_ANY_STEP, IN_FIRST_STEP, IN_LATER_STEPS } Steps;

/* The cell being run when the write is made. In the second pass, that decides the order. */
typedef enum {
    RUN_AT_PLACE,    /* the one at `runner` */
    RUN_AT_HEAD,     /* the load's crate next to the dozer */
    RUN_FOR_OUTSIDE, /* the one written, but only when that crate is outside the area */
} Runner;

typedef struct {
    const char *rule;
    Test tests[MAX_TESTS]; /* the first is of the cell written */
    Effect effect;
    char symbol;
    int source;  /* what is copied, or the first of two operands */
    int operand; /* the second, or 0 if there is no table of values */
    Steps steps;
    bool in_second_pass;
    Runner run_by;
    int runner;

    int index, test_count;
    Symbols results; /* all that it can write */
    int relation;    /* the test that compares two cells, or 0 */
    int centre;      /* of the square of cells that count as its bystanders */
} Clause;

/* Call it once, before the rest. */
void clauses_prepare(void);

/* In the order of docs/rube.md. NULL follows the last. */
const Clause *clause_at(int index);

/* Those that can write over this symbol, from the last to the first, and then NULL. */
const Clause *const *clauses_for(char symbol);

static inline bool test_is_relation(const Test *test) {
    return test->kind >= TEST_LIGHTER;
}

/* The way in which a load is followed. */
static inline int test_way(const Test *test) {
    return test->at > 0 ? 1 : -1;
}

/* The place that it reads, `along` cells from where a load's test starts. */
static inline int test_place(const Test *test, int along) {
    return test->at + along * test_way(test) + (test->kind == TEST_LOAD_SUPPORT ? ROW : 0);
}

/* What the cell of a relation may hold, if the clause's `source` holds `source`. */
Symbols test_partners(const Test *test, char source);

static inline bool clause_is_for_step(const Clause *clause, bool is_first_step) {
    return clause->steps != (is_first_step ? IN_LATER_STEPS : IN_FIRST_STEP);
}

static inline bool clause_has_load(const Clause *clause) {
    return clause->tests[clause->test_count - 1].kind == TEST_LOAD_END;
}

/* When a cell is run twice, only another write of the first pass can undo the first run's. */
static inline bool clause_can_lose_second_run(const Clause *clause) {
    return !clause->in_second_pass && clause->effect != PRINT;
}

/*
 * A cell that no clause writes is empty after the first step, and unchanged after a later one. For
 * a dozer it is the other way round, so that a fault in dozer-idles shows.
 */
static inline bool keeps_unwritten(char symbol, bool is_first_step) {
    return (symbol == '(' || symbol == ')') == is_first_step;
}

/* Where both write a cell, `later` comes after `earlier` wherever on the playfield that is. */
bool clause_always_follows(const Clause *later, const Clause *earlier);

#endif
