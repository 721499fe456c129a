/* Makes each allocation fail in turn. The call says so, and trying it again loses nothing. */
#include "tests/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    long calls, failing_call, live_blocks;
} Heap;

static void *resize(void *context, void *block, size_t size) {
    Heap *heap = context;
    if (size == 0) {
        heap->live_blocks--;
        free(block);
        return NULL;
    }
    if (heap->calls++ == heap->failing_call)
        return NULL;
    heap->live_blocks += block == NULL;
    return realloc(block, size);
}

static void write_to_stream(void *stream, const char *text, size_t size) {
    fwrite(text, 1, size, stream);
}

static bool must_retry(rube_status status, int *failures) {
    *failures += status == RUBE_NO_MEMORY;
    return status == RUBE_NO_MEMORY;
}

static char *run_with_retries(rube_options options, const rube_sample *sample, Heap *heap) {
    char *trace;
    size_t size;
    FILE *stream = open_memstream(&trace, &size);
    options.allocator = (rube_allocator){resize, heap};
    rube_machine *machine;
    int failures = 0;
    while (must_retry(rube_load(&options, sample->source, sample->source_size, &machine, NULL),
                      &failures))
        assert_int_equal(heap->live_blocks, 0);
    while (machine &&
           must_retry(rube_give_input(machine, sample->input, sample->input_size), &failures))
        continue;
    for (uint32_t frame = 0; machine && frame < sample->frames; frame++) {
        rube_end_input(machine);
        while (must_retry(rube_step(machine), &failures))
            assert_int_equal(rube_frame(machine), frame);
        if (frame == 2) {
            rube_machine *model = machine;
            while (must_retry(rube_copy(model, &machine), &failures))
                assert_null(machine);
            rube_free(model);
        }
        while (must_retry(rube_write_frame(machine, write_to_stream, stream), &failures))
            continue;
    }
    rube_free(machine);
    fclose(stream);
    assert_int_equal(heap->live_blocks, 0);
    assert_int_equal(failures, heap->failing_call >= 0);
    return trace;
}

static void fail_each_allocation(rube_language language, rube_dialect dialect,
                                 const rube_sample *sample) {
    rube_options options = rube_options_for(language, dialect);
    options.width = sample->width;
    options.height = sample->height;
    options.max_threads = 2;
    options.unbounded = language == RUBE_LANGUAGE_RUBE && sample->source_size % 2 == 1;
    Heap sound = {.failing_call = -1};
    char *expected = run_with_retries(options, sample, &sound);
    for (long call = 0; call < sound.calls; call++) {
        char *actual = run_with_retries(options, sample, &(Heap){.failing_call = call});
        assert_string_equal(actual, expected);
        free(actual);
    }
    free(expected);
}

static void random_programs_survive(void **state) {
    (void)state;
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++) {
        for (uint64_t seed = 0; seed < 30; seed++) {
            rube_sample sample;
            rube_generate(language, seed, &sample);
            sample.frames = sample.frames < 16 ? sample.frames : 16;
            fail_each_allocation(language, seed % RUBE_DIALECT_COUNT, &sample);
        }
    }
}

static void wider_margins_and_many_printers_survive(void **state) {
    (void)state;
    static const char SOURCE[] = "\n"
                                 "1) 444444444444444444444444444444\n"
                                 "== 111111111111111111111111111111\n"
                                 "   OOOOOOOOOOOOOOOOOOOOOOOOOOOOOO\n"
                                 "   bbbbbbbbbbbbbbbbbbbbbbbbbbbbbb\n";
    rube_sample sample = {.source_size = sizeof SOURCE - 1, .input_size = 1, .frames = 3};
    memcpy(sample.source, SOURCE, sizeof SOURCE);
    fail_each_allocation(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MODERN, &sample);
}

static void a_machine_with_threads_survives(void **state) {
    (void)state;
    rube_sample sample = {
        .source = "1", .source_size = 1, .width = 400, .height = 400, .frames = 2};
    fail_each_allocation(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MODERN, &sample);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_programs_survive),
        cmocka_unit_test(wider_margins_and_many_printers_survive),
        cmocka_unit_test(a_machine_with_threads_survives),
    };
    return cmocka_run_group_tests_name("allocation failure", tests, NULL, NULL);
}
