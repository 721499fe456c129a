/* The one place that knows every language, so that `core` depends on none. */
#include "core/machine.h"

extern const Engine RUBE1_ENGINE, RUBE2_ENGINE, CUBE_ENGINE;

const Engine *engine_for(rube_language language) {
    const Engine *engines[RUBE_LANGUAGE_COUNT] = {&RUBE1_ENGINE, &RUBE2_ENGINE, &CUBE_ENGINE};
    return (unsigned)language < RUBE_LANGUAGE_COUNT ? engines[language] : NULL;
}
