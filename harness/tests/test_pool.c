#include "tests/support.h"

#include "base/pool.h"

enum { PIECES = 500 };

typedef struct {
    size_t first_to_stop, delivered;
    int times_done[PIECES];
} Count;

static bool work(void *context, size_t index) {
    Count *count = context;
    count->times_done[index]++;
    if (index % 7 == 0)
        g_thread_yield();
    return index < count->first_to_stop;
}

static void deliver(void *context, size_t index) {
    Count *count = context;
    ck_assert_uint_eq(index, count->delivered++);
    ck_assert_int_eq(count->times_done[index], 1);
}

START_TEST(every_piece_is_done_once_and_delivered_in_order) {
    Count count = {.first_to_stop = PIECES};
    PoolWork pool = {.work = work, .deliver = deliver, .context = &count};
    ck_assert_uint_eq(pool_run(&pool, PIECES, 1U << _i), PIECES);
    ck_assert_uint_eq(count.delivered, PIECES);
}

START_TEST(a_stop_is_at_the_same_piece_for_any_number_of_jobs) {
    Count count = {.first_to_stop = 100};
    PoolWork pool = {.work = work, .deliver = deliver, .context = &count};
    ck_assert_uint_eq(pool_run(&pool, PIECES, 1U << _i), 101);
}

TEST_FILE(add_pool_tests) {
    tcase_add_loop_test(tests, every_piece_is_done_once_and_delivered_in_order, 0, 4);
    tcase_add_loop_test(tests, a_stop_is_at_the_same_piece_for_any_number_of_jobs, 0, 4);
}
