#include "clauses.h"

#include <glib.h>

#define RAMPS "/\\"
#define TEST(place, text, what) \
    { .at = (place), .symbols = (text), .kind = (what) }
#define IS(right, down, text) TEST(AT(right, down), text, TEST_CELL)
#define HERE(text) IS(0, 0, text)
#define COMPARES(right, down, how) TEST(AT(right, down), "^", how)
#define REST_OF_LOAD(right, far) \
    TEST(right, CRATES, TEST_LOAD_CRATE), TEST(right, SUPPORTS, TEST_LOAD_SUPPORT), \
        TEST(right, far, TEST_LOAD_END)
#define LOAD(way, far) IS(way, 0, CRATES), IS(way, 1, SUPPORTS), REST_OF_LOAD(2 * (way), far)
#define WRITES(what) WRITE_SYMBOL, .symbol = (what)
#define COPIES(right, down) WRITE_COPY, .source = AT(right, down)
#define PAIR(first, second) .source = (first), .operand = (second)
#define SECOND_PASS .in_second_pass = true

static Clause clauses[] = {
    /* First pass: an empty cell. */
    {"crate-falls", {HERE(" "), IS(0, -1, CRATES)}, COPIES(0, -1)},
    {"dozer-falls", {HERE(" "), IS(0, -1, "(")}, WRITES('(')},
    {"dozer-falls", {HERE(" "), IS(0, -1, ")")}, WRITES(')')},
    {"winch-up-left", {HERE(" "), IS(1, 1, "W")}, COPIES(2, 2)},
    {"winch-up-right", {HERE(" "), IS(-1, 1, "W")}, COPIES(-2, 2)},
    {"swinch-up-left", {HERE(" "), IS(1, 1, "V"), IS(2, 1, CRATES)}, COPIES(2, 1)},
    {"swinch-up-right", {HERE(" "), IS(-1, 1, "V"), IS(-2, 1, CRATES)}, COPIES(-2, 1)},
    {"winch-down-left", {HERE(" "), IS(1, -1, "M")}, COPIES(2, -2)},
    {"winch-down-right", {HERE(" "), IS(-1, -1, "M")}, COPIES(-2, -2)},
    {"swinch-down-left", {HERE(" "), IS(1, -1, "A"), IS(2, -1, CRATES)}, COPIES(2, -1)},
    {"swinch-down-right", {HERE(" "), IS(-1, -1, "A"), IS(-2, -1, CRATES)}, COPIES(-2, -1)},
    {"water-pours", {HERE(" "), IS(0, -1, "~")}, WRITES('~')},
    {"water-spreads-right", {HERE(" "), IS(-1, 0, "~"), IS(-1, 1, SUPPORTS)}, WRITES('~')},
    {"water-spreads-left", {HERE(" "), IS(1, 0, "~"), IS(1, 1, SUPPORTS)}, WRITES('~')},
    {"pack-left",
     {HERE(" "), IS(1, -1, "+"), IS(1, 0, CRATES), IS(2, 0, CRATES)},
     WRITE_SUM,
     PAIR(AT(2, 0), AT(1, 0))},
    {"pack-right",
     {HERE(" "), IS(-1, -1, "+"), IS(-1, 0, CRATES), IS(-2, 0, CRATES)},
     WRITE_SUM,
     PAIR(AT(-2, 0), AT(-1, 0))},
    {"unpack-left",
     {HERE(" "), IS(1, -1, "-"), IS(1, 0, CRATES), IS(2, 0, CRATES)},
     WRITE_DIFFERENCE,
     PAIR(AT(2, 0), AT(1, 0))},
    {"unpack-right",
     {HERE(" "), IS(-1, -1, "-"), IS(-1, 0, CRATES), IS(-2, 0, CRATES)},
     WRITE_DIFFERENCE,
     PAIR(AT(-2, 0), AT(-1, 0))},
    {"gate-left",
     {HERE(" "), IS(1, -1, "K"), IS(1, -2, CRATES), COMPARES(1, 0, TEST_LIGHTER)},
     COPIES(1, -2)},
    {"gate-right",
     {HERE(" "), IS(-1, -1, "K"), IS(-1, -2, CRATES), COMPARES(-1, 0, TEST_NO_LIGHTER)},
     COPIES(-1, -2)},
    {"belt-right", {HERE(" "), IS(-1, 1, ">"), IS(-1, 0, CRATES)}, COPIES(-1, 0)},
    {"belt-left", {HERE(" "), IS(1, 1, "<"), IS(1, 0, CRATES)}, COPIES(1, 0)},
    {"replicate", {HERE(" "), IS(0, -1, ":")}, COPIES(0, -2)},
    {"replicate-crate", {HERE(" "), IS(0, -1, ";"), IS(0, -2, CRATES)}, COPIES(0, -2)},
    {"replicate-up", {HERE(" "), IS(0, 1, "."), IS(0, 2, CRATES)}, COPIES(0, 2)},
    {"drive-right", {HERE(" "), IS(-1, 0, "("), IS(-1, 1, SUPPORTS)}, WRITES('(')},
    {"drive-left", {HERE(" "), IS(1, 0, ")"), IS(1, 1, SUPPORTS)}, WRITES(')')},
    {"climb-right", {HERE(" "), IS(0, 1, RAMPS), IS(-1, 1, "("), IS(-1, 2, SUPPORTS)}, WRITES('(')},
    {"climb-left", {HERE(" "), IS(0, 1, RAMPS), IS(1, 1, ")"), IS(1, 2, SUPPORTS)}, WRITES(')')},
    {"dozers-collide", {HERE(" "), IS(-1, 0, "("), IS(1, 0, ")")}, WRITES(' ')},
    {"push-right", {HERE(" "), LOAD(-1, "(")}, COPIES(-1, 0), .run_by = RUN_FOR_OUTSIDE},
    {"push-left", {HERE(" "), LOAD(1, ")")}, COPIES(1, 0), .run_by = RUN_FOR_OUTSIDE},

    /* A dozer. */
    {"dozer-idles", {HERE("(")}, WRITES(' '), .steps = IN_FIRST_STEP},
    {"dozer-idles", {HERE(")")}, WRITES(' '), .steps = IN_FIRST_STEP},
    {"dozer-idles", {HERE("(")}, COPIES(0, 0), .steps = IN_LATER_STEPS},
    {"dozer-idles", {HERE(")")}, COPIES(0, 0), .steps = IN_LATER_STEPS},
    {"dozer-leaves-right", {HERE("("), IS(1, 0, " (")}, WRITES(' ')},
    {"dozer-leaves-left", {HERE(")"), IS(-1, 0, " )")}, WRITES(' ')},
    {"dozer-drops", {HERE("("), IS(0, 1, " (")}, WRITES(' ')},
    {"dozer-drops", {HERE(")"), IS(0, 1, " )")}, WRITES(' ')},
    {"dozer-leaves-by-ramp", {HERE("("), IS(0, 1, RAMPS)}, WRITES(' ')},
    {"dozer-leaves-by-ramp", {HERE("("), IS(-1, 0, RAMPS)}, WRITES(' ')},
    {"dozer-leaves-by-ramp", {HERE("("), IS(1, 0, RAMPS)}, WRITES(' ')},
    {"dozer-leaves-by-ramp", {HERE(")"), IS(0, 1, RAMPS)}, WRITES(' ')},
    {"dozer-leaves-by-ramp", {HERE(")"), IS(-1, 0, RAMPS)}, WRITES(' ')},
    {"dozer-leaves-by-ramp", {HERE(")"), IS(1, 0, RAMPS)}, WRITES(' ')},
    {"turn-at-wall", {HERE("("), IS(1, 0, "=")}, WRITES(')')},
    {"turn-at-wall", {HERE("("), IS(1, 0, "*")}, WRITES(')')},
    {"turn-at-wall", {HERE(")"), IS(-1, 0, "=")}, WRITES('(')},
    {"turn-at-wall", {HERE(")"), IS(-1, 0, "*")}, WRITES('(')},
    {"turn-at-signal", {HERE("("), IS(1, -1, ",")}, WRITES(')')},
    {"turn-at-signal", {HERE(")"), IS(-1, -1, ",")}, WRITES('(')},
    {"turn-at-load", {HERE("("), LOAD(1, "=")}, WRITES(')')},
    {"turn-at-load", {HERE(")"), LOAD(-1, "=")}, WRITES('(')},

    /* Any other symbol but a crate. */
    {"stand", {HERE("^ ()" CRATES)}, COPIES(0, 0)},
    {"print-number",
     {HERE("O"), IS(0, 1, "b"), IS(0, -1, CRATES), IS(0, -2, CRATES)},
     PRINT,
     PAIR(AT(0, -2), AT(0, -1))},
    {"print-character",
     {HERE("O"), IS(0, 1, "c"), IS(0, -1, CRATES), IS(0, -2, CRATES)},
     PRINT,
     PAIR(AT(0, -2), AT(0, -1))},
    {"printer-turns-swinch", {HERE("O"), IS(-1, 0, CRATES)}, WRITES('V')},
    {"printer-turns-swinch", {HERE("O"), IS(1, 0, CRATES)}, WRITES('V')},
    {"swinch-flips-up", {HERE("A"), IS(-1, 0, CRATES)}, WRITES('V')},
    {"swinch-flips-up", {HERE("A"), IS(1, 0, CRATES)}, WRITES('V')},
    {"swinch-flips-down", {HERE("V"), IS(-1, 0, CRATES)}, WRITES('A')},
    {"swinch-flips-down", {HERE("V"), IS(1, 0, CRATES)}, WRITES('A')},

    /* A crate. */
    {"crate-rests", {HERE(CRATES), IS(0, 1, SUPPORTS)}, COPIES(0, 0)},
    {"crate-drops", {HERE(CRATES), IS(0, 1, "^" SUPPORTS)}, WRITES(' ')},
    {"belt-takes-right", {HERE(CRATES), IS(0, 1, ">"), IS(1, 0, " ")}, WRITES(' ')},
    {"belt-takes-left", {HERE(CRATES), IS(0, 1, "<"), IS(-1, 0, " ")}, WRITES(' ')},
    {"winch-takes-up-right",
     {HERE(CRATES), IS(1, -1, "W"), COMPARES(2, -2, TEST_EQUAL)},
     WRITES(' ')},
    {"winch-takes-up-left",
     {HERE(CRATES), IS(-1, -1, "W"), COMPARES(2, -2, TEST_EQUAL)},
     WRITES(' ')},
    {"winch-takes-down-right",
     {HERE(CRATES), IS(1, 1, "M"), COMPARES(2, 2, TEST_EQUAL)},
     WRITES(' ')},
    {"winch-takes-down-left",
     {HERE(CRATES), IS(-1, 1, "M"), COMPARES(-2, 2, TEST_EQUAL)},
     WRITES(' ')},
    {"swinch-takes-up", {HERE(CRATES), IS(-1, 0, "V")}, WRITES(' ')},
    {"swinch-takes-up", {HERE(CRATES), IS(1, 0, "V")}, WRITES(' ')},
    {"swinch-takes-down", {HERE(CRATES), IS(-1, 0, "A")}, WRITES(' ')},
    {"swinch-takes-down", {HERE(CRATES), IS(1, 0, "A")}, WRITES(' ')},
    {"packer-takes-far",
     {HERE(CRATES), IS(-1, -1, "+"), IS(-1, 0, CRATES)},
     WRITES(' '),
     .operand = AT(-1, 0)},
    {"packer-takes-far",
     {HERE(CRATES), IS(-1, -1, "-"), IS(-1, 0, CRATES)},
     WRITES(' '),
     .operand = AT(-1, 0)},
    {"packer-takes-far",
     {HERE(CRATES), IS(1, -1, "+"), IS(1, 0, CRATES)},
     WRITES(' '),
     .operand = AT(1, 0)},
    {"packer-takes-far",
     {HERE(CRATES), IS(1, -1, "-"), IS(1, 0, CRATES)},
     WRITES(' '),
     .operand = AT(1, 0)},
    {"packer-takes-near",
     {HERE(CRATES), IS(0, -1, "+"), IS(-1, 0, CRATES)},
     WRITES(' '),
     .operand = AT(-1, 0)},
    {"packer-takes-near",
     {HERE(CRATES), IS(0, -1, "-"), IS(-1, 0, CRATES)},
     WRITES(' '),
     .operand = AT(-1, 0)},
    {"packer-takes-near",
     {HERE(CRATES), IS(0, -1, "+"), IS(1, 0, CRATES)},
     WRITES(' '),
     .operand = AT(1, 0)},
    {"packer-takes-near",
     {HERE(CRATES), IS(0, -1, "-"), IS(1, 0, CRATES)},
     WRITES(' '),
     .operand = AT(1, 0)},

    /* Second pass. A push writes the dozer's cell, the first crate's, the others' and the far cell.
     */
    {"wall-crumbles", {HERE("*"), IS(-1, 0, ")")}, WRITES(' '), SECOND_PASS},
    {"wall-crumbles", {HERE("*"), IS(1, 0, "(")}, WRITES(' '), SECOND_PASS},
    {"printer-eats",
     {HERE(CRATES), IS(0, 1, "O"), IS(0, -1, CRATES)},
     WRITES(' '),
     SECOND_PASS,
     .runner = AT(0, 1),
     .centre = AT(0, 1),
     .operand = AT(0, -1)},
    {"printer-eats",
     {HERE(CRATES), IS(0, 2, "O"), IS(0, 1, CRATES)},
     WRITES(' '),
     SECOND_PASS,
     .runner = AT(0, 2)},
    {"push-left", {HERE(")"), LOAD(-1, " ")}, WRITES(' '), SECOND_PASS, .runner = AT(-1, 0)},
    {"push-left",
     {HERE(CRATES), IS(1, 0, ")"), IS(0, 1, SUPPORTS), REST_OF_LOAD(-1, " ")},
     WRITES(')'),
     SECOND_PASS},
    {"push-left",
     {HERE(CRATES), LOAD(1, ")"), IS(0, 1, SUPPORTS), REST_OF_LOAD(-1, " ")},
     COPIES(1, 0),
     SECOND_PASS,
     .run_by = RUN_AT_HEAD},
    {"push-left", {HERE(" "), LOAD(1, ")")}, COPIES(1, 0), SECOND_PASS, .run_by = RUN_AT_HEAD},
    {"push-right", {HERE("("), LOAD(1, " ")}, WRITES(' '), SECOND_PASS, .runner = AT(1, 0)},
    {"push-right",
     {HERE(CRATES), IS(-1, 0, "("), IS(0, 1, SUPPORTS), REST_OF_LOAD(1, " ")},
     WRITES('('),
     SECOND_PASS},
    {"push-right",
     {HERE(CRATES), LOAD(-1, "("), IS(0, 1, SUPPORTS), REST_OF_LOAD(1, " ")},
     COPIES(-1, 0),
     SECOND_PASS,
     .run_by = RUN_AT_HEAD},
    {"push-right", {HERE(" "), LOAD(-1, "(")}, COPIES(-1, 0), SECOND_PASS, .run_by = RUN_AT_HEAD},
    {"crate-killer", {HERE(CRATES), IS(-1, 0, "C")}, WRITES(' '), SECOND_PASS},
    {"crate-killer", {HERE(CRATES), IS(1, 0, "C")}, WRITES(' '), SECOND_PASS},
    {"crate-killer", {HERE(CRATES), IS(0, -1, "C")}, WRITES(' '), SECOND_PASS},
    {"crate-killer", {HERE(CRATES), IS(0, 1, "C")}, WRITES(' '), SECOND_PASS},
    {"furnace-burns", {HERE("^"), IS(-1, 0, "F")}, WRITES(' '), SECOND_PASS},
    {"furnace-burns", {HERE("^"), IS(1, 0, "F")}, WRITES(' '), SECOND_PASS},
    {"furnace-burns", {HERE("^"), IS(0, -1, "F")}, WRITES(' '), SECOND_PASS},
    {"furnace-burns", {HERE("^"), IS(0, 1, "F")}, WRITES(' '), SECOND_PASS},
};

enum { CLAUSE_COUNT = G_N_ELEMENTS(clauses) };
G_STATIC_ASSERT((int)CLAUSE_COUNT <= MAX_CLAUSES);

static const Clause *by_symbol[128][CLAUSE_COUNT + 1];
static Symbols heavier_than[128];

static void complete(Clause *clause) {
    clause->index = (int)(clause - clauses);
    while (clause->test_count < MAX_TESTS && clause->tests[clause->test_count].symbols) {
        Test *test = &clause->tests[clause->test_count];
        test->set = symbols_of(test->symbols);
        if (test_is_relation(test)) {
            clause->relation = clause->test_count;
            clause->operand = test->at;
        }
        clause->test_count++;
    }
    clause->results = clause->effect == WRITE_SYMBOL ? symbols_only(clause->symbol)
                      : clause->effect == WRITE_COPY ? ANY_SYMBOL
                      : clause->effect == PRINT      ? (Symbols){0, 0}
                                                     : symbols_of(CRATES);
    for (const Test *test = clause->tests; test < clause->tests + clause->test_count; test++)
        if (clause->effect == WRITE_COPY && test->kind == TEST_CELL && test->at == clause->source)
            clause->results = test->set;
}

void clauses_prepare(void) {
    for (int i = 0; i < CLAUSE_COUNT; i++)
        complete(&clauses[i]);
    for (int symbol = ' '; symbol < 128; symbol++) {
        const Clause **next = by_symbol[symbol];
        for (int i = CLAUSE_COUNT - 1; i >= 0; i--)
            if (symbols_have(clauses[i].tests[0].set, (char)symbol))
                *next++ = &clauses[i];
        for (int other = ' '; other < 128; other++)
            if (weight_of((char)symbol) < weight_of((char)other))
                heavier_than[symbol] = symbols_or(heavier_than[symbol], symbols_only((char)other));
    }
}

const Clause *clause_at(int index) {
    return index < CLAUSE_COUNT ? &clauses[index] : NULL;
}

const Clause *const *clauses_for(char symbol) {
    return by_symbol[(int)symbol];
}

Symbols test_partners(const Test *test, char source) {
    Symbols heavier = heavier_than[(int)source];
    if (test->kind == TEST_EQUAL)
        return symbols_only(source);
    return test->kind == TEST_LIGHTER ? heavier : symbols_not(heavier);
}

bool clause_always_follows(const Clause *later, const Clause *earlier) {
    if (later->in_second_pass != earlier->in_second_pass)
        return later->in_second_pass;
    if (!later->in_second_pass)
        return later->index > earlier->index;
    /* Columns are in order only within a row: a load may go round the end of one. */
    if (later->run_by != RUN_AT_PLACE || earlier->run_by != RUN_AT_PLACE ||
        later->runner % ROW != earlier->runner % ROW)
        return false;
    return later->runner != earlier->runner ? later->runner > earlier->runner
                                            : later->index > earlier->index;
}
