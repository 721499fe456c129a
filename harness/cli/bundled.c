#include "cli/bundled.h"

#include "base/bundle.h"
#include "base/system.h"

#include <stdlib.h>

/* Where the system cannot say, it is the file that the shell found, with its links followed. */
static char *find_executable(void) {
    char *known = system_executable();
    if (known || !g_get_prgname())
        return known;
    g_autofree char *found = g_find_program_in_path(g_get_prgname());
    return found ? realpath(found, NULL) : NULL;
}

/* The single file holds it. Else it is in ../share/rubecheck, or one or two folders up. */
char *bundled_folder(const char *name) {
    if (bundle_has_folder(BUNDLE_FOLDER "/cases"))
        return g_build_filename(BUNDLE_FOLDER, name, NULL);
    static const char *const PLACES[] = {"../share/rubecheck", "..", "../.."};
    g_autofree char *executable = find_executable();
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
