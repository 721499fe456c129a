#include "tests/support.h"

#include "adapters/adapter.h"

#define HOME "\033[1;1H"
#define START "A banner\n" HOME "\033[2J" HOME
#define WIPE "\033[25;1H\033[K"

typedef struct {
    char *trace, *problem, *unseen;
    bool runs_on;
} Seen;

static void clear_seen(Seen *seen) {
    g_free(seen->trace);
    g_free(seen->problem);
    g_free(seen->unseen);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Seen, clear_seen)

static Seen read_screen(const char *program, uint64_t frames, Text screen) {
    g_autoptr(Case) test_case = case_new("test", text_of(program));
    test_case->frames = frames;
    g_autoptr(Reader) reader = trickling_reader(screen);
    g_autoptr(FrameStream) stream = adapter_find("rube-c", NULL)->read(test_case, reader);
    char *trace = trace_text_of(stream);
    return (Seen){trace, g_strdup(stream->problem), g_strdup(stream->unseen), stream->runs_on};
}

START_TEST(what_a_round_prints_belongs_to_the_next_frame) {
    g_auto(Seen) seen =
        read_screen("", 1, BYTES(START "4 \n  \n\033[25;1HA" HOME "  \n4 \n\033[25;2HB\033[22;1H"));
    ck_assert_str_eq(seen.trace, "frame 0\n|4\nframe 1\n|\n|4\nout \"A\"\n");
    ck_assert(!seen.problem && !seen.unseen);
}

START_TEST(printed_bytes_are_not_taken_for_the_screens_own) {
    g_auto(Seen) seen = read_screen("", 1,
                                    BYTES(START "\n\033[25;1H\033\033[25;2H[\033[25;3H\n"
                                                "\033[25;4H\0\033[25;5H255 "
                                                "\033[25;79H" WIPE "\033\033[25;1H\033" HOME "\n"));
    ck_assert_str_eq(seen.trace, "frame 0\nframe 1\nout \"\\x1b[\\n\\x00255 \\x1b\\x1b\"\n");
}

static const struct {
    size_t newlines, drawn;
    bool is_partial;
} HEIGHTS[] = {{22, 23, false}, {23, 23, true}, {30, 31, false}, {30, 25, true}, {30, 5, false}};

START_TEST(only_rows_that_run_can_be_hidden) {
    g_autofree char *program = g_strnfill(HEIGHTS[_i].newlines, '\n');
    g_autofree char *rows = g_strnfill(HEIGHTS[_i].drawn, '\n');
    g_autofree char *screen = g_strconcat(START, rows, NULL);
    g_auto(Seen) seen = read_screen(program, 0, text_of(screen));
    ck_assert_int_eq(seen.unseen != NULL, HEIGHTS[_i].is_partial);
}

/* Ways to draw the same two frames. */
static const char *const SCREENS[] = {
    "Title\n\033[2J" HOME " 4\n\n=\n\033[25;1HA" HOME "\n 4\n=\n\033[22;1H",
    "Title\n" HOME " 4\n\n=\n\033[25;1HA" HOME "\n 4\n=\n",
    "\033[2JTitle\nof two lines\n\033[H 4\n\n=\n\033[25HA\033[;H\n 4\n=\n",
    "\033[H\033[2J 4\r\n\r\n=\r\n\033[52;1fA\033[H\033[2J\r\n 4\r\n=\r\n",
    ("\033[?25l\033[H \033[1;38;5;2m4\033[m\033[K\n\n=\n\033[J\033[25;1H\033[KA\033[H\n "
     "4\n=\n\033[?25h"),
    "\033[H\033[C4\033[2;1H\033[3;1H=\033[25;1HA\033[H\033[2;1H\033[1C4\033[3;1H=\033[22;1HBye\n",
};

START_TEST(a_screen_is_read_however_it_is_drawn) {
    g_auto(Seen) seen = read_screen("", 1, text_of(SCREENS[_i]));
    ck_assert_str_eq(seen.trace, "frame 0\n| 4\n|\n|=\nframe 1\n|\n| 4\n|=\nout \"A\"\n");
    ck_assert(!seen.problem && !seen.runs_on);
}

START_TEST(a_program_that_draws_a_further_frame_is_stopped) {
    g_auto(Seen) seen = read_screen("", 1, BYTES(START "1\n" HOME "2\n\033[25;1HA" HOME "3\n"));
    ck_assert_str_eq(seen.trace, "frame 0\n|1\nframe 1\n|2\n");
    ck_assert(!seen.problem && seen.runs_on);
}

START_TEST(what_is_no_screen_is_quoted) {
    g_auto(Seen) seen = read_screen("", 1, BYTES("Error : no such file\n"));
    assert_contains(seen.problem, "but got: Error : no such file");
    g_auto(Seen) later = read_screen("", 1, BYTES(START "4\n\033[2A"));
    assert_contains(later.problem, "this is not rube.c's screen: \\x1b[2A");
}

TEST_FILE(add_rube_c_tests) {
    tcase_add_test(tests, what_a_round_prints_belongs_to_the_next_frame);
    tcase_add_test(tests, printed_bytes_are_not_taken_for_the_screens_own);
    tcase_add_loop_test(tests, only_rows_that_run_can_be_hidden, 0, G_N_ELEMENTS(HEIGHTS));
    tcase_add_loop_test(tests, a_screen_is_read_however_it_is_drawn, 0, G_N_ELEMENTS(SCREENS));
    tcase_add_test(tests, a_program_that_draws_a_further_frame_is_stopped);
    tcase_add_test(tests, what_is_no_screen_is_quoted);
}
