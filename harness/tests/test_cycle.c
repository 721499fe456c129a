#include "adapters/builtin.h"
#include "inspect/cycle.h"
#include "tests/support.h"

enum { PROGRAMS = 150, FRAMES = 120 };

static Case *sample_case(rube_language language, uint64_t seed) {
    rube_sample sample;
    rube_generate(language, seed, &sample);
    Case *test_case = case_new("sample", (Text){sample.source, sample.source_size});
    test_case->language = language;
    test_case->dialect = language == RUBE_LANGUAGE_RUBE ? seed % RUBE_DIALECT_COUNT : 0;
    test_case->input = g_bytes_new(sample.input, sample.input_size);
    test_case->width = sample.width;
    test_case->height = sample.height;
    test_case->frames = seed % 2 ? FRAMES : seed % FRAMES / 8;
    return test_case;
}

/* Keeps every state, and compares each new one with all before it. */
static Cycle search_plainly(const Case *test_case) {
    g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func((GDestroyNotify)rube_free);
    g_autoptr(rube_machine) machine = builtin_load(test_case, NULL);
    for (uint64_t frame = 0; frame <= test_case->frames; frame++) {
        for (guint earlier = 0; earlier < states->len; earlier++)
            if (rube_same_state(machine, states->pdata[earlier]))
                return (Cycle){.start = earlier, .period = frame - earlier};
        rube_machine *copy;
        ck_assert_int_eq(rube_copy(machine, &copy), RUBE_OK);
        g_ptr_array_add(states, copy);
        ck_assert_int_eq(rube_step(machine), RUBE_OK);
    }
    return (Cycle){0};
}

/* This leans on frames alone, so it holds rube_same_state to account too. */
static void assert_frames_repeat(Case test_case, const Cycle *cycle) {
    test_case.frames = cycle->start + 4 * cycle->period;
    g_autoptr(FrameStream) stream = builtin_open(&test_case);
    g_autoptr(GPtrArray) frames = g_ptr_array_new_with_free_func((GDestroyNotify)frame_free);
    g_autoptr(Frame) frame = frame_new();
    uint64_t before = 0, round = 0;
    while (stream_next(stream, frame)) {
        g_ptr_array_add(frames, frame_copy(frame));
        if (frame->number <= cycle->start)
            before += frame->output->len;
        else if (frame->number <= cycle->start + cycle->period)
            round += frame->output->len;
        else
            ck_assert(frame_equal(frame, frames->pdata[frame->number - cycle->period]));
    }
    ck_assert_uint_eq(cycle->before.size, before);
    ck_assert_uint_eq(cycle->round.size, round);
}

START_TEST(finds_the_cycle_that_a_plain_search_does) {
    unsigned found = 0, longer = 0;
    for (uint64_t seed = 1; seed <= PROGRAMS; seed++) {
        g_autoptr(Case) test_case = sample_case((rube_language)_i, seed);
        Cycle cycle, plain = search_plainly(test_case);
        ck_assert(cycle_find(test_case, &cycle, NULL));
        ck_assert_uint_eq(cycle.start, plain.start);
        ck_assert_uint_eq(cycle.period, plain.period);
        if (cycle.period > 0)
            assert_frames_repeat(*test_case, &cycle);
        found += cycle.period > 0;
        longer += cycle.period > 1;
    }
    ck_assert(found > PROGRAMS / 4 && found < PROGRAMS);
    ck_assert(longer > 0 || _i == RUBE_LANGUAGE_CUBE);
}

TEST_FILE(add_cycle_tests) {
    tcase_add_loop_test(tests, finds_the_cycle_that_a_plain_search_does, 0, RUBE_LANGUAGE_COUNT);
}
