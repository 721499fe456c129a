#include "stepper/search.h"
#include "tests/support.h"

#include <string.h>

enum { SEEDS = 40, MOST_FRAMES = 12, BUDGET = 1 << 24 };

static Focus find(const Playback *playback, Goal goal, Focus start, const char *outcome) {
    Search *search = search_new(playback, goal, start);
    while (!search_continue(search))
        continue;
    assert_contains(search->outcome, outcome);
    Focus place = search->at;
    search_free(search);
    return place;
}

static Case *random_case(rube_language language, uint64_t seed) {
    rube_sample sample;
    rube_generate(language, seed, &sample);
    Case *test_case = case_new("random", (Text){sample.source, sample.source_size});
    test_case->language = language;
    test_case->width = sample.width;
    test_case->height = sample.height;
    test_case->frames = MIN(sample.frames, MOST_FRAMES);
    return test_case;
}

static char cell_at(const Playback *playback, Focus place) {
    return frame_cell(playback_frame(playback, SIDE_EXPECTED, place.frame), place.row,
                      place.column);
}

/* The frame that it starts at, if there is none. */
static uint64_t scan(const Playback *playback, Goal goal, Focus start) {
    for (Focus at = start; ++at.frame <= playback->last;)
        if (goal == GOAL_CHANGE
                ? cell_at(playback, at) != cell_at(playback, start)
                : playback_frame(playback, SIDE_EXPECTED, at.frame)->output->len > 0)
            return at.frame;
    return start.frame;
}

START_TEST(running_on_stops_where_a_scan_of_the_frames_does) {
    int found = 0;
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        g_autoptr(Case) test_case = random_case((rube_language)_i, seed);
        g_autoptr(Playback) playback = playback_of_program(test_case, (Focus){0}, BUDGET, NULL);
        for (uint32_t i = 0; playback && i < 16; i++) {
            Focus start = {i % (playback->last + 1), 1 + i % 4, 1 + (seed + i * 3) % 12};
            Goal goal = i % 5 ? GOAL_CHANGE : GOAL_OUTPUT;
            uint64_t frame = scan(playback, goal, start);
            ck_assert_uint_eq(find(playback, goal, start, "frame").frame, frame);
            found += frame > start.frame;
        }
    }
    ck_assert_int_gt(found, 10);
}

START_TEST(a_crate_is_followed_to_a_cell_that_holds_it) {
    int moved = 0, made = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        g_autoptr(Case) test_case = random_case((rube_language)_i, seed);
        g_autoptr(Playback) playback = playback_of_program(test_case, (Focus){0}, BUDGET, NULL);
        for (uint32_t i = 0; !playback->undefined && i < playback->width * playback->height; i++) {
            Focus start = {playback->last, 1 + i / playback->width, 1 + i % playback->width};
            if (!strchr("0123456789abcdef", cell_at(playback, start)))
                continue;
            Focus origin = find(playback, GOAL_ORIGIN, start, "' was ");
            ck_assert_msg(cell_at(playback, origin) == cell_at(playback, start),
                          "seed %u, row %u, column %u", (unsigned)seed, start.row, start.column);
            moved += origin.row != start.row || origin.column != start.column;
            made += origin.frame > 0;
        }
    }
    ck_assert_int_gt(moved, 10);
    ck_assert_int_gt(made, 0);
}

/* The dozer goes to and fro for ever, so the program is never still. */
START_TEST(a_search_ends_after_a_million_frames) {
    g_autoptr(Case) test_case = case_new("endless", text_of("=(  =\n=====\n"));
    test_case->frames = 3000000;
    g_autoptr(Playback) playback = playback_of_program(test_case, (Focus){0}, 0, NULL);
    ck_assert_uint_eq(find(playback, GOAL_OUTPUT, (Focus){2, 1, 1}, "Not found").frame, 1000002);
}

TEST_FILE(add_search_tests) {
    tcase_add_loop_test(tests, running_on_stops_where_a_scan_of_the_frames_does, 0,
                        RUBE_LANGUAGE_COUNT);
    tcase_add_loop_test(tests, a_crate_is_followed_to_a_cell_that_holds_it, 0, RUBE_LANGUAGE_CUBE);
    tcase_add_test(tests, a_search_ends_after_a_million_frames);
}
