/*
 * The fewest turns that give a face a value.
 *
 * The search runs backwards. It follows the face's eight places through undone turns, until the
 * stickers that start in them spell the value. Corners never mix with edges, so each four is
 * followed on its own as a "quad". The fewest turns that one quad needs, from a breadth-first
 * search, is a lower bound for both: iterative deepening under those bounds (IDA*) cannot miss a
 * shorter answer. Four of eight corners and four of twelve edges can be placed independently, so a
 * value is unreachable exactly when one of its quads is.
 */
#include "core/memory.h"
#include "cube/geometry.h"

#include <string.h>

enum {
    KINDS = 2, /* corners are the even stickers, and edges the odd */
    PLACES = STICKERS / KINDS,
    PAIRS = PLACES * PLACES,
    QUADS = PAIRS * PAIRS,
    TURNS = 2 * RUBE_CUBE_FACES,
    NO_TURN = TURNS,
    UNREACHABLE = UINT8_MAX,
    /* Up to this length, trying every sequence is quicker than measuring the bounds. */
    SHORT_ROUTE = 5,
    /* No position of a whole cube needs more quarter turns. */
    LONGEST_ROUTE = 26,
};

/* Four places, as two pairs. */
typedef struct {
    uint16_t low, high;
} Quad;

typedef struct {
    uint16_t source[PAIRS][TURNS]; /* where a pair was before a turn */
    uint8_t spelt[PAIRS];          /* the two bits that start in a pair */
    uint8_t wanted_low, wanted_high;
    const uint8_t *bounds; /* by quad; NULL until measured */
} Kind;

typedef struct {
    Kind kinds[KINDS];
    uint8_t route[LONGEST_ROUTE];
} Search;

typedef struct {
    uint8_t bounds[KINDS][QUADS];
    Quad queue[QUADS];
} Bounds;

static Turn turn_numbered(unsigned number) {
    return (Turn){number / 2, LAYER_NEAR, number % 2};
}

static bool bit_at(const uint8_t *bits, unsigned sticker) {
    return (bits[sticker / FACE_BITS] >> (sticker % FACE_BITS)) & 1;
}

static uint8_t two_bits(const uint8_t *bits, unsigned first, unsigned second) {
    return (uint8_t)(bit_at(bits, first) | bit_at(bits, second) << 1);
}

static void prepare_kind(Kind *kind, unsigned parity, const uint8_t *bits, uint8_t value) {
    unsigned source[PLACES][TURNS];
    for (unsigned place = 0; place < PLACES; place++)
        for (unsigned turn = 0; turn < TURNS; turn++)
            source[place][turn] =
                cube_turn_sticker(turn_undone(turn_numbered(turn)), KINDS * place + parity) / KINDS;
    for (unsigned pair = 0; pair < PAIRS; pair++) {
        unsigned first = pair / PLACES, second = pair % PLACES;
        kind->spelt[pair] = two_bits(bits, KINDS * first + parity, KINDS * second + parity);
        for (unsigned turn = 0; turn < TURNS; turn++)
            kind->source[pair][turn] =
                (uint16_t)(source[first][turn] * PLACES + source[second][turn]);
    }
    kind->wanted_low = two_bits(&value, parity, parity + 2);
    kind->wanted_high = two_bits(&value, parity + 4, parity + 6);
}

static Quad quad_of_face(rube_cube_face face) {
    unsigned first = face * FACE_BITS / KINDS;
    return (Quad){(uint16_t)(first * PLACES + first + 1),
                  (uint16_t)((first + 2) * PLACES + first + 3)};
}

static Quad quad_before(const Kind *kind, Quad quad, unsigned turn) {
    return (Quad){kind->source[quad.low][turn], kind->source[quad.high][turn]};
}

static size_t quad_index(Quad quad) {
    return (size_t)quad.low * PAIRS + quad.high;
}

static bool spells_value(const Kind *kind, Quad quad) {
    return kind->spelt[quad.low] == kind->wanted_low && kind->spelt[quad.high] == kind->wanted_high;
}

static unsigned bound_of(const Kind *kind, Quad quad) {
    return kind->bounds ? kind->bounds[quad_index(quad)] : !spells_value(kind, quad);
}

/* Every turn has its reverse, so the distance from the goals is the distance to them. */
static void measure_bounds(Kind *kind, uint8_t *bounds, Quad *queue) {
    size_t count = 0;
    for (size_t index = 0; index < QUADS; index++) {
        Quad quad = {(uint16_t)(index / PAIRS), (uint16_t)(index % PAIRS)};
        bounds[index] = spells_value(kind, quad) ? 0 : UNREACHABLE;
        if (bounds[index] == 0)
            queue[count++] = quad;
    }
    for (size_t done = 0; done < count; done++) {
        for (unsigned turn = 0; turn < TURNS; turn++) {
            Quad quad = quad_before(kind, queue[done], turn);
            if (bounds[quad_index(quad)] != UNREACHABLE)
                continue;
            bounds[quad_index(quad)] = bounds[quad_index(queue[done])] + 1;
            queue[count++] = quad;
        }
    }
    kind->bounds = bounds;
}

/*
 * Of sequences that do the same, only one is tried: no turn beside its reverse, a half turn only
 * as two clockwise ones, and opposite faces, which commute, in one order.
 */
static bool is_needless(unsigned turn, unsigned next, unsigned after_next) {
    if (next == NO_TURN)
        return false;
    unsigned face = turn / 2, next_face = next / 2;
    if (face == next_face)
        return turn != next || turn_numbered(turn).reversed || turn == after_next;
    return face + next_face == RUBE_CUBE_DOWN && face > next_face;
}

/* Fills route[0 .. left), from its end. `next` and `after_next` are the turns that follow. */
static bool extend(Search *search, Quad corners, Quad edges, unsigned left, unsigned next,
                   unsigned after_next) {
    const Kind *kinds = search->kinds;
    if (bound_of(&kinds[0], corners) > left || bound_of(&kinds[1], edges) > left)
        return false;
    if (left == 0)
        return true;
    for (unsigned turn = 0; turn < TURNS; turn++) {
        if (is_needless(turn, next, after_next))
            continue;
        search->route[left - 1] = (uint8_t)turn;
        if (extend(search, quad_before(&kinds[0], corners, turn),
                   quad_before(&kinds[1], edges, turn), left - 1, turn, next))
            return true;
    }
    return false;
}

void rube_cube_turn(uint8_t bits[RUBE_CUBE_FACES], rube_cube_face face, bool reversed) {
    if ((unsigned)face >= RUBE_CUBE_FACES)
        return;
    uint8_t after[RUBE_CUBE_FACES] = {0};
    for (unsigned sticker = 0; sticker < STICKERS; sticker++) {
        unsigned place = cube_turn_sticker((Turn){face, LAYER_NEAR, reversed}, sticker);
        after[place / FACE_BITS] |= (uint8_t)(bit_at(bits, sticker) << (place % FACE_BITS));
    }
    memcpy(bits, after, sizeof after);
}

static void add_turn(rube_cube_route *route, Turn turn) {
    rube_cube_turn(route->bits, turn.face, turn.reversed);
    char *end = route->turns + strlen(route->turns);
    end[0] = FACE_LETTERS[turn.face];
    end[1] = turn.reversed ? '\'' : '\0';
}

static bool try_lengths(Search *search, Quad face, unsigned shortest, unsigned longest,
                        rube_cube_route *route) {
    for (unsigned length = shortest; length <= longest; length++) {
        if (!extend(search, face, face, length, NO_TURN, NO_TURN))
            continue;
        for (unsigned i = 0; i < length; i++)
            add_turn(route, turn_numbered(search->route[i]));
        return true;
    }
    return false;
}

static rube_status try_long_routes(Search *search, Quad face, const rube_allocator *allocator,
                                   rube_cube_route *route) {
    Bounds *memory = memory_new(allocator, 1, sizeof *memory);
    if (!memory)
        return RUBE_NO_MEMORY;
    for (unsigned parity = 0; parity < KINDS; parity++)
        measure_bounds(&search->kinds[parity], memory->bounds[parity], memory->queue);
    route->found = try_lengths(search, face, SHORT_ROUTE + 1, LONGEST_ROUTE, route);
    memory_free(allocator, memory);
    return RUBE_OK;
}

rube_status rube_cube_find(const uint8_t bits[RUBE_CUBE_FACES], rube_cube_face face, uint8_t value,
                           const rube_allocator *allocator, rube_cube_route *route) {
    static const rube_allocator STANDARD = {0};
    if ((unsigned)face >= RUBE_CUBE_FACES)
        return RUBE_BAD_OPTION;
    allocator = allocator ? allocator : &STANDARD;
    Search *search = memory_new(allocator, 1, sizeof *search);
    if (!search)
        return RUBE_NO_MEMORY;
    for (unsigned parity = 0; parity < KINDS; parity++)
        prepare_kind(&search->kinds[parity], parity, bits, value);

    /* Built apart, since `bits` may be the caller's last route's. */
    rube_cube_route made = {0};
    memcpy(made.bits, bits, sizeof made.bits);
    rube_status status = RUBE_OK;
    made.found = try_lengths(search, quad_of_face(face), 0, SHORT_ROUTE, &made);
    if (!made.found)
        status = try_long_routes(search, quad_of_face(face), allocator, &made);
    memory_free(allocator, search);
    *route = made;
    return status;
}
