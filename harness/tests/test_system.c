#include "tests/support.h"

#include "base/system.h"

#include <glib/gstdio.h>

enum { MOST_FILES = 3 };

static const struct {
    const char *memberships;
    struct {
        const char *path, *text;
    } files[MOST_FILES];
    unsigned quota;
} GROUPS[] = {
    {"0::/\n", {{"cpu.max", "200000 100000\n"}}, 2},
    {"0::/\n", {{"cpu.max", "150000 100000\n"}}, 2},
    {"0::/\n", {{"cpu.max", "1000 100000\n"}}, 1},
    {"0::/\n", {{"cpu.max", "max 100000\n"}}, G_MAXUINT},
    {"0::/a/b\n", {{"a/b/cpu.max", "max 100000\n"}, {"a/cpu.max", "300000 100000\n"}}, 3},
    {"0::/a/b\n", {{"a/b/cpu.max", "100000 100000\n"}, {"a/cpu.max", "300000 100000\n"}}, 1},
    {"0::/a\n", {{"b/cpu.max", "100000 100000\n"}}, G_MAXUINT},
    {"5:memory:/x\n4:cpu,cpuacct:/docker/1f\n",
     {{"cpu,cpuacct/cpu.cfs_quota_us", "400000\n"}, {"cpu,cpuacct/cpu.cfs_period_us", "100000\n"}},
     4},
    {"4:cpu:/\n",
     {{"cpu/cpu.cfs_quota_us", "-1\n"}, {"cpu/cpu.cfs_period_us", "100000\n"}},
     G_MAXUINT},
    {"0::/\n", {{"cpu.max", "100000 0\n"}}, G_MAXUINT},
    {"0::/\n", {{"cpu.max", ""}}, G_MAXUINT},
    {"nonsense", {{"cpu.max", "100000 100000\n"}}, G_MAXUINT},
};

static void remove_tree(const char *path) {
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *inner = g_build_filename(path, name, NULL);
        remove_tree(inner);
    }
    ck_assert_int_eq(g_remove(path), 0);
}

START_TEST(the_least_quota_of_a_group_and_its_parents_counts) {
    g_autofree char *mount = g_dir_make_tmp(NULL, NULL);
    for (size_t i = 0; i < MOST_FILES && GROUPS[_i].files[i].path; i++) {
        g_autofree char *path = g_build_filename(mount, GROUPS[_i].files[i].path, NULL);
        g_autofree char *folder = g_path_get_dirname(path);
        ck_assert_int_eq(g_mkdir_with_parents(folder, 0700), 0);
        ck_assert(g_file_set_contents(path, GROUPS[_i].files[i].text, -1, NULL));
    }
    unsigned quota = system_processor_quota(GROUPS[_i].memberships, mount);
    remove_tree(mount);
    ck_assert_uint_eq(quota, GROUPS[_i].quota);
}

TEST_FILE(add_system_tests) {
    tcase_add_loop_test(tests, the_least_quota_of_a_group_and_its_parents_counts, 0,
                        G_N_ELEMENTS(GROUPS));
}
