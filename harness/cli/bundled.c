#include "cli/bundled.h"

#include <glib.h>

/* It is installed in ../share/rubecheck; in a checkout it is one or two folders up. */
char *bundled_folder(const char *name) {
    static const char *const PLACES[] = {"../share/rubecheck", "..", "../.."};
    g_autofree char *executable = g_file_read_link("/proc/self/exe", NULL);
    if (!executable && g_get_prgname())
        executable = g_find_program_in_path(g_get_prgname());
    g_autofree char *folder = g_path_get_dirname(executable ? executable : ".");
    size_t chosen = 0;
    for (size_t i = G_N_ELEMENTS(PLACES); i-- > 0;) {
        g_autofree char *cases = g_build_filename(folder, PLACES[i], "cases", NULL);
        if (g_file_test(cases, G_FILE_TEST_IS_DIR))
            chosen = i;
    }
    g_autofree char *path = g_build_filename(folder, PLACES[chosen], name, NULL);
    return g_canonicalize_filename(path, NULL);
}
