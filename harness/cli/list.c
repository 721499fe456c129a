/* rubecheck list */
#include "base/console.h"
#include "cli/workload.h"

#include <inttypes.h>

static gboolean is_long;

static void describe(GString *out, const Case *test_case) {
    g_string_append_printf(
        out, "  %s %s, %" PRIu64 " frame%s", rube_language_describe(test_case->language)->name,
        rube_dialect_name(test_case->dialect), test_case->frames, text_plural(test_case->frames));
    for (guint i = 0; i < test_case->tags->len; i++) {
        g_string_append(out, i == 0 ? "; " : ", ");
        text_append_safe(out, text_of(test_case->tags->pdata[i]));
    }
    g_string_append_c(out, '\n');
    text_append_safe_lines(out, "  ", text_of(test_case->about ? test_case->about : ""));
}

static ExitStatus list(const Options *options, GError **error) {
    g_auto(Workload) workload = {0};
    if (!workload_load(&workload, options, error))
        return EXIT_TROUBLE;
    g_autoptr(GString) out = g_string_new(NULL);
    for (guint i = 0; i < workload.cases->len; i++) {
        const Case *test_case = workload.cases->pdata[i];
        text_append_safe(out, text_of(test_case->id));
        g_string_append_c(out, '\n');
        if (is_long)
            describe(out, test_case);
    }
    g_autofree char *encoded = console_encode(out->str);
    /* Ids alone are for other programs to read, so no line of them is wrapped. */
    if (is_long || console_is_github())
        console_write(out->str);
    else
        console_write_data(text_of(encoded));
    return EXIT_AGREED;
}

const Command COMMAND_LIST = {
    .name = "list",
    .operands = "[ID-OR-GLOB...]",
    .summary = "list the ids of the cases that run would select",
    .example = "rubecheck list --long --tag core 'rube/*'",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE | OPTIONS_IMPLEMENTATION,
    .unlisted = "golden timeout program-dir",
    .options =
        (const GOptionEntry[]){
            {"long", 'l', 0, G_OPTION_ARG_NONE, &is_long,
             "add each one's dialect, frames, tags and description", NULL},
            {0},
        },
    .run = list,
};
