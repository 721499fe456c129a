/* An unbounded playfield is the middle of a bounded one whose edges are out of reach. */
#include "core/random.h"
#include "tests/support.h"

#include <string.h>

/* Instrumented, or on an emulated processor, it would take minutes. */
#if defined __SANITIZE_ADDRESS__ || !defined __OPTIMIZE__ || !defined __x86_64__
enum { PROGRAMS = 200 };
#else
enum { PROGRAMS = 10000 };
#endif

enum { FRAMES = 20, BORDER = 2 * FRAMES + 4, WIDEST = 4096 + 2 * BORDER };

static rube_machine *surround(rube_machine *machine, rube_options options) {
    rube_quirk_set flat;
    assert_true(rube_quirk_find(RUBE_LANGUAGE_RUBE, "flat-addresses", &flat));
    options.quirks &= ~flat;
    options.unbounded = false;
    options.width = rube_width(machine) + 2 * BORDER;
    options.height = rube_height(machine) + 2 * BORDER;
    rube_machine *large;
    assert_int_equal(rube_load(&options, "", 0, &large, NULL), RUBE_OK);
    char cells[WIDEST];
    for (uint32_t row = 1; row <= rube_height(machine); row++)
        for (uint32_t column = (uint32_t)rube_read_row(machine, row, cells); column > 0; column--)
            if (cells[column - 1] != ' ')
                rube_write_cell(large, row + BORDER, column + BORDER, cells[column - 1]);
    return large;
}

static bool shows_the_middle(rube_machine *machine, rube_machine *large) {
    char cells[WIDEST], wide[WIDEST];
    for (uint32_t row = 1; row <= rube_height(machine); row++) {
        rube_read_row(machine, row, cells);
        rube_read_row(large, row + BORDER, wide);
        if (memcmp(cells, wide + BORDER, rube_width(machine)) != 0)
            return false;
    }
    rube_bytes one = rube_take_output(machine), other = rube_take_output(large);
    return one.size == other.size && memcmp(one.data, other.data, one.size) == 0 &&
           rube_is_still(machine) == rube_is_still(large);
}

typedef struct {
    int32_t border;
    uint64_t sum;
} Tally;

static void tally(void *context, const rube_event *event) {
    Tally *total = context;
    Random hash = {(uint64_t)(event->row - total->border) * 1000003 +
                   (uint64_t)(event->column - total->border) * 257 + (uint64_t)event->symbol};
    total->sum += random_next(&hash);
}

/* Only the events show what is outside the frame. */
static bool agree_outside(rube_machine *machine, rube_machine *large) {
    Tally one = {0, 0}, other = {BORDER, 0};
    rube_observe(machine, tally, &one);
    rube_observe(large, tally, &other);
    return rube_step(machine) == RUBE_OK && rube_step(large) == RUBE_OK && one.sum == other.sum;
}

static void it_agrees_with_the_middle_of_a_larger_playfield(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < PROGRAMS; seed++) {
        rube_sample sample;
        rube_generate(RUBE_LANGUAGE_RUBE, seed, &sample);
        /* It is a thing that a frame shows as a blank, so it could not be copied. */
        for (char *unseen; (unseen = memchr(sample.source, 0x7f, sample.source_size));)
            *unseen = 'x';
        rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE, seed % RUBE_DIALECT_COUNT);
        options.unbounded = true;
        options.max_lanes = seed % 4 == 0 ? 16 : seed % 4 == 1 ? 32 : 0;
        rube_machine *machine;
        assert_int_equal(rube_load(&options, sample.source, sample.source_size, &machine, NULL),
                         RUBE_OK);
        rube_machine *both[] = {machine, surround(machine, options)};
        for (int i = 0; i < 2; i++)
            rube_end_input(both[i]);
        for (uint64_t steps = 1; rube_frame(machine) + steps < FRAMES; steps += 2) {
            for (int i = 0; i < 2; i++)
                assert_int_equal(rube_run(both[i], steps), RUBE_OK);
            if (!shows_the_middle(machine, both[1]))
                fail_msg("program %lu differs", (unsigned long)seed);
        }
        if (seed % 250 < 3 && !agree_outside(machine, both[1]))
            fail_msg("program %lu differs outside the frame", (unsigned long)seed);
        for (int i = 0; i < 2; i++)
            rube_free(both[i]);
    }
}

static rube_machine *load_unbounded(const char *source) {
    rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MODERN);
    options.unbounded = true;
    return load_bytes(options, source, strlen(source));
}

static void note_furthest(void *context, const rube_event *event) {
    int32_t *box = context;
    const int32_t sides[] = {-event->row, -event->column, event->row, event->column};
    for (int i = 0; i < 4; i++)
        box[i] = sides[i] > box[i] ? sides[i] : box[i];
}

static void it_grows_in_all_four_directions(void **state) {
    (void)state;
    /* The winch lifts the crate into the row above the frame. */
    rube_machine *machine = load_unbounded(" W\n  1\n  =\n");
    int32_t box[4] = {INT32_MIN, INT32_MIN, INT32_MIN, INT32_MIN};
    rube_observe(machine, note_furthest, box);
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_int_equal(box[0], 0);
    rube_free(machine);

    /* Water that stands on water spreads both ways for ever. */
    machine = load_unbounded("~\n");
    assert_int_equal(rube_run(machine, 99), RUBE_OK);
    rube_observe(machine, note_furthest, box);
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_true(box[1] >= 40 && box[2] == 101 && box[3] >= 40);
    assert_int_equal(rube_width(machine), 2);
    rube_free(machine);
}

static void what_has_left_the_frame_is_part_of_the_state(void **state) {
    (void)state;
    rube_machine *machine = load_unbounded("1\n"), *copy;
    assert_int_equal(rube_run(machine, 5), RUBE_OK);
    assert_int_equal(rube_copy(machine, &copy), RUBE_OK);
    assert_int_equal(rube_run(machine, 200), RUBE_OK);
    assert_rows(machine, "");
    assert_false(rube_is_still(machine));
    assert_false(rube_same_state(machine, copy));
    assert_int_equal(rube_run(copy, 200), RUBE_OK);
    assert_true(rube_same_state(machine, copy));
    rube_free(machine);
    rube_free(copy);
}

static void only_rube_can_be_unbounded(void **state) {
    (void)state;
    rube_machine *machine;
    rube_options options = {.language = RUBE_LANGUAGE_RUBE2, .unbounded = true};
    assert_int_equal(rube_load(&options, "", 0, &machine, NULL), RUBE_BAD_OPTION);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_agrees_with_the_middle_of_a_larger_playfield),
        cmocka_unit_test(it_grows_in_all_four_directions),
        cmocka_unit_test(what_has_left_the_frame_is_part_of_the_state),
        cmocka_unit_test(only_rube_can_be_unbounded),
    };
    return cmocka_run_group_tests_name("unbounded RUBE", tests, NULL, NULL);
}
