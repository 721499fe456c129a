#include "score.h"

static uint8_t first_status(Situation *scratch, const Fault *fault) {
    Equivalence in_first_step = equivalence_of(scratch, fault, true);
    if (in_first_step == MAY_SHOW)
        return UNCAUGHT;
    Equivalence later = equivalence_of(scratch, fault, false);
    return later == MAY_SHOW ? UNCAUGHT_LATER : (uint8_t)(EQUIVALENT + MIN(in_first_step, later));
}

Score *score_new(void) {
    clauses_prepare();
    size_t limit = fault_number_limit();
    Score *score = g_new0(Score, 1);
    score->statuses = g_new0(uint8_t, limit);
    Situation *scratch = g_new0(Situation, 1);
    for (size_t number = 0; number < limit; number++) {
        Fault fault = fault_numbered(number);
        if (fault_is_modelled(&fault))
            score->statuses[number] = first_status(scratch, &fault);
    }
    g_free(scratch);
    return score;
}

void score_free(Score *score) {
    g_free(score->statuses);
    g_free(score);
}

typedef struct {
    Score *score;
    Step step;
    const Clause *clause;
    int cell;
} ClauseAtCell;

static char read_near(const ClauseAtCell *here, int place) {
    return step_read(here->step, here->cell + place);
}

static bool is_to_be_tried(const Score *score, uint8_t status) {
    return status_is_uncaught(status) || (status >= EQUIVALENT && score->tries_equivalent);
}

/* Returns false if the fault was tried here, and did not show. */
static bool try_fault(const ClauseAtCell *here, FaultKind kind, int test, int which, char symbol) {
    if (symbol > '~')
        return true;
    Fault fault = {kind, here->clause, test, which, symbol};
    uint8_t *status = &here->score->statuses[fault_number(&fault)];
    if (!is_to_be_tried(here->score, *status))
        return true;
    if (!step_shows_fault(here->step, &fault, here->cell))
        return false;
    if (*status >= EQUIVALENT)
        g_error("a case shows a fault that was taken to be equivalent: %s", fault_describe(&fault));
    *status = CAUGHT;
    here->score->caught++;
    return true;
}

/* They all have the same effect on the cell, so if one does not show then none does. */
static void try_bystanders(const ClauseAtCell *here, FaultKind kind, int test) {
    const uint8_t *statuses =
        &here->score->statuses[fault_number(&(Fault){kind, here->clause, test, 0, ' '})];
    for (int which = 0; which < BYSTANDERS; which++, statuses += SYMBOL_COUNT) {
        char symbol = read_near(here, bystander_place(here->clause, which));
        if (symbol <= '~' && is_to_be_tried(here->score, statuses[symbol - ' ']) &&
            !try_fault(here, kind, test, which, symbol))
            break;
    }
}

static void try_load(const ClauseAtCell *here, int test, int length) {
    for (int which = MIN(length, ROW); which < LOAD_LENGTHS && load_length(which) <= length;
         which++)
        if (load_length(which) == length)
            try_fault(here, FAULT_LOAD, test, which, ' ');
}

static void try_faulty_tests(const ClauseAtCell *here, const Match *match) {
    const Clause *clause = here->clause;
    for (int index = 0, loads = 0, length = 0; index < clause->test_count; index++) {
        const Test *test = &clause->tests[index];
        if (test->kind == TEST_LOAD_CRATE)
            length = match->lengths[loads++];
        else if (test->kind == TEST_CELL)
            length = 0;
        for (int along = test->kind == TEST_LOAD_END ? length : 0; along <= length; along++)
            try_fault(here, FAULT_SYMBOL, index, 0, read_near(here, test_place(test, along)));
        try_fault(here, FAULT_NEW_FRAME, index, 0, ' ');
        if (loads > 0)
            try_load(here, index, length);
    }
    char source = read_near(here, clause->source);
    if (clause->operand && is_crate(source))
        try_fault(here, FAULT_VALUE, clause->relation ? clause->relation : NO_TEST,
                  weight_of(source), read_near(here, clause->operand));
}

static void try_failures(const ClauseAtCell *here, const Match *match) {
    const Playfield *playfield = here->step.playfield;
    try_bystanders(here, FAULT_BYSTANDER, NO_TEST);
    try_load(here, NO_TEST, match->lengths[0]);
    for (Side side = 0; side < SIDES; side++) {
        int crates = step_count_crates(here->step, here->cell, side);
        for (int length = 1; length <= MIN(crates, LONGEST_ROW); length++)
            try_fault(here, FAULT_STACK, NO_TEST, length * SIDES + (int)side, ' ');
        int distance = playfield_distance(playfield, here->cell, side);
        if (distance < ROW)
            try_fault(here, FAULT_BORDER, NO_TEST, distance * SIDES + (int)side, ' ');
    }
    if (playfield->frame < EARLY_STEPS)
        try_fault(here, FAULT_STEP, NO_TEST, playfield->frame, ' ');
    for (const Clause *const *other = clauses_for(read_near(here, 0)); *other; other++)
        try_fault(here, FAULT_ORDER, NO_TEST, (*other)->index, ' ');
}

/* One fault can change whether a clause applies only if at most one of its tests fails. */
static void try_clause_faults(const ClauseAtCell *here) {
    char symbol = read_near(here, 0);
    if (!symbols_have(here->clause->tests[0].set, symbol)) {
        try_fault(here, FAULT_SYMBOL, 0, 0, symbol);
        return;
    }
    Match match = step_match(here->step, here->clause, here->cell);
    if (match.failures <= 1)
        try_faulty_tests(here, &match);
    if (match.failures == 1)
        try_bystanders(here, FAULT_NEAR_MISS, match.failed);
    if (match.applies)
        try_failures(here, &match);
}

void score_step(Score *score, Playfield *playfield) {
    ClauseAtCell here = {score, {playfield, 0}, NULL, 0};
    for (here.cell = 0; here.cell < (playfield->last_row + 1) * ROW; here.cell++)
        if (playfield_shows(playfield, here.cell))
            for (int i = 0; (here.clause = clause_at(i)); i++)
                try_clause_faults(&here);
}
