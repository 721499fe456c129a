#include "tests/support.h"

static const struct {
    const char *raw, *safe;
} SAFE[] = {
    {"plain <text> \\", "plain <text> \\"},
    {"caf\xc3\xa9", "caf\xc3\xa9"},
    {"\033[2J\n\t\x7f", "\\x1b[2J\\x0a\\x09\\x7f"},
    {"\xc2\x9b", "\\xc2\\x9b"},          /* a one-character CSI */
    {"\xe2\x80\x8f", "\\xe2\\x80\\x8f"}, /* a right-to-left mark */
    {"\xef\xbf\xbf", "\\xef\\xbf\\xbf"}, /* which XML forbids */
    {"\xff\xc3", "\\xff\\xc3"},
};

START_TEST(only_printable_text_is_safe) {
    g_autofree char *safe = text_safe(SAFE[_i].raw);
    ck_assert_str_eq(safe, SAFE[_i].safe);
}

START_TEST(every_byte_survives_quoting) {
    g_autoptr(GString) bytes = g_string_new(NULL);
    g_autoptr(GString) quoted = g_string_new(NULL);
    g_autoptr(GString) again = g_string_new(NULL);
    for (int byte = 0; byte <= UINT8_MAX; byte++)
        g_string_append_c(bytes, (char)byte);
    text_append_quoted(quoted, text_of_string(bytes));
    ck_assert(text_append_unescaped(again, (Text){quoted->str + 1, quoted->len - 2}));
    ck_assert(g_string_equal(again, bytes));
}

START_TEST(numbers_are_plain_digits_within_their_maximum) {
    uint64_t number;
    ck_assert(text_to_number(text_of("18446744073709551615"), UINT64_MAX, &number));
    ck_assert_uint_eq(number, UINT64_MAX);
    ck_assert(!text_to_number(text_of("18446744073709551616"), UINT64_MAX, &number));
    ck_assert(!text_to_number(text_of("3"), 2, &number));
    for (const char *const *bad = (const char *[]){"", "-1", "+1", "1e3", " 1", NULL}; *bad; bad++)
        ck_assert(!text_to_number(text_of(*bad), UINT64_MAX, &number));
}

static const struct {
    const char *word, *quoted;
} WORDS[] = {
    {"rube/a-b.c", "rube/a-b.c"},
    {"", "''"},
    {"$(x) it's", "'$(x) it'\\''s'"},
    {"a\033'", "$'a\\x1b\\x27'"},
};

START_TEST(shell_words_are_quoted_when_they_must_be) {
    g_autoptr(GString) out = g_string_new(NULL);
    text_append_shell_word(out, WORDS[_i].word);
    ck_assert_str_eq(out->str, WORDS[_i].quoted);
}

static const struct {
    const char *text, *lines;
} WRAPPED[] = {
    {"fits", "fits|"},
    {"two words", "two|words|"},
    {"unbreakable", "unbrea|kable|"},
    {"\033[31mcolour\033[m", "\033[31mcolour\033[m|"},
    {"caf\xc3\xa9 a b", "caf\xc3\xa9 a|b|"},
};

START_TEST(lines_break_at_a_blank_if_they_can) {
    g_autoptr(GString) lines = g_string_new(NULL);
    for (Text rest = text_of(WRAPPED[_i].text), line; text_next_wrapped(&rest, 6, &line);)
        g_string_append_printf(lines, "%.*s|", (int)line.size, line.data);
    ck_assert_str_eq(lines->str, WRAPPED[_i].lines);
}

START_TEST(a_swap_is_one_slip_of_the_fingers) {
    ck_assert_uint_eq(text_distance("edge", "edge"), 0);
    ck_assert_uint_eq(text_distance("egde", "edge"), 1);
    ck_assert_uint_eq(text_distance("", "core"), 4);
    ck_assert_uint_eq(text_distance("cure", "cores"), 2);
}

TEST_FILE(add_text_tests) {
    tcase_add_loop_test(tests, only_printable_text_is_safe, 0, G_N_ELEMENTS(SAFE));
    tcase_add_loop_test(tests, lines_break_at_a_blank_if_they_can, 0, G_N_ELEMENTS(WRAPPED));
    tcase_add_test(tests, a_swap_is_one_slip_of_the_fingers);
    tcase_add_test(tests, every_byte_survives_quoting);
    tcase_add_test(tests, numbers_are_plain_digits_within_their_maximum);
    tcase_add_loop_test(tests, shell_words_are_quoted_when_they_must_be, 0, G_N_ELEMENTS(WORDS));
}
