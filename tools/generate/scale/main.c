/* Generates the scale tier: programs that are large, long or mostly at rest. See docs/suite.md. */
#include "base/console.h"
#include "base/error.h"
#include "scale.h"

static TierGenerator *const GENERATORS[RUBE_LANGUAGE_COUNT] = {
    [RUBE_LANGUAGE_RUBE] = generate_rube,
    [RUBE_LANGUAGE_RUBE2] = generate_rube2,
    [RUBE_LANGUAGE_CUBE] = generate_cube,
};

int main(int argc, char **argv) {
    g_autoptr(GError) error = NULL;
    if (argc == 3 || argc == 4)
        tier_generate("scale", GENERATORS, argv + 1, &error);
    else
        error_set(&error, "usage: scale LANGUAGE CASES [SEED]");
    if (error)
        console_complain(error);
    return console_finish() && !error ? 0 : 2;
}
