/* In the manual dialect, moving never makes or destroys a thing. */
#include "core/random.h"
#include "tests/support.h"

#include <string.h>

enum { BOXES = 10000, FRAMES = 50, LONGEST_SIDE = 12, BORDER = 3 };
enum { SIDE = LONGEST_SIDE + 1 + 2 * BORDER, SOURCE_SIZE = LONGEST_SIDE * (LONGEST_SIDE + 1) };

/* Every part that only moves things, or holds them up, or is in their way; and the things. */
static const char PARTS[] = "===//\\\\>><<WWMMVVAAKK*T|x~";
static const char THINGS[] = "0123456789abcdef(((())))kmwlHQu";
static const char CRATES[] = "0123456789abcdef";
static const char MAKERS_AND_DESTROYERS[] = ":;.,I+-OCDFsz";

/* Small machines that chance would seldom put together. '_' leaves a cell alone. */
static const char *const MACHINES[] = {"_7\n_T\n(|\n==", "7\nT\n|)\n==", "_3\n_K\n_5\n_="};

/* A frame, with empty cells all round it. */
typedef struct {
    char cells[SIDE * SIDE];
} Frame;

typedef struct {
    int of[UINT8_MAX + 1];
} Counts;

static bool is_one_of(char symbol, const char *symbols) {
    return strchr(symbols, symbol) != NULL;
}

static void add(Counts *counts, char symbol, int more) {
    if (is_one_of(symbol, THINGS))
        counts->of[symbol == ')' ? '(' : (uint8_t)symbol] += more;
}

static Frame frame_of(const rube_machine *machine) {
    Frame frame;
    memset(frame.cells, ' ', sizeof frame.cells);
    for (uint32_t row = 1; row <= rube_height(machine); row++)
        rube_read_row(machine, row, frame.cells + (size_t)(row - 1 + BORDER) * SIDE + BORDER);
    return frame;
}

static Counts count_things(const Frame *frame) {
    Counts counts = {0};
    for (size_t i = 0; i < sizeof frame->cells; i++)
        if (frame->cells[i] != ' ')
            add(&counts, frame->cells[i], 1);
    return counts;
}

static void stamp(char *cell, uint32_t stride, const char *machine) {
    for (uint32_t column = 0; *machine; machine++) {
        if (*machine == '\n') {
            cell += stride;
            column = 0;
        } else if (*machine == '_') {
            column++;
        } else {
            cell[column++] = *machine;
        }
    }
}

/* A wall, and in it parts and things, and also the `extra` symbols, if there are any. */
static void draw_box(char *source, uint64_t seed, char wall, const char *extra) {
    Random random = {seed};
    uint32_t width = random_between(&random, 5, LONGEST_SIDE),
             height = random_between(&random, 4, 9);
    uint32_t parts = random_between(&random, 5, 40), things = random_between(&random, 10, 50);
    char *cell = source;
    for (uint32_t row = 1; row <= height; row++) {
        for (uint32_t column = 1; column <= width; column++, cell++) {
            if (wall && (row == 1 || row == height || column == 1 || column == width))
                *cell = wall;
            else if (*extra && random_percent(&random, 10))
                *cell = random_pick(&random, extra);
            else if (random_percent(&random, parts))
                *cell = random_pick(&random, PARTS);
            else
                *cell = random_pick(&random, random_percent(&random, things) ? THINGS : " ");
        }
        *cell++ = '\n';
    }
    *cell = '\0';
    uint32_t machine = random_between(&random, 0, 9);
    if (machine < sizeof MACHINES / sizeof *MACHINES && height > 4)
        stamp(source + (size_t)(width + 1) * random_between(&random, 1, height - 4) +
                  random_between(&random, 1, width - 3),
              width + 1, MACHINES[machine]);
}

static bool keeps_its_things(rube_options options, const char *source) {
    rube_machine *machine = load_bytes(options, source, strlen(source));
    Frame frame = frame_of(machine);
    Counts first = count_things(&frame);
    bool keeps = true;
    while (keeps && rube_frame(machine) < FRAMES) {
        assert_int_equal(rube_step(machine), RUBE_OK);
        frame = frame_of(machine);
        Counts counts = count_things(&frame);
        keeps = memcmp(&first, &counts, sizeof counts) == 0;
    }
    rube_free(machine);
    return keeps;
}

static void closed_boxes_keep_their_things(void **state) {
    (void)state;
    char source[SOURCE_SIZE];
    for (uint64_t seed = 0; seed < BOXES; seed++) {
        draw_box(source, seed, '=', "");
        if (!keeps_its_things(rube_options_for(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MANUAL), source))
            fail_msg("this box loses or copies a thing:\n%s", source);
    }
}

static void many_of_those_boxes_need_the_contest(void **state) {
    (void)state;
    rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MANUAL);
    rube_quirk_set quirk = 0;
    assert_true(rube_quirk_find(RUBE_LANGUAGE_RUBE, "moves-lose-and-copy", &quirk));
    options.quirks |= quirk;
    char source[SOURCE_SIZE];
    unsigned broken = 0;
    for (uint64_t seed = 0; seed < 100; seed++) {
        draw_box(source, seed, '=', "");
        broken += !keeps_its_things(options, source);
    }
    assert_in_range(broken, 30, 100);
}

/* What the next step may do to the counts, worked out from the frame alone. */
typedef struct {
    Counts least, most;
    int fires; /* open cells beside a furnace, each of which may burn one more thing */
} Bounds;

static bool is_next_to(const char *cell, char symbol) {
    return cell[-1] == symbol || cell[1] == symbol || cell[-SIDE] == symbol || cell[SIDE] == symbol;
}

static bool prints(const char *cell) {
    return *cell == 'O' && is_one_of(cell[SIDE], "bc") && is_one_of(cell[-SIDE], CRATES) &&
           is_one_of(cell[-SIDE - SIDE], CRATES);
}

static bool is_destroyed(const char *cell) {
    bool is_crate = is_one_of(*cell, CRATES), is_dozer = is_one_of(*cell, "()");
    bool by_eel =
        is_one_of(cell[-1], "sz") || is_one_of(cell[1], "sz") || is_one_of(cell[SIDE], "sz");
    return is_next_to(cell, 'F') || (is_dozer && (by_eel || is_next_to(cell, 'D'))) ||
           (is_crate &&
            (by_eel || is_next_to(cell, 'C') || prints(cell + SIDE) || prints(cell + SIDE + SIDE)));
}

static void allow_makers(Bounds *bounds, const char *cell) {
    if (*cell == ':' || (*cell == ';' && is_one_of(cell[-SIDE], CRATES)))
        add(&bounds->most, cell[-SIDE], is_one_of(cell[SIDE], " ~"));
    if (*cell == '.' && is_one_of(cell[SIDE], CRATES))
        add(&bounds->most, cell[SIDE], is_one_of(cell[-SIDE], " ~"));
    if ((*cell == '(' && cell[1 - SIDE] == ',') || (*cell == ')' && cell[-1 - SIDE] == ','))
        add(&bounds->most, '(', 1);
    if (*cell == 'I' && cell[SIDE] == 'c' && (cell[-1] == '(' || cell[1] == ')'))
        add(&bounds->most, '7', 2);
    if (!is_one_of(cell[-SIDE], "+-") || !is_one_of(*cell, CRATES))
        return;
    for (int side = -1; side <= 1; side += 2)
        if (is_one_of(cell[side], CRATES) && is_one_of(cell[-side], " ~")) {
            ptrdiff_t near = strchr(CRATES, *cell) - CRATES,
                      far = strchr(CRATES, cell[side]) - CRATES;
            add(&bounds->most, CRATES[(cell[-SIDE] == '+' ? near + far : 16 + near - far) % 16], 1);
            add(&bounds->least, *cell, -1);
            add(&bounds->least, cell[side], -1);
        }
}

static Bounds bounds_after(const rube_machine *machine) {
    Frame frame = frame_of(machine);
    Bounds bounds = {0};
    uint32_t width = rube_width(machine), height = rube_height(machine);
    for (uint32_t row = 1; row <= height; row++)
        for (uint32_t column = 1; column <= width; column++) {
            const char *cell = &frame.cells[(row - 1 + BORDER) * SIDE + column - 1 + BORDER];
            bool may_leave = column == 1 || column == width || row == height;
            if (!is_destroyed(cell)) {
                add(&bounds.most, *cell, 1);
                add(&bounds.least, *cell, !may_leave);
            }
            bounds.fires += is_one_of(*cell, " ~") && is_next_to(cell, 'F');
            allow_makers(&bounds, cell);
        }
    return bounds;
}

static bool step_is_within_bounds(rube_machine *machine) {
    Bounds bounds = bounds_after(machine);
    assert_int_equal(rube_step(machine), RUBE_OK);
    Frame frame = frame_of(machine);
    Counts counts = count_things(&frame);
    for (int symbol = 0; symbol <= UINT8_MAX; symbol++) {
        if (counts.of[symbol] > bounds.most.of[symbol])
            return false;
        if (counts.of[symbol] < bounds.least.of[symbol])
            bounds.fires -= bounds.least.of[symbol] - counts.of[symbol];
    }
    return bounds.fires >= 0;
}

static void only_makers_destroyers_and_edges_change_the_counts(void **state) {
    (void)state;
    rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MANUAL);
    for (uint64_t seed = 0; seed < BOXES / 5; seed++) {
        Random random = {~seed};
        char source[SOURCE_SIZE], extra[] = "??c(";
        extra[0] = random_pick(&random, MAKERS_AND_DESTROYERS);
        extra[1] = random_pick(&random, MAKERS_AND_DESTROYERS);
        draw_box(source, seed, seed % 2 ? '=' : '\0', extra);
        rube_machine *machine;
        assert_int_equal(rube_load(&options, source, strlen(source), &machine, NULL), RUBE_OK);
        /* An input that reads a character gets two 7s, and one that reads a number gets none. */
        assert_int_equal(rube_give_input(machine, "wwww", 4), RUBE_OK);
        rube_end_input(machine);
        while (rube_frame(machine) < 8)
            if (!step_is_within_bounds(machine))
                fail_msg("frame %d loses or copies a thing:\n%s", (int)rube_frame(machine), source);
        rube_free(machine);
    }
}

static int sum_of_crates(const rube_machine *machine) {
    Frame frame = frame_of(machine);
    Counts counts = count_things(&frame);
    int sum = 0;
    for (int value = 0; value < 16; value++)
        sum += value * counts.of[(uint8_t)CRATES[value]];
    return sum % 16;
}

static void packers_keep_the_sum_of_the_crates(void **state) {
    (void)state;
    char source[SOURCE_SIZE];
    for (uint64_t seed = 0; seed < BOXES / 10; seed++) {
        draw_box(source, seed, '=', "++135");
        rube_machine *machine = load_text(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MANUAL, source);
        int sum = sum_of_crates(machine);
        assert_int_equal(rube_run(machine, 10), RUBE_OK);
        if (sum_of_crates(machine) != sum)
            fail_msg("the sum changes in this box:\n%s", source);
        rube_free(machine);
    }
}

static void a_thing_that_only_waits_is_still(void **state) {
    (void)state;
    rube_machine *machine = load_text(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MANUAL, "1\nx\n");
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_rows(machine, "1\nx");
    assert_true(rube_is_still(machine));
    rube_free(machine);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(closed_boxes_keep_their_things),
        cmocka_unit_test(many_of_those_boxes_need_the_contest),
        cmocka_unit_test(only_makers_destroyers_and_edges_change_the_counts),
        cmocka_unit_test(packers_keep_the_sum_of_the_crates),
        cmocka_unit_test(a_thing_that_only_waits_is_still),
    };
    return cmocka_run_group_tests_name("RUBE contests", tests, NULL, NULL);
}
