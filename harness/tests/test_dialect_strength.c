/* In modern and manual, the suite catches every switch that some program shows. */
#include "tests/support.h"

#include "adapters/builtin.h"
#include "adapters/reference.h"
#include "compare/compare.h"
#include "run/expected.h"
#include "suite/load.h"

enum { RANDOM_PROGRAMS = 100, EXAMPLE_FRAMES = 8 };

static bool shows(const Case *test_case, const Switches *switches) {
    Case switched = *test_case;
    switched.switches = *switches;
    g_autoptr(FrameStream) expected = expected_open(&(Source){.golden = "golden"}, test_case);
    if (expected->ending == ENDING_SKIPPED)
        return false;
    g_autoptr(FrameStream) actual = builtin_open(&switched);
    g_auto(Divergence) found =
        compare_streams(expected, actual, &(CompareOptions){.stops_early = true});
    uint64_t undefined;
    return found.kind != DIVERGENCE_NONE && !builtin_undefined(test_case, found.frame, &undefined);
}

static bool any_shows(const GPtrArray *cases, const Switches *switches) {
    for (guint i = 0; i < cases->len; i++)
        if (shows(cases->pdata[i], switches))
            return true;
    return false;
}

/* Programs that are not the suite's: each quirk's example, and random ones. */
static GPtrArray *other_programs(rube_language language, rube_dialect dialect) {
    const rube_language_info *info = rube_language_describe(language);
    GPtrArray *cases = g_ptr_array_new_with_free_func((GDestroyNotify)case_free);
    for (size_t i = 0; i < info->quirk_count + RANDOM_PROGRAMS; i++) {
        rube_sample sample = {.frames = EXAMPLE_FRAMES};
        if (i < info->quirk_count)
            sample.source_size =
                g_strlcpy(sample.source, info->quirks[i].example, sizeof sample.source);
        else
            rube_generate(language, i, &sample);
        Case *test_case = case_new("other", (Text){sample.source, sample.source_size});
        test_case->language = language;
        test_case->dialect = dialect;
        test_case->has_no_golden = true;
        test_case->input = g_bytes_new(sample.input, sample.input_size);
        test_case->width = sample.width;
        test_case->height = sample.height;
        test_case->frames = sample.frames;
        g_ptr_array_add(cases, test_case);
    }
    return cases;
}

START_TEST(every_switch_that_can_show_fails_the_run) {
    rube_language language = (rube_language)(_i / 2);
    const rube_language_info *info = rube_language_describe(language);
    Reference reference = {.dialect = _i % 2 ? RUBE_DIALECT_MANUAL : RUBE_DIALECT_MODERN,
                           .takes_every_program = true};
    g_autoptr(Suite) suite = suite_load("cases", NULL);
    ck_assert(suite);
    g_autoptr(GPtrArray) written = g_ptr_array_new(), generated = g_ptr_array_new();
    for (guint i = 0; i < suite->cases->len; i++) {
        Case *test_case = suite->cases->pdata[i];
        if (test_case->language == language && reference_apply(&reference, test_case, NULL))
            g_ptr_array_add(case_is_generated(test_case) ? generated : written, test_case);
    }
    g_autoptr(GPtrArray) others = other_programs(language, reference.dialect);
    g_autoptr(GString) missed = g_string_new(NULL);
    size_t caught = 0, count = info->rule_count + info->quirk_count;
    for (size_t i = 0; i < count; i++) {
        Switches switches = {0};
        if (i < info->rule_count)
            switches_flip_rule(&switches, i);
        else
            switches.quirks = UINT64_C(1) << (i - info->rule_count);
        if (any_shows(written, &switches))
            caught++;
        else if (any_shows(others, &switches) && !any_shows(generated, &switches))
            switches_append(missed, &switches, language, reference.dialect);
    }
    ck_assert_str_eq(missed->str, "");
    ck_assert_uint_gt(caught, count * 3 / 4);
}

TEST_FILE(add_dialect_strength_tests) {
    tcase_add_loop_test(tests, every_switch_that_can_show_fails_the_run, 0,
                        2 * RUBE_LANGUAGE_COUNT);
}
