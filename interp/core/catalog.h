/*
 * The catalogue of one language. Each language lists its rules and its quirks once, one to an
 * entry, in one file or two:
 *
 *     RULE(ID, "name", "What it does, in one sentence.")
 *     QUIRK(ID, "name", DIALECTS, "What happens while it is on.", "a program that shows it")
 *
 * DIALECTS is LEGACY_ONLY, ALSO_MODERN or EVERY_DIALECT. One header of the language names the
 * files and includes this one:
 *
 *     #define RULE_LIST "cube/rule_list.h"
 *     #define QUIRK_LIST "cube/quirk_list.h"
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

typedef enum {
#define RULE(id, name, meaning) RULE_##id,
#include RULE_LIST
#undef RULE
} Rule;

typedef enum {
#define QUIRK(id, name, dialects, meaning, example) QUIRK_##id,
#include QUIRK_LIST
#undef QUIRK
} Quirk;

static const rube_rule RULES[] = {
#define RULE(id, name, meaning) {name, meaning},
#include RULE_LIST
#undef RULE
};

static const rube_quirk QUIRKS[] = {
#define QUIRK(id, name, dialects, meaning, example) \
    {name, meaning, example, (dialects) != LEGACY_ONLY, (dialects) == EVERY_DIALECT},
#include QUIRK_LIST
#undef QUIRK
};

enum { RULE_COUNT = sizeof RULES / sizeof *RULES, QUIRK_COUNT = sizeof QUIRKS / sizeof *QUIRKS };

_Static_assert(QUIRK_COUNT <= sizeof(rube_quirk_set) * CHAR_BIT,
               "the quirk set is full: it has one bit for each quirk of a language");

_Static_assert((int)RULE_COUNT <= MAX_RULES, "there are more rules than a machine can disable");

#define QUIRK_BIT(quirk) ((rube_quirk_set)1 << (quirk))

#endif
