/*
 * The catalogue of one language. Each language lists its symbols, rules and quirks once:
 *
 *     SYMBOL('c', "name", KIND, CLASSES, WHEN, "What it does.")
 *     SYMBOLS("characters that work alike", "name", KIND, CLASSES, "What they do.")
 *     RULE(ID, "name", "the symbols that it needs", "What it does, in one sentence.")
 *     QUIRK(ID, "name", DIALECTS, "What happens while it is on.", "a program that shows it")
 *
 * rube.h explains kinds, classes and needs. WHEN is ALWAYS, or UNLESS a quirk that makes the symbol
 * text. DIALECTS is LEGACY_ONLY, ALSO_MODERN or EVERY_DIALECT. One header of the language names the
 * file and includes this one:
 *
 *     #define CATALOG "cube/list.h"
 *     #include "core/catalog.h"
 *
 * It gets the enums Rule and Quirk (RULE_ID, QUIRK_ID), their counts, and the tables that
 * `explain`, coverage and the docs read. So a source file sees one language's catalogue, never two.
 */
#ifdef CORE_CATALOG_H
#error "a source file can use only one language's catalogue"
#else
#define CORE_CATALOG_H

#include "core/machine.h"

#include <limits.h>

enum { LEGACY_ONLY, ALSO_MODERN, EVERY_DIALECT };

#define CRATES "0123456789abcdef"

typedef enum {
#define RULE(id, name, needs, meaning) RULE_##id,
#include CATALOG
#undef RULE
} Rule;

typedef enum {
#define QUIRK(id, name, dialects, meaning, example) QUIRK_##id,
#include CATALOG
#undef QUIRK
} Quirk;

static const rube_rule RULES[] = {
#define RULE(id, name, needs, meaning) {name, meaning, needs},
#include CATALOG
#undef RULE
};

static const rube_quirk QUIRKS[] = {
#define QUIRK(id, name, dialects, meaning, example) \
    {name, meaning, example, (dialects) != LEGACY_ONLY, (dialects) == EVERY_DIALECT},
#include CATALOG
#undef QUIRK
};

enum { RULE_COUNT = sizeof RULES / sizeof *RULES, QUIRK_COUNT = sizeof QUIRKS / sizeof *QUIRKS };

_Static_assert(QUIRK_COUNT <= sizeof(rube_quirk_set) * CHAR_BIT,
               "the quirk set is full: it has one bit for each quirk of a language");

_Static_assert((int)RULE_COUNT <= MAX_RULES, "there are more rules than a machine can disable");

#define QUIRK_BIT(quirk) ((rube_quirk_set)1 << (quirk))
#define ALWAYS ((rube_quirk_set)0)
#define UNLESS(quirk) QUIRK_BIT(QUIRK_##quirk)

static const rube_symbol SYMBOL_TABLE[] = {
#define SYMBOL(symbol, name, kind, classes, when, meaning) \
    {(const char[]){symbol, '\0'}, name, meaning, RUBE_KIND_##kind, classes, when},
#define SYMBOLS(characters, name, kind, classes, meaning) \
    {characters, name, meaning, RUBE_KIND_##kind, classes, ALWAYS},
#include CATALOG
#undef SYMBOL
#undef SYMBOLS
};

/* The quirks that legacy and modern share. */
static const rube_quirk_set MODERN_QUIRKS = 0
#define QUIRK(id, name, dialects, ...) | ((dialects) == LEGACY_ONLY ? 0 : QUIRK_BIT(QUIRK_##id))
#include CATALOG
#undef QUIRK
    ;

static inline bool has_modern_quirks(rube_quirk_set quirks) {
    return (quirks & MODERN_QUIRKS) == MODERN_QUIRKS;
}

/* The fields of a rube_language_info that the catalogue supplies. */
#define CATALOG_FIELDS \
    .rules = RULES, .rule_count = RULE_COUNT, .quirks = QUIRKS, .quirk_count = QUIRK_COUNT, \
    .symbols = SYMBOL_TABLE, .symbol_count = COUNT_OF(SYMBOL_TABLE)

#endif
