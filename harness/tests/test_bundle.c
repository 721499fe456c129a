#include "tests/support.h"

#include "base/bundle.h"
#include "base/files.h"

START_TEST(a_bundled_file_reads_like_any_other) {
    g_autoptr(GString) text = files_read_text(BUNDLE_FOLDER "/licences", 1 << 20, NULL);
    assert_contains(text->str, "The rubecheck contributors");
    ck_assert(files_test(BUNDLE_FOLDER "/licences", G_FILE_TEST_IS_REGULAR));
    ck_assert(!files_test(BUNDLE_FOLDER "/licences", G_FILE_TEST_IS_DIR));
    g_autofree char *real = files_real_path(BUNDLE_FOLDER "/starters/.././/licences");
    ck_assert_str_eq(real, BUNDLE_FOLDER "/licences");
}

START_TEST(a_bundled_folder_lists_like_any_other) {
    g_autoptr(GPtrArray) paths = files_list(BUNDLE_FOLDER "/starters/common/", NULL);
    ck_assert(g_ptr_array_find_with_equal_func(paths, "README.md", g_str_equal, NULL));
    ck_assert(files_test(BUNDLE_FOLDER "/starters/common", G_FILE_TEST_IS_DIR));
}

static const char *const ABSENT[] = {
    BUNDLE_FOLDER "/licence",
    BUNDLE_FOLDER "/starters/comm",
    BUNDLE_FOLDER "/licences/more",
    BUNDLE_FOLDER "/!",
    BUNDLE_FOLDER "/~",
    BUNDLE_FOLDER "/../licences",
};

START_TEST(only_a_whole_name_is_found) {
    ck_assert(!files_test(ABSENT[_i], G_FILE_TEST_EXISTS));
    g_autoptr(GError) error = NULL;
    ck_assert_ptr_null(files_read(ABSENT[_i], 1 << 20, &error));
    assert_contains(error->message, ABSENT[_i]);
}

START_TEST(the_bundle_cannot_be_written) {
    g_autoptr(GError) error = NULL;
    ck_assert(!files_write(BUNDLE_FOLDER "/licences", text_of("mine"), &error));
    assert_contains(error->message, "inside the rubecheck executable");
}

TEST_FILE(add_bundle_tests) {
    tcase_add_test(tests, a_bundled_file_reads_like_any_other);
    tcase_add_test(tests, a_bundled_folder_lists_like_any_other);
    tcase_add_loop_test(tests, only_a_whole_name_is_found, 0, G_N_ELEMENTS(ABSENT));
    tcase_add_test(tests, the_bundle_cannot_be_written);
}
