/* RUBE II: what must hold for any program, tried on seeded random ones. */
#include "core/random.h"
#include "tests/support.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH = 13, HEIGHT = 8, LINE = WIDTH + 1, SIZE = LINE * HEIGHT, STEPS = 10, TRIALS = 1500 };

typedef struct {
    char text[SIZE + 1];
} Grid;

static const char *const ALPHABETS[] = {
    "==><()^/\\,WMVA+-:.KFNCI01279af      x",
    "(((())))11    ,=/\\><xx^",
    "+-+-ABCDEF0123456789abcdef:.WM>< ",
    "11122(  >>>><<<<==x/",
};

static Grid random_grid(Random *random, const char *alphabet, bool walled) {
    Grid grid = {{0}};
    uint32_t density = random_between(random, 20, 99);
    for (size_t i = 0; i < SIZE; i++) {
        size_t row = i / LINE, column = i % LINE;
        grid.text[i] = random_pick(random, alphabet);
        if (!random_percent(random, density))
            grid.text[i] = ' ';
        if (walled && (row == 0 || row == HEIGHT - 1 || column == 0 || column == WIDTH - 1))
            grid.text[i] = '=';
        if (column == WIDTH)
            grid.text[i] = '\n';
    }
    return grid;
}

static rube_machine *load_grid(const Grid *grid, rube_quirk_set quirks) {
    rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE2, RUBE_DIALECT_MANUAL);
    options.quirks = quirks;
    options.width = WIDTH;
    options.height = HEIGHT;
    return load_bytes(options, grid->text, SIZE);
}

static Grid grid_of(const rube_machine *machine) {
    Grid grid = {{0}};
    memset(grid.text, '\n', SIZE);
    for (size_t row = 0; row < HEIGHT; row++)
        rube_read_row(machine, (uint32_t)row + 1, grid.text + row * LINE);
    return grid;
}

static void paint(void *context, const rube_event *event) {
    Grid *grid = context;
    assert_in_range(event->row, 1, HEIGHT);
    assert_in_range(event->column, 1, WIDTH);
    assert_true(event->read_count > 0);
    if (event->kind == RUBE_EVENT_WRITE)
        grid->text[(event->row - 1) * LINE + event->column - 1] = event->symbol;
}

/* An observed step takes no shortcuts, and its events alone make the next frame. */
static void assert_observing_changes_nothing(const Grid *grid, rube_quirk_set quirks) {
    rube_machine *plain = load_grid(grid, quirks), *observed = load_grid(grid, quirks);
    Grid painted = grid_of(observed);
    rube_observe(observed, paint, &painted);
    for (int step = 0; step < STEPS; step++) {
        assert_int_equal(rube_step(plain), RUBE_OK);
        assert_int_equal(rube_step(observed), RUBE_OK);
        if (strcmp(grid_of(plain).text, grid_of(observed).text) != 0 ||
            strcmp(painted.text, grid_of(observed).text) != 0)
            fail_msg("quirks %llx, step %d of\n%s\nplain:\n%s\nobserved:\n%s\npainted:\n%s",
                     (unsigned long long)quirks, step + 1, grid->text, grid_of(plain).text,
                     grid_of(observed).text, painted.text);
        assert_int_equal(rube_take_output(plain).size, rube_take_output(observed).size);
        assert_ptr_equal(rube_undefined(plain), rube_undefined(observed));
    }
    rube_free(plain);
    rube_free(observed);
}

static void any_quirks_run_the_same_when_observed(void **state) {
    (void)state;
    rube_quirk_set all = rube_dialect_quirks(RUBE_LANGUAGE_RUBE2, RUBE_DIALECT_LEGACY);
    Random random = {1};
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        Grid grid = random_grid(&random, ALPHABETS[trial % 4], trial % 3 == 0);
        rube_quirk_set half = random_next(&random) & all, few = half & random_next(&random);
        few &= random_next(&random);
        const rube_quirk_set sets[] = {all, all & ~few, half, few, 0};
        for (size_t i = 0; i < sizeof sets / sizeof *sets; i++)
            assert_observing_changes_nothing(&grid, sets[i]);
    }
}

static void a_still_machine_stays_still(void **state) {
    (void)state;
    int still = 0;
    Random random = {2};
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        Grid grid = random_grid(&random, ALPHABETS[trial % 4], false);
        rube_dialect dialect = (rube_dialect)(trial % RUBE_DIALECT_COUNT);
        rube_machine *machine = load_grid(&grid, rube_dialect_quirks(RUBE_LANGUAGE_RUBE2, dialect));
        assert_int_equal(rube_run(machine, STEPS), RUBE_OK);
        rube_take_output(machine);
        grid = grid_of(machine);
        for (int step = rube_is_still(machine) ? 0 : STEPS; step < STEPS; step++, still++) {
            assert_int_equal(rube_step(machine), RUBE_OK);
            assert_string_equal(grid_of(machine).text, grid.text);
            assert_output(machine, "");
        }
        rube_free(machine);
    }
    assert_true(still > TRIALS);
}

static size_t count_of(const Grid *grid, const char *symbols) {
    size_t count = 0;
    for (size_t i = 0; i < SIZE; i++)
        count += strchr(symbols, grid->text[i]) != NULL;
    return count;
}

static void by_the_manual_motion_makes_and_loses_nothing(void **state) {
    (void)state;
    static const char *const KINDS[] = {"1", "2", "3", "()", "^", "VA"};
    Random random = {3};
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        Grid first = random_grid(&random, "112233(())^==><><//\\\\,WMVAK", true);
        rube_machine *machine = load_grid(&first, 0);
        assert_int_equal(rube_run(machine, STEPS), RUBE_OK);
        Grid last = grid_of(machine);
        for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++)
            assert_int_equal(count_of(&last, KINDS[i]), count_of(&first, KINDS[i]));
        rube_free(machine);
    }
}

static Grid mirrored(Grid grid) {
    static const char PAIRS[] = "()<>/\\";
    Grid mirror = grid;
    for (size_t i = 0; i < SIZE; i++) {
        const char *paired = strchr(PAIRS, grid.text[i]);
        if (i % LINE < WIDTH)
            mirror.text[i / LINE * LINE + WIDTH - 1 - i % LINE] =
                *(paired ? &PAIRS[(paired - PAIRS) ^ 1] : &grid.text[i]);
    }
    return mirror;
}

/* So reading order decides nothing but the ties that are marked undefined. */
static void by_the_manual_left_and_right_are_alike(void **state) {
    (void)state;
    int compared = 0;
    Random random = {4};
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        Grid grid = random_grid(&random, "1122(())^====><><//\\\\,WMVA+:.F", trial % 2);
        Grid mirror = mirrored(grid);
        rube_machine *one = load_grid(&grid, 0), *other = load_grid(&mirror, 0);
        for (int step = 0; step < STEPS; step++, compared++) {
            grid = grid_of(one);
            assert_int_equal(rube_step(one), RUBE_OK);
            assert_int_equal(rube_step(other), RUBE_OK);
            if (rube_undefined(one) || rube_undefined(other))
                break;
            if (strcmp(mirrored(grid_of(one)).text, grid_of(other).text) != 0)
                fail_msg("after\n%s\n%s\n%s", grid.text, grid_of(one).text,
                         mirrored(grid_of(other)).text);
        }
        rube_free(one);
        rube_free(other);
    }
    assert_true(compared > TRIALS);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_quirks_run_the_same_when_observed),
        cmocka_unit_test(a_still_machine_stays_still),
        cmocka_unit_test(by_the_manual_motion_makes_and_loses_nothing),
        cmocka_unit_test(by_the_manual_left_and_right_are_alike),
    };
    return cmocka_run_group_tests_name("rube2 properties", tests, NULL, NULL);
}
