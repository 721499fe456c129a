#include "proof.h"

#include "adapters/builtin.h"
#include "base/console.h"
#include "base/error.h"
#include "score.h"

#include <inttypes.h>

/* The engine's writes to one cell in one step. */
typedef struct {
    uint64_t rules[2]; /* a bit for each */
    size_t last;
} Writes;

typedef struct {
    Score *score;
    size_t rule_of[MAX_CLAUSES];
    Playfield playfield;
    Writes writes[BUFFER];
} Proof;

static void add_write(Writes *writes, size_t rule) {
    g_assert(rule < 128);
    writes->rules[rule / 64] |= UINT64_C(1) << rule % 64;
}

static void note_event(void *context, const rube_event *event) {
    int cell = AT(event->column - 1, event->row - 1);
    if (cell < 0 || cell >= BUFFER)
        return;
    Writes *writes = &((Proof *)context)->writes[cell];
    add_write(writes, event->rule);
    if (event->kind == RUBE_EVENT_WRITE)
        writes->last = event->rule;
}

static bool find_rules(Proof *proof, GError **error) {
    const rube_language_info *info = rube_language_describe(RUBE_LANGUAGE_RUBE);
    const Clause *clause;
    for (int i = 0; (clause = clause_at(i)); i++) {
        size_t *rule = &proof->rule_of[i];
        while (*rule < info->rule_count && !g_str_equal(info->rules[*rule].name, clause->rule))
            ++*rule;
        if (*rule == info->rule_count)
            return error_set(error, "the engine has no rule named %s", clause->rule);
    }
    return true;
}

/* The same rules wrote the cell, the same one came last, and the same symbol is left. */
static bool agrees_with_engine(Proof *proof, int cell, char symbol) {
    Step step = {&proof->playfield, 0};
    Writes ours = {0};
    for (const Clause *const *clause = clauses_for(step_read(step, cell)); *clause; clause++)
        if (step_match(step, *clause, cell).applies)
            add_write(&ours, proof->rule_of[(*clause)->index]);
    const Clause *decider = step_decider(step, cell);
    const Writes *theirs = &proof->writes[cell];
    char result = step_read((Step){&proof->playfield, 1}, cell);
    return ours.rules[0] == theirs->rules[0] && ours.rules[1] == theirs->rules[1] &&
           (!decider || proof->rule_of[decider->index] == theirs->last) &&
           as_shown(result) == symbol;
}

static bool check_step(Proof *proof, rube_machine *machine, GError **error) {
    memset(proof->writes, 0, sizeof proof->writes);
    if (rube_step(machine) != RUBE_OK)
        return error_set(error, "the engine cannot take a step");
    g_assert(rube_width(machine) <= ROW);
    for (int row = 0; row < (int)rube_height(machine); row++) {
        char cells[ROW];
        rube_read_row(machine, (uint32_t)row + 1, cells);
        for (int column = 0; column < (int)rube_width(machine); column++)
            if (!agrees_with_engine(proof, AT(column, row), cells[column]))
                return error_set(error,
                                 "frame %" PRIu64 ", row %d, column %d: the clauses and the "
                                 "engine make different writes",
                                 rube_frame(machine), row + 1, column + 1);
    }
    return true;
}

static bool try_case(Proof *proof, const Case *test_case, GError **error) {
    g_autoptr(rube_machine) machine = builtin_load(test_case, error);
    if (!machine)
        return false;
    rube_observe(machine, note_event, proof);
    playfield_load(&proof->playfield, text_of_bytes(test_case->program));
    for (uint64_t frame = 0; frame < test_case->frames; frame++) {
        if (!check_step(proof, machine, error))
            return false;
        score_step(proof->score, &proof->playfield);
        playfield_advance(&proof->playfield);
    }
    return true;
}

typedef struct {
    size_t caught, equivalent, survivors;
} Counts;

static void say_counts(const char *label, Counts counts) {
    console_say("| %s | %zu | %zu | %zu | %zu |", label,
                counts.caught + counts.equivalent + counts.survivors, counts.caught,
                counts.equivalent, counts.survivors);
}

static void say_fault(const Fault *fault, const char *verdict) {
    g_autofree char *description = fault_describe(fault);
    console_say("%s: %s", verdict, description);
}

static size_t report(const Score *score, bool lists_equivalent) {
    static const char *const REASONS[EQUIVALENCES] = {
        [EQUIVALENT_SAME_RESULT] = "other rules give the same symbol",
        [EQUIVALENT_OVERWRITTEN] = "a later rule overwrites the cell",
        [EQUIVALENT_IMPOSSIBLE] = "the situation cannot arise",
    };
    Counts by_kind[FAULT_KINDS] = {0}, total = {0};
    for (size_t number = 0, limit = fault_number_limit(); number < limit; number++) {
        uint8_t status = score->statuses[number];
        if (status == NOT_MODELLED)
            continue;
        Fault fault = fault_numbered(number);
        for (Counts **counts = (Counts *[]){&by_kind[fault.kind], &total, NULL}; *counts;
             counts++) {
            (*counts)->caught += status == CAUGHT;
            (*counts)->equivalent += status >= EQUIVALENT;
            (*counts)->survivors += status_is_uncaught(status);
        }
        if (status_is_uncaught(status))
            say_fault(&fault, "survives");
        else if (status >= EQUIVALENT && lists_equivalent)
            say_fault(&fault, REASONS[status - EQUIVALENT]);
    }
    console_say("| Kind of fault | Faults | Caught | Equivalent | Survive |");
    console_say("|---|--:|--:|--:|--:|");
    for (FaultKind kind = 0; kind < FAULT_KINDS; kind++)
        say_counts(fault_kind_text(kind), by_kind[kind]);
    say_counts("All", total);
    return total.survivors;
}

static bool try_suite(Proof *proof, const Suite *suite, GError **error) {
    if (!find_rules(proof, error))
        return false;
    for (guint i = 0; i < suite->cases->len; i++) {
        const Case *test_case = suite->cases->pdata[i];
        if (test_case->language != RUBE_LANGUAGE_RUBE ||
            test_case->dialect != RUBE_DIALECT_LEGACY || test_case->width > 0 ||
            case_has_tag(test_case, "scale"))
            continue;
        if (!try_case(proof, test_case, error)) {
            g_prefix_error(error, "%s: ", test_case->id);
            return false;
        }
    }
    return true;
}

bool prove_rube(const Suite *suite, bool lists_equivalent, size_t *survivors, GError **error) {
    g_autoptr(Score) score = score_new();
    score->tries_equivalent = true;
    Proof *proof = g_new0(Proof, 1);
    proof->score = score;
    bool agrees = try_suite(proof, suite, error);
    g_free(proof);
    if (agrees)
        *survivors = report(score, lists_equivalent);
    return agrees;
}
