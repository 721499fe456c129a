#include "adapters/source.h"

#include "adapters/builtin.h"
#include "adapters/invocation.h"
#include "suite/golden.h"

FrameStream *source_open(const Source *source, const Case *test_case) {
    if (source->golden && !test_case->has_no_golden)
        return golden_open(source->golden, test_case);
    if (source->implementation)
        return invocation_open(source->implementation, test_case, source->is_fresh);
    return builtin_open(test_case);
}
