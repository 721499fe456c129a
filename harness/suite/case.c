#include "suite/case.h"

#include "base/decode.h"

#include <inttypes.h>
#include <string.h>

enum { HASH_DIGITS = 16 };

bool switches_lack_rule(const Switches *switches, size_t rule) {
    g_assert(rule < MAX_SWITCHED_RULES);
    return switches->rules_off[rule / 8] >> rule % 8 & 1;
}

void switches_flip_rule(Switches *switches, size_t rule) {
    g_assert(rule < MAX_SWITCHED_RULES);
    switches->rules_off[rule / 8] ^= (uint8_t)(1U << rule % 8);
}

void switches_append(GString *out, const Switches *switches, rube_language language,
                     rube_dialect dialect) {
    const rube_language_info *info = rube_language_describe(language);
    rube_quirk_set usual = rube_dialect_quirks(language, dialect);
    for (size_t quirk = 0; quirk < info->quirk_count; quirk++)
        if (switches->quirks >> quirk & 1)
            g_string_append_printf(out, " --%squirk %s", usual >> quirk & 1 ? "no-" : "",
                                   info->quirks[quirk].name);
    for (size_t rule = 0; rule < info->rule_count; rule++)
        if (switches_lack_rule(switches, rule))
            g_string_append_printf(out, " --no-rule %s", info->rules[rule].name);
    g_string_append(out, switches->unbounded ? " --unbounded" : "");
}

Case *case_new(const char *id, Text program) {
    Case *test_case = g_new(Case, 1);
    *test_case = (Case){
        .id = g_strdup(id),
        .tags = g_ptr_array_new_with_free_func(g_free),
        .language = RUBE_LANGUAGE_RUBE,
        .dialect = RUBE_DIALECT_LEGACY,
        .program = g_bytes_new(program.data, program.size),
    };
    return test_case;
}

void case_free(Case *test_case) {
    if (!test_case)
        return;
    g_free(test_case->id);
    g_free(test_case->about);
    g_ptr_array_unref(test_case->tags);
    g_bytes_unref(test_case->program);
    g_bytes_unref(test_case->input);
    g_bytes_unref(test_case->output);
    g_free(test_case->path);
    g_free(test_case);
}

const char *case_language_names(void) {
    g_autoptr(GString) names = g_string_new(NULL);
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++)
        text_append_item(names, language, RUBE_LANGUAGE_COUNT, " or ",
                         rube_language_describe(language)->name);
    return g_intern_string(names->str);
}

bool case_has_tag(const Case *test_case, const char *tag) {
    return g_ptr_array_find_with_equal_func(test_case->tags, tag, g_str_equal, NULL);
}

bool case_is_generated(const Case *test_case) {
    return case_has_tag(test_case, "exhaustive") || case_has_tag(test_case, "scale");
}

bool case_is_switched(const Case *test_case) {
    static const Switches NONE;
    const Switches *switches = &test_case->switches;
    return switches->quirks != 0 || switches->unbounded ||
           memcmp(switches->rules_off, NONE.rules_off, sizeof NONE.rules_off) != 0;
}

void case_measure(const Case *test_case, uint32_t *width, uint32_t *height) {
    *width = *height = 0;
    Text rest = text_of_bytes(test_case->program), line;
    for (uint32_t row = 1; text_next_line(&rest, &line); row++) {
        while (line.size > 0 && (uint8_t)line.data[line.size - 1] <= ' ')
            line.size--;
        *width = MAX(*width, (uint32_t)line.size);
        if (line.size > 0)
            *height = row;
    }
}

/* Outside legacy a program is cleaned before it runs, so the way it was saved is left out. */
static GString *clean_program(const Case *test_case) {
    if (test_case->dialect == RUBE_DIALECT_LEGACY)
        return NULL;
    GString *text = decode_text(test_case->id, text_of_bytes(test_case->program), NULL);
    while (text && text->len > 0 && text->str[text->len - 1] == '\n')
        g_string_truncate(text, text->len - 1);
    return text;
}

/* Every stored golden depends on this recipe, which docs/formats.md gives: it must not change. */
char *case_hash(const Case *test_case) {
    g_autoptr(GString) clean = clean_program(test_case);
    Text program = clean ? text_of_string(clean) : text_of_bytes(test_case->program);
    Text input = text_of_bytes(test_case->input);
    g_autofree char *settings = g_strdup_printf(
        "%s %s %" PRIu32 "x%" PRIu32 " %" PRIu64 " %zu\n",
        rube_language_describe(test_case->language)->name, rube_dialect_name(test_case->dialect),
        test_case->width, test_case->height, test_case->frames, program.size);
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(sum, (const guchar *)settings, -1);
    g_checksum_update(sum, (const guchar *)program.data, (gssize)program.size);
    g_checksum_update(sum, (const guchar *)input.data, (gssize)input.size);
    return g_strndup(g_checksum_get_string(sum), HASH_DIGITS);
}
