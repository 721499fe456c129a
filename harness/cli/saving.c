#include "cli/saving.h"

#include "adapters/invocation.h"
#include "base/console.h"
#include "base/output.h"
#include "shrink/save.h"

enum { HASH_DIGITS = 6 };

bool saving_check(const char *option, const char *folder, GError **error) {
    g_autofree char *inside = folder ? g_build_filename(folder, "a", NULL) : NULL;
    return !inside || output_check(option, inside, error);
}

/* The hash keeps one run's programs from replacing another's. */
static char *name_of(const Case *test_case) {
    g_autofree char *hash = case_hash(test_case), *name = g_path_get_basename(test_case->id);
    return g_strdup_printf("%s-%.*s", name, HASH_DIGITS, hash);
}

static bool save_case(const Case *shrunk, const Check *check, const char *folder, GError **error) {
    g_autofree char *name = g_path_get_basename(shrunk->id);
    g_autofree char *about = g_strdup_printf("Shrunk from %s.", shrunk->id);
    g_autoptr(Case) test_case = shrunk_as_case(shrunk, name, about);
    return shrunk_save(test_case, check, folder, error);
}

bool saving_shrunk_cases(const Results *results, const Check *check, const char *folder,
                         GError **error) {
    size_t count = 0;
    for (guint i = 0; i < results->all->len; i++) {
        const Shrunk *shrunk = results_at(results, i)->shrunk;
        count += shrunk != NULL;
        if (shrunk && folder && !save_case(shrunk->test_case, check, folder, error))
            return false;
    }
    if (count > 0 && folder)
        console_say("%zu shrunken program%s saved: run with --cases %s/cases --golden %s/golden.",
                    count, text_plural(count), folder, folder);
    else if (count > 0)
        console_say("To keep each shrunken program as a case, add --save-reduced DIR.");
    return true;
}

static bool save_program(const Case *test_case, const Implementation *implementation,
                         const char *folder, GError **error) {
    g_autofree char *name = name_of(test_case), *start = g_build_filename(folder, name, NULL);
    const char *extension = rube_language_describe(test_case->language)->extension;
    g_autofree char *program = g_strconcat(start, extension, NULL);
    Text reads = text_of_bytes(test_case->input);
    g_autofree char *input = reads.size > 0 ? g_strconcat(start, ".in", NULL) : NULL;
    if (!output_write(program, text_of_bytes(test_case->program), error) ||
        (input && !output_write(input, reads, error)))
        return false;
    g_autofree char *command = invocation_command(implementation, test_case, program, input);
    g_autoptr(GString) out = g_string_new(NULL);
    text_append_safe(out, text_of(test_case->id));
    console_append_command(g_string_append(out, ", with no harness:\n"), "  ", command);
    console_write(g_string_append_c(out, '\n')->str);
    return true;
}

bool saving_programs(const Results *results, const Implementation *implementation,
                     const char *folder, GError **error) {
    if (!folder && implementation && results_tally(results).failed > 0 && !results->has_stopped)
        console_say("For the file of each program and its bare command, add --save-programs DIR.");
    for (guint i = 0; folder && i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        if (status_is_failure(result->verdict.status) &&
            !save_program(result->shrunk ? result->shrunk->test_case : result->test_case,
                          implementation, folder, error))
            return false;
    }
    return true;
}
