#include "tests/support.h"

#include "suite/load.h"

#define ONE_CASE "cases:\n  - name: a\n"
#define SMALL ONE_CASE "    frames: 1\n    program: x\n"

static Suite *parse(const char *yaml) {
    g_autoptr(GError) error = NULL;
    Suite *suite = suite_new(NULL);
    ck_assert_msg(suite_parse(suite, "t/f.yaml", text_of(yaml), &error), "%s",
                  error ? error->message : "");
    return suite;
}

static char *refusal(const char *yaml) {
    g_autoptr(GError) error = NULL;
    g_autoptr(Suite) suite = suite_new(NULL);
    ck_assert(!suite_parse(suite, "t/f.yaml", text_of(yaml), &error));
    return g_strdup(error->message);
}

START_TEST(top_keys_are_defaults) {
    g_autoptr(Suite) suite = parse("language: cube\ntags: [x]\nframes: 3\nprogram: p\ncases:\n"
                                   "  - {name: a}\n"
                                   "  - {name: b, tags: [y], dialect: manual, size: 8x2}\n");
    const Case *a = suite_find(suite, "t/f/a"), *b = suite_find(suite, "t/f/b");
    ck_assert(a->language == RUBE_LANGUAGE_CUBE && a->dialect == RUBE_DIALECT_LEGACY);
    ck_assert(a->frames == 3 && case_has_tag(a, "x") && !a->output);
    ck_assert(b->dialect == RUBE_DIALECT_MANUAL && b->width == 8 && b->height == 2);
    ck_assert(case_has_tag(b, "y") && !case_has_tag(b, "x"));
    ck_assert_uint_eq(b->line, 7);
}

START_TEST(scalars_stay_text_and_characters_are_bytes) {
    g_autoptr(Suite) suite = parse("cases:\n  - {name: no, frames: 0, program: ~, output: 010,\n"
                                   "     input: \"\\0\\xff\xc3\xa9\"}\n");
    const Case *test_case = suite_find(suite, "t/f/no");
    ck_assert(text_is(text_of_bytes(test_case->program), "~"));
    ck_assert(text_is(text_of_bytes(test_case->output), "010"));
    ck_assert_uint_eq(g_bytes_get_size(test_case->input), 3);
    ck_assert_mem_eq(text_of_bytes(test_case->input).data, "\0\xff\xe9", 3);
}

START_TEST(a_block_is_the_same_however_its_file_was_saved) {
    g_autoptr(Suite) suite = parse("\xef\xbb\xbf# note\r\n\r\ncases:\r\n- name: a \r\n"
                                   "  frames: 1\r\n  program: |2\r\n     4 \t\r\n      \r\n    =");
    ck_assert(text_is(text_of_bytes(suite_find(suite, "t/f/a")->program), " 4\n\n=\n"));
}

START_TEST(anchors_merges_and_documents_work) {
    g_autoptr(Suite) suite = parse("cases:\n  - &base {name: a, frames: 2, program: &p \"4 \"}\n"
                                   "  - {<<: *base, name: b}\n"
                                   "---\n---\ncases:\n  - {name: c, frames: 1, program: *p}\n");
    ck_assert_uint_eq(suite->cases->len, 3);
    ck_assert_uint_eq(suite_find(suite, "t/f/b")->frames, 2);
    ck_assert(text_is(text_of_bytes(suite_find(suite, "t/f/c")->program), "4 "));
}

START_TEST(a_source_beyond_80x25_is_tagged) {
    g_autofree char *yaml = g_strdup_printf("frames: 1\ntags: [x]\ncases:\n"
                                            "  - {name: wide, program: '%081d'}\n"
                                            "  - {name: full, program: '%080d '}\n",
                                            0, 0);
    g_autoptr(Suite) suite = parse(yaml);
    ck_assert(case_has_tag(suite_find(suite, "t/f/wide"), "beyond-80x25"));
    ck_assert(!case_has_tag(suite_find(suite, "t/f/full"), "beyond-80x25"));
}

START_TEST(a_mistake_shows_its_line_with_a_caret) {
    g_autofree char *message = refusal(ONE_CASE "    frames: 1e3\n");
    ck_assert_str_eq(message,
                     "t/f.yaml:3:13: 'frames' must be a whole number in plain digits, not '1e3'\n"
                     "    3 |     frames: 1e3\n"
                     "      |             ^");
}

static const struct {
    const char *yaml, *message;
} MISTAKES[] = {
    {SMALL "    frame: 2\n", ":5:5: unknown key 'frame'"},
    {SMALL "    frames: 2\n", ":5:5: duplicate key 'frames': it is also on line 3"},
    {SMALL "  - {name: a, frames: 1, program: x}\n", ":5:12: duplicate name: 't/f/a'"},
    {SMALL "  - {name: A, frames: 1, program: x}\n", ":5:12: this id differs only in case"},
    {SMALL "    program_file: x\n", "inside the cases folder"},
    {SMALL "    output: \"\\u20ac\"\n", ":5:13: each character here is one byte"},
    {SMALL "    output: [1]\n", ":5:13: 'output' must be text"},
    {SMALL "    tags: a, b\n", "several tags need brackets"},
    {SMALL "    size: 80\n", "'size' must be columns and rows"},
    {SMALL "    size: 20000x20000\n", "'size' is over the limit"},
    {SMALL "    dialect: old\n", "'dialect' must be legacy, modern or manual, not 'old'"},
    {SMALL "    about: caf\xe9\n", ":5:15: byte \\xe9 is not UTF-8"},
    {SMALL "    about: \033[2J\n", "about: \\x1b[2J"},
    {SMALL "    about: *nowhere\n", ":5:12: no anchor '&nowhere'"},
    {ONE_CASE "\tframes: 1\n", "indented with a tab"},
    {ONE_CASE "    frames: 010\n", "no leading 0"},
    {ONE_CASE "    frames: 10000001\n", "'frames' is over the limit of 10000000"},
    {ONE_CASE "    frames: 1\n", ":2:5: this case has no 'program'"},
    {ONE_CASE "    program: x\n", ":2:5: this case has no 'frames'"},
    {ONE_CASE "    program: |\n        4\n      ===\n", "write 'program: |2' on line 3"},
    {ONE_CASE "    program: |\n        4\n      >>>\n", "write 'program: |2' on line 3"},
    {ONE_CASE "    program: >\n      4\n      =\n", "would join the program's rows"},
    {ONE_CASE "    program:\n      4\n      =\n", "would join these rows"},
    {ONE_CASE "    frames: 1\n    program: |\n       4\n      #==\n", "'program: |2' on line 4"},
    {"cases:\n  - name: ../../x\n", ":2:11: a name is its golden's file name"},
    {"cases:\n  - name: \"a\\0b\"\n", ":2:11: a name is its golden's file name"},
    {"cases: &loop [*loop]\n", "no anchor '&loop'"},
    {"- name: a\n", ":1:1: a case file must be a mapping"},
    {"name: a\n", "put it in a list under 'cases:'"},
    {"frames: 1\n", "expected 'cases:'"},
    {"cases: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]\n",
     "over the limit of 32 levels of nesting"},
};

START_TEST(each_mistake_names_its_place_and_cause) {
    g_autofree char *message = refusal(MISTAKES[_i].yaml);
    assert_contains(message, MISTAKES[_i].message);
}

START_TEST(aliases_cannot_expand_without_limit) {
    g_autoptr(GString) yaml = g_string_new("a0: &a0 [x, x]\n");
    for (int level = 1; level < 60; level++)
        g_string_append_printf(yaml, "a%d: &a%d [*a%d, *a%d]\n", level, level, level - 1,
                               level - 1);
    g_autofree char *message = refusal(yaml->str);
    assert_contains(message, "aliases expand the file past the limit of 64 MiB");
}

static char *hash_of(const char *program, rube_dialect dialect) {
    g_autoptr(Case) test_case = case_new("a", text_of(program));
    test_case->dialect = dialect;
    test_case->frames = 1;
    return case_hash(test_case);
}

/* printf 'rube legacy 0x0 1 4\n4\n=\n' | sha256sum */
START_TEST(the_hash_never_changes) {
    g_autofree char *hash = hash_of("4\n=\n", RUBE_DIALECT_LEGACY);
    ck_assert_str_eq(hash, "e91ce83f90819736");
}

START_TEST(only_a_legacy_hash_depends_on_how_the_program_was_saved) {
    g_autofree char *clean = hash_of("4\n=\n", (rube_dialect)_i);
    g_autofree char *saved = hash_of("\xef\xbb\xbf"
                                     "4 \r\n=\r\n\r\n",
                                     (rube_dialect)_i);
    ck_assert_int_eq(g_str_equal(clean, saved), _i != RUBE_DIALECT_LEGACY);
}

TEST_FILE(add_case_file_tests) {
    tcase_add_test(tests, top_keys_are_defaults);
    tcase_add_test(tests, scalars_stay_text_and_characters_are_bytes);
    tcase_add_test(tests, a_block_is_the_same_however_its_file_was_saved);
    tcase_add_test(tests, anchors_merges_and_documents_work);
    tcase_add_test(tests, a_source_beyond_80x25_is_tagged);
    tcase_add_test(tests, a_mistake_shows_its_line_with_a_caret);
    tcase_add_loop_test(tests, each_mistake_names_its_place_and_cause, 0, G_N_ELEMENTS(MISTAKES));
    tcase_add_test(tests, aliases_cannot_expand_without_limit);
    tcase_add_test(tests, the_hash_never_changes);
    tcase_add_loop_test(tests, only_a_legacy_hash_depends_on_how_the_program_was_saved, 0,
                        RUBE_DIALECT_COUNT);
}
