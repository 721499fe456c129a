/* Generates the exhaustive tier, and proves RUBE's. Exits 1 if a fault survives, 2 on an error. */
#include "base/console.h"
#include "base/error.h"
#include "rube/proof.h"
#include "suite/load.h"
#include "tier.h"

static const char USAGE[] = "usage: exhaustive generate LANGUAGE CASES [SEED], "
                            "or exhaustive faults CASES [--all]";

static void (*const GENERATORS[RUBE_LANGUAGE_COUNT])(Tier *tier, uint64_t seed) = {
    [RUBE_LANGUAGE_RUBE] = generate_rube,
    [RUBE_LANGUAGE_RUBE2] = generate_rube2,
    [RUBE_LANGUAGE_CUBE] = generate_cube,
};

static bool generate(const char *name, const char *folder, const char *seed_text, GError **error) {
    rube_language language;
    guint64 seed;
    if (!rube_language_find(name, &language))
        return error_set(error, "there is no language \"%s\"", name);
    if (!g_ascii_string_to_unsigned(seed_text, 10, 0, G_MAXUINT64, &seed, NULL))
        return error_set(error, "the seed \"%s\" is not a whole number", seed_text);
    g_autoptr(Tier) tier = tier_new(language);
    GENERATORS[language](tier, seed);
    return tier_save(tier, folder, error);
}

static bool run(int argc, char **argv, size_t *survivors, GError **error) {
    if ((argc == 4 || argc == 5) && g_str_equal(argv[1], "generate"))
        return generate(argv[2], argv[3], argc == 5 ? argv[4] : "1", error);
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
