/* The `trace` adapter: the implementation prints a trace. */
#include "adapters/adapter.h"
#include "trace/parse.h"

#include <inttypes.h>

static void prepare(const Case *test_case, Launch *launch) {
    if (test_case->width > 0) {
        launch_add(launch, "--size");
        launch_add(launch, "%" PRIu32 "x%" PRIu32, test_case->width, test_case->height);
    }
    launch_add(launch, "--frames");
    launch_add(launch, "%" PRIu64, test_case->frames);
    launch_add(launch, "--trace");
    launch_add(launch, "%s", launch->program_path);
}

static FrameStream *read_trace(const Case *test_case, Reader *output) {
    (void)test_case;
    return trace_read("standard output", output);
}

const Adapter ADAPTER_TRACE = {
    .name = "trace",
    .language = RUBE_LANGUAGE_RUBE,
    .prepare = prepare,
    .read = read_trace,
};
