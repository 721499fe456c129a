#include "suite/random.h"

#include <inttypes.h>

/* SplitMix64's finaliser, so that neighbouring seeds share no programs. */
static uint64_t scramble(uint64_t value) {
    value = (value ^ value >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    value = (value ^ value >> 27) * UINT64_C(0x94d049bb133111eb);
    return value ^ value >> 31;
}

Case *case_random(const Case *like, uint64_t seed, uint64_t number) {
    rube_sample sample;
    rube_generate(like->language, scramble(scramble(seed) + number), &sample);
    g_autofree char *id = g_strdup_printf("program %" PRIu64, number);
    Case *test_case = case_new(id, (Text){sample.source, sample.source_size});
    test_case->language = like->language;
    test_case->dialect = like->dialect;
    test_case->switches = like->switches;
    test_case->width = sample.width;
    test_case->height = sample.height;
    test_case->frames = sample.frames;
    test_case->input = sample.input_size > 0 ? g_bytes_new(sample.input, sample.input_size) : NULL;
    return test_case;
}
