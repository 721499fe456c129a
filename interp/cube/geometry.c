/* Turns, worked out in space: x points right, y up and z to the front. */
#include "cube/geometry.h"

typedef struct {
    int x, y, z;
} Vector;

/* Stickers are SPACING apart, and each face is SURFACE from the centre. */
enum { SPACING = 2, SURFACE = 3 };

/* Which way each face looks, and which way is up for it on the unfolded cube. */
static const struct {
    Vector out, up;
} FACES[RUBE_CUBE_FACES] = {
    [RUBE_CUBE_UP] = {{0, 1, 0}, {0, 0, -1}},   [RUBE_CUBE_FRONT] = {{0, 0, 1}, {0, 1, 0}},
    [RUBE_CUBE_RIGHT] = {{1, 0, 0}, {0, 1, 0}}, [RUBE_CUBE_LEFT] = {{-1, 0, 0}, {0, 1, 0}},
    [RUBE_CUBE_BACK] = {{0, 0, -1}, {0, 1, 0}}, [RUBE_CUBE_DOWN] = {{0, -1, 0}, {0, 0, 1}},
};

/* Bits run clockwise from the top right corner. */
static const Offset RING[FACE_BITS] = {{1, 1},   {1, 0},  {1, -1}, {0, -1},
                                       {-1, -1}, {-1, 0}, {-1, 1}, {0, 1}};

unsigned cube_bit_at(Offset offset) {
    unsigned bit = 0;
    while (bit < FACE_BITS && (RING[bit].right != offset.right || RING[bit].up != offset.up))
        bit++;
    return bit;
}

static int dot(Vector a, Vector b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static Vector cross(Vector a, Vector b) {
    return (Vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static Vector moved(Vector from, Vector way, int distance) {
    return (Vector){from.x + way.x * distance, from.y + way.y * distance,
                    from.z + way.z * distance};
}

static Vector point_of(unsigned sticker) {
    Vector out = FACES[sticker / FACE_BITS].out, up = FACES[sticker / FACE_BITS].up;
    Offset offset = RING[sticker % FACE_BITS];
    Vector centre = moved((Vector){0}, out, SURFACE);
    return moved(moved(centre, up, SPACING * offset.up), cross(up, out), SPACING * offset.right);
}

static unsigned sticker_at(Vector point) {
    unsigned face = 0;
    while (face + 1 < RUBE_CUBE_FACES && dot(point, FACES[face].out) != SURFACE)
        face++;
    int right = dot(point, cross(FACES[face].up, FACES[face].out)) / SPACING;
    int up = dot(point, FACES[face].up) / SPACING;
    return face * FACE_BITS + cube_bit_at((Offset){right, up});
}

unsigned cube_turn_sticker(Turn turn, unsigned sticker) {
    Vector axis = FACES[turn.face].out, point = point_of(sticker);
    int height = dot(point, axis);
    unsigned layer = height > 0 ? LAYER_NEAR : height < 0 ? LAYER_FAR : LAYER_MIDDLE;
    if (!(turn.layers & layer))
        return sticker;
    Vector foot = moved((Vector){0}, axis, height);
    return sticker_at(moved(foot, cross(point, axis), turn.reversed ? -1 : 1));
}
