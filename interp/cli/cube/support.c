/* What the jobs of the cube command share. */
#include "cli/cube/commands.h"
#include "cli/message.h"
#include "cli/session.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { BATCH = 1 << 20, DEFAULT_PATIENCE = 100000000 };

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

void bits_after(const Options *options, const uint8_t *script, size_t size,
                uint8_t bits[RUBE_CUBE_FACES]) {
    Session session = session_load(options, script, size);
    while (!session_is_over(&session)) {
        if (options->frames == UINT64_MAX && rube_frame(session.machine) >= DEFAULT_PATIENCE)
            options_refuse(options,
                           "the script has not ended after %d steps; --frames N starts from "
                           "where it is after N",
                           DEFAULT_PATIENCE);
        session_advance(&session, BATCH);
        rube_take_output(session.machine);
    }
    rube_cube_view view;
    rube_cube_inspect(session.machine, &view);
    memcpy(bits, view.bits, sizeof view.bits);
    session_close(&session);
}
