/* RUBE II: what must hold for any program, tried on seeded random ones. */
#include "core/random.h"
#include "tests/support.h"

#include <stdlib.h>
#include <string.h>

/* A row is longer than the lanes, so that the fast paths are taken. */
enum { WIDTH = 35, HEIGHT = 7, LINE = WIDTH + 1, SIZE = LINE * HEIGHT, STEPS = 10, TRIALS = 600 };

typedef struct {
    char text[SIZE + 1];
} Grid;

static const char *const ALPHABETS[] = {
    "==><()^/\\,WMVA+-:.KFNCI01279af      x",
    "(((())))11    ,=/\\><xx^",
    "+-+-ABCDEF0123456789abcdef:.WM>< ",
    "11122(  >>>><<<<==x/",
    "1111222      :.=+/",
    "*12()  ==><", /* with any character mixed in, so that a new symbol is tried too */
};

enum { ALPHABET_COUNT = sizeof ALPHABETS / sizeof *ALPHABETS };

static Grid random_grid(Random *random, const char *alphabet, bool walled) {
    Grid grid = {{0}};
    uint32_t density = random_between(random, 20, 99);
    /* Long belts in every other row make rows of crates that ride and queue. */
    char belt = random_pick(random, "   ><");
    for (size_t i = 0; i < SIZE; i++) {
        size_t row = i / LINE, column = i % LINE;
        grid.text[i] = random_pick(random, alphabet);
        if (*alphabet == '*' && random_percent(random, 20))
            grid.text[i] = (char)random_between(random, '!', '~');
        if (!random_percent(random, density))
            grid.text[i] = ' ';
        if (belt != ' ' && row % 2 == 1 && random_percent(random, 90))
            grid.text[i] = belt = (char)(random_percent(random, 10) ? '<' + '>' - belt : belt);
        if (walled && (row == 0 || row == HEIGHT - 1 || column == 0 || column == WIDTH - 1))
            grid.text[i] = '=';
        if (column == WIDTH)
            grid.text[i] = '\n';
    }
    return grid;
}

static rube_machine *load_on_lanes(const Grid *grid, rube_quirk_set quirks, uint32_t lanes) {
    rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE2, RUBE_DIALECT_MANUAL);
    options.quirks = quirks;
    options.max_lanes = lanes;
    options.width = WIDTH;
    options.height = HEIGHT;
    return load_bytes(options, grid->text, SIZE);
}

static rube_machine *load_grid(const Grid *grid, rube_quirk_set quirks) {
    return load_on_lanes(grid, quirks, 0);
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

static const char *undefined_of(const rube_machine *machine) {
    return rube_undefined(machine) ? rube_undefined(machine) : "";
}

/* An observed step takes no fast path, and its events alone make the next frame. */
static void assert_observing_changes_nothing(const Grid *grid, rube_quirk_set quirks,
                                             uint32_t lanes, int disabled_rule) {
    rube_machine *plain = load_on_lanes(grid, quirks, lanes), *observed = load_grid(grid, quirks);
    if (disabled_rule >= 0)
        assert_true(rube_disable_rule(plain, (size_t)disabled_rule) &&
                    rube_disable_rule(observed, (size_t)disabled_rule));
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
        assert_string_equal(undefined_of(plain), undefined_of(observed));
        assert_int_equal(rube_is_still(plain), rube_is_still(observed));
    }
    rube_free(plain);
    rube_free(observed);
}

static void any_quirks_run_the_same_when_observed(void **state) {
    (void)state;
    rube_quirk_set all = rube_dialect_quirks(RUBE_LANGUAGE_RUBE2, RUBE_DIALECT_LEGACY);
    rube_quirk_set modern = rube_dialect_quirks(RUBE_LANGUAGE_RUBE2, RUBE_DIALECT_MODERN);
    size_t rules = rube_language_describe(RUBE_LANGUAGE_RUBE2)->rule_count;
    Random random = {1};
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        Grid grid = random_grid(&random, ALPHABETS[trial % ALPHABET_COUNT], trial % 3 == 0);
        rube_quirk_set half = random_next(&random) & all, few = half & random_next(&random);
        few &= random_next(&random);
        const rube_quirk_set sets[] = {all, modern, all & ~few, half, few, 0};
        for (size_t i = 0; i < sizeof sets / sizeof *sets; i++)
            assert_observing_changes_nothing(&grid, sets[i], trial % 2 ? 16 : 0, -1);
        assert_observing_changes_nothing(&grid, trial % 2 ? all : 0, 0, (int)(trial / 2 % rules));
    }
}

/* The turns of a row or column of movers are taken together, and not by the rules themselves. */
static void lines_of_movers_run_the_same_when_observed(void **state) {
    (void)state;
    static const char *const MOVERS[] = {"(",     ")", "()",    "(((1", ")))1",
                                         "()1^x", "^", "^^x(1", "1"};
    static const char *const FLOORS[] = {"=", ">", "<", "><", "=======,/ ("};
    Random random = {5};
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        Grid grid = random_grid(&random, "     =/\\,F(", trial % 2);
        const char *movers = MOVERS[trial % 9], *floors = FLOORS[random_between(&random, 0, 4)];
        size_t floor = random_between(&random, 2, HEIGHT - 1);
        for (size_t row = trial % 4 ? floor - 1 : 1; row <= floor; row++)
            for (size_t column = 2; column < WIDTH - 3; column++)
                grid.text[row * LINE + column] =
                    random_pick(&random, row < floor ? movers : floors);
        rube_dialect dialect = trial % 2 ? RUBE_DIALECT_LEGACY : RUBE_DIALECT_MODERN;
        assert_observing_changes_nothing(&grid, rube_dialect_quirks(RUBE_LANGUAGE_RUBE2, dialect),
                                         trial % 3 ? 0 : 16, -1);
    }
}

static void a_still_machine_stays_still(void **state) {
    (void)state;
    int still = 0;
    Random random = {2};
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        Grid grid = random_grid(&random, ALPHABETS[trial % ALPHABET_COUNT], false);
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
    assert_true(still > STEPS);
}

enum { BOXES = 10000, BOX_FRAMES = 50, BOX_SIDE = 10, BOX_SIZE = BOX_SIDE * (BOX_SIDE + 1) };

typedef struct {
    uint8_t of[UINT8_MAX + 1];
} Counts;

/* A dozer that turns, or a swinch that flips, is the same thing still. */
static Counts count_symbols(const rube_machine *machine) {
    Counts counts = {{0}};
    for (uint32_t row = 1; row <= rube_height(machine); row++) {
        char cells[BOX_SIDE];
        for (size_t i = rube_read_row(machine, row, cells); i-- > 0;)
            counts.of[(uint8_t)(cells[i] == ')' ? '(' : cells[i] == 'A' ? 'V' : cells[i])]++;
    }
    return counts;
}

/* A box of girders, with all the parts that only move things. Returns the size of its text. */
static size_t random_box(Random *random, rube_options *options, char text[BOX_SIZE + 1]) {
    options->width = random_between(random, 4, BOX_SIDE);
    options->height = random_between(random, 4, BOX_SIDE);
    uint32_t density = random_between(random, 20, 80);
    char *end = text;
    for (uint32_t row = 1; row <= options->height; row++, *end++ = '\n')
        for (uint32_t column = 1; column <= options->width; column++)
            if (row == 1 || row == options->height || column == 1 || column == options->width)
                *end++ = '=';
            else if (random_percent(random, density))
                *end++ = random_pick(random, "0123456789abcdef((()))^^==>><<//\\\\,WMVAK");
            else
                *end++ = ' ';
    *end = '\0';
    return (size_t)(end - text);
}

static void by_the_manual_motion_makes_and_loses_nothing(void **state) {
    (void)state;
    Random random = {3};
    for (int box = 0; box < BOXES; box++) {
        char text[BOX_SIZE + 1];
        rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE2, RUBE_DIALECT_MANUAL);
        size_t size = random_box(&random, &options, text);
        rube_machine *machine = load_bytes(options, text, size);
        Counts first = count_symbols(machine);
        for (int frame = 1; frame <= BOX_FRAMES; frame++) {
            assert_int_equal(rube_step(machine), RUBE_OK);
            Counts now = count_symbols(machine);
            if (memcmp(&first, &now, sizeof now) != 0)
                fail_msg("something is made or lost in frame %d of\n%s", frame, text);
        }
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
        cmocka_unit_test(lines_of_movers_run_the_same_when_observed),
        cmocka_unit_test(a_still_machine_stays_still),
        cmocka_unit_test(by_the_manual_motion_makes_and_loses_nothing),
        cmocka_unit_test(by_the_manual_left_and_right_are_alike),
    };
    return cmocka_run_group_tests_name("rube2 properties", tests, NULL, NULL);
}
