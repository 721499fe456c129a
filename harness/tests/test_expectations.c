#include "tests/support.h"

#include "run/expectations.h"

static const struct {
    const char *file;
    Status found;
    int frame; /* of the divergence, or -1 */
    Status reported;
} OUTCOMES[] = {
    {"t/a b\n", STATUS_FAIL, 0, STATUS_XFAIL},
    {"\xef\xbb\xbf# why\r\n\r\n  t/a\\x20b   fail  # more\r\n", STATUS_FAIL, 3, STATUS_XFAIL},
    {"t/a\n", STATUS_FAIL, 3, STATUS_FAIL},
    {"t/a b fail at frame 3", STATUS_FAIL, 3, STATUS_XFAIL},
    {"t/a b fail at frame 3", STATUS_FAIL, 4, STATUS_XFAIL},
    {"t/a b fail at frame 3", STATUS_FAIL, 2, STATUS_FAIL},
    {"t/a b fail at frame 3", STATUS_CRASH, 3, STATUS_CRASH},
    {"t/a b", STATUS_TIMEOUT, -1, STATUS_TIMEOUT},
    {"t/a b crash", STATUS_CRASH, -1, STATUS_XFAIL},
    {"t/a b crash at frame 2", STATUS_FAIL, 2, STATUS_XFAIL},
    {"t/a b crash", STATUS_TIMEOUT, -1, STATUS_TIMEOUT},
    {"t/a b", STATUS_PASS, -1, STATUS_XPASS},
    {"t/a b", STATUS_PARTIAL, -1, STATUS_XPASS},
    {"t/a b flaky", STATUS_PASS, -1, STATUS_PASS},
    {"t/a b flaky", STATUS_CRASH, -1, STATUS_XFAIL},
    {"t/a b flaky at frame 3", STATUS_FAIL, 2, STATUS_FAIL},
    {"t/a b", STATUS_SKIP, -1, STATUS_SKIP},
};

START_TEST(a_failure_is_expected_unless_it_has_got_worse) {
    g_autoptr(Expectations) known = expectations_parse("known", text_of(OUTCOMES[_i].file), NULL);
    g_auto(Verdict) verdict = {
        .status = OUTCOMES[_i].found,
        .divergence.kind = OUTCOMES[_i].frame < 0 ? DIVERGENCE_NONE : DIVERGENCE_CELL,
        .divergence.frame = (uint64_t)OUTCOMES[_i].frame,
    };
    expectations_apply(known, "t/a b", &verdict);
    ck_assert_str_eq(status_name(verdict.status), status_name(OUTCOMES[_i].reported));
}

static const struct {
    const char *file, *message;
} MISTAKES[] = {
    {"t/a\n\nt/a crash\n", "known:3: duplicate entry: t/a is also on line 1"},
    {"t/a fail at frame 1e3\n", "known:1: the frame must be a whole number"},
    {"t/a pass\n", "known:1: a case can be expected to 'fail', 'crash' or 'timeout'"},
    {"t\\a\n", "known:1: a backslash in an id"},
};

START_TEST(a_mistake_gives_its_line_and_cause) {
    g_autoptr(GError) error = NULL;
    ck_assert_ptr_null(expectations_parse("known", text_of(MISTAKES[_i].file), &error));
    assert_contains(error->message, MISTAKES[_i].message);
}

TEST_FILE(add_expectations_tests) {
    tcase_add_loop_test(tests, a_failure_is_expected_unless_it_has_got_worse, 0,
                        G_N_ELEMENTS(OUTCOMES));
    tcase_add_loop_test(tests, a_mistake_gives_its_line_and_cause, 0, G_N_ELEMENTS(MISTAKES));
}
