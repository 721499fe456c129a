#include "explain/suspects.h"

#include "explain/surroundings.h"

#include <math.h>

enum { MOST_CELLS = 6, MOST_SYMBOLS = 5, STEPS_LOOKED_BACK = 400 };

/* How likely each kind of suspect is, before each symbol that it rests on multiplies that. */
static const double DECIDER = 1, DECIDER_OF_OTHER_SYMBOL = 0.4;
static const double NEAR_MISS = 0.6, NEAR_MISS_OF_OTHER_SYMBOL = 0.02;
static const double FLIP_SIDE = 0.3, APPLIES_CLOSE_BY = 4;
static const double PER_SYMBOL = 3, NEIGHBOUR = 0.05, UNSEEN = 0.4, UNSEEN_DECAY = 0.97;

typedef struct {
    const Case *test_case;
    rube_quirk_set quirks;
    const Divergence *divergence;
    const rube_language_info *language;
} Failure;

size_t suspects_wrong_cells(const Divergence *divergence, Cell *spots, size_t room) {
    if (divergence->kind != DIVERGENCE_CELL)
        return 0;
    Text left = text_of_string(divergence->expected->rows);
    Text right = text_of_string(divergence->actual->rows);
    size_t count = 0;
    for (uint32_t row = 1; frame_shows_row(divergence->actual, row) && left.size + right.size > 0;
         row++) {
        Text one = {0}, other = {0};
        text_next_line(&left, &one);
        text_next_line(&right, &other);
        for (uint32_t column = 1; column <= MAX(one.size, other.size); column++) {
            if (frame_cell_in(one, column) == frame_cell_in(other, column))
                continue;
            if (count < room)
                spots[count] = (Cell){row, column};
            count++;
        }
    }
    return count;
}

Suspect *suspects_lookup(const GArray *suspects, size_t rule) {
    for (guint i = 0; i < suspects->len; i++)
        if (g_array_index(suspects, Suspect, i).rule == rule)
            return &g_array_index(suspects, Suspect, i);
    return NULL;
}

double suspects_weight(const GArray *suspects, size_t rule) {
    const Suspect *suspect = suspects_lookup(suspects, rule);
    return suspect ? suspect->weight : 0;
}

/* A rule keeps its weightiest role. */
static void add_suspect(GArray *suspects, Suspect suspect) {
    Suspect *known = suspects_lookup(suspects, suspect.rule);
    if (!known)
        g_array_append_val(suspects, suspect);
    else if (known->weight < suspect.weight)
        *known = suspect;
}

static void suspect_all(GArray *suspects, WhyEvents events, Role role, double weight) {
    for (size_t i = 0; i < events.count; i++)
        add_suspect(suspects, (Suspect){events.items[i].rule, role, weight});
}

static WhyStep *step_at(const Failure *failure, int32_t row, int32_t column) {
    g_autoptr(rube_machine) machine =
        why_replay(failure->test_case, failure->quirks, failure->divergence->frame - 1, NULL);
    return machine ? why_step_at(machine, row, column) : NULL;
}

static double weigh(Surroundings *surroundings, const rube_event *event, double weight) {
    unsigned symbols = surroundings ? surroundings_count_needed(surroundings, event) : 0;
    return weight * pow(PER_SYMBOL, MIN(symbols, MOST_SYMBOLS));
}

static bool has_read(const rube_event *event, rube_span span) {
    for (size_t i = 0; i < event->read_count; i++) {
        rube_span read = event->reads[i];
        if (read.row == span.row && read.column <= span.column &&
            span.column + (int32_t)span.length <= read.column + (int32_t)read.length)
            return true;
    }
    return false;
}

/* A near miss that looks at nothing else is the deciding rule's own test, seen from behind. */
static bool is_flip_side(const rube_event *miss, const rube_event *decided) {
    for (size_t i = 0; decided && i < miss->read_count; i++)
        if (!has_read(decided, miss->reads[i]))
            return false;
    return decided != NULL;
}

static void suspect_near_misses(WhyCell cell, char expected, char actual,
                                Surroundings *surroundings, GArray *suspects) {
    for (size_t i = 0; surroundings && i < cell.near_misses.count; i++) {
        const rube_event *miss = &cell.near_misses.items[i];
        if (miss->symbol != actual && (actual == ' ' || miss->symbol == expected))
            continue;
        double weight = miss->symbol == actual ? NEAR_MISS : NEAR_MISS_OF_OTHER_SYMBOL;
        if (is_flip_side(miss, cell.decided))
            weight *= FLIP_SIDE;
        else if (surroundings_have_rule(surroundings, miss->rule))
            weight *= APPLIES_CLOSE_BY;
        add_suspect(suspects,
                    (Suspect){miss->rule, ROLE_NEARLY_APPLIES, weigh(surroundings, miss, weight)});
    }
}

static void suspect_at_cell(const Failure *failure, Cell spot, GArray *suspects) {
    int32_t row = (int32_t)spot.row, column = (int32_t)spot.column;
    g_autoptr(WhyStep) step = step_at(failure, row, column);
    WhyCell cell = why_cell(step, row, column);
    const Frame *before = failure->divergence->before;
    if (!before)
        return;
    g_autoptr(Surroundings) surroundings =
        cell.near_misses.count > 0
            ? surroundings_new(failure->test_case, failure->quirks, before, row, column)
            : NULL;
    char actual = frame_cell(failure->divergence->actual, spot.row, spot.column);
    if (cell.decided) {
        bool seems_left_out = actual == frame_cell(before, spot.row, spot.column);
        for (size_t i = 0; i < cell.overridden.count; i++)
            seems_left_out |= actual == cell.overridden.items[i].symbol;
        double weight = seems_left_out || !surroundings ? DECIDER : DECIDER_OF_OTHER_SYMBOL;
        add_suspect(suspects, (Suspect){cell.decided->rule, ROLE_DECIDES,
                                        weigh(surroundings, cell.decided, weight)});
    }
    suspect_near_misses(cell, frame_cell(failure->divergence->expected, spot.row, spot.column),
                        actual, surroundings, suspects);
}

/* A rule may write to the wrong cell, which then has no suspect of its own. */
static void suspect_neighbours(const Failure *failure, int32_t row, int32_t column,
                               GArray *suspects) {
    for (int32_t down = -1; down <= 1; down++)
        for (int32_t right = -1; right <= 1; right++) {
            g_autoptr(WhyStep) step = step_at(failure, row + down, column + right);
            const rube_event *decided = why_cell(step, row + down, column + right).decided;
            if (decided)
                add_suspect(suspects, (Suspect){decided->rule, ROLE_NEARBY, NEIGHBOUR});
        }
}

/* Off the grid, a step is one command, and a jump or a write elsewhere only shows later. */
static void suspect_commands(const Failure *failure, GArray *suspects) {
    uint64_t last = failure->divergence->frame;
    g_autoptr(rube_machine) machine =
        why_replay(failure->test_case, failure->quirks, last - MIN(last, STEPS_LOOKED_BACK), NULL);
    while (machine && rube_frame(machine) < last) {
        g_autoptr(WhyStep) step = why_step(machine);
        if (!step)
            break;
        WhyEvents events = why_events(step);
        uint64_t age = last - rube_frame(machine);
        if (age == 0 || why_cell(step, 0, 0).decided)
            suspect_all(suspects, events, ROLE_NEARBY, UNSEEN * pow(UNSEEN_DECAY, (double)age));
    }
}

static void suspect_printers(const Failure *failure, GArray *suspects) {
    g_autoptr(WhyStep) step = step_at(failure, 0, 0);
    WhyEvents events = why_events(step);
    for (size_t i = 0; i < events.count; i++)
        if (events.items[i].kind == RUBE_EVENT_PRINT)
            add_suspect(suspects, (Suspect){events.items[i].rule, ROLE_PRINTS, DECIDER});
}

/* Adds one cell's suspects to the totals, scaled so that a strong case counts as one. */
static void add_shares(GArray *totals, const GArray *suspects) {
    double most = DECIDER;
    for (guint i = 0; i < suspects->len; i++)
        most = MAX(most, g_array_index(suspects, Suspect, i).weight);
    for (guint i = 0; i < suspects->len; i++) {
        Suspect share = g_array_index(suspects, Suspect, i);
        share.weight /= most;
        Suspect *known = suspects_lookup(totals, share.rule);
        if (!known) {
            g_array_append_val(totals, share);
            continue;
        }
        known->role = MIN(known->role, share.role);
        known->weight += share.weight;
    }
}

static void add_cell(const Failure *failure, Cell spot, GArray *totals) {
    g_autoptr(GArray) suspects = g_array_new(false, false, sizeof(Suspect));
    suspect_at_cell(failure, spot, suspects);
    if (suspects->len == 0 && failure->language->is_grid)
        suspect_neighbours(failure, (int32_t)spot.row, (int32_t)spot.column, suspects);
    add_shares(totals, suspects);
}

static void add_cells(const Failure *failure, size_t most, GArray *totals) {
    Cell spots[MOST_CELLS];
    size_t wrong = suspects_wrong_cells(failure->divergence, spots, most), count = MIN(wrong, most);
    for (size_t i = 0; i < count; i++)
        add_cell(failure, spots[i], totals);
    for (guint i = 0; i < totals->len; i++)
        g_array_index(totals, Suspect, i).weight /= (double)count;
}

static int compare_suspects(const void *left, const void *right) {
    const Suspect *one = left, *other = right;
    return (one->weight < other->weight) - (one->weight > other->weight);
}

static GArray *find(const Case *test_case, rube_quirk_set quirks, const Divergence *divergence,
                    size_t most_cells) {
    GArray *suspects = g_array_new(false, false, sizeof(Suspect));
    if (divergence->frame == 0 || !divergence->expected || !divergence->actual)
        return suspects;
    Failure failure = {test_case, quirks, divergence, rube_language_describe(test_case->language)};
    if (divergence->kind == DIVERGENCE_CELL)
        add_cells(&failure, most_cells, suspects);
    else if (divergence->kind != DIVERGENCE_HALT)
        suspect_printers(&failure, suspects);
    if (!failure.language->is_grid)
        suspect_commands(&failure, suspects);
    g_array_sort(suspects, compare_suspects);
    return suspects;
}

GArray *suspects_find(const Case *test_case, rube_quirk_set quirks, const Divergence *divergence) {
    return find(test_case, quirks, divergence, MOST_CELLS);
}

GArray *suspects_of_first_cell(const Case *test_case, rube_quirk_set quirks,
                               const Divergence *divergence) {
    return find(test_case, quirks, divergence, 1);
}
