#include "tests/support.h"

#include "base/decode.h"
#include "base/limits.h"

#include <string.h>

static char *join_lines(Reader *reader) {
    GString *joined = g_string_new(NULL);
    for (Text line; reader_line(reader, &line);)
        g_string_append_printf(joined, "[%.*s]", (int)line.size, line.data);
    return g_string_free(joined, false);
}

static const struct {
    const char *text, *lines;
} LINES[] = {
    {"", ""},
    {"a\n\nb", "[a][][b]"},
    {"a\r\n\r\nb\r\n", "[a][][b]"},
    {"a\r\r\nb\r\r\n", "[a][b]"},
    {"a\r\rb\r", "[a][][b]"},
    {"a\nb\rc\n", "[a][b\rc]"},
};

START_TEST(lines_end_the_same_however_the_bytes_arrive) {
    g_autoptr(Reader) whole = reader_from_memory(text_of(LINES[_i].text));
    g_autoptr(Reader) slow = trickling_reader(text_of(LINES[_i].text));
    g_autofree char *from_whole = join_lines(whole), *from_slow = join_lines(slow);
    ck_assert_str_eq(from_whole, LINES[_i].lines);
    ck_assert_str_eq(from_slow, LINES[_i].lines);
}

static gssize fill_for_ever(void *context, char *buffer, size_t size) {
    memset(buffer, *(const char *)context, size);
    return (gssize)size;
}

START_TEST(an_endless_line_is_refused) {
    char letter = 'x';
    g_autoptr(Reader) reader = reader_new(fill_for_ever, &letter, NULL);
    Text line;
    ck_assert(!reader_line(reader, &line));
    assert_contains(reader_problem(reader), "a line is over the limit of 16 MiB");
}

START_TEST(endless_lines_use_up_the_allowance) {
    char newline = '\n';
    g_autoptr(Reader) reader = reader_new(fill_for_ever, &newline, NULL);
    reader_allow(reader, MEBIBYTE);
    reader_drain(reader);
    assert_contains(reader_problem(reader), "flood");
}

static const struct {
    const char *encoding, *mark;
} ENCODINGS[] = {
    {"UTF-8", ""},    {"UTF-8", "\xef\xbb\xbf"},    {"UTF-16LE", ""}, {"UTF-16LE", "\xef\xbb\xbf"},
    {"UTF-16BE", ""}, {"UTF-16BE", "\xef\xbb\xbf"},
};

START_TEST(each_encoding_decodes_to_the_same_text) {
    g_autofree char *saved =
        g_strconcat(ENCODINGS[_i].mark, "ab \t\r\n\xc3\xa9\r\xf0\x9f\x93\xa6 ", NULL);
    size_t size;
    g_autofree char *raw = g_convert(saved, -1, ENCODINGS[_i].encoding, "UTF-8", NULL, &size, NULL);
    g_autoptr(GString) text = decode_text("test", (Text){raw, size}, NULL);
    ck_assert_str_eq(text->str, "ab\n\xc3\xa9\n\xf0\x9f\x93\xa6\n");

    g_autoptr(Reader) slow = trickling_reader((Text){raw, size});
    g_autoptr(Reader) decoded = decode_reader(slow);
    g_autofree char *lines = join_lines(decoded);
    ck_assert_str_eq(lines, "[ab \t][\xc3\xa9\r\xf0\x9f\x93\xa6 ]");
}

START_TEST(broken_utf16_gives_its_line) {
    g_autoptr(GError) error = NULL;
    ck_assert_ptr_null(decode_text("test", BYTES("\xff\xfe#\0\n\0\0\xd8#\0"), &error));
    assert_contains(error->message, "test:2: the file starts as UTF-16");
}

TEST_FILE(add_reader_tests) {
    tcase_add_loop_test(tests, lines_end_the_same_however_the_bytes_arrive, 0, G_N_ELEMENTS(LINES));
    tcase_add_test(tests, an_endless_line_is_refused);
    tcase_add_test(tests, endless_lines_use_up_the_allowance);
    tcase_add_loop_test(tests, each_encoding_decodes_to_the_same_text, 0, G_N_ELEMENTS(ENCODINGS));
    tcase_add_test(tests, broken_utf16_gives_its_line);
}
