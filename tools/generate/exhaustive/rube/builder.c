#include "builder.h"

enum { BACKGROUND = 'x', TRIES_A_SITUATION = 8, TRIES_A_CAUSE = 10, TRIES_A_CELL = 4 };

/* What to put back to undo a requirement. */
typedef struct {
    int ahead, cell;
    Symbols allowed;
    char symbol; /* in the source */
} Change;

typedef struct {
    Fault fault;      /* its clause is NULL if nothing is placed at the cell */
    Fault bystanders; /* any of those faults that the same situation can show */
    uint32_t checked; /* the playfield's version when the fault was last seen to show */
} Placed;

typedef struct {
    size_t number;
    uint8_t status;
} Expected;

struct Builder {
    Layout layout;
    Score *score;
    Random *random;
    Playfield playfield;
    Symbols allowed[EARLY_STEPS + 1][BUFFER]; /* what each cell of each frame must hold */
    Placed placed[BUFFER];
    Situation situations[EARLY_STEPS + 1]; /* [0] is the fault's, and the others causes */
    GArray *changes, *expected;
};

static int below(Builder *builder, int count) {
    return (int)random_between(builder->random, 0, (uint32_t)count - 1);
}

static char pick_symbol(Builder *builder, Symbols set) {
    char choices[SYMBOL_COUNT];
    int count = 0;
    for (int code = ' '; code <= '~'; code++)
        if (symbols_have(set, (char)code))
            choices[count++] = (char)code;
    if (count == 0)
        return (char)(symbols_have(set, 127) ? 127 : ' ');
    return choices[below(builder, count)];
}

static Step step_of(Builder *builder, int ahead) {
    return (Step){&builder->playfield, ahead};
}

static bool is_in_source(const Layout *layout, int cell) {
    if (cell / ROW != layout->last_row)
        return cell / ROW < layout->last_row && cell % ROW < layout->width;
    return !layout->ends_in_newline && cell % ROW < MIN(layout->width, ROW - 1) - 1;
}

Builder *builder_new(Layout layout, Score *score, Random *random) {
    Builder *builder = g_new0(Builder, 1);
    builder->layout = layout;
    builder->score = score;
    builder->random = random;
    builder->changes = g_array_new(false, false, sizeof(Change));
    builder->expected = g_array_new(false, false, sizeof(Expected));
    playfield_clear(&builder->playfield, layout.width, layout.last_row);
    Symbols crates = symbols_of(CRATES);
    for (int cell = 0; cell < BUFFER; cell++) {
        bool is_beside = cell / ROW <= layout.last_row &&
                         (cell % ROW == layout.width + 1 || cell % ROW == ROW - 1);
        /* Only a push can fill a cell outside the area. */
        Symbols later = playfield_runs(&builder->playfield, cell) ? ANY_SYMBOL
                        : is_beside ? symbols_or(crates, symbols_only(' '))
                                    : symbols_only(' ');
        for (int ahead = 0; ahead <= EARLY_STEPS; ahead++)
            builder->allowed[ahead][cell] = later;
        if (is_in_source(&layout, cell))
            playfield_set(&builder->playfield, cell, BACKGROUND);
        else
            builder->allowed[0][cell] = symbols_only(' ');
    }
    /* Blanks at the ends of lines are not saved, so these two cells give the area its size. */
    int row = below(builder, layout.last_row);
    int column = below(builder, MIN(layout.width, ROW - 1) - 1);
    builder->allowed[0][AT(layout.width - 1, row)] = symbols_of("^ ");
    builder->allowed[0][AT(column, layout.last_row - layout.ends_in_newline)] = symbols_of("^ ");
    return builder;
}

void builder_free(Builder *builder) {
    for (guint i = 0; i < builder->expected->len; i++) {
        Expected earlier = g_array_index(builder->expected, Expected, i);
        builder->score->statuses[earlier.number] = earlier.status;
    }
    g_array_unref(builder->expected);
    g_array_unref(builder->changes);
    g_free(builder);
}

static void expect(Builder *builder, const Fault *fault) {
    Expected earlier = {fault_number(fault), builder->score->statuses[fault_number(fault)]};
    if (status_is_uncaught(earlier.status)) {
        g_array_append_val(builder->expected, earlier);
        builder->score->statuses[earlier.number] = CAUGHT;
    }
}

static void undo(Builder *builder, guint mark) {
    for (guint i = builder->changes->len; i > mark; i--) {
        Change change = g_array_index(builder->changes, Change, i - 1);
        builder->allowed[change.ahead][change.cell] = change.allowed;
        if (builder->playfield.cells[0][change.cell] != change.symbol)
            playfield_set(&builder->playfield, change.cell, change.symbol);
    }
    g_array_set_size(builder->changes, mark);
}

typedef bool Check(Builder *builder, int ahead, int cell);

/* The check passes on each cell of a frame that the changes since `mark` may have reached. */
static bool check_changes(Builder *builder, guint mark, int ahead, Check *check) {
    for (guint i = mark; i < builder->changes->len; i++) {
        Change change = g_array_index(builder->changes, Change, i);
        if (change.ahead > 0 || builder->playfield.cells[0][change.cell] == change.symbol)
            continue;
        for (int down = -2 * ahead; down <= 2 * ahead; down++)
            for (int right = -2 * ahead; right <= 2 * ahead; right++) {
                int cell = change.cell + AT(right, down);
                if (cell >= 0 && cell < BUFFER && !check(builder, ahead, cell))
                    return false;
            }
    }
    return true;
}

static bool holds_what_it_must(Builder *builder, int ahead, int cell) {
    Symbols allowed = builder->allowed[ahead][cell];
    return symbols_within(ANY_SYMBOL, allowed) ||
           symbols_have(allowed, step_read(step_of(builder, ahead), cell));
}

static bool shows_its_fault(Builder *builder, int ahead, int cell) {
    Placed *placed = &builder->placed[cell];
    if (!placed->fault.clause || placed->checked == builder->playfield.version)
        return true;
    placed->checked = builder->playfield.version;
    return step_shows_fault(step_of(builder, ahead - 1), &placed->fault, cell);
}

static Symbols allowed_in(const Builder *builder, int ahead, int cell) {
    return cell < 0 || cell >= BUFFER ? symbols_only(' ') : builder->allowed[ahead][cell];
}

static bool require(Builder *builder, int ahead, int cell, Symbols set);

static bool require_all(Builder *builder, int ahead, int cell, const Situation *situation) {
    if (situation->is_impossible)
        return false;
    for (int i = 0; i < situation->count; i++) {
        int place = situation->places[i];
        if (!symbols_meet(allowed_in(builder, ahead, cell + place),
                          situation_allows(situation, place)))
            return false;
    }
    /* What is arranged first limits the rest, so no one order suits every situation. */
    int start = ahead > 0 ? below(builder, situation->count + 1) : 0;
    for (int i = 0; i < situation->count; i++) {
        int place = situation->places[(start + i) % situation->count];
        if (!require(builder, ahead, cell + place, situation_allows(situation, place)))
            return false;
    }
    return true;
}

static Shape pick_shape(Builder *builder) {
    Shape shape;
    for (int i = 0; i < MAX_LOADS; i++)
        shape.lengths[i] = below(builder, 2) ? 0 : below(builder, 4);
    shape.along = below(builder, 2) ? 0 : below(builder, 3);
    /* Such a load ends right above or below where it starts. */
    if (builder->layout.width == ROW && below(builder, 8) == 0)
        shape.lengths[0] = ROW - 1;
    return shape;
}

/* A clause that can write one of `writes` over one of `over`, or NULL if there is none. */
static const Clause *pick_clause(Builder *builder, Symbols over, Symbols writes, bool is_outside) {
    const Clause *choices[MAX_CLAUSES], *clause;
    int count = 0;
    for (int i = 0; (clause = clause_at(i)); i++)
        if (symbols_meet(clause->tests[0].set, over) && symbols_meet(clause->results, writes) &&
            (!is_outside || clause->run_by == RUN_AT_HEAD))
            choices[count++] = clause;
    return count > 0 ? choices[below(builder, count)] : NULL;
}

/* Arranges the frame before, so that the cell may come to hold one of the set. */
static bool try_cause(Builder *builder, int ahead, int cell, Symbols set, bool by_staying) {
    Situation *cause = &builder->situations[ahead];
    situation_clear(cause);
    Symbols before = builder->allowed[ahead - 1][cell];
    if (by_staying && symbols_meet(set, before) && !symbols_within(set, symbols_of("()"))) {
        situation_require(cause, 0, set);
        if (symbols_within(set, symbols_of(CRATES)))
            situation_require(cause, AT(0, 1), symbols_of(SUPPORTS));
    } else {
        const Clause *clause =
            pick_clause(builder, before, set, !playfield_runs(&builder->playfield, cell));
        if (!clause)
            return false;
        situation_add_clause(cause, clause, pick_shape(builder));
        if (clause->effect == WRITE_COPY)
            situation_require(cause, clause->source, set);
    }
    return require_all(builder, ahead - 1, cell, cause);
}

/* Makes a cell hold one of the set, `ahead` steps after loading. On failure the caller undoes. */
static bool require(Builder *builder, int ahead, int cell, Symbols set) {
    if (cell < 0 || cell >= BUFFER)
        return symbols_have(set, ' ');
    set = symbols_and(set, builder->allowed[ahead][cell]);
    if (!symbols_meet(set, ANY_SYMBOL))
        return false;
    Change change = {ahead, cell, builder->allowed[ahead][cell], builder->playfield.cells[0][cell]};
    g_array_append_val(builder->changes, change);
    builder->allowed[ahead][cell] = set;
    if (holds_what_it_must(builder, ahead, cell))
        return true;
    if (ahead == 0) {
        playfield_set(&builder->playfield, cell, pick_symbol(builder, set));
        return true;
    }
    guint mark = builder->changes->len;
    for (int i = 0; i < TRIES_A_CAUSE; i++) {
        if (try_cause(builder, ahead, cell, set, i < 3) &&
            holds_what_it_must(builder, ahead, cell) &&
            check_changes(builder, mark, ahead, holds_what_it_must))
            return true;
        undo(builder, mark);
    }
    return false;
}

/* Keeps the changes since `mark` if they worked and spoil nothing, and otherwise undoes them. */
static bool keep_if(Builder *builder, guint mark, bool worked) {
    int ahead = builder->layout.ahead;
    if (worked && check_changes(builder, mark, ahead, holds_what_it_must) &&
        check_changes(builder, mark, ahead + 1, shows_its_fault))
        return true;
    undo(builder, mark);
    return false;
}

/* Some faults show only where another rule writes the same cell. */
static void plan(Builder *builder, const Fault *fault, Shape shape, bool with_another_rule) {
    Situation *situation = &builder->situations[0];
    const Clause *clause = fault->clause;
    situation_clear(situation);
    situation_add_fault(situation, fault, shape);
    if (with_another_rule && !situation->is_impossible) {
        const Clause *other =
            pick_clause(builder, situation_allows(situation, 0), ANY_SYMBOL, false);
        situation_add_clause(situation, other, pick_shape(builder));
    }
    if (clause->relation && (fault->test != clause->relation || fault->kind == FAULT_NEAR_MISS)) {
        char source = pick_symbol(builder, situation_allows(situation, clause->source));
        situation_require(situation, clause->source, symbols_only(source));
        situation_relate(situation, clause, fault->test != clause->relation);
    }
}

/* Makes the step change the answer of the test that reads the new frame. */
static bool require_change(Builder *builder, const Fault *fault, Shape shape, int cell) {
    const Test *test = &fault->clause->tests[fault->test];
    cell += test_place(test, test->kind == TEST_CELL       ? 0
                             : test->kind == TEST_LOAD_END ? shape.lengths[0]
                                                           : shape.along);
    Symbols before = below(builder, 2) ? test->set : symbols_not(test->set);
    return require(builder, builder->layout.ahead, cell, before) &&
           require(builder, builder->layout.ahead + 1, cell, symbols_not(before));
}

static int pick_cell(Builder *builder, const Fault *fault, Shape shape) {
    static const int ROW_ENDS[] = {ROW - 3, ROW - 2, ROW - 1, ROW, 0, 1, 2};
    const Layout *layout = &builder->layout;
    int column = below(builder, MIN(layout->width + 1, ROW));
    int row = below(builder, layout->last_row + 1);
    /* The crate next to the dozer must be in the only column that is outside the area. */
    if (fault->clause->run_by == RUN_FOR_OUTSIDE)
        return AT(ROW - 1, row) - (1 + shape.lengths[0]) * test_way(&fault->clause->tests[1]);
    /* Where rows are joined, it is their ends that matter. */
    if (layout->width >= ROW - 2 && below(builder, 4) > 0)
        column = ROW_ENDS[below(builder, G_N_ELEMENTS(ROW_ENDS))];
    if (fault->kind != FAULT_BORDER)
        return AT(column, row);
    int distance = fault_distance(fault);
    return (int[]){AT(distance, row), AT(layout->width - distance, row), AT(column, distance),
                   AT(column, layout->last_row - distance)}[fault_side(fault)];
}

static void note_placed(Builder *builder, const Fault *fault, int cell) {
    Match match = step_match(step_of(builder, builder->layout.ahead), fault->clause, cell);
    Fault bystanders = {FAULT_BYSTANDER, fault->clause, NO_TEST, 0, ' '};
    if (match.failures > 0)
        bystanders = (Fault){FAULT_NEAR_MISS, fault->clause, match.failed, 0, ' '};
    builder->placed[cell] = (Placed){*fault, bystanders, 0};
    expect(builder, fault);
}

bool builder_place(Builder *builder, const Fault *fault, int tries) {
    int ahead = builder->layout.ahead;
    Shape shape = {0};
    for (int i = 0; i < tries; i++) {
        if (i % TRIES_A_SITUATION == 0) {
            shape = pick_shape(builder);
            plan(builder, fault, shape, i / TRIES_A_SITUATION % 2 == 1);
        }
        int cell = pick_cell(builder, fault, shape);
        if (!playfield_shows(&builder->playfield, cell) || builder->placed[cell].fault.clause)
            continue;
        guint mark = builder->changes->len;
        if (keep_if(builder, mark,
                    require_all(builder, ahead, cell, &builder->situations[0]) &&
                        (fault->kind != FAULT_NEW_FRAME ||
                         require_change(builder, fault, shape, cell)) &&
                        step_shows_fault(step_of(builder, ahead), fault, cell))) {
            note_placed(builder, fault, cell);
            return true;
        }
    }
    return false;
}

/* The faults that the situations around a cell would show, but for the symbol in it. */
static int find_bystander_faults(const Builder *builder, int cell, Fault *faults) {
    int count = 0;
    for (int down = -SIGHT - 1; down <= SIGHT; down++)
        for (int right = -SIGHT; right <= SIGHT; right++) {
            int other = cell + AT(right, down);
            if (other < 0 || other >= BUFFER || !builder->placed[other].fault.clause)
                continue;
            Fault fault = builder->placed[other].bystanders;
            int row = SIGHT - down - fault.clause->centre / ROW;
            fault.which = SQUARE * row + SIGHT - right;
            if (row >= 0 && row < SQUARE)
                faults[count++] = fault;
        }
    return count;
}

static char take_most_wanted(Builder *builder, int *votes) {
    int start = below(builder, SYMBOL_COUNT), best = start;
    for (int i = 0; i < SYMBOL_COUNT; i++)
        if (votes[(start + i) % SYMBOL_COUNT] > votes[best])
            best = (start + i) % SYMBOL_COUNT;
    if (votes[best] == 0)
        return 0;
    votes[best] = 0;
    return (char)(' ' + best);
}

static void add_bystander(Builder *builder, int cell) {
    int ahead = builder->layout.ahead, votes[SYMBOL_COUNT] = {0};
    Fault faults[BYSTANDERS + SQUARE];
    int count = find_bystander_faults(builder, cell, faults);
    for (int i = 0; i < count; i++) {
        const uint8_t *statuses = &builder->score->statuses[fault_number(&faults[i])];
        for (int s = 0; s < SYMBOL_COUNT; s++)
            votes[s] += status_is_uncaught(statuses[s]) &&
                        symbols_have(builder->allowed[ahead][cell], (char)(' ' + s));
    }
    char symbol;
    for (int i = 0; i < TRIES_A_CELL && (symbol = take_most_wanted(builder, votes)); i++) {
        guint mark = builder->changes->len;
        if (!keep_if(builder, mark, require(builder, ahead, cell, symbols_only(symbol))))
            continue;
        for (int j = 0; j < count; j++) {
            faults[j].symbol = symbol;
            expect(builder, &faults[j]);
        }
        return;
    }
}

static void add_random_symbol(Builder *builder, int cell) {
    static const char *const MIX[] = {" ", CRATES, "()/\\=><:;.,*OWMVA~K+-CF", "()=<>", "^"};
    for (int i = 0; i < TRIES_A_CELL; i++) {
        guint mark = builder->changes->len;
        char symbol = pick_symbol(builder, symbols_of(MIX[below(builder, G_N_ELEMENTS(MIX))]));
        if (keep_if(builder, mark, require(builder, 0, cell, symbols_only(symbol))))
            return;
    }
}

void builder_fill(Builder *builder) {
    int end = (builder->layout.last_row + 1) * ROW;
    for (int cell = 0; cell < end; cell++)
        add_bystander(builder, cell);
    for (int cell = 0; cell < end; cell++)
        if (symbols_count(builder->allowed[0][cell]) > 1)
            add_random_symbol(builder, cell);
}

GString *builder_source(const Builder *builder) {
    GString *source = g_string_new(NULL);
    for (int row = 0; row <= builder->layout.last_row; row++) {
        Text line = text_trim_end((Text){&builder->playfield.cells[0][AT(0, row)], ROW});
        text_append(source, line);
        /* A full line wraps by itself. */
        if (row < builder->layout.last_row && line.size < ROW)
            g_string_append_c(source, '\n');
    }
    return source;
}
