/* The search for turns, held against the engine and against trying every sequence. */
#include "tests/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { VALUES = 256, TURNS = 12, STICKERS = 48, TRIED_LENGTH = 6, UNSEEN = 99 };

static const char *const TURN_NAMES[TURNS] = {"U", "U'", "D", "D'", "L", "L'",
                                              "R", "R'", "F", "F'", "B", "B'"};

static rube_cube_view view_at_end(rube_dialect dialect, const char *source, const char *input) {
    rube_machine *machine = load_text(RUBE_LANGUAGE_CUBE, dialect, source);
    assert_int_equal(rube_give_input(machine, input, strlen(input)), RUBE_OK);
    assert_int_equal(rube_run(machine, UINT64_MAX), RUBE_OK);
    rube_cube_view view;
    assert_true(rube_cube_inspect(machine, &view));
    rube_free(machine);
    return view;
}

static uint64_t packed(const uint8_t *bits) {
    uint64_t all = 0;
    for (unsigned face = 0; face < RUBE_CUBE_FACES; face++)
        all |= (uint64_t)bits[face] << (8 * face);
    return all;
}

static unsigned length_of(const char *turns) {
    unsigned length = 0;
    for (; *turns; turns++)
        length += *turns != '\'';
    return length;
}

/* What each turn does to each value of each face, learnt by running the engine. */
typedef struct {
    uint64_t image[TURNS][RUBE_CUBE_FACES][VALUES];
} Turns;

static void learn_sticker(Turns *turns, const char *carry, unsigned bit) {
    char source[64], input[8];
    snprintf(input, sizeof input, "%u", 1U << bit);
    snprintf(source, sizeof source, "I2*%s", carry);
    unsigned sticker =
        (unsigned)__builtin_ctzll(packed(view_at_end(RUBE_DIALECT_MANUAL, source, input).bits));
    for (unsigned turn = 0; turn < TURNS; turn++) {
        snprintf(source, sizeof source, "I2*%s%s", carry, TURN_NAMES[turn]);
        uint64_t arrival = packed(view_at_end(RUBE_DIALECT_MANUAL, source, input).bits);
        for (unsigned value = 0; value < VALUES; value++)
            if ((value >> (sticker % 8)) & 1)
                turns->image[turn][sticker / 8][value] |= arrival;
    }
}

/* Turning the whole cube carries the up face's bit cells to each of the others. */
static Turns *learn_turns(void) {
    static const char *const CARRIES[] = {"", "lR'", "fB'", "bF'", "rL'", "llRR"};
    Turns *turns = calloc(1, sizeof *turns);
    for (unsigned sticker = 0; sticker < STICKERS; sticker++)
        learn_sticker(turns, CARRIES[sticker / 8], sticker % 8);
    return turns;
}

static void try_all(const Turns *turns, uint64_t bits, unsigned length, uint8_t (*fewest)[VALUES]) {
    for (unsigned face = 0; face < RUBE_CUBE_FACES; face++) {
        uint8_t *known = &fewest[face][(uint8_t)(bits >> (8 * face))];
        *known = *known < length ? *known : (uint8_t)length;
    }
    for (unsigned turn = 0; length < TRIED_LENGTH && turn < TURNS; turn++) {
        uint64_t after = 0;
        for (unsigned face = 0; face < RUBE_CUBE_FACES; face++)
            after |= turns->image[turn][face][(uint8_t)(bits >> (8 * face))];
        try_all(turns, after, length + 1, fewest);
    }
}

static rube_cube_route checked_route(const char *opening, rube_cube_face face, uint8_t value) {
    rube_cube_view start = view_at_end(RUBE_DIALECT_MODERN, opening, "");
    rube_cube_route route;
    assert_int_equal(rube_cube_find(start.bits, face, value, NULL, &route), RUBE_OK);
    assert_true(route.found);
    char source[128];
    snprintf(source, sizeof source, "%s%s", opening, route.turns);
    rube_cube_view end = view_at_end(RUBE_DIALECT_LEGACY, source, "");
    assert_int_equal(end.bits[face], value);
    assert_memory_equal(end.bits, route.bits, sizeof end.bits);
    return route;
}

static void routes_are_as_short_as_trying_every_sequence_finds(void **state) {
    (void)state;
    static const char *const OPENINGS[] = {"X*", "X*R'D=X*LB=X*LD=X*"};
    Turns *turns = learn_turns();
    for (size_t i = 0; i < 2; i++) {
        uint8_t fewest[RUBE_CUBE_FACES][VALUES];
        memset(fewest, UNSEEN, sizeof fewest);
        try_all(turns, packed(view_at_end(RUBE_DIALECT_MODERN, OPENINGS[i], "").bits), 0, fewest);
        for (unsigned value = 0; value < VALUES; value++) {
            rube_cube_face face = i == 0 ? RUBE_CUBE_DOWN : value % RUBE_CUBE_FACES;
            unsigned length = length_of(checked_route(OPENINGS[i], face, (uint8_t)value).turns);
            if (fewest[face][value] == UNSEEN)
                assert_true(length > TRIED_LENGTH);
            else
                assert_int_equal(length, fewest[face][value]);
        }
    }
    free(turns);
}

static void a_scattered_face_is_gathered_in_no_more_turns_than_scattered_it(void **state) {
    (void)state;
    rube_cube_route route = checked_route("X*RUF'LDB'RU'L", RUBE_CUBE_BACK, 255);
    assert_in_range(length_of(route.turns), 1, 9);
}

static void a_value_that_the_pieces_cannot_make_is_unreachable(void **state) {
    (void)state;
    static const struct {
        uint8_t bits[RUBE_CUBE_FACES], value;
    } CASES[] = {
        {{0}, 1},           {{255, 255, 255, 255, 255, 255}, 254},
        {{0x55, 0x55}, 2},  /* corners cannot become edges */
        {{0x04, 0x01}, 5},  /* two stickers of one corner cannot share a face */
        {{0x08, 0x80}, 10}, /* nor can two of one edge */
    };
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        rube_cube_route route;
        assert_int_equal(
            rube_cube_find(CASES[i].bits, RUBE_CUBE_DOWN, CASES[i].value, NULL, &route), RUBE_OK);
        assert_false(route.found);
        assert_string_equal(route.turns, "");
    }
}

static void *resize_rationed(void *context, void *block, size_t size) {
    int *ration = context;
    if (size > 0)
        return (*ration)-- > 0 ? realloc(block, size) : NULL;
    free(block);
    return NULL;
}

static void a_search_without_memory_or_a_face_says_so(void **state) {
    (void)state;
    const uint8_t bits[RUBE_CUBE_FACES] = {0};
    rube_cube_route route;
    for (int allowed = 0; allowed <= 2; allowed++) {
        int ration = allowed;
        rube_allocator allocator = {resize_rationed, &ration};
        assert_int_equal(rube_cube_find(bits, RUBE_CUBE_UP, 1, &allocator, &route),
                         allowed < 2 ? RUBE_NO_MEMORY : RUBE_OK);
    }
    assert_int_equal(rube_cube_find(bits, RUBE_CUBE_FACES, 1, NULL, &route), RUBE_BAD_OPTION);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(routes_are_as_short_as_trying_every_sequence_finds),
        cmocka_unit_test(a_scattered_face_is_gathered_in_no_more_turns_than_scattered_it),
        cmocka_unit_test(a_value_that_the_pieces_cannot_make_is_unreachable),
        cmocka_unit_test(a_search_without_memory_or_a_face_says_so),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
