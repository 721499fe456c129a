/* Which symbols a text holds, and which rules can apply among them. */
#ifndef DIAGNOSE_SYMBOLS_H
#define DIAGNOSE_SYMBOLS_H

#include "base/text.h"

#include <rube.h>

typedef struct {
    bool has[UINT8_MAX + 1];
} SymbolSet;

void symbols_add(SymbolSet *set, Text text);
bool symbols_have_any(const SymbolSet *set, Text symbols);

/* There is one of each set that the rule needs. */
bool symbols_suffice(const SymbolSet *set, const rube_rule *rule);

/* Without any of these the rule never applies. */
bool symbols_are_needed(const char *symbols, const rube_rule *rule);

bool symbol_is_of(rube_language language, char symbol, rube_class member);

/* Each symbol alone, then the groups that are left out together. */
GPtrArray *symbols_list_groups(rube_language language);

#endif
