#include "tests/support.h"

#include "adapters/adapter.h"
#include "compare/view.h"

static const char PRINTS[] = "frame 0\nframe 1\nout \"ab\"\nframe 2\nframe 3\nout \"c\"\n";

static Divergence compare_traces(const char *expected, const char *actual, GBytes *transcript) {
    g_autoptr(FrameStream) left = stream_of(expected);
    g_autoptr(FrameStream) right = stream_of(actual);
    return compare_streams(left, right, &(CompareOptions){.transcript = transcript});
}

static void assert_divergence(Divergence divergence, const char *place) {
    g_autofree char *described = view_describe(&divergence);
    ck_assert_pstr_eq(described, place);
    divergence_drop_frames(&divergence);
}

static const struct {
    const char *expected, *actual, *place;
} PAIRS[] = {
    {"frame 0\n|ab\n", "frame 0\n|ab  \n|\n", NULL},
    {"frame 0\n|ab\n|cd\n", "frame 0\n|aX\n|Xd\n", "frame 0, row 1, column 2"},
    {"frame 0\n|a\n", "frame 0\n|a   b\n", "frame 0, row 1, column 5"},
    {"frame 0\n|a\n|\n|  b\n", "frame 0\n|a\n", "frame 0, row 3, column 3"},
    {"frame 0\nframe 1\n|a\nout \"x\"\n", "frame 0\nframe 1\n", "frame 1, row 1, column 1"},
    {PRINTS, "frame 0\nframe 1\nout \"a\"\nframe 2\nout \"b\"\n", "frame 1: the output differs"},
    {"frame 0\nframe 1\n", "frame 0\n", "frame 1 is missing"},
    {"frame 0\n", "frame 0\nframe 1\n", "frame 1 is one too many"},
    {"frame 0\nhalt\n", "frame 0\n", "frame 0: the actual trace lacks the line 'halt'"},
};

START_TEST(the_first_difference_in_reading_order_is_found) {
    assert_divergence(compare_traces(PAIRS[_i].expected, PAIRS[_i].actual, NULL), PAIRS[_i].place);
}

static const struct {
    const char *text;
    uint64_t frame; /* 0 if it agrees */
} TRANSCRIPTS[] = {{"abc", 0}, {"aXc", 1}, {"ab", 3}, {"", 1}, {"abcd", 3}};

START_TEST(a_transcript_is_checked_beside_the_frames) {
    Text text = text_of(TRANSCRIPTS[_i].text);
    g_autoptr(GBytes) transcript = g_bytes_new(text.data, text.size);
    g_auto(Divergence) found = compare_traces(PRINTS, PRINTS, transcript);
    ck_assert_int_eq(found.kind, TRANSCRIPTS[_i].frame ? DIVERGENCE_TRANSCRIPT : DIVERGENCE_NONE);
    ck_assert_uint_eq(found.frame, TRANSCRIPTS[_i].frame);
}

static const struct {
    const char *printed, *place;
} OUTPUTS[] = {
    {"abc", NULL},
    {"abc and on", NULL},
    {"aXc", "frame 1: the output differs"},
    {"ab", "frame 3: the output differs"},
};

START_TEST(bare_output_is_matched_to_the_frames_that_print_it) {
    g_autoptr(Reader) reader = trickling_reader(text_of(OUTPUTS[_i].printed));
    g_autoptr(FrameStream) actual = adapter_find("output", NULL)->read(NULL, reader);
    g_autoptr(FrameStream) expected = stream_of(PRINTS);
    assert_divergence(compare_streams(expected, actual, NULL), OUTPUTS[_i].place);
}

/* Four frames that hold their output back, and give it with the last unless it is NULL. */
static Divergence compare_held(const char *at_the_end, bool *is_partial) {
    g_autoptr(FrameLog) log = frame_log_new(SIZE_MAX);
    g_autoptr(Frame) frame = frame_new();
    for (; frame->number <= 3; frame->number++) {
        frame->output_is_held = frame->number < 3 || !at_the_end;
        g_string_assign(frame->output, frame->output_is_held ? "" : at_the_end);
        frame_log_add(log, frame);
    }
    g_autoptr(FrameStream) actual = frame_log_open(log);
    g_autoptr(FrameStream) expected = stream_of(PRINTS);
    Divergence found = compare_streams(expected, actual, NULL);
    *is_partial = actual->unseen != NULL;
    return found;
}

START_TEST(held_output_is_checked_when_it_comes) {
    bool is_partial;
    assert_divergence(compare_held("abc", &is_partial), NULL);
    ck_assert(!is_partial);
    assert_divergence(compare_held("aXc", &is_partial), "frame 3: the output differs");
    assert_divergence(compare_held(NULL, &is_partial), NULL);
    ck_assert(is_partial);
}

START_TEST(a_divergence_is_shown_side_by_side) {
    g_auto(Divergence) found = compare_traces("frame 0\n| 7\n|>>=\nframe 1\n|  7\n|>>=\n",
                                              "frame 0\n| 7\n|>>=\nframe 1\n|\n|>>=\n", NULL);
    g_autoptr(GString) view = g_string_new(NULL);
    view_divergence(view, &found, false);
    g_string_replace(view, "\xc2\xb7", ".", 0);
    ck_assert_str_eq(view->str, "      frame 0     expected    actual\n"
                                "> 1   .7.         ..7         ...\n"
                                "  2   >>=         >>=         >>=\n"
                                "                    ^           ^\n");
}

START_TEST(a_large_frame_is_cropped_around_the_cell) {
    g_autoptr(GString) trace = g_string_new("frame 0\n");
    for (int row = 1; row <= 100; row++)
        g_string_append_printf(trace, "|%0*d%0*d\n", 150, row == 50, 50, 0);
    g_autoptr(GString) other = g_string_new(trace->str);
    g_string_replace(other, "1", "2", 0);
    g_auto(Divergence) found = compare_traces(trace->str, other->str, NULL);
    g_autoptr(GString) view = g_string_new(NULL);
    view_divergence(view, &found, false);
    assert_contains(view->str, "> 50   000000000000000000001000000000000000000000    0000");
    assert_contains(view->str, "(rows 44-57 of 100, columns 130-171 of 200)");
}

TEST_FILE(add_compare_tests) {
    tcase_add_loop_test(tests, the_first_difference_in_reading_order_is_found, 0,
                        G_N_ELEMENTS(PAIRS));
    tcase_add_loop_test(tests, a_transcript_is_checked_beside_the_frames, 0,
                        G_N_ELEMENTS(TRANSCRIPTS));
    tcase_add_loop_test(tests, bare_output_is_matched_to_the_frames_that_print_it, 0,
                        G_N_ELEMENTS(OUTPUTS));
    tcase_add_test(tests, held_output_is_checked_when_it_comes);
    tcase_add_test(tests, a_divergence_is_shown_side_by_side);
    tcase_add_test(tests, a_large_frame_is_cropped_around_the_cell);
}
