/* Makes playfields, topic by topic, until each fault of the model is caught or given up. */
#include "adapters/builtin.h"
#include "draft.h"
#include "tier.h"

#define KIND(name) (1U << FAULT_##name)
#define EVERY_KIND ((1U << FAULT_KINDS) - 1)

/* rube.c shows 23 rows. In 76 columns, no rule sees from the end of a row into the next. */
enum { SCREEN = 23, WIDE = 76, FAILURES_IN_A_ROW = 60 };

typedef struct {
    int low, high;
} Range;

/* One batch of playfields. */
typedef struct {
    const char *topic;
    unsigned kinds; /* of the faults that it is for */
    Range width, rows;
    int ahead;
    int tries;  /* to place one fault in one playfield */
    int enough; /* it ends when fewer of its faults are left */
} Batch;

/* Large situations come first, since small ones can fill the room that they leave. */
static const Batch BATCHES[] = {
    {"loads", KIND(LOAD) | KIND(STACK), {WIDE, WIDE}, {SCREEN, SCREEN}, 0, 256, 2},
    {"loads", KIND(LOAD) | KIND(STACK), {WIDE, WIDE}, {SCREEN, SCREEN}, 1, 256, 2},
    {"later-steps", EVERY_KIND, {WIDE - 1, WIDE}, {SCREEN, SCREEN}, 1, 32, 20},
    {"values", KIND(VALUE), {WIDE - 1, WIDE}, {SCREEN, SCREEN}, 0, 64, 20},
    {"symbols", KIND(SYMBOL), {WIDE - 1, WIDE}, {SCREEN, SCREEN}, 0, 64, 20},
    {"bystanders", EVERY_KIND, {WIDE - 1, WIDE}, {SCREEN, SCREEN}, 0, 128, 20},
    {"rare", EVERY_KIND, {WIDE, WIDE}, {SCREEN, SCREEN}, 0, 1024, 1},
    {"rare", EVERY_KIND, {12, 40}, {8, 16}, 1, 64, 1},
    {"rare", KIND(STEP), {30, 40}, {12, 16}, 2, 256, 1},
    {"joined-rows", EVERY_KIND, {ROW, ROW}, {SCREEN, SCREEN}, 0, 2048, 1},
    {"joined-rows", EVERY_KIND, {ROW - 1, ROW - 1}, {SCREEN, SCREEN}, 0, 1024, 1},
};

/* Dense playfields for the faults that the model does not know. */
static const struct {
    Batch batch;
    int count, frames;
} RANDOM_BATCHES[] = {
    {{"random", EVERY_KIND, {60, WIDE}, {SCREEN, SCREEN}, 0, 8, 0}, 12, 8},
    {{"random", EVERY_KIND, {60, WIDE}, {SCREEN, SCREEN}, 1, 8, 0}, 40, 3},
    {{"random", EVERY_KIND, {2, 40}, {2, 12}, 0, 8, 0}, 60, 4},
    {{"random", EVERY_KIND, {20, 30}, {10, 14}, 0, 8, 0}, 6, 40},
    {{"joined-rows", EVERY_KIND, {ROW - 3, ROW}, {6, SCREEN}, 0, 8, 0}, 16, 3},
    {{"unprintable", EVERY_KIND, {60, WIDE}, {SCREEN, SCREEN}, 0, 8, 0}, 4, 2},
};

static const char *about(const char *topic) {
    static const char *const TOPICS[][2] = {
        {"random", "Dense random playfields, run for several steps."},
        {"unprintable", "Random playfields with control bytes for blanks, and byte 127 for text."},
        {"loads", "Loads of every length, and long stacks and rows of crates."},
        {"later-steps", "Rules whose effect cannot be seen in the first step, seen in the second."},
        {"values", "Each pair of crates at each rule that computes or compares."},
        {"symbols", "Each symbol in each cell that a rule tests."},
        {"bystanders", "Each symbol in each cell near a rule that applies, or nearly does."},
        {"rare", "Rules at borders, and rules that compete, where that is hard to bring about."},
        {"joined-rows", "Rules at the ends of rows so long that each touches the next."},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(TOPICS); i++)
        if (g_str_equal(TOPICS[i][0], topic))
            return TOPICS[i][1];
    g_assert_not_reached();
}

typedef struct {
    Tier *tier;
    Tally *tally;
    Random random;
    Playfield playfield;
} Generator;

/* A fault that a batch wants to catch. It gives up after so many playfields. */
typedef struct {
    uint32_t number;
    int attempts;
} Wanted;

enum { ATTEMPTS = 6 };

static int pick(Generator *generator, Range range) {
    return (int)random_between(&generator->random, (uint32_t)range.low, (uint32_t)range.high);
}

/* A line of crates catches the faults of all shorter ones too. */
static bool is_worth_placing(const Fault *fault) {
    return fault->kind != FAULT_STACK ||
           fault_distance(fault) == (fault_side(fault) < SIDE_TOP ? LONGEST_ROW : LONGEST_STACK);
}

static GArray *list_wanted(const Tally *tally, unsigned kinds, bool in_first, bool in_later) {
    GArray *list = g_array_new(false, false, sizeof(Wanted));
    for (uint32_t number = 0, limit = (uint32_t)fault_number_limit(); number < limit; number++) {
        uint8_t status = tally->statuses[number];
        if (status == UNCAUGHT ? !in_first : status != UNCAUGHT_LATER || !in_later)
            continue;
        Fault fault = fault_numbered(number);
        if ((kinds >> fault.kind & 1) && is_worth_placing(&fault))
            g_array_append_vals(list, &(Wanted){number, 0}, 1);
    }
    return list;
}

static void drop_finished(const Tally *tally, GArray *list) {
    guint kept = 0;
    for (guint i = 0; i < list->len; i++) {
        Wanted wanted = g_array_index(list, Wanted, i);
        if (status_is_uncaught(tally->statuses[wanted.number]) && wanted.attempts < ATTEMPTS)
            g_array_index(list, Wanted, kept++) = wanted;
    }
    g_array_set_size(list, kept);
}

/* Places faults in a random order, until there is no room or no luck. Returns how many. */
static int place_some(Generator *generator, Draft *draft, GArray *list, int room, int tries) {
    int placed = 0, failures = 0;
    for (guint i = 0; i < list->len && placed < room && failures < FAILURES_IN_A_ROW; i++) {
        Wanted *rest = &g_array_index(list, Wanted, i);
        int chosen = pick(generator, (Range){0, (int)(list->len - i - 1)});
        Wanted wanted = rest[chosen];
        rest[chosen] = *rest;
        *rest = wanted;
        if (!status_is_uncaught(generator->tally->statuses[wanted.number]))
            continue;
        Fault fault = fault_numbered(wanted.number);
        bool is_placed = draft_place(draft, &fault, tries);
        /* Once some are placed, a failure may only mean that the playfield is crowded. */
        rest->attempts += is_placed || placed == 0;
        placed += is_placed;
        failures = is_placed ? 0 : failures + 1;
    }
    return placed;
}

static bool is_defined(Text source, int frames) {
    g_autoptr(Case) test_case = case_new("draft", source);
    uint64_t first;
    /* rube.c takes one more step after it has drawn the last frame. */
    return !builtin_undefined(test_case, (uint64_t)frames + 1, &first);
}

/* NULL if none of the batch's own faults could be placed. Others fill the room that is left. */
static GString *make_program(Generator *generator, const Batch *batch, GArray *own,
                             GArray *others) {
    Layout layout = {.ahead = batch->ahead};
    layout.width = pick(generator, batch->width);
    layout.last_row = pick(generator, batch->rows) - 1;
    layout.ends_in_newline = random_percent(&generator->random, 20);
    g_autoptr(Draft) draft = draft_new(layout, generator->tally, &generator->random);
    int room = 1 + layout.width * layout.last_row / (batch->ahead == 0 ? 6 : 16);
    int placed = place_some(generator, draft, own, room, batch->tries);
    if (placed == 0)
        return NULL;
    if (others)
        place_some(generator, draft, others, room - placed, 32);
    draft_fill(draft);
    return draft_source(draft);
}

/* Returns whether the program catches a fault that no earlier one did. */
static bool count_in(Generator *generator, Text source, int frames) {
    size_t before = generator->tally->caught;
    playfield_load(&generator->playfield, source);
    for (int frame = 0; frame < frames; frame++) {
        tally_step(generator->tally, &generator->playfield);
        playfield_advance(&generator->playfield);
    }
    return generator->tally->caught > before;
}

static void generate_batch(Generator *generator, const Batch *batch) {
    Tally *tally = generator->tally;
    bool is_first = batch->ahead == 0, is_last_resort = batch->enough == 1;
    g_autoptr(GArray) own = list_wanted(tally, batch->kinds, is_first || is_last_resort, !is_first);
    g_autoptr(GArray) others =
        is_last_resort ? NULL : list_wanted(tally, ~batch->kinds, is_first, !is_first);
    int frames = batch->ahead + 1;
    for (; own->len >= (guint)batch->enough; drop_finished(tally, own)) {
        g_autoptr(GString) source = make_program(generator, batch, own, others);
        if (source && is_defined(text_of_string(source), frames) &&
            count_in(generator, text_of_string(source), frames))
            tier_add(generator->tier, batch->topic, about(batch->topic), text_of_string(source),
                     (uint64_t)frames);
    }
}

/* No rule tells a control byte from a blank, or byte 127 from other text. */
static void make_unprintable(Generator *generator, GString *source) {
    for (char *byte = source->str; *byte; byte++)
        if (*byte == ' ')
            *byte = random_pick(&generator->random, "\001\014\037");
        else if (g_ascii_islower(*byte) && !is_crate(*byte))
            *byte = 127;
}

static void generate_random(Generator *generator, const Batch *batch, int count, int frames) {
    g_autoptr(GArray) wanted = list_wanted(generator->tally, batch->kinds, true, batch->ahead > 0);
    while (count > 0) {
        g_autoptr(GString) source = make_program(generator, batch, wanted, NULL);
        if (!source || !is_defined(text_of_string(source), frames))
            continue;
        if (g_str_equal(batch->topic, "unprintable"))
            make_unprintable(generator, source);
        else
            count_in(generator, text_of_string(source), frames);
        tier_add(generator->tier, batch->topic, about(batch->topic), text_of_string(source),
                 (uint64_t)frames);
        count--;
    }
}

void generate_rube(Tier *tier, uint64_t seed) {
    g_autoptr(Tally) tally = tally_new();
    g_autofree Generator *generator = g_new0(Generator, 1);
    generator->tier = tier;
    generator->tally = tally;
    generator->random = (Random){seed};
    for (size_t i = 0; i < G_N_ELEMENTS(RANDOM_BATCHES); i++)
        generate_random(generator, &RANDOM_BATCHES[i].batch, RANDOM_BATCHES[i].count,
                        RANDOM_BATCHES[i].frames);
    for (size_t i = 0; i < G_N_ELEMENTS(BATCHES); i++)
        generate_batch(generator, &BATCHES[i]);
}
