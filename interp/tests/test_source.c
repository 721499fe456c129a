/* However a program was saved, it runs as the clean file does, or the user is told. */
#include "tests/support.h"

#include <stdlib.h>
#include <string.h>

#define BYTES(literal) ((rube_bytes){(const uint8_t *)(literal), sizeof(literal) - 1})

static rube_machine *load(rube_dialect dialect, rube_bytes source) {
    return load_bytes(rube_options_for(RUBE_LANGUAGE_RUBE, dialect), source.data, source.size);
}

static void assert_warning(const rube_machine *machine, size_t index, uint32_t line,
                           uint32_t column, const char *part) {
    const rube_error *warning = rube_warning(machine, index);
    assert_non_null(warning);
    assert_non_null(strstr(warning->message, part));
    assert_int_equal(warning->line, line);
    assert_int_equal(warning->column, column);
}

static void saved_files_run_as_the_clean_one(void **state) {
    (void)state;
    const rube_bytes saved[] = {
        BYTES("1\n>\n"),
        BYTES("1\r\n>\r\n"),
        BYTES("1\r>\r"),
        BYTES("1\n>"),
        BYTES("1   \n>  \n \n\n  "),
        BYTES("\xef\xbb\xbf"
              "1\n>\n"),
        BYTES("\xff\xfe"
              "1\0\r\0\n\0>\0"),
        BYTES("\xfe\xff\0"
              "1\0\n\0>\0\n"),
        BYTES("1\0\n\0>\0\n\0"),
        BYTES("\0"
              "1\0\n\0>\0\n"),
        BYTES("\xff\xfe\0\0"
              "1\0\0\0\n\0\0\0>\0\0\0"),
    };
    for (size_t i = 0; i < sizeof saved / sizeof *saved; i++) {
        rube_machine *machine = load(RUBE_DIALECT_MODERN, saved[i]);
        assert_rows(machine, "1\n>");
        assert_int_equal(rube_width(machine), 2);
        assert_int_equal(rube_height(machine), 3);
        assert_null(rube_warning(machine, 0));
        rube_free(machine);
    }
}

static void a_strange_character_is_one_blank_and_a_warning(void **state) {
    (void)state;
    const rube_bytes saved[] = {
        BYTES("=\n=\t="),           BYTES("=\n=\xc3\xa9="),
        BYTES("=\n=\xe2\x80\x94="), BYTES("=\n=\xf0\x9f\x93\xa6="),
        BYTES("=\n=\xe9="),         BYTES("\xff\xfe=\0\n\0=\0\x3d\xd8\xe6\xdc=\0"),
    };
    for (size_t i = 0; i < sizeof saved / sizeof *saved; i++) {
        rube_machine *machine = load(RUBE_DIALECT_MODERN, saved[i]);
        assert_rows(machine, "=\n= =");
        assert_warning(machine, 0, 2, 2, "one blank");
        assert_null(rube_warning(machine, 1));
        rube_free(machine);
    }
}

static void legacy_keeps_raw_bytes_and_names_their_effect(void **state) {
    (void)state;
    rube_machine *machine = load(RUBE_DIALECT_LEGACY, BYTES("\xef\xbb\xbf=\r\n\t=\r\n"));
    assert_rows(machine, "   =\n =");
    assert_warning(machine, 0, 1, 1, "shift the first row");
    assert_warning(machine, 1, 1, 5, "widens the area");
    assert_warning(machine, 2, 2, 1, "tab");
    assert_null(rube_warning(machine, 3));
    rube_free(machine);

    machine = load(RUBE_DIALECT_LEGACY, BYTES("\xff\xfe=\0=\0"));
    assert_rows(machine, "  = =");
    assert_warning(machine, 0, 1, 1, "UTF-16");
    rube_free(machine);
}

static void warnings_are_bounded(void **state) {
    (void)state;
    uint8_t tabs[500];
    memset(tabs, '\t', sizeof tabs);
    rube_machine *machine = load(RUBE_DIALECT_MODERN, (rube_bytes){tabs, sizeof tabs});
    assert_warning(machine, 11, 0, 0, "left out");
    assert_null(rube_warning(machine, 12));
    rube_free(machine);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(saved_files_run_as_the_clean_one),
        cmocka_unit_test(a_strange_character_is_one_blank_and_a_warning),
        cmocka_unit_test(legacy_keeps_raw_bytes_and_names_their_effect),
        cmocka_unit_test(warnings_are_bounded),
    };
    return cmocka_run_group_tests_name("source cleaning", tests, NULL, NULL);
}
