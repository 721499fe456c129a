#include "fault.h"

#include <glib.h>

/* The tallest stack that fits in the buffer over a floor is one crate and 48 others. */
enum { TALLEST_STACK = 48, NEAR_BORDER = 3, TOP_ROWS = 20 };

static const struct {
    const char *text;
    int which_count, symbol_count;
} KINDS[FAULT_KINDS] = {
    [FAULT_SYMBOL] = {"A test misjudges one symbol", 1, SYMBOL_COUNT},
    [FAULT_BYSTANDER] = {"A bystander stops a rule", BYSTANDERS, SYMBOL_COUNT},
    [FAULT_NEAR_MISS] = {"A bystander makes a rule skip a test", BYSTANDERS, SYMBOL_COUNT},
    [FAULT_VALUE] = {"One entry of a value table is wrong", CRATE_COUNT, SYMBOL_COUNT},
    [FAULT_LOAD] = {"A load of one length goes wrong", LOAD_LENGTHS, 1},
    [FAULT_STACK] = {"A long stack or row stops a rule", SIDES *(LONGEST_ROW + 1), 1},
    [FAULT_BORDER] = {"A rule fails in one row or column", SIDES *ROW, 1},
    [FAULT_STEP] = {"A rule fails in one step", EARLY_STEPS, 1},
    [FAULT_NEW_FRAME] = {"A test reads the new frame", 1, 1},
    [FAULT_ORDER] = {"Two rules are in the wrong order", MAX_CLAUSES, 1},
};

const char *fault_kind_text(FaultKind kind) {
    return KINDS[kind].text;
}

static size_t numbers_for(FaultKind kind) {
    return (size_t)MAX_CLAUSES * (MAX_TESTS + 1) *
           (size_t)(KINDS[kind].which_count * KINDS[kind].symbol_count);
}

static size_t first_number(FaultKind kind) {
    static size_t firsts[FAULT_KINDS + 1];
    if (kind > 0 && firsts[kind] == 0)
        firsts[kind] = first_number(kind - 1) + numbers_for(kind - 1);
    return firsts[kind];
}

size_t fault_number_limit(void) {
    return first_number(FAULT_KINDS);
}

size_t fault_number(const Fault *fault) {
    int number = fault->clause->index * (MAX_TESTS + 1) + fault->test - NO_TEST;
    number = number * KINDS[fault->kind].which_count + fault->which;
    number = number * KINDS[fault->kind].symbol_count + fault->symbol - ' ';
    return first_number(fault->kind) + (size_t)number;
}

Fault fault_numbered(size_t number) {
    Fault fault = {.kind = 0};
    for (; number >= numbers_for(fault.kind); fault.kind++)
        number -= numbers_for(fault.kind);
    int rest = (int)number;
    fault.symbol = (char)(' ' + rest % KINDS[fault.kind].symbol_count);
    rest /= KINDS[fault.kind].symbol_count;
    fault.which = rest % KINDS[fault.kind].which_count;
    rest /= KINDS[fault.kind].which_count;
    fault.test = rest % (MAX_TESTS + 1) + NO_TEST;
    fault.clause = clause_at(rest / (MAX_TESTS + 1));
    return fault;
}

static bool is_run_by_its_cell(const Clause *clause) {
    return clause->run_by == RUN_AT_PLACE && clause->runner == 0;
}

static bool is_modelled_load(const Fault *fault, const Test *test) {
    if (test)
        return (test->kind == TEST_LOAD_SUPPORT || test->kind == TEST_LOAD_END) &&
               is_run_by_its_cell(fault->clause) && fault->which < ROW - 4;
    return clause_has_load(fault->clause) && (fault->clause->runner == 0 || fault->which < ROW - 4);
}

static bool is_modelled_stack(const Fault *fault) {
    const char *rule = fault->clause->rule;
    bool is_gravity = g_str_equal(rule, "crate-falls") || g_str_equal(rule, "crate-rests") ||
                      g_str_equal(rule, "crate-drops");
    int longest = fault_side(fault) < SIDE_TOP ? LONGEST_ROW
                  : is_gravity                 ? TALLEST_STACK
                                               : LONGEST_STACK;
    return fault_distance(fault) > 0 && fault_distance(fault) <= longest;
}

static bool is_modelled_order(const Clause *loser, const Clause *winner) {
    return winner && winner->effect != PRINT && loser->effect != PRINT &&
           winner->run_by != RUN_FOR_OUTSIDE && !g_str_equal(winner->rule, loser->rule) &&
           symbols_meet(winner->tests[0].set, loser->tests[0].set) &&
           !clause_always_follows(winner, loser);
}

bool fault_is_modelled(const Fault *fault) {
    const Clause *clause = fault->clause;
    if (!clause || fault->test >= clause->test_count)
        return false;
    const Test *test = fault->test == NO_TEST ? NULL : &clause->tests[fault->test];
    /* Its other faults are those of the push's own write to the far cell. */
    if (clause->run_by == RUN_FOR_OUTSIDE)
        return fault->kind == FAULT_SYMBOL && test && symbols_have(test->set, fault->symbol);
    switch (fault->kind) {
    case FAULT_SYMBOL:
        return test != NULL;
    case FAULT_NEAR_MISS:
        return fault->test > 0 && test->kind != TEST_LOAD_CRATE &&
               test->kind != TEST_LOAD_SUPPORT && is_run_by_its_cell(clause) &&
               abs(fault->which % SQUARE - SIGHT) < SIGHT &&
               abs(fault->which / SQUARE - SIGHT) < SIGHT;
    case FAULT_VALUE:
        return clause->relation ? fault->test == clause->relation
                                : clause->operand && !test && is_crate(fault->symbol);
    case FAULT_LOAD:
        return is_modelled_load(fault, test);
    case FAULT_STACK:
        return !test && is_modelled_stack(fault);
    case FAULT_BORDER:
        return !test && fault_distance(fault) <
                            (int[]){ROW, NEAR_BORDER, TOP_ROWS, NEAR_BORDER}[fault_side(fault)];
    case FAULT_NEW_FRAME:
        return fault->test > 0;
    case FAULT_ORDER:
        return !test && is_modelled_order(clause, clause_at(fault->which));
    default:
        return !test;
    }
}

static void add_place(GString *text, int place) {
    int down = (place + 10 * ROW + ROW / 2) / ROW - 10;
    g_string_append_printf(text, "[%d,%d]", place - down * ROW, down);
}

static void add_test(GString *text, const Test *test) {
    static const char *const BEFORE[] = {
        "",           "crates from ", "supports from ", "far cell from ",
        "weight of ", "weight of ",   "copy at "};
    g_string_append(text, BEFORE[test->kind]);
    add_place(text, test->at);
}

/* A rule's name and its first two tests tell its clauses apart. */
static void add_clause(GString *text, const Clause *clause) {
    g_string_append_printf(text, "%s of \"%.4s\"", clause->rule, clause->tests[0].symbols);
    if (clause->test_count > 1) {
        g_string_append_printf(text, " by \"%.4s\" at ", clause->tests[1].symbols);
        add_place(text, clause->tests[1].at);
    }
    if (clause->run_by == RUN_FOR_OUTSIDE)
        g_string_append(text, " from outside");
}

char *fault_describe(const Fault *fault) {
    static const char *const SIDE_NAMES[] = {"left", "right", "top", "bottom"};
    GString *text = g_string_new(NULL);
    add_clause(text, fault->clause);
    if (fault->test != NO_TEST) {
        g_string_append(text, ", testing ");
        add_test(text, &fault->clause->tests[fault->test]);
    }
    g_string_append_printf(text, ". %s", fault_kind_text(fault->kind));
    const char *side = SIDE_NAMES[fault_side(fault)];
    if (KINDS[fault->kind].symbol_count > 1)
        g_string_append_printf(text, ": '%c'", fault->symbol);
    if (fault->kind == FAULT_BYSTANDER || fault->kind == FAULT_NEAR_MISS)
        add_place(g_string_append(text, " at "), bystander_place(fault->clause, fault->which));
    else if (fault->kind == FAULT_VALUE)
        g_string_append_printf(text, " with '%c'", CRATES[fault->which]);
    else if (fault->kind == FAULT_LOAD)
        g_string_append_printf(text, ": %d crates", load_length(fault->which) + 1);
    else if (fault->kind == FAULT_STACK)
        g_string_append_printf(text, ": %d crates to the %s", fault_distance(fault), side);
    else if (fault->kind == FAULT_BORDER)
        g_string_append_printf(text, ": number %d from the %s", fault_distance(fault) + 1, side);

    else if (fault->kind == FAULT_STEP)
        g_string_append_printf(text, ": step %d", fault->which + 1);
    else if (fault->kind == FAULT_ORDER)
        add_clause(g_string_append(text, ": it loses to "), clause_at(fault->which));
    return g_string_free(text, false);
}
