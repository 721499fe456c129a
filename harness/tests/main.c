/* Runs every unit test of the harness. CK_RUN_CASE=add_trace_tests runs those of one file. */
#include "tests/support.h"

#include <signal.h>

enum { TIMEOUT_SECONDS = 120 }; /* a guard against a hang, not a measure of speed */

static CheckSuite *suite;

void test_file_register(const char *name, void (*add_tests)(TCase *)) {
    if (!suite)
        suite = suite_create("harness");
    TCase *tests = tcase_create(name);
    tcase_set_timeout(tests, TIMEOUT_SECONDS);
    add_tests(tests);
    suite_add_tcase(suite, tests);
}

int main(void) {
    signal(SIGPIPE, SIG_IGN); /* as in rubecheck, for the tests that start a process */
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed > 0;
}
