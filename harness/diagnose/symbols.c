#include "diagnose/symbols.h"

#include <string.h>

void symbols_add(SymbolSet *set, Text text) {
    for (size_t i = 0; i < text.size; i++)
        set->has[(uint8_t)text.data[i]] = true;
}

bool symbols_have_any(const SymbolSet *set, Text symbols) {
    for (size_t i = 0; i < symbols.size; i++)
        if (set->has[(uint8_t)symbols.data[i]])
            return true;
    return false;
}

static bool next_need(const char **rest, Text *need) {
    *need = (Text){*rest, strcspn(*rest, " ")};
    *rest += need->size + (need->data[need->size] == ' ');
    return need->size > 0;
}

bool symbols_suffice(const SymbolSet *set, const rube_rule *rule) {
    Text need;
    for (const char *rest = rule->needs; next_need(&rest, &need);)
        if (!symbols_have_any(set, need))
            return false;
    return true;
}

bool symbols_are_needed(const char *symbols, const rube_rule *rule) {
    Text need;
    for (const char *rest = rule->needs; next_need(&rest, &need);)
        if (strspn(need.data, symbols) == need.size)
            return true;
    return false;
}

bool symbol_is_of(rube_language language, char symbol, rube_class member) {
    const rube_symbol *known = rube_symbol_find(language, symbol);
    return known && known->classes & member;
}

/* Its symbols are in the order of their codes, whatever order the lists have. */
static void add_group(GPtrArray *groups, Text symbols) {
    SymbolSet set = {0};
    symbols_add(&set, symbols);
    g_autoptr(GString) sorted = g_string_new(NULL);
    for (char symbol = '!'; g_ascii_isgraph(symbol); symbol++)
        if (set.has[(uint8_t)symbol])
            g_string_append_c(sorted, symbol);
    if (!g_ptr_array_find_with_equal_func(groups, sorted->str, g_str_equal, NULL))
        g_ptr_array_add(groups, g_strdup(sorted->str));
}

GPtrArray *symbols_list_groups(rube_language language) {
    const rube_language_info *info = rube_language_describe(language);
    const rube_symbol *end = info->symbols + info->symbol_count;
    GPtrArray *groups = g_ptr_array_new_with_free_func(g_free);
    for (const rube_symbol *symbol = info->symbols; symbol < end; symbol++)
        for (const char *one = symbol->characters; *one; one++)
            add_group(groups, (Text){one, 1});
    for (const rube_symbol *symbol = info->symbols; symbol < end; symbol++) {
        g_autoptr(GString) namesakes = g_string_new(NULL);
        for (const rube_symbol *other = info->symbols; other < end; other++)
            g_string_append(namesakes,
                            g_str_equal(other->name, symbol->name) ? other->characters : "");
        /* Of the crates, it is the letters that get forgotten. */
        size_t digits = strspn(namesakes->str, "0123456789");
        add_group(groups, text_of(namesakes->str + (digits < namesakes->len ? digits : 0)));
    }
    Text need;
    for (const rube_rule *rule = info->rules; rule < info->rules + info->rule_count; rule++)
        for (const char *rest = rule->needs; next_need(&rest, &need);)
            if (!symbol_is_of(language, need.data[0], RUBE_CLASS_CRATE))
                add_group(groups, need);
    return groups;
}
