/* Generates the exhaustive tier, and proves RUBE's. Exits 1 if a fault survives, 2 on an error. */
#include "base/console.h"
#include "base/error.h"
#include "generators.h"
#include "rube/proof.h"
#include "suite/load.h"

static const char USAGE[] = "usage: exhaustive generate LANGUAGE CASES [SEED], "
                            "or exhaustive faults CASES [--all]";

static TierGenerator *const GENERATORS[RUBE_LANGUAGE_COUNT] = {
    [RUBE_LANGUAGE_RUBE] = generate_rube,
    [RUBE_LANGUAGE_RUBE2] = generate_rube2,
    [RUBE_LANGUAGE_CUBE] = generate_cube,
};

static bool run(int argc, char **argv, size_t *survivors, GError **error) {
    if ((argc == 4 || argc == 5) && g_str_equal(argv[1], "generate"))
        return tier_generate("exhaustive", GENERATORS, argv + 2, error);
    bool lists_all = argc == 4 && g_str_equal(argv[3], "--all");
    if ((argc != 3 && !lists_all) || !g_str_equal(argv[1], "faults"))
        return error_set(error, "%s", USAGE);
    g_autoptr(Suite) suite = suite_load(argv[2], error);
    return suite && prove_rube(suite, lists_all, survivors, error);
}

int main(int argc, char **argv) {
    g_autoptr(GError) error = NULL;
    size_t survivors = 0;
    if (!run(argc, argv, &survivors, &error)) {
        console_complain(error);
        return 2;
    }
    return console_finish() ? survivors > 0 : 2;
}
