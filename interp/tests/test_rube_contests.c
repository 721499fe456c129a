/* In the manual dialect, moving never makes or destroys a thing. */
#include "core/random.h"
#include "tests/support.h"

#include <string.h>

enum { BOXES = 10000, FRAMES = 50, LONGEST_SIDE = 12 };

/* Every part that only moves things, or holds them up, or is in their way; and the things. */
static const char PARTS[] = "===//\\\\>><<WWMMVVAAKK*T|x~";
static const char THINGS[] = "0123456789abcdef(((())))kmwlHQu";

typedef struct {
    unsigned of[UINT8_MAX + 1];
} Counts;

static Counts count_things(const rube_machine *machine) {
    Counts counts = {0};
    char cells[LONGEST_SIDE + 1];
    for (uint32_t row = 1; row <= rube_height(machine); row++)
        for (size_t column = rube_read_row(machine, row, cells); column-- > 0;)
            counts.of[(uint8_t)cells[column]]++;
    counts.of['('] += counts.of[')'];
    counts.of[')'] = counts.of[' '] = 0;
    for (const char *part = PARTS; *part; part++)
        counts.of[(uint8_t)*part] = 0;
    return counts;
}

static void draw_box(char *source, uint64_t seed) {
    Random random = {seed};
    uint32_t width = random_between(&random, 5, LONGEST_SIDE),
             height = random_between(&random, 4, 9);
    uint32_t parts = random_between(&random, 5, 40), things = random_between(&random, 10, 50);
    for (uint32_t row = 1; row <= height; row++) {
        for (uint32_t column = 1; column <= width; column++, source++) {
            if (row == 1 || row == height || column == 1 || column == width)
                *source = '=';
            else if (random_percent(&random, parts))
                *source = random_pick(&random, PARTS);
            else
                *source = random_pick(&random, random_percent(&random, things) ? THINGS : " ");
        }
        *source++ = '\n';
    }
    *source = '\0';
}

static bool keeps_its_things(rube_options options, const char *source) {
    rube_machine *machine = load_bytes(options, source, strlen(source));
    Counts first = count_things(machine);
    bool keeps = true;
    for (int frame = 0; keeps && frame < FRAMES; frame++) {
        assert_int_equal(rube_step(machine), RUBE_OK);
        Counts counts = count_things(machine);
        keeps = memcmp(&first, &counts, sizeof counts) == 0;
    }
    rube_free(machine);
    return keeps;
}

static void closed_boxes_keep_their_things(void **state) {
    (void)state;
    char source[LONGEST_SIDE * (LONGEST_SIDE + 1)];
    for (uint64_t seed = 0; seed < BOXES; seed++) {
        draw_box(source, seed);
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
    char source[LONGEST_SIDE * (LONGEST_SIDE + 1)];
    unsigned broken = 0;
    for (uint64_t seed = 0; seed < 100; seed++) {
        draw_box(source, seed);
        broken += !keeps_its_things(options, source);
    }
    assert_in_range(broken, 30, 100);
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
        cmocka_unit_test(a_thing_that_only_waits_is_still),
    };
    return cmocka_run_group_tests_name("RUBE contests", tests, NULL, NULL);
}
