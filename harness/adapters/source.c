#include "adapters/source.h"

#include "adapters/builtin.h"
#include "suite/golden.h"

FrameStream *source_open(const Source *source, const Case *item) {
    if (source->golden)
        return golden_open(source->golden, item);
    if (source->implementation)
        return implementation_open(source->implementation, item);
    return builtin_open(item, source->quirks ? *source->quirks : builtin_quirks(item));
}
