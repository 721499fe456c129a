/* The `trace` adapter: the implementation prints a trace. */
#include "adapters/adapter.h"
#include "trace/parse.h"

#include <inttypes.h>

static void prepare(const Case *item, Launch *launch) {
    if (item->width > 0) {
        launch_add(launch, "--size");
        launch_add(launch, "%" PRIu32 "x%" PRIu32, item->width, item->height);
    }
    launch_add(launch, "--frames");
    launch_add(launch, "%" PRIu64, item->frames);
    launch_add(launch, "--trace");
    launch_add(launch, "%s", launch->program_path);
}

static FrameStream *read_trace(const Case *item, Reader *output) {
    (void)item;
    return trace_read("standard output", output);
}

const Adapter ADAPTER_TRACE = {
    .name = "trace",
    .language = RUBE_LANGUAGE_RUBE,
    .prepare = prepare,
    .read = read_trace,
};
