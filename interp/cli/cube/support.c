/* What the jobs of the cube command share. */
#include "cli/cube/commands.h"
#include "cli/message.h"

#include <stdlib.h>

static noreturn void give_up(rube_status status) {
    message_say("cube: %s", rube_status_message(status));
    exit(EXIT_TROUBLE);
}

void *resized(void *block, size_t size) {
    void *larger = realloc(block, size);
    if (!larger)
        give_up(RUBE_NO_MEMORY);
    return larger;
}

rube_cube_route route_from(const uint8_t bits[RUBE_CUBE_FACES], rube_cube_face face,
                           uint8_t value) {
    rube_cube_route route;
    rube_status status = rube_cube_find(bits, face, value, NULL, &route);
    if (status != RUBE_OK)
        give_up(status);
    return route;
}
