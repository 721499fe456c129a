/* The one place that knows every language, so that `core` depends on none. */
#include "core/machine.h"
#include "cube/engine.h"
#include "rube/engine.h"
#include "rube2/engine.h"

const Engine *engine_for(rube_language language) {
    switch (language) {
    case RUBE_LANGUAGE_RUBE:
        return &RUBE1_ENGINE;
    case RUBE_LANGUAGE_RUBE2:
        return &RUBE2_ENGINE;
    case RUBE_LANGUAGE_CUBE:
        return &CUBE_ENGINE;
    default:
        return NULL;
    }
}
