/* The one place that knows every language, so that `core` depends on none. */
#include "core/machine.h"

const Engine *engine_for(rube_language language) {
    switch (language) {
    default:
        return NULL;
    }
}
