#include "tests/support.h"

#include "trace/log.h"
#include "trace/parse.h"

static const char CLEAN[] = "frame 0\n|\n| 4#\nframe 1\nout \"A\\n\\x00\"\nhalt\n";

static const char *const SPELLINGS[] = {
    CLEAN,
    "# note\n\nformat: 1\nunknown-key: x\nframe 0\n|  \n| 4#  \n|\n|\nframe 1\n|\n"
    "out \"A\\x0A\\x00\"\nhalt",
    "\xef\xbb\xbf"
    "frame 0 \r\n|\r\n| 4#\r\n\r\nframe 1\r\nout \"A\" \r\nout \"\\n\\x00\"\r\nhalt\r\n",
    "  frame 0\n  |\xff\n  |\t4#\x7f\n  frame\t1\n  out \"A\\n\\x00\"\n  halt\n# done\n",
};

START_TEST(spellings_of_one_trace_give_the_same_frames) {
    g_autoptr(Reader) reader = trickling_reader(text_of(SPELLINGS[_i]));
    g_autoptr(FrameStream) stream = trace_read("test", reader);
    g_autofree char *text = trace_text_of(stream);
    ck_assert_str_eq(text, CLEAN);
    ck_assert_int_eq(stream->ending, ENDING_CLEAN);
}

static const struct {
    const char *trace, *problem;
} MISTAKES[] = {
    {"hello there\n", "test:1: expected 'frame 0' or a 'key: value' header, not: hello there"},
    {"|4\n", "test:1: expected 'frame 0'"},
    {"format: 2\nframe 0\n", "test:1: only format 1 can be read"},
    {"frame 1\n", "test:1: expected 'frame 0', not: frame 1"},
    {"frame 0\n\nframe 2\n", "test:3: expected 'frame 1', not: frame 2"},
    {"frame 0\nrecorder: late\n", "test:2: expected a '|' row"},
    {"frame 0\n\033[2J\n", "not: \\x1b[2J"},
    {"frame 0\nout A\n", "test:2: what follows 'out' must be in double quotes"},
    {"frame 0\nout \"\\q\"\n", "test:2: the only escapes are"},
    {"frame 0\nout \"\\x4\"\n", "test:2: the only escapes are"},
    {"frame 0\nout \"\\\"\n", "test:2: the only escapes are"},
    {"frame 0\nhalt\nframe 1\n", "test:3: nothing may follow 'halt'"},
};

START_TEST(a_mistake_gives_its_line_and_cause) {
    g_autoptr(FrameStream) stream = stream_of(MISTAKES[_i].trace);
    g_free(trace_text_of(stream));
    ck_assert_int_eq(stream->ending, ENDING_GARBAGE);
    assert_contains(stream->problem, MISTAKES[_i].problem);
}

START_TEST(headers_can_be_read_before_the_frames) {
    g_autoptr(FrameStream) stream = stream_of("recorder:  rube.c 1.6 \nframe 0\n|=\n");
    ck_assert_str_eq(trace_header(stream, "recorder"), "rube.c 1.6");
    ck_assert_ptr_null(trace_header(stream, "format"));
    g_autofree char *text = trace_text_of(stream);
    ck_assert_str_eq(text, "frame 0\n|=\n");
}

START_TEST(a_log_keeps_the_frames_around_its_pin) {
    g_autoptr(FrameLog) log = frame_log_new(10000);
    g_autoptr(Frame) frame = frame_new();
    for (; frame->number < 1000; frame->number++) {
        frame_log_add(log, frame);
        if (frame->number == 500)
            frame_log_pin(log);
    }
    ck_assert_uint_le(log->size, 10000);
    for (uint64_t number = 495; number <= 505; number++)
        ck_assert_ptr_nonnull(frame_log_find(log, number));
    ck_assert_ptr_null(frame_log_find(log, 0));
    ck_assert_ptr_null(frame_log_find(log, 999));
}

TEST_FILE(add_trace_tests) {
    tcase_add_loop_test(tests, spellings_of_one_trace_give_the_same_frames, 0,
                        G_N_ELEMENTS(SPELLINGS));
    tcase_add_loop_test(tests, a_mistake_gives_its_line_and_cause, 0, G_N_ELEMENTS(MISTAKES));
    tcase_add_test(tests, headers_can_be_read_before_the_frames);
    tcase_add_test(tests, a_log_keeps_the_frames_around_its_pin);
}
