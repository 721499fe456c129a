#include "diagnose/symbols.h"

#include <rube.h>
#include <string.h>

/* Where the evidence fits two groups alike, the earlier is named. */
const char *const SYMBOL_GROUPS[] = {
    "(", ")", ">", "<", "/", "\\", "W", "M",  "V",   "A",  "+",  "-",  "K",  "O",   "~",      ":",
    ";", ".", ",", "*", "F", "C",  "=", "()", "/\\", "<>", "WM", "VA", "+-", ":;.", "abcdef", NULL,
};
G_STATIC_ASSERT(G_N_ELEMENTS(SYMBOL_GROUPS) - 1 <= 32);

/*
 * A rule applies only near a symbol of each of its sets. The first pattern that fits its name
 * counts. A rule that none fits needs nothing, so a new one is diagnosed without a line here.
 */
static const struct {
    const char *rules, *sets[2];
} NEEDS[] = {
    {"winch-*up-*", {"W"}},
    {"winch-*down-*", {"M"}},
    {"swinch-flips-up", {"A"}},
    {"swinch-flips-down", {"V"}},
    {"swinch-*up*", {"V"}},
    {"swinch-*down*", {"A"}},
    {"water-*", {"~"}},
    {"pack-*", {"+"}},
    {"unpack-*", {"-"}},
    {"packer-*", {"+-"}},
    {"gate-left", {"K"}},
    {"gate-right", {"K"}},
    {"belt-*right", {">"}},
    {"belt-*left", {"<"}},
    {"replicate", {":"}},
    {"replicate-crate", {";"}},
    {"replicate-up", {"."}},
    {"print*", {"O"}},
    {"crate-killer", {"C"}},
    {"furnace-burns", {"F"}},
    {"climb-right", {"(", "/\\"}},
    {"climb-left", {")", "/\\"}},
    {"dozer-leaves-by-ramp", {"()", "/\\"}},
    {"drive-right", {"("}},
    {"drive-left", {")"}},
    {"dozer-leaves-right", {"("}},
    {"dozer-leaves-left", {")"}},
    {"push-right", {"("}},
    {"push-left", {")"}},
    {"dozers-collide", {"(", ")"}},
    {"dozer-falls", {"()"}},
    {"dozer-idles", {"()"}},
    {"dozer-drops", {"()"}},
    {"turn-at-signal", {"()", ","}},
    {"turn-at-*", {"()"}},
    {"wall-crumbles", {"()", "*"}},
};

enum { MOST_RULES = 256 };

typedef struct {
    GroupSet by_byte[UINT8_MAX + 1], by_rule[MOST_RULES];
} Tables;

static GroupSet groups_holding(const char *set) {
    GroupSet groups = 0;
    for (size_t group = 0; set && SYMBOL_GROUPS[group]; group++)
        groups |= (GroupSet)(set[strspn(set, SYMBOL_GROUPS[group])] == '\0') << group;
    return groups;
}

static GroupSet groups_needed_by(const char *rule) {
    for (size_t i = 0; i < G_N_ELEMENTS(NEEDS); i++)
        if (g_pattern_match_simple(NEEDS[i].rules, rule))
            return groups_holding(NEEDS[i].sets[0]) | groups_holding(NEEDS[i].sets[1]);
    return 0;
}

static const Tables *tables(void) {
    static Tables made;
    static gsize is_made;
    if (g_once_init_enter(&is_made)) {
        const rube_language_info *language = rube_language_describe(RUBE_LANGUAGE_RUBE);
        g_assert(language->rule_count <= MOST_RULES);
        for (size_t rule = 0; rule < language->rule_count; rule++)
            made.by_rule[rule] = groups_needed_by(language->rules[rule].name);
        for (int symbol = '!'; symbol <= '~'; symbol++)
            made.by_byte[symbol] = groups_holding((const char[]){(char)symbol, '\0'});
        g_once_init_leave(&is_made, 1);
    }
    return &made;
}

GroupSet symbols_in(Text text) {
    const GroupSet *groups = tables()->by_byte;
    GroupSet found = 0;
    for (size_t i = 0; i < text.size; i++)
        found |= groups[(uint8_t)text.data[i]];
    return found;
}

GroupSet symbols_needed_by(size_t rule) {
    return tables()->by_rule[rule];
}
