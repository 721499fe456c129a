/* Languages, dialects, quirks and options, by number and by name. */
#include "core/machine.h"

#include <string.h>

static const char *const DIALECT_NAMES[RUBE_DIALECT_COUNT] = {"legacy", "modern", "manual"};

const rube_language_info *rube_language_describe(rube_language language) {
    const Engine *engine = engine_for(language);
    return engine ? &engine->info : NULL;
}

const char *rube_dialect_name(rube_dialect dialect) {
    return (unsigned)dialect < RUBE_DIALECT_COUNT ? DIALECT_NAMES[dialect] : NULL;
}

const char *rube_kind_name(rube_kind kind) {
    static const char *const NAMES[RUBE_KIND_COUNT] = {"structure", "crate",     "mover", "carrier",
                                                       "machine",   "destroyer", "port",  "water"};
    return (unsigned)kind < RUBE_KIND_COUNT ? NAMES[kind] : NULL;
}

const char *rube_class_name(rube_class member) {
    static const char *const NAMES[] = {
        "crate",          "support",           "wall",         "wall by the manual",
        "falling object", "stationary object", "motive object"};
    for (size_t bit = 0; bit < COUNT_OF(NAMES); bit++)
        if (member == 1U << bit)
            return NAMES[bit];
    return NULL;
}

const rube_symbol *rube_symbol_find(rube_language language, char character) {
    const rube_language_info *info = rube_language_describe(language);
    for (size_t i = 0; info && character != '\0' && i < info->symbol_count; i++)
        if (strchr(info->symbols[i].characters, character))
            return &info->symbols[i];
    return NULL;
}

static bool dialect_has(rube_dialect dialect, const rube_quirk *quirk) {
    if (dialect == RUBE_DIALECT_LEGACY)
        return true;
    return dialect == RUBE_DIALECT_MODERN ? quirk->in_modern : quirk->in_manual;
}

rube_quirk_set rube_dialect_quirks(rube_language language, rube_dialect dialect) {
    const rube_language_info *info = rube_language_describe(language);
    rube_quirk_set quirks = 0;
    for (size_t i = 0; info && i < info->quirk_count; i++)
        if (dialect_has(dialect, &info->quirks[i]))
            quirks |= UINT64_C(1) << i;
    return quirks;
}

bool rube_language_find(const char *name, rube_language *language) {
    for (rube_language each = 0; each < RUBE_LANGUAGE_COUNT; each++) {
        const rube_language_info *info = rube_language_describe(each);
        if (info && strcmp(name, info->name) == 0) {
            *language = each;
            return true;
        }
    }
    return false;
}

bool rube_dialect_find(const char *name, rube_dialect *dialect) {
    for (rube_dialect each = 0; each < RUBE_DIALECT_COUNT; each++) {
        if (strcmp(name, DIALECT_NAMES[each]) == 0) {
            *dialect = each;
            return true;
        }
    }
    return false;
}

bool rube_quirk_find(rube_language language, const char *name, rube_quirk_set *quirk) {
    const rube_language_info *info = rube_language_describe(language);
    for (size_t i = 0; info && i < info->quirk_count; i++) {
        if (strcmp(name, info->quirks[i].name) == 0) {
            *quirk = UINT64_C(1) << i;
            return true;
        }
    }
    return false;
}

rube_options rube_options_for(rube_language language, rube_dialect dialect) {
    return (rube_options){.language = language, .quirks = rube_dialect_quirks(language, dialect)};
}

/* Returns 0 unless the text starts with a positive number that fits. */
static uint32_t take_extent(const char **text) {
    uint64_t extent = 0;
    for (; **text >= '0' && **text <= '9' && extent <= UINT32_MAX; ++*text)
        extent = extent * 10 + (uint64_t)(**text - '0');
    return extent <= UINT32_MAX ? (uint32_t)extent : 0;
}

bool rube_parse_size(const char *text, uint32_t *width, uint32_t *height) {
    uint32_t columns = take_extent(&text);
    if (columns == 0 || (*text != 'x' && *text != 'X'))
        return false;
    text++;
    uint32_t rows = take_extent(&text);
    if (rows == 0 || *text != '\0')
        return false;
    *width = columns;
    *height = rows;
    return true;
}

void rube_generate(rube_language language, uint64_t seed, rube_sample *sample) {
    const Engine *engine = engine_for(language);
    Random seeder = {seed};
    Random random = {random_next(&seeder)};
    memset(sample, 0, sizeof *sample);
    if (engine)
        engine->generate(&random, sample);
}
