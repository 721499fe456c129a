/* Runs every unit test of the harness. CK_RUN_CASE=add_trace_tests runs those of one file. */
#include "tests/support.h"

#include <signal.h>

enum { TIMEOUT_SECONDS = 120 }; /* a guard against a hang, not a measure of speed */

static void add_file(CheckSuite *suite, const char *name, void (*add_tests)(TCase *)) {
    TCase *tests = tcase_create(name);
    tcase_set_timeout(tests, TIMEOUT_SECONDS);
    add_tests(tests);
    suite_add_tcase(suite, tests);
}

#define ENTRY(add_tests) {#add_tests, add_tests},

int main(void) {
    static const struct {
        const char *name;
        void (*add_tests)(TCase *);
    } FILES[] = {EACH_TEST_FILE(ENTRY)};
    signal(SIGPIPE, SIG_IGN); /* as in rubecheck, for the tests that start a process */
    CheckSuite *suite = suite_create("harness");
    for (size_t i = 0; i < G_N_ELEMENTS(FILES); i++)
        add_file(suite, FILES[i].name, FILES[i].add_tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed > 0;
}
