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
    {SMALL "    input: !!binary /wA\n", ":5:12: !!binary needs base64"},
    {SMALL "    input: !!binary /w=A\n", ":5:12: !!binary needs base64"},
    {SMALL "    input: !!binary /w-A\n", ":5:12: !!binary needs base64"},
    {SMALL "    about: !!binary /wA=\n", ":5:12: this must be UTF-8 text"},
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
    {"cases:\n  - name:\xc2\xa0x\n    frames: 1\n", "has a no-break space"},
    {"```yaml\n" SMALL "```\n", "which are Markdown"},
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

static const struct {
    const char *yaml, *bytes;
    size_t size;
} INPUTS[] = {
    {"!!binary /wA=", "\xff\0", 2},
    {"!!binary |\n      /w\n      A=", "\xff\0", 2},
    {"!!binary \"/w\n      A=\"", "\xff\0", 2},
    {"!<tag:yaml.org,2002:binary> w6k=", "\xc3\xa9", 2},
    {"!!binary ''", "", 0},
    {"!!str 010", "010", 3},
    {"\"a\\ \n\n      b\"", "a \nb", 4},
    {"\"a\\\t\n\n      b\"", "a\t\nb", 4},
    {"\"a\\\n      b\"", "ab", 2},
    {"'a\n\n      b\n\n      '", "a\nb\n", 4},
};

START_TEST(bytes_are_read_as_yaml_reads_them) {
    g_autofree char *yaml = g_strconcat(SMALL "    input: ", INPUTS[_i].yaml, "\n", NULL);
    g_autoptr(Suite) suite = parse(yaml);
    Text input = text_of_bytes(suite_find(suite, "t/f/a")->input);
    ck_assert_uint_eq(input.size, INPUTS[_i].size);
    ck_assert_uint_eq(text_common_prefix(input, (Text){INPUTS[_i].bytes, input.size}), input.size);
    ck_assert_uint_eq(suite->warnings->len, 0);
}

START_TEST(a_program_may_be_binary_or_end_a_row_in_a_ramp) {
    g_autoptr(Suite) suite = parse("frames: 1\ncases:\n- {name: a, program: !!binary NwoA/w==}\n"
                                   "- name: b\n  program: |-\n    \\ \n    \\ \\\t\n");
    ck_assert_mem_eq(text_of_bytes(suite_find(suite, "t/f/a")->program).data, "7\n\0\xff", 4);
    ck_assert(text_is(text_of_bytes(suite_find(suite, "t/f/b")->program), "\\\n\\ \\"));
    ck_assert_uint_eq(suite->warnings->len, 0);
}

#define NAMED(name) "cases: [{name: " name ", frames: 1, program: x}]"

static const struct {
    const char *yaml, *message;
} WARNINGS[] = {
    {ONE_CASE "    frames: 1\n    program: \"7\n      =\"\n", ":4:14: in quotes, YAML joins"},
    {ONE_CASE "    frames: 1\n    program: '7\n\n      8\n      ='\n", ":6:14: in quotes, YAML"},
    {SMALL "    output: 1\n      2\n", ":5:13: YAML joins this line to the next"},
    {SMALL "    output: |\n      1\n      2 \n", ":7:1: the blanks at the end of this line"},
    {SMALL "    input: !hex ff\n", ":5:12: the tag !hex is not known"},
    {SMALL "    input: !!null\n", ":5:12: the tag !!null is not known"},
    {SMALL "    tags: !!python/tuple [a]\n", ":5:11: the tag !!python/tuple is not known"},
    {SMALL "    about: \"a\xc2\x85 b\"\n", ":5:14: U+0085 is read as a line break"},
    {SMALL "  - {name: A, frames: 1, program: x}\n", "'t/f/A' differs only in case from 't/f/a'"},
    {NAMED("con"), "'t/f/con' cannot be checked out everywhere: Windows keeps that name"},
    {NAMED("Nul.x"), "for a device"},
    {NAMED("LPT1"), "for a device"},
    {NAMED("'a:b'"), "'t/f/a:b' cannot be checked out everywhere: Windows allows none of"},
    {NAMED("'why?'"), "Windows allows none of"},
    {NAMED("\"a\\tb\""), "no control character"},
};

START_TEST(each_surprise_gets_one_warning) {
    g_autoptr(Suite) suite = parse(WARNINGS[_i].yaml);
    ck_assert_uint_eq(suite->warnings->len, 1);
    assert_contains(suite->warnings->pdata[0], WARNINGS[_i].message);
}

START_TEST(names_near_a_device_are_fine) {
    g_autoptr(Suite) suite = parse("frames: 1\nprogram: x\ncases: [{name: cone}, {name: com10}, "
                                   "{name: a.con}, {name: com}, {name: ends.}]");
    ck_assert_uint_eq(suite->warnings->len, 0);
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
    tcase_add_loop_test(tests, bytes_are_read_as_yaml_reads_them, 0, G_N_ELEMENTS(INPUTS));
    tcase_add_test(tests, a_program_may_be_binary_or_end_a_row_in_a_ramp);
    tcase_add_loop_test(tests, each_surprise_gets_one_warning, 0, G_N_ELEMENTS(WARNINGS));
    tcase_add_test(tests, names_near_a_device_are_fine);
    tcase_add_test(tests, aliases_cannot_expand_without_limit);
    tcase_add_test(tests, the_hash_never_changes);
    tcase_add_loop_test(tests, only_a_legacy_hash_depends_on_how_the_program_was_saved, 0,
                        RUBE_DIALECT_COUNT);
}
