#include "shrink/save.h"

#include "base/error.h"
#include "run/record.h"
#include "shrink/shrink.h"
#include "suite/case_writer.h"

enum { HASH_DIGITS = 6 };

Case *shrunk_as_case(const Case *shrunk, const char *name, const char *about) {
    Case *test_case = shrink_copy(shrunk);
    g_autofree char *hash = case_hash(test_case);
    g_free(test_case->id);
    test_case->id = g_strdup_printf("%s-%.*s/shrunk", name, HASH_DIGITS, hash);
    test_case->about = g_strdup(about);
    return test_case;
}

/* The case comes last, so that none is ever there without its golden. */
bool shrunk_save(const Case *test_case, const Check *check, const char *folder, GError **error) {
    g_autofree char *cases = g_build_filename(folder, "cases", NULL);
    g_autofree char *golden = g_build_filename(folder, "golden", NULL);
    const Implementation *reference = check->expected.implementation;
    g_autofree char *name = reference ? implementation_name(reference) : NULL;
    g_autoptr(GString) recorder = g_string_new(name ? name : "librube " RUBE_VERSION);
    if (!reference)
        switches_append(recorder, &test_case->switches, test_case->language, test_case->dialect);
    g_auto(Recording) recording = {0};
    if (!record_case(&(Source){.implementation = reference}, test_case, golden, recorder->str,
                     &recording, error))
        return false;
    if (recording.reason)
        return error_set(error, "cannot record %s: %s", test_case->id, recording.reason);
    return case_write(test_case, cases, error);
}
