/* rubecheck list */
#include "base/console.h"
#include "cli/workload.h"

#include <inttypes.h>

static gboolean is_long;

static void describe(GString *out, const Case *item) {
    g_string_append_printf(
        out, "  %s %s, %" PRIu64 " frame%s", rube_language_describe(item->language)->name,
        rube_dialect_name(item->dialect), item->frames, text_plural(item->frames));
    for (guint i = 0; i < item->tags->len; i++) {
        g_string_append(out, i == 0 ? "; " : ", ");
        text_append_safe(out, text_of(item->tags->pdata[i]));
    }
    g_string_append_c(out, '\n');
    text_append_safe_lines(out, "  ", text_of(item->about ? item->about : ""));
}

static ExitStatus list(const Options *options, GError **error) {
    g_auto(Workload) workload = {0};
    if (!workload_load(&workload, options, error))
        return EXIT_TROUBLE;
    g_autoptr(GString) out = g_string_new(NULL);
    for (guint i = 0; i < workload.cases->len; i++) {
        const Case *item = workload.cases->pdata[i];
        text_append_safe(out, text_of(item->id));
        g_string_append_c(out, '\n');
        if (is_long)
            describe(out, item);
    }
    console_write(out->str);
    return EXIT_AGREED;
}

const Command COMMAND_LIST = {
    .name = "list",
    .operands = "[ID-OR-GLOB...]",
    .summary = "list the ids of the cases that run would select",
    .example = "rubecheck list --long --tag core 'rube/*'",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE | OPTIONS_IMPLEMENTATION,
    .options =
        (const GOptionEntry[]){
            {"long", 'l', 0, G_OPTION_ARG_NONE, &is_long,
             "add each one's dialect, frames, tags and description", NULL},
            {0},
        },
    .run = list,
};
