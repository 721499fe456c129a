#include "step.h"

#include <string.h>

void playfield_clear(Playfield *playfield, int width, int last_row) {
    playfield->width = width;
    playfield->last_row = last_row;
    playfield->frame = 0;
    playfield->version++;
    memset(playfield->cells[0], ' ', BUFFER);
}

void playfield_load(Playfield *playfield, Text source) {
    playfield_clear(playfield, 0, 0);
    int cell = 0;
    /* The end of the file is one more empty byte. */
    for (size_t i = 0; i <= source.size && cell < BUFFER; i++) {
        uint8_t byte = i < source.size ? (uint8_t)source.data[i] : 0;
        if (byte == '\n') {
            cell += ROW - cell % ROW;
            continue;
        }
        playfield->width = MAX(playfield->width, cell % ROW + 1);
        playfield->cells[0][cell++] = (char)(byte > ' ' && byte < 128 ? byte : ' ');
    }
    playfield->last_row = cell / ROW;
}

void playfield_set(Playfield *playfield, int cell, char symbol) {
    playfield->cells[0][cell] = symbol;
    playfield->version++;
}

void playfield_advance(Playfield *playfield) {
    int end = MIN(BUFFER, (playfield->last_row + 2) * ROW);
    for (int cell = 0; cell < end; cell++)
        step_read((Step){playfield, 1}, cell);
    memcpy(playfield->cells[0], playfield->cells[1], (size_t)end);
    playfield->frame++;
    playfield->version++;
}

bool playfield_shows(const Playfield *playfield, int cell) {
    return cell >= 0 && cell % ROW <= playfield->width && cell / ROW <= playfield->last_row;
}

/* With full rows there is an 81st column, which is the first again, a row lower. */
static bool is_in_81st_column(const Playfield *playfield, int cell) {
    return playfield->width == ROW && cell % ROW == 0 && playfield_shows(playfield, cell - ROW);
}

int playfield_distance(const Playfield *playfield, int cell, Side side) {
    int column = is_in_81st_column(playfield, cell) ? ROW : cell % ROW;
    int row = (cell - column) / ROW;
    int to_right = playfield->width < ROW ? playfield->width - column : ROW;
    return (int[]){column, to_right, row, playfield->last_row - row}[side];
}

/* When a pass last runs a cell, or -1 if never. */
static int time_of(const Playfield *playfield, int cell) {
    if (is_in_81st_column(playfield, cell))
        return ROW * ROW + cell / ROW;
    return playfield_shows(playfield, cell) ? cell % ROW * ROW + cell / ROW : -1;
}

bool playfield_runs(const Playfield *playfield, int cell) {
    return time_of(playfield, cell) >= 0;
}

static bool is_first_step(Step step) {
    return step.playfield->frame + step.ahead == 0;
}

static char new_symbol(Step step, const Fault *fault, int cell, bool with_second_pass);

void step_work_out(Step step, int cell) {
    Playfield *playfield = step.playfield;
    playfield->cells[step.ahead][cell] =
        new_symbol((Step){playfield, step.ahead - 1}, NULL, cell, true);
    playfield->known[step.ahead][cell] = playfield->version;
}

int step_count_crates(Step step, int cell, Side side) {
    int count = 0;
    while (is_crate(step_read(step, cell + (count + 1) * side_way(side))))
        count++;
    return count;
}

/* A clause being tried on a cell. The fault is NULL unless it is in this clause. */
typedef struct {
    Step step;
    const Clause *clause;
    const Fault *fault;
    int cell;
} Trial;

static inline char read_near(const Trial *trial, int place) {
    return step_read(trial->step, trial->cell + place);
}

static bool has_bystander(const Trial *trial) {
    return read_near(trial, bystander_place(trial->clause, trial->fault->which)) ==
           trial->fault->symbol;
}

static bool has_pair(const Trial *trial) {
    return read_near(trial, trial->clause->source) == CRATES[trial->fault->which] &&
           read_near(trial, trial->clause->operand) == trial->fault->symbol;
}

static bool passes_slowly(const Trial *trial, int index, int along) {
    const Test *test = &trial->clause->tests[index];
    const Fault *fault = trial->fault && trial->fault->test == index ? trial->fault : NULL;
    int place = test_place(test, along);
    char symbol = read_near(trial, place);
    if (fault && fault->kind == FAULT_NEW_FRAME)
        symbol = new_symbol(trial->step, NULL, trial->cell + place, false);
    bool holds = symbols_have(test_is_relation(test)
                                  ? test_partners(test, read_near(trial, trial->clause->source))
                                  : test->set,
                              symbol);
    if (!fault)
        return holds;
    switch (fault->kind) {
    case FAULT_SYMBOL:
        return holds != (symbol == fault->symbol);
    case FAULT_VALUE:
        return holds != has_pair(trial);
    case FAULT_NEAR_MISS:
        return holds || has_bystander(trial);
    case FAULT_LOAD:
        return holds || along == load_length(fault->which);
    default:
        return holds;
    }
}

static inline bool passes(const Trial *trial, int index, int along) {
    const Test *test = &trial->clause->tests[index];
    if (trial->fault || test_is_relation(test))
        return passes_slowly(trial, index, along);
    return symbols_have(test->set, read_near(trial, test_place(test, along)));
}

static bool is_stopped_by_fault(const Trial *trial, const Match *match) {
    const Fault *fault = trial->fault;
    if (!fault || fault->test != NO_TEST)
        return false;
    const Playfield *playfield = trial->step.playfield;
    switch (fault->kind) {
    case FAULT_BYSTANDER:
        return has_bystander(trial);
    case FAULT_VALUE:
        return has_pair(trial);
    case FAULT_LOAD:
        return match->lengths[0] == load_length(fault->which);
    case FAULT_STACK:
        return step_count_crates(trial->step, trial->cell, fault_side(fault)) >=
               fault_distance(fault);
    case FAULT_BORDER:
        return playfield_distance(playfield, trial->cell, fault_side(fault)) ==
                   fault_distance(fault) &&
               (!is_in_81st_column(playfield, trial->cell) ||
                clause_can_lose_second_run(trial->clause));
    case FAULT_STEP:
        return playfield->frame + trial->step.ahead == fault->which;
    default:
        return false;
    }
}

/* It gives up at the failure that makes `enough`. */
static Match try_clause(const Trial *trial, int enough) {
    const Clause *clause = trial->clause;
    Match match = {.runner = trial->cell + clause->runner};
    int head = 0;
    for (int index = 0, loads = 0; index < clause->test_count; index++) {
        const Test *test = &clause->tests[index];
        int along = 0;
        if (test->kind == TEST_LOAD_CRATE) {
            while (passes(trial, index, along) && passes(trial, index + 1, along))
                along++;
            if (loads == 0)
                head = trial->cell + test_place(test, along - 1);
            match.lengths[loads++] = along;
            index += 2;
        }
        if (!passes(trial, index, along)) {
            match.failed = index;
            if (++match.failures == enough)
                return match;
        }
    }
    const Playfield *playfield = trial->step.playfield;
    if (clause->run_by == RUN_AT_HEAD)
        match.runner = head;
    match.applies = match.failures == 0 && playfield_runs(playfield, match.runner) &&
                    (clause->run_by != RUN_FOR_OUTSIDE || !playfield_runs(playfield, head)) &&
                    clause_is_for_step(clause, is_first_step(trial->step)) &&
                    !is_stopped_by_fault(trial, &match);
    return match;
}

Match step_match(Step step, const Clause *clause, int cell) {
    return try_clause(&(Trial){step, clause, NULL, cell}, 2);
}

static bool applies(Step step, const Clause *clause, const Fault *fault, int cell) {
    return try_clause(&(Trial){step, clause, fault, cell}, 1).applies;
}

typedef struct {
    const Clause *clause;
    int order;
} Write;

/* For speed only: most clauses fail on their first neighbour. */
static inline bool fails_at_once(const Trial *trial) {
    const Test *test = &trial->clause->tests[1];
    return trial->clause->test_count > 1 && !symbols_have(test->set, read_near(trial, test->at));
}

/* `rank` orders the writes that one cell makes when it is run. */
static void keep_if_later(const Trial *trial, int rank, Write *last) {
    if (trial->clause->effect == PRINT || (!trial->fault && fails_at_once(trial)))
        return;
    Match match = try_clause(trial, 1);
    if (!match.applies)
        return;
    int order = rank;
    if (trial->clause->in_second_pass)
        order += (1 + time_of(trial->step.playfield, match.runner)) * (MAX_CLAUSES + 1);
    if (!last->clause || order > last->order)
        *last = (Write){trial->clause, order};
}

static const Clause *last_write(Step step, const Fault *fault, int cell, bool with_second_pass) {
    char symbol = step_read(step, cell);
    const Clause *faulty = fault ? fault->clause : NULL;
    Write last = {NULL, 0};
    for (const Clause *const *next = clauses_for(symbol); *next; next++) {
        const Clause *clause = *next;
        if (last.clause && !clause->in_second_pass)
            break;
        if (with_second_pass || !clause->in_second_pass)
            keep_if_later(&(Trial){step, clause, clause == faulty ? fault : NULL, cell},
                          clause->index, &last);
    }
    /* A rule that mistakes the cell itself for its own kind comes after the cell's true rules. */
    if (faulty && !symbols_have(faulty->tests[0].set, symbol))
        keep_if_later(&(Trial){step, faulty, fault, cell}, MAX_CLAUSES, &last);
    if (faulty && fault->kind == FAULT_ORDER && last.clause == faulty &&
        applies(step, clause_at(fault->which), NULL, cell))
        return clause_at(fault->which);
    return last.clause;
}

const Clause *step_decider(Step step, int cell) {
    return last_write(step, NULL, cell, true);
}

static char new_symbol(Step step, const Fault *fault, int cell, bool with_second_pass) {
    const Clause *clause = last_write(step, fault, cell, with_second_pass);
    if (!clause && fault && fault->kind == FAULT_BORDER && is_in_81st_column(step.playfield, cell))
        return new_symbol(step, NULL, cell, with_second_pass); /* what its first run wrote */
    if (!clause) {
        char old = step_read(step, cell);
        return (char)(keeps_unwritten(old, is_first_step(step)) ? old : ' ');
    }
    if (clause->effect == WRITE_SYMBOL)
        return clause->symbol;
    char source = step_read(step, cell + clause->source);
    if (clause->effect == WRITE_COPY)
        return source;
    int operand = weight_of(step_read(step, cell + clause->operand));
    return CRATES[(weight_of(source) + (clause->effect == WRITE_SUM ? operand : -operand)) & 15];
}

/*
 * Implementations differ in the value of a symbol that they mistake for a crate. A sum with it may
 * be any crate or a blank, and it may weigh more or less than an empty cell.
 */
static bool may_go_unseen_elsewhere(Step step, const Fault *fault, int cell) {
    const Clause *clause = fault->clause;
    if (fault->kind != FAULT_SYMBOL || is_crate(fault->symbol) || fault->test == 0)
        return false;
    int place = clause->tests[fault->test].at;
    if (clause->effect == WRITE_SUM || clause->effect == WRITE_DIFFERENCE) {
        char right = step_read((Step){step.playfield, step.ahead + 1}, cell);
        return (place == clause->source || place == clause->operand) &&
               (right == ' ' || is_crate(right));
    }
    return clause->relation && place == clause->source && fault->symbol != ' ' &&
           step_read(step, cell + clause->operand) == ' ';
}

bool step_shows_fault(Step step, const Fault *fault, int cell) {
    const Clause *clause = fault->clause;
    if (!playfield_shows(step.playfield, cell) || may_go_unseen_elsewhere(step, fault, cell))
        return false;
    if (fault->kind != FAULT_ORDER &&
        applies(step, clause, fault, cell) == applies(step, clause, NULL, cell))
        return false;
    return clause->effect == PRINT ||
           as_shown(new_symbol(step, fault, cell, true)) !=
               as_shown(step_read((Step){step.playfield, step.ahead + 1}, cell));
}
