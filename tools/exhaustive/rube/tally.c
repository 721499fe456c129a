#include "tally.h"

static uint8_t first_status(Situation *scratch, const Fault *fault) {
    Excuse in_first_step = excuse_fault(scratch, fault, true);
    if (in_first_step == EXCUSE_NONE)
        return UNCAUGHT;
    Excuse later = excuse_fault(scratch, fault, false);
    return later == EXCUSE_NONE ? UNCAUGHT_LATER : (uint8_t)(EXCUSED + MIN(in_first_step, later));
}

Tally *tally_new(void) {
    clauses_prepare();
    size_t limit = fault_number_limit();
    Tally *tally = g_new0(Tally, 1);
    tally->statuses = g_new0(uint8_t, limit);
    g_autofree Situation *scratch = g_new0(Situation, 1);
    for (size_t number = 0; number < limit; number++) {
        Fault fault = fault_numbered(number);
        if (fault_is_modelled(&fault))
            tally->statuses[number] = first_status(scratch, &fault);
    }
    return tally;
}

void tally_free(Tally *tally) {
    g_free(tally->statuses);
    g_free(tally);
}

/* A clause at a cell. */
typedef struct {
    Tally *tally;
    Step step;
    const Clause *clause;
    int cell;
} Site;

static char read_near(const Site *site, int place) {
    return step_read(site->step, site->cell + place);
}

/* Returns false if the fault was tried here, and did not show. */
static bool try_fault(const Site *site, FaultKind kind, int test, int which, char symbol) {
    if (symbol > '~')
        return true;
    Fault fault = {kind, site->clause, test, which, symbol};
    uint8_t *status = &site->tally->statuses[fault_number(&fault)];
    bool is_doubted = *status >= EXCUSED && site->tally->doubts_excuses;
    if (!status_is_uncaught(*status) && !is_doubted)
        return true;
    if (!step_shows_fault(site->step, &fault, site->cell))
        return false;
    if (is_doubted)
        g_error("a case shows a fault that was excused: %s", fault_describe(&fault));
    *status = CAUGHT;
    site->tally->caught++;
    return true;
}

/* They all have the same effect on the cell, so if one does not show then none does. */
static void try_bystanders(const Site *site, FaultKind kind, int test) {
    for (int which = 0; which < BYSTANDERS; which++)
        if (!try_fault(site, kind, test, which,
                       read_near(site, bystander_place(site->clause, which))))
            break;
}

static void try_load(const Site *site, int test, int length) {
    for (int which = MIN(length, ROW); which < LOAD_LENGTHS && load_length(which) <= length;
         which++)
        if (load_length(which) == length)
            try_fault(site, FAULT_LOAD, test, which, ' ');
}

static void try_faulty_tests(const Site *site, const Match *match) {
    const Clause *clause = site->clause;
    for (int index = 0, loads = 0, length = 0; index < clause->test_count; index++) {
        const Test *test = &clause->tests[index];
        if (test->kind == TEST_LOAD_CRATE)
            length = match->lengths[loads++];
        else if (test->kind == TEST_CELL)
            length = 0;
        /* Passing over the middle of a long load saves time, and can only lower the score. */
        int first = test->kind == TEST_LOAD_END ? length : 0;
        for (int along = first; along <= MIN(length, first + 3); along++)
            try_fault(site, FAULT_SYMBOL, index, 0, read_near(site, test_place(test, along)));
        try_fault(site, FAULT_NEW_FRAME, index, 0, ' ');
        if (loads > 0)
            try_load(site, index, length);
    }
    char source = read_near(site, clause->source);
    if (clause->operand && is_crate(source))
        try_fault(site, FAULT_VALUE, clause->relation ? clause->relation : NO_TEST,
                  weight_of(source), read_near(site, clause->operand));
}

static void try_failures(const Site *site, const Match *match) {
    const Playfield *playfield = site->step.playfield;
    try_bystanders(site, FAULT_BYSTANDER, NO_TEST);
    try_load(site, NO_TEST, match->lengths[0]);
    for (Side side = 0; side < SIDES; side++) {
        int crates = step_count_crates(site->step, site->cell, side);
        for (int length = 1; length <= MIN(crates, LONGEST_ROW); length++)
            try_fault(site, FAULT_STACK, NO_TEST, length * SIDES + (int)side, ' ');
        int distance = playfield_distance(playfield, site->cell, side);
        if (distance < ROW)
            try_fault(site, FAULT_BORDER, NO_TEST, distance * SIDES + (int)side, ' ');
    }
    if (playfield->frame < EARLY_STEPS)
        try_fault(site, FAULT_STEP, NO_TEST, playfield->frame, ' ');
    for (const Clause *const *other = clauses_for(read_near(site, 0)); *other; other++)
        try_fault(site, FAULT_ORDER, NO_TEST, (*other)->index, ' ');
}

/* One fault can change whether a clause applies only if at most one of its tests fails. */
static void try_site(const Site *site) {
    char symbol = read_near(site, 0);
    if (!symbols_have(site->clause->tests[0].set, symbol)) {
        try_fault(site, FAULT_SYMBOL, 0, 0, symbol);
        return;
    }
    Match match = step_match(site->step, site->clause, site->cell);
    if (match.failures <= 1)
        try_faulty_tests(site, &match);
    if (match.failures == 1)
        try_bystanders(site, FAULT_NEAR_MISS, match.failed);
    if (match.applies)
        try_failures(site, &match);
}

void tally_step(Tally *tally, Playfield *playfield) {
    Site site = {tally, {playfield, 0}, NULL, 0};
    for (site.cell = 0; site.cell < (playfield->last_row + 1) * ROW; site.cell++)
        if (playfield_shows(playfield, site.cell))
            for (int i = 0; (site.clause = clause_at(i)); i++)
                try_site(&site);
}
