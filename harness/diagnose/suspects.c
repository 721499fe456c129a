#include "diagnose/suspects.h"

#include "explain/window.h"
#include "replay/why.h"
#include "shrink/shrink.h"

#include <string.h>

enum { REACH = 3, LONGEST_LOAD = 20, MOST_CELLS = 4, ROOM = 2, MOST_SYMBOLS = 32, MOST_STEPS = 64 };

static void raise_role(Suspects *suspects, size_t rule, Role role) {
    suspects->roles[rule] = MAX(suspects->roles[rule], role);
}

static void raise_writers(Suspects *suspects, WhyEvents events, Role role) {
    for (size_t i = 0; i < events.count; i++)
        if (events.items[i].symbol == suspects->actual)
            raise_role(suspects, events.items[i].rule, role);
}

static int32_t depth_of(const rube_machine *machine) {
    rube_cube_view view;
    return rube_cube_inspect(machine, &view) ? view.depth : 0;
}

/*
 * A grid has state that no frame shows. In CUBE a step whose frame was right is suspect only if it
 * wrote no cell, as a jump does, or went to another cube.
 */
static bool note_earlier_step(Suspects *suspects, rube_machine *machine, bool is_grid) {
    int32_t depth = depth_of(machine);
    g_autoptr(WhyStep) step = why_step(machine);
    WhyEvents events = why_events(step);
    for (const rube_event *event = events.items; events.count-- > 0; event++) {
        if (!is_grid && event->row == 0)
            suspects->decider = event->rule;
        if (is_grid || event->row == 0 || depth_of(machine) != depth)
            raise_role(suspects, event->rule, ROLE_ACTS);
    }
    return step != NULL;
}

static void note_wrong_step(Suspects *suspects, const WhyStep *step, const Divergence *place,
                            char before) {
    size_t decider = NO_RULE;
    WhyEvents events = why_events(step);
    for (const rube_event *event = events.items; events.count-- > 0; event++) {
        if (event->kind == RUBE_EVENT_PRINT || event->row == 0 ||
            event == why_cell(step, event->row, event->column).decided)
            raise_role(suspects, event->rule, ROLE_ACTS);
        if (event->row == 0 ||
            (place->kind == DIVERGENCE_OUTPUT && event->kind == RUBE_EVENT_PRINT))
            suspects->decider = event->rule;
    }
    if (place->kind == DIVERGENCE_CELL) {
        WhyCell cell = why_cell(step, (int32_t)place->row, (int32_t)place->column);
        raise_writers(suspects, cell.near_misses, ROLE_NEARLY_APPLIES);
        bool has_arrived = suspects->actual != before && suspects->actual != ' ';
        if (has_arrived)
            raise_writers(suspects, cell.overridden, ROLE_PREVAILS);
        for (size_t i = 0; has_arrived && i < cell.near_misses.count; i++)
            if (cell.near_misses.items[i].symbol != ' ')
                raise_role(suspects, cell.near_misses.items[i].rule, ROLE_ACTS);
        decider = cell.decided ? cell.decided->rule : NO_RULE;
    }
    if (suspects->decider == NO_RULE)
        suspects->decider = decider;
    else if (decider != NO_RULE)
        raise_role(suspects, decider, ROLE_PREVAILS);
    if (suspects->decider != NO_RULE)
        raise_role(suspects, suspects->decider, ROLE_DECIDES);
}

static char cell_of(const rube_machine *machine, const Divergence *place) {
    g_autofree char *cells = g_malloc(rube_width(machine) + 1);
    return frame_cell_in((Text){cells, rube_read_row(machine, place->row, cells)}, place->column);
}

/* The rules that the model lacks are put back for the last step: they may be there in another form.
 */
static Suspects observe(const Model *model, const Case *test_case, const Divergence *place,
                        char actual, uint64_t steps) {
    Suspects suspects = {.decider = NO_RULE, .actual = actual};
    g_autoptr(rube_machine) machine =
        model_run(model, test_case, place->frame - MIN(steps, place->frame));
    while (machine && rube_frame(machine) + 1 < place->frame)
        if (!note_earlier_step(&suspects, machine,
                               rube_language_describe(test_case->language)->is_grid))
            return suspects;
    if (!machine || place->frame == 0)
        return suspects;
    for (size_t rule = 0; rule < MOST_RULES; rule++)
        if (!switches_lack_rule(&test_case->switches, rule))
            rube_enable_rule(machine, rule);
    char before = cell_of(machine, place);
    g_autoptr(WhyStep) step =
        why_step_watching(machine, (int32_t)place->row, (int32_t)place->column);
    note_wrong_step(&suspects, step, place, before);
    return suspects;
}

static char actual_at(const Evidence *evidence, const Divergence *place) {
    const Frame *frame = frame_log_find(evidence->frames, place->frame);
    return (char)(frame && place->kind == DIVERGENCE_CELL
                      ? frame_cell(frame, place->row, place->column)
                      : 0);
}

Suspects suspects_at(const Model *model, const Evidence *evidence, const Divergence *place) {
    Case part = evidence->test_case;
    char actual = actual_at(evidence, place);
    const Frame *before = evidence_frame_before(evidence, place);
    if (!model_carries_on(part.language) || place->kind != DIVERGENCE_CELL || !before) {
        if (evidence->cost > COST_LARGE)
            return (Suspects){.decider = NO_RULE, .actual = actual};
        return observe(model, &part, place, actual,
                       rube_language_describe(part.language)->is_grid ? 1 : 2);
    }
    uint32_t load = 0;
    Text row = frame_row(before, place->row);
    while (load < LONGEST_LOAD &&
           (symbol_is_of(part.language, frame_cell_in(row, place->column + load + 1),
                         RUBE_CLASS_CRATE) ||
            (place->column > load + 1 &&
             symbol_is_of(part.language, frame_cell_in(row, place->column - load - 1),
                          RUBE_CLASS_CRATE))))
        load++;
    Window window = window_around(place->row, place->column, REACH - 1, MAX(load + 1, REACH));
    g_autoptr(GBytes) program = window_cut(window, before);
    part.program = program;
    part.width = part.height = 0;
    Divergence moved = {DIVERGENCE_CELL, 1, place->row + 1 - window.top,
                        .column = place->column + 1 - window.left};
    return observe(model, &part, &moved, actual, 1);
}

bool suspects_is_special(rube_language language, char symbol) {
    return g_ascii_isgraph(symbol) && symbol != PLAIN_FIXTURE && symbol != PLAIN_TEXT &&
           !symbol_is_of(language, symbol, RUBE_CLASS_CRATE);
}

/* A shrunken program, on a rectangle with room to its right and below. */
typedef struct {
    const Model *model;
    const Evidence *evidence;
    const Divergence *places; /* the first cells of the first frame that is wrong */
    size_t place_count;
    Case test_case;
    char *cells;                                /* its program, which is changed in place */
    size_t symbols[MOST_SYMBOLS], symbol_count; /* where they are */
    Role roles[MOST_RULES];
    uint32_t used[MOST_RULES]; /* bit N: the rule accounts for symbol N */
} Specimen;

static Frame *run_to(const Model *model, const Case *test_case, uint64_t number) {
    Frame *frame = frame_new();
    g_autoptr(rube_machine) machine = model_run(model, test_case, number);
    if (machine)
        builtin_capture(machine, frame);
    return frame;
}

/* In RUBE II several rules make one move, and only the last reports it. So each is switched in
 * turn. */
static void raise_by_omission(Suspects *suspects, const Specimen *specimen) {
    const rube_language_info *info = rube_language_describe(specimen->test_case.language);
    const Divergence *place = specimen->places;
    g_autoptr(Frame) own = run_to(specimen->model, &specimen->test_case, place->frame);
    for (size_t rule = 0; rule < info->rule_count; rule++) {
        if (!symbols_suffice(&specimen->evidence->symbols, &info->rules[rule]))
            continue;
        Change omission = {CAUSE_RULE, .index = rule};
        size_t index = model_find(specimen->model, omission);
        Model switched = index < specimen->model->count ? model_without(specimen->model, index)
                                                        : model_with(specimen->model, omission);
        g_autoptr(Frame) other = run_to(&switched, &specimen->test_case, place->frame);
        bool decides = place->row > 0 && frame_cell(own, place->row, place->column) !=
                                             frame_cell(other, place->row, place->column);
        raise_role(suspects, rule,
                   decides                   ? ROLE_DECIDES
                   : frame_equal(own, other) ? ROLE_NONE
                                             : ROLE_ACTS);
    }
}

/* Each rule's greatest part in any of the places. */
static Suspects observe_all(const Specimen *specimen) {
    Suspects all = {.decider = NO_RULE};
    for (const Divergence *place = specimen->places;
         place < specimen->places + specimen->place_count; place++) {
        Suspects one = observe(specimen->model, &specimen->test_case, place,
                               actual_at(specimen->evidence, place), MOST_STEPS);
        for (size_t rule = 0; rule < MOST_RULES; rule++)
            raise_role(&all, rule, one.roles[rule]);
    }
    if (specimen->test_case.language == RUBE_LANGUAGE_RUBE2)
        raise_by_omission(&all, specimen);
    return all;
}

/* A rule accounts for a symbol if its part changes without it, or for a special one with a girder
 * in its place. It is for one rule, or NO_RULE for all. */
static void find_used(Specimen *specimen, size_t only) {
    Suspects intact = observe_all(specimen);
    if (only == NO_RULE)
        memcpy(specimen->roles, intact.roles, sizeof specimen->roles);
    for (size_t i = 0; i < specimen->symbol_count; i++) {
        char *cell = &specimen->cells[specimen->symbols[i]], symbol = *cell;
        *cell = suspects_is_special(specimen->test_case.language, symbol) ? PLAIN_FIXTURE : ' ';
        Suspects without = observe_all(specimen);
        *cell = symbol;
        for (size_t rule = 0; rule < MOST_RULES; rule++)
            if ((only == NO_RULE || rule == only) && intact.roles[rule] != ROLE_NONE &&
                (without.roles[rule] != intact.roles[rule] || symbol == ' '))
                specimen->used[rule] |= UINT32_C(1) << i;
    }
}

/* Something has come there, or was printed, where an absence or a stillness would tell nothing. */
static bool has_arrival(const Evidence *evidence, const Divergence *place) {
    const Frame *frame = frame_log_find(evidence->frames, place->frame);
    const Frame *before = evidence_frame_before(evidence, place);
    if (place->kind != DIVERGENCE_CELL || !before)
        return place->kind == DIVERGENCE_OUTPUT && frame && frame->output->len > 0;
    char actual = actual_at(evidence, place);
    return actual != ' ' && actual != frame_cell(before, place->row, place->column);
}

/* The rule by which the program, as it now stands, puts there what the implementation did; or
 * NO_RULE. */
static size_t find_imitator(const Specimen *specimen, const Divergence *place) {
    const Frame *wanted = frame_log_find(specimen->evidence->frames, place->frame);
    char actual = actual_at(specimen->evidence, place);
    g_autoptr(rube_machine) machine = model_run(&(Model){0}, &specimen->test_case, place->frame);
    if (!machine)
        return NO_RULE;
    rube_bytes printed = rube_take_output(machine);
    bool is_alike = place->kind == DIVERGENCE_CELL
                        ? cell_of(machine, place) == actual
                        : printed.size == wanted->output->len &&
                              memcmp(printed.data, wanted->output->str, printed.size) == 0;
    return is_alike ? observe(&(Model){0}, &specimen->test_case, place, actual, 1).decider
                    : NO_RULE;
}

/* A rule nearly applies if one cell more or less would make it do what the implementation did. */
static void find_near_misses(Specimen *specimen, const Divergence *place) {
    const char plain[] = {' ', PLAIN_FIXTURE, PLAIN_CRATE, '\0'};
    const char *fillers = place->kind == DIVERGENCE_OUTPUT ? " =0123456789abcdef" : plain;
    for (char *cell = specimen->cells; *cell; cell++) {
        char own = *cell;
        for (const char *filler = fillers;
             *filler && (own == ' ' || (strchr(plain, own) && *filler == ' ')); filler++) {
            *cell = *filler;
            size_t rule = *filler != own ? find_imitator(specimen, place) : NO_RULE;
            if (rule == NO_RULE || specimen->roles[rule] >= ROLE_NEARLY_APPLIES)
                continue;
            specimen->roles[rule] = ROLE_NEARLY_APPLIES;
            find_used(specimen, rule);
        }
        *cell = own;
    }
}

static GString *lay_out(const Case *test_case) {
    uint32_t width, height;
    case_measure(test_case, &width, &height);
    GString *cells = g_string_new(NULL);
    Text rest = text_of_bytes(test_case->program);
    for (uint32_t row = 0; row < height + ROOM; row++) {
        Text line = text_of("");
        text_next_line(&rest, &line);
        g_string_append_printf(cells, "%-*.*s\n", (int)(width + ROOM), (int)MIN(line.size, width),
                               line.data);
    }
    return cells;
}

static unsigned count_bits(uint32_t bits) {
    return (unsigned)__builtin_popcount(bits);
}

/* What came is what the rule nearly brings, or what comes without it. */
static bool imitates(const Specimen *specimen, size_t rule) {
    const Evidence *evidence = specimen->evidence;
    bool has_any = false;
    for (size_t i = 0; i < specimen->place_count; i++)
        has_any |= has_arrival(evidence, &specimen->places[i]);
    if (!has_any || specimen->roles[rule] < ROLE_NEARLY_APPLIES)
        return false;
    Model without = model_with(specimen->model, (Change){CAUSE_RULE, .index = rule});
    return specimen->roles[rule] != ROLE_DECIDES ||
           model_agrees(&without, evidence, specimen->places->frame, NULL);
}

static void make_claims(const Specimen *specimen, Claim *claims) {
    const rube_language_info *info = rube_language_describe(specimen->test_case.language);
    uint32_t named[MOST_RULES] = {0}, specials = 0, decided = 0;
    for (size_t i = 0; i < specimen->symbol_count; i++) {
        char symbol = specimen->cells[specimen->symbols[i]];
        specials |= (uint32_t)suspects_is_special(specimen->test_case.language, symbol) << i;
        for (size_t rule = 0; rule < info->rule_count; rule++)
            if (strchr(info->rules[rule].needs, symbol) &&
                symbols_suffice(&specimen->evidence->symbols, &info->rules[rule]))
                named[rule] |= UINT32_C(1) << i;
    }
    for (size_t rule = 0; rule < info->rule_count; rule++)
        decided |= specimen->roles[rule] == ROLE_DECIDES ? specimen->used[rule] | named[rule] : 0;
    for (size_t rule = 0; rule < info->rule_count; rule++) {
        bool has_needs = named[rule] & specials;
        bool could_act =
            info->is_grid ? has_needs
                          : *info->rules[rule].needs &&
                                symbols_suffice(&specimen->evidence->symbols, &info->rules[rule]);
        Role role = MAX(specimen->roles[rule], could_act ? ROLE_COULD_ACT : ROLE_NONE);
        uint32_t used = role != ROLE_NONE ? specimen->used[rule] | named[rule] : 0;
        /* Where two rules bring something to one cell, it takes the symbols of both to show who
         * wins. */
        if (role == ROLE_PREVAILS && used & ~decided)
            used |= decided;
        claims[rule] = (Claim){role,
                               count_bits(used & specials),
                               count_bits(used),
                               !(specials & ~used & ~decided),
                               has_needs,
                               imitates(specimen, rule)};
    }
}

void suspects_weigh(const Model *model, const Evidence *shrunk, Claim *claims) {
    Specimen specimen = {model, shrunk, evidence_first_mismatch(shrunk),
                         .test_case = shrunk->test_case};
    while (specimen.place_count < MIN(shrunk->mismatches->len, MOST_CELLS) &&
           specimen.places[specimen.place_count].frame == specimen.places->frame)
        specimen.place_count++;
    bool is_grid = rube_language_describe(shrunk->test_case.language)->is_grid;
    g_autoptr(GString) cells = lay_out(&shrunk->test_case);
    g_autoptr(GBytes) program = g_bytes_new_static(cells->str, cells->len);
    specimen.cells = cells->str;
    specimen.test_case.program = is_grid ? program : shrunk->test_case.program;
    for (size_t at = 0; is_grid && at < cells->len && specimen.symbol_count < MOST_SYMBOLS; at++)
        if (g_ascii_isgraph(cells->str[at]))
            specimen.symbols[specimen.symbol_count++] = at;
    find_used(&specimen, NO_RULE);
    for (size_t i = 0; is_grid && i < specimen.place_count; i++)
        if (has_arrival(shrunk, &specimen.places[i]))
            find_near_misses(&specimen, &specimen.places[i]);
    make_claims(&specimen, claims);
}

int claim_compare(const Claim *one, const Claim *other) {
    const unsigned left[] = {one->specials, one->symbols, one->imitates, one->has_needs, one->role};
    const unsigned right[] = {other->specials, other->symbols, other->imitates, other->has_needs,
                              other->role};
    for (size_t i = 0; i < G_N_ELEMENTS(left); i++)
        if (left[i] != right[i])
            return left[i] > right[i] ? 1 : -1;
    return 0;
}
