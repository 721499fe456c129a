/*
 * The shape of the cube. Its 48 bit cells are "stickers": sticker 8 * face + n is bit n of a face.
 * One uint64_t holds them all, a byte to a face, and another the six data cells.
 */
#ifndef CUBE_GEOMETRY_H
#define CUBE_GEOMETRY_H

#include "rube.h"

enum { FACE_BITS = 8, CENTRE = FACE_BITS, STICKERS = RUBE_CUBE_FACES * FACE_BITS };

#define FACE_LETTERS "UFRLBD"
#define ALL_FACES UINT64_C(0xffffffffffff)

enum { LAYER_NEAR = 1, LAYER_MIDDLE = 2, LAYER_FAR = 4, ALL_LAYERS = 7 };

/* A quarter turn of some layers, clockwise as seen from one face unless reversed. */
typedef struct {
    rube_cube_face face;
    unsigned layers;
    bool reversed;
} Turn;

/* Where a bit cell lies from its face's centre on the unfolded cube: -1, 0 or 1 each way. */
typedef struct {
    int right, up;
} Offset;

/* The number of the bit cell at an offset, or CENTRE. */
unsigned cube_bit_at(Offset offset);

/* The place to which a turn carries a sticker. */
unsigned cube_turn_sticker(Turn turn, unsigned sticker);

static inline Turn turn_undone(Turn turn) {
    return (Turn){turn.face, turn.layers, !turn.reversed};
}

static inline uint64_t on_face(rube_cube_face face, uint8_t value) {
    return (uint64_t)value << (FACE_BITS * face);
}

static inline uint64_t face_mask(rube_cube_face face) {
    return on_face(face, UINT8_MAX);
}

static inline uint8_t face_value(uint64_t cells, rube_cube_face face) {
    return (uint8_t)(cells >> (FACE_BITS * face));
}

#endif
