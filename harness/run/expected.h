/* A case's expected frames, or the reason why the reference has none. */
#ifndef RUN_EXPECTED_H
#define RUN_EXPECTED_H

#include "adapters/source.h"

/*
 * The stream has ended already, as ENDING_SKIPPED, if the reference crashes, hangs or is undefined
 * on the case. So it is run to its end here, which also keeps its time from being anybody else's.
 */
FrameStream *expected_open(const Source *reference, const Case *test_case);

#endif
