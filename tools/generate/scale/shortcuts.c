/*
 * In a dense playfield everything is always near a change, so skipping what looks idle does no
 * harm. These scenes are still but for one thing, and each is a case of its own for that reason.
 */
#include "run.h"
#include "search.h"
#include "topics.h"

const Topic LOOK_ALIKES = {"look-alikes",
                           "A frame comes twice, but what follows it is not the same or prints."};
const Topic LONG_RUNS = {"long-runs", "Works that never run down go on for very many steps."};

/* The one thing that moves comes from the top or the left along a lane, or else from below. */
typedef struct {
    char mover, floor; /* there is no floor if it comes from above or below */
} Arrival;

static const Arrival ARRIVALS[] = {
    {'7', 0}, {'7', '>'}, {'(', '='}, {'(', 0}, {'7', 0}, {'~', 0}, {'^', 0}, /* RUBE II's alone */
};

enum {
    SHORT_LANE = 5,  /* for the search, which it makes quicker */
    SETTLED = 3,     /* by this step a scene must be still */
    MOST_STEPS = 12, /* that a scene is followed for once it has been reached */
    LANE_ROW = 1,
    ONE_MOVE = 2, /* cells that change */
};

/* The lowest bit of the variant mirrors it, and the rest is an index into ARRIVALS. */
static Field approach(const Maker *maker, const Scene *scene, int lane) {
    Arrival arrival = ARRIVALS[scene->variant / 2];
    int across = arrival.floor ? lane : 0, down = lane - across;
    Grid grid = grid_filled(scene->grid.width + across, scene->grid.height + down, '=');
    grid_paste(&grid, &scene->grid, across, arrival.mover == '^' ? 0 : down);
    for (int i = 0; i <= lane; i++) {
        char symbol = (char)(i == 0 ? arrival.mover : ' ');
        if (!arrival.floor) {
            grid_set(&grid, CLOCK_EXIT, arrival.mover == '^' ? grid.height - 1 - i : i, symbol);
            continue;
        }
        grid_set(&grid, i, LANE_ROW, symbol);
        if (i < lane)
            grid_set(&grid, i, LANE_ROW + 1, arrival.floor);
    }
    Field field = {.grid = scene->variant % 2 ? grid_mirrored(&grid) : grid,
                   .frames = scene->frames + (uint64_t)lane};
    return field_enclosed(maker, field);
}

/* NULL unless nothing but the mover stirs before that is near the scene. */
static Run *start_approach(const Maker *maker, const Scene *scene) {
    Field field = approach(maker, scene, SHORT_LANE);
    g_autoptr(Run) run = run_new(maker, &field);
    for (int step = 1; step < SHORT_LANE; step++)
        if (!run_step(run) ||
            (step >= SETTLED && (run_changes(run, NULL, 0) > ONE_MOVE || run->has_printed)))
            return NULL;
    return g_steal_pointer(&run);
}

static int distance(Place a, Place b) {
    return MAX(ABS(a.column - b.column), ABS(a.row - b.row));
}

/*
 * A rule acts at a cell that has rested, so far from the nearest change of the step before; and
 * another change is near enough for the rule to read, or is not.
 */
static uint32_t wake_goal(const Act *act, const Place *changes, int count) {
    enum { FAR = 3, SPAN = 2 * FAR + 1 };
    Place cause = {act->place.column - FAR, act->place.row - FAR};
    int near = 0;
    for (int i = 0; i < count; i++) {
        near += distance(changes[i], act->place) < FAR;
        if (distance(changes[i], act->place) < distance(cause, act->place))
            cause = changes[i];
    }
    int offset = (cause.row - act->place.row + FAR) * SPAN + cause.column - act->place.column + FAR;
    return ((uint32_t)act->rule * SPAN * SPAN + (uint32_t)offset) * 2 + (near > 1);
}

typedef enum { BY_PLACE, BY_RULE } Goals;

static bool follow(const Maker *maker, Scene *scene, Goals goals) {
    g_autoptr(Run) run = start_approach(maker, scene);
    if (!run)
        return false;
    Grid stirred = grid_filled(run->after.width, run->after.height, false);
    Place changes[GRID_MOST_CELLS];
    for (uint64_t step = 0; step < MOST_STEPS; step++) {
        int count = run_changes(run, changes, GRID_MOST_CELLS);
        for (int i = 0; i < count; i++)
            grid_set(&stirred, changes[i].column, changes[i].row, true);
        run_watch(run, goals == BY_RULE || count <= ONE_MOVE);
        if (!run_step(run))
            return false;
        if (rube_is_still(run->machine))
            break;
        for (guint i = 0; i < run->acts->len; i++) {
            const Act *act = &g_array_index(run->acts, Act, i);
            bool has_rested = !grid_get(&stirred, act->place.column, act->place.row);
            if (goals == BY_RULE) /* a machine has rested even if what it acts on has just come */
                scene_meet(scene, (uint32_t)act->rule * 2, step);
            if (has_rested)
                scene_meet(scene,
                           goals == BY_RULE ? (uint32_t)act->rule * 2 + 1
                                            : wake_goal(act, changes, count),
                           step);
        }
    }
    return true;
}

static bool judge_wake(const Maker *maker, Scene *scene) {
    return follow(maker, scene, BY_PLACE);
}

static bool judge_rest(const Maker *maker, Scene *scene) {
    return follow(maker, scene, BY_RULE);
}

static void add_if_defined(Maker *maker, Topic topic, const Field *field) {
    if (field_is_defined(maker, field))
        field_add(maker, topic, field);
}

void add_wakes(Maker *maker, int tries) {
    static const int LANES[] = {37, 16, 17, 15, 17, 16};
    Topic topic = {"wakes", "One thing moves in a still playfield, and wakes what it reaches."};
    uint32_t arrivals = G_N_ELEMENTS(ARRIVALS) - !maker_is_rube2(maker);
    g_autoptr(GPtrArray) scenes =
        search_scenes(maker, (Search){6, 5, 2 * arrivals, tries, judge_wake});
    for (guint i = 0; i < scenes->len; i++) {
        Field field = approach(maker, scenes->pdata[i], LANES[i % G_N_ELEMENTS(LANES)]);
        add_if_defined(maker, topic, &field);
    }
}

/* The clock, and the scene under its exit. */
static Field join(const Maker *maker, const Grid *clock, const Grid *scene, const GString *input) {
    Grid grid = grid_filled(MAX(clock->width, scene->width), clock->height + scene->height, '=');
    grid_paste(&grid, clock, 0, 0);
    grid_paste(&grid, scene, 0, clock->height);
    grid_set(&grid, CLOCK_EXIT, clock->height, ' ');
    return field_enclosed(maker, (Field){.grid = grid, .input = text_of_string(input)});
}

/* The frame in which a clock's crate reaches the scene. */
static uint64_t time_clock(const Maker *maker, const Grid *clock, const GString *input) {
    Grid floor = grid_filled(clock->width, 2, '=');
    Field field = join(maker, clock, &floor, input);
    g_autoptr(Run) run = run_new(maker, &field);
    int girders = maker_is_rube2(maker);
    while (grid_get(&run->after, girders + CLOCK_EXIT, girders + clock->height) == ' ')
        if (!run_step(run) || rube_frame(run->machine) > PAST_65536)
            g_error("a clock drops no crate");
    return rube_frame(run->machine);
}

void add_rests(Maker *maker, Rests rests) {
    enum { DRAWN_STEPS = 24 };
    Topic topic = {"rests",
                   "A clock counts, and then drops a crate into works that have long been still."};
    g_autoptr(GPtrArray) scenes =
        search_scenes(maker, (Search){rests.width, rests.height, 1, 30000, judge_rest});
    for (const Span *span = rests.spans; span->frames > 0; span++) {
        g_autoptr(GString) input = g_string_new(NULL);
        Grid clock = rests.draw_clock(maker, span->frames, input);
        uint64_t wait = time_clock(maker, &clock, input);
        g_assert(wait > (uint64_t)span->frames + SETTLED);
        for (guint i = 0; i < span->drawn + MIN(span->found, scenes->len); i++) {
            Scene scene = i < span->drawn
                              ? (Scene){grid_of_picture(rests.drawn[i], '='), .frames = DRAWN_STEPS}
                              : *(const Scene *)scenes->pdata[i - span->drawn];
            Field field = join(maker, &clock, &scene.grid, input);
            field.frames = wait + scene.frames + 1;
            add_if_defined(maker, topic, &field);
        }
    }
}

/* Long runs */

static bool judge_works(const Maker *maker, Scene *scene) {
    enum { STEPS_UNWATCHED = 100, STEPS_WATCHED = 16 };
    Field field = field_enclosed(maker, (Field){.grid = scene->grid});
    g_autoptr(Run) run = run_new(maker, &field);
    if (rube_run(run->machine, STEPS_UNWATCHED) != RUBE_OK || !run_step(run) ||
        rube_is_still(run->machine))
        return false;
    run_watch(run, true);
    for (int step = 0; step < STEPS_WATCHED; step++) {
        /* Klickenklacker has room for little output. */
        if (!run_step(run) || (run->has_printed && maker_is_rube2(maker)))
            return false;
        for (guint i = 0; i < run->acts->len; i++)
            scene_meet(scene, (uint32_t)g_array_index(run->acts, Act, i).rule, 0);
    }
    return true;
}

void add_long_runs(Maker *maker, const Span *spans) {
    g_autoptr(GPtrArray) scenes = search_scenes(maker, (Search){6, 6, 1, 6000, judge_works});
    for (const Span *span = spans; span->frames > 0; span++)
        for (guint i = 0; i < MIN(span->found, scenes->len); i++) {
            const Scene *scene = scenes->pdata[i];
            Field field = {.grid = scene->grid, .frames = (uint64_t)span->frames};
            field = field_enclosed(maker, field);
            add_if_defined(maker, LONG_RUNS, &field);
        }
}

/* Look-alikes */

enum { MOST_FRAMES = 12, MOST_FRAME_CELLS = 64, LONG_PERIOD = 3 };

/* The symbol, but one for all crates and one for all that never moves. */
static uint32_t kind_of(char symbol) {
    return g_ascii_isxdigit(symbol) ? '0' : strchr(" ()^~", symbol) ? (uint8_t)symbol : '=';
}

/* Two frames are the same, so many apart, and the next two are not. */
static bool judge_look_alike(const Maker *maker, Scene *scene) {
    Field field = {.grid = scene->grid};
    field = scene->variant ? field_enclosed(maker, field) : field;
    g_autoptr(Run) run = run_new(maker, &field);
    size_t size = (size_t)run->after.width * (size_t)run->after.height;
    g_assert(size <= MOST_FRAME_CELLS);
    char frames[MOST_FRAMES + 1][MOST_FRAME_CELLS];
    memcpy(frames[0], run->after.cells, size);
    for (uint32_t last = 1; last <= MOST_FRAMES && run_step(run); last++) {
        memcpy(frames[last], run->after.cells, size);
        for (uint32_t first = 1; first < last; first++) {
            if (memcmp(frames[first - 1], frames[last - 1], size) != 0)
                continue;
            uint32_t goal = MIN(last - first, LONG_PERIOD) << 2 | MIN(first, 3);
            size_t cell =
                text_common_prefix((Text){frames[first], size}, (Text){frames[last], size});
            if (cell < size)
                scene_meet(scene, goal << 8 | kind_of(frames[last][cell]), last);
            else if (run->has_printed)
                scene_meet(scene, goal << 8, last);
        }
    }
    return true;
}

void add_look_alikes(Maker *maker) {
    g_autoptr(GPtrArray) scenes = search_scenes(maker, (Search){5, 5, 2, 60000, judge_look_alike});
    for (guint i = 0; i < scenes->len; i++) {
        const Scene *scene = scenes->pdata[i];
        Field field = {.grid = scene->grid, .frames = scene->frames + 1};
        field = scene->variant ? field_enclosed(maker, field) : field;
        add_if_defined(maker, LOOK_ALIKES, &field);
    }
}
