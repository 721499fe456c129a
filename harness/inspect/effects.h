/* What another dialect, or each quirk by itself, does to one program. */
#ifndef INSPECT_EFFECTS_H
#define INSPECT_EFFECTS_H

#include "suite/case.h"

typedef enum { EFFECT_NONE, EFFECT_FRAMES, EFFECT_OUTPUT } EffectKind;

typedef struct {
    EffectKind kind;
    uint64_t frame; /* the first that differs */
} Effect;

/* How each of `others`, the same program under other rules, differs within the case's frames. */
void effects_find(const Case *test_case, const Case *others, size_t count, Effect *effects);

#endif
