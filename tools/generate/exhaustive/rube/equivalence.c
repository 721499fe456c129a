#include "equivalence.h"

#include <glib.h>

/* A longer load looks the same as one of this length to every rule that writes its cell. */
enum { LONG_LOAD = SIGHT + 1 };

typedef enum { NEVER, PERHAPS, ALWAYS } Answer;

static Answer is_among(Symbols allowed, Symbols set) {
    return !symbols_meet(allowed, set) ? NEVER : symbols_within(allowed, set) ? ALWAYS : PERHAPS;
}

static Answer ask(const Situation *situation, const Test *test, int along) {
    return is_among(situation_allows(situation, test_place(test, along)), test->set);
}

static Answer ask_load(const Situation *situation, const Test *tests) {
    Answer so_far = ALWAYS;
    for (int along = 0;; along++) {
        Answer ends = ask(situation, &tests[2], along);
        if (ends != NEVER)
            return MIN(so_far, ends);
        Answer is_crate = ask(situation, &tests[0], along);
        Answer is_supported = ask(situation, &tests[1], along);
        so_far = MIN(so_far, MIN(is_crate, is_supported));
        if (so_far == NEVER)
            return NEVER;
    }
}

static Answer ask_relation(const Situation *situation, const Clause *clause, const Test *test) {
    bool seen[ALWAYS + 1] = {false};
    Symbols sources = situation_allows(situation, clause->source);
    Symbols partners = situation_allows(situation, test->at);
    for (int source = ' '; source < 128 && !seen[PERHAPS]; source++)
        if (symbols_have(sources, (char)source))
            seen[is_among(partners, test_partners(test, (char)source))] = true;
    return seen[PERHAPS] || seen[NEVER] == seen[ALWAYS] ? PERHAPS : seen[NEVER] ? NEVER : ALWAYS;
}

static Answer ask_clause(const Situation *situation, const Clause *clause, bool is_first_step) {
    if (clause->effect == PRINT || !clause_is_for_step(clause, is_first_step))
        return NEVER;
    /*
     * A runner in another column may be outside the area. A load's front arrives either way: if
     * not from outside, then by the push itself, later still.
     */
    Answer answer = clause->run_by != RUN_AT_HEAD && clause->runner % ROW == 0 ? ALWAYS : PERHAPS;
    for (int index = 0; index < clause->test_count && answer != NEVER; index++) {
        const Test *test = &clause->tests[index];
        Answer passes = test->kind == TEST_CELL         ? ask(situation, test, 0)
                        : test->kind == TEST_LOAD_CRATE ? ask_load(situation, test)
                        : test_is_relation(test)        ? ask_relation(situation, clause, test)
                                                        : ALWAYS;
        answer = MIN(answer, passes);
    }
    return answer;
}

static Symbols results_of(const Situation *situation, const Clause *clause) {
    return clause->effect == WRITE_COPY ? situation_allows(situation, clause->source)
                                        : clause->results;
}

static bool may_differ(const Situation *situation, const Clause *a, const Clause *b) {
    if (a->effect == WRITE_COPY && b->effect == WRITE_COPY && a->source == b->source)
        return false;
    return symbols_count(symbols_or(results_of(situation, a), results_of(situation, b))) > 1;
}

static bool may_differ_from_no_write(const Situation *situation, const Clause *clause,
                                     bool is_first_step) {
    static const Clause KEEP = {.effect = WRITE_COPY},
                        EMPTY = {.results = {.low = UINT64_C(1) << ' '}};
    Symbols here = situation_allows(situation, 0), dozers = symbols_of("()");
    return (symbols_meet(here, dozers) &&
            may_differ(situation, clause, keeps_unwritten('(', is_first_step) ? &KEEP : &EMPTY)) ||
           (!symbols_within(here, dozers) &&
            may_differ(situation, clause, keeps_unwritten('x', is_first_step) ? &KEEP : &EMPTY));
}

static bool is_overwritten(const Clause *clause, const Clause *const *certain, int count) {
    for (int i = 0; i < count; i++)
        if (clause_always_follows(certain[i], clause))
            return true;
    return false;
}

/* Another write is made at the same moment, so no push can come between the two. */
static bool has_twin(const Clause *clause, const Clause *const *certain, int count) {
    for (int i = 0; i < count; i++)
        if (certain[i]->in_second_pass && clause->in_second_pass &&
            clause->run_by == RUN_AT_PLACE && abs(certain[i]->runner - clause->runner) <= ROW &&
            clause->runner % ROW == 0)
            return true;
    return false;
}

/* Whether the clause's write, made or not made, can be seen in this situation. */
static Equivalence equivalence_in(const Situation *situation, const Fault *fault,
                                  bool is_first_step, bool is_second_run) {
    if (situation->is_impossible)
        return EQUIVALENT_IMPOSSIBLE;
    if (is_second_run && !clause_can_lose_second_run(fault->clause))
        return EQUIVALENT_SAME_RESULT;
    if (fault->clause->effect == PRINT)
        return MAY_SHOW;
    Clause clause = *fault->clause;
    const Clause *possible[MAX_CLAUSES], *certain[MAX_CLAUSES], *other;
    int possible_count = 0, certain_count = 0;
    for (int i = 0; (other = clause_at(i)); i++) {
        bool is_itself = i == clause.index || (other->run_by == RUN_FOR_OUTSIDE &&
                                               g_str_equal(other->rule, clause.rule));
        Answer answer = is_itself ? NEVER : ask_clause(situation, other, is_first_step);
        if (answer != NEVER)
            possible[possible_count++] = other;
        if (answer == ALWAYS)
            certain[certain_count++] = other;
    }
    if (!symbols_meet(situation_allows(situation, 0), clause.tests[0].set))
        clause.index = MAX_CLAUSES;
    if (is_overwritten(&clause, certain, certain_count))
        return EQUIVALENT_OVERWRITTEN;
    if (fault->kind == FAULT_ORDER) {
        other = clause_at(fault->which);
        if (!clause_is_for_step(other, is_first_step))
            return EQUIVALENT_IMPOSSIBLE;
        return may_differ(situation, &clause, other) ? MAY_SHOW : EQUIVALENT_SAME_RESULT;
    }
    for (int i = 0; i < possible_count; i++)
        if (!clause_always_follows(possible[i], &clause) &&
            !is_overwritten(possible[i], certain, certain_count) &&
            !(possible[i]->run_by == RUN_AT_HEAD && has_twin(&clause, certain, certain_count)) &&
            may_differ(situation, &clause, possible[i]))
            return MAY_SHOW;
    if (certain_count == 0 && !is_second_run &&
        may_differ_from_no_write(situation, &clause, is_first_step))
        return MAY_SHOW;
    return EQUIVALENT_SAME_RESULT;
}

/*
 * Nothing is above the first row. Below the last, only the first cell can ever be filled, and only
 * when it runs as an 81st column, after which a fault in the first column no longer shows.
 */
static void require_border(Situation *situation, const Fault *fault, int column, bool is_first) {
    int distance = fault_distance(fault);
    int last_filled = is_first ? -2 : column == 0 ? -1 : 0;
    for (int place = -4 * ROW; place <= 4 * ROW; place++) {
        int past_last_row = column + place - (distance + 1) * ROW;
        if (fault_side(fault) == SIDE_TOP ? AT(column, distance) + place < 0
                                          : past_last_row > last_filled)
            situation_require(situation, place, symbols_only(' '));
    }
}

static Equivalence equivalence_for_shape(Situation *scratch, const Fault *fault, Shape shape,
                                         bool is_first) {
    static const int COLUMNS[] = {ROW / 2, 0, 1, 2, ROW - 3, ROW - 2, ROW - 1, ROW};
    bool is_at_end = fault->kind == FAULT_BORDER && fault_side(fault) >= SIDE_TOP;
    Equivalence weakest = EQUIVALENT_IMPOSSIBLE;
    for (size_t i = 0; i < (is_at_end ? G_N_ELEMENTS(COLUMNS) : 1) && weakest; i++) {
        situation_clear(scratch);
        situation_add_fault(scratch, fault, shape);
        if (is_at_end)
            require_border(scratch, fault, COLUMNS[i], is_first);
        /* The last column starts empty, and so does column 80 unless the first is run twice. */
        if (fault->kind == FAULT_BORDER && fault_side(fault) == SIDE_RIGHT && is_first)
            situation_require(scratch, fault_distance(fault), symbols_only(' '));
        if (fault->kind == FAULT_BORDER && fault_side(fault) == SIDE_LEFT &&
            fault_distance(fault) == 0 && is_first)
            situation_require(scratch, -1, symbols_only(' '));
        Equivalence found = equivalence_in(scratch, fault, is_first, COLUMNS[i] == ROW);
        weakest = MIN(weakest, found);
    }
    return weakest;
}

/* These need a case split, or a look at what a neighbour becomes. Each has its argument. */
static bool is_argued(const Fault *fault) {
    const Clause *clause = fault->clause;
    bool has_bystander = fault->kind == FAULT_BYSTANDER || fault->kind == FAULT_NEAR_MISS;
    int place = has_bystander ? bystander_place(clause, fault->which) : 0;
    /* A dozer is behind the crate, which is pushed if it has a support, and drops if not. */
    if (fault->kind == FAULT_NEAR_MISS && g_str_has_prefix(clause->rule, "belt-takes"))
        return fault->test == 1 && place == -clause->tests[2].at &&
               fault->symbol == (place < 0 ? '(' : ')');
    /* Another ( stands on this one and drives in. Only a ) could beat it, and those collide. */
    if (has_bystander && g_str_equal(clause->rule, "climb-right"))
        return place == AT(-1, 0) && fault->symbol == '(' && fault->test != 2;
    /* The two rules compare the same cell, so with both winches there, both take the crate. */
    if (has_bystander && g_str_has_prefix(clause->rule, "winch-takes-up"))
        return place == -2 * ROW - clause->tests[1].at && fault->symbol == 'W' && fault->test != 2;
    /* An empty cell taken for a crate of the load gets what it would get as the far cell. */
    if (fault->kind == FAULT_SYMBOL && clause->run_by == RUN_AT_HEAD)
        return fault->test == 0 && fault->symbol == ' ' && !symbols_have(clause->tests[0].set, ' ');
    /* No ramp can arrive in the cell that the dozer drives into, nor a girder in a far cell. */
    return fault->kind == FAULT_NEW_FRAME &&
           (g_str_has_prefix(clause->rule, "climb") ? fault->test == 1
                                                    : g_str_equal(clause->rule, "turn-at-load") &&
                                                          fault->test == clause->test_count - 1);
}

Equivalence equivalence_of(Situation *scratch, const Fault *fault, bool is_first_step) {
    if (is_argued(fault))
        return EQUIVALENT_SAME_RESULT;
    if (!clause_is_for_step(fault->clause, is_first_step) ||
        (fault->kind == FAULT_STEP && (fault->which == 0) != is_first_step))
        return EQUIVALENT_IMPOSSIBLE;
    bool has_shapes = clause_has_load(fault->clause) ||
                      (fault->kind == FAULT_ORDER && clause_has_load(clause_at(fault->which)));
    enum { CHOICES = LONG_LOAD + 1 };
    Equivalence weakest = EQUIVALENT_IMPOSSIBLE;
    for (int i = 0; i < (has_shapes ? CHOICES * CHOICES * CHOICES : 1) && weakest; i++) {
        Shape shape = {{i % CHOICES, i / CHOICES % CHOICES}, i / CHOICES / CHOICES};
        Equivalence found = equivalence_for_shape(scratch, fault, shape, is_first_step);
        weakest = MIN(weakest, found);
    }
    return weakest;
}
