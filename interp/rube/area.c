#include "rube/area.h"

/* The empty rows or columns on each side of an unbounded area: at first, and once it has grown. */
enum { FIRST_ROOM = 2 * REACH, LEAST_ROOM = 16 };

/* A box of rows and columns, which stops short of `bottom` and `right`. */
typedef struct {
    ptrdiff_t top, left, bottom, right;
} Box;

static ptrdiff_t smaller(ptrdiff_t one, ptrdiff_t other) {
    return one < other ? one : other;
}

static ptrdiff_t larger(ptrdiff_t one, ptrdiff_t other) {
    return one > other ? one : other;
}

static Box joint_box(Box one, Box other) {
    return (Box){smaller(one.top, other.top), smaller(one.left, other.left),
                 larger(one.bottom, other.bottom), larger(one.right, other.right)};
}

/* All that a grid can hold. An 81st column reaches into one more row. */
static Box stored_box(const Grid *grid) {
    Position first = grid_position(grid, 0);
    return (Box){first.row, first.column, first.row + grid->shape.height + grid->shape.joined,
                 first.column + grid->shape.stride};
}

static Cell cell_at(const Grid *grid, Position at) {
    Box box = stored_box(grid);
    bool is_stored =
        at.row >= box.top && at.row < box.bottom && at.column >= box.left && at.column < box.right;
    return is_stored ? grid->now[grid_index(grid, at.row, at.column)] : EMPTY;
}

static Shape with_margins(const rube_machine *machine, Shape shape, ptrdiff_t margin) {
    shape.margin = margin;
    shape.stride = shape.width + 2 * margin;
    if (machine_has_quirk(machine, QUIRK_FLAT_ADDRESSES) && !machine->options.unbounded &&
        shape.stride >= ORIGINAL_WIDTH && shape.width <= ORIGINAL_WIDTH + 1)
        return (Shape){shape.width, shape.height, .stride = ORIGINAL_WIDTH, .joined = true};
    return shape;
}

/* `room` has how many rows or columns to add on each side. */
static Shape shape_around(const rube_machine *machine, Box used, Box room) {
    Shape shape = {.width = room.left + used.right - used.left + room.right,
                   .height = room.top + used.bottom - used.top + room.bottom,
                   .top = room.top - used.top,
                   .left = room.left - used.left};
    return with_margins(machine, shape, 1);
}

Shape area_shape(const rube_machine *machine, ptrdiff_t width, ptrdiff_t height) {
    if (!machine->options.unbounded)
        return with_margins(machine, (Shape){.width = width, .height = height}, 1);
    return shape_around(machine, (Box){0, 0, height, width},
                        (Box){FIRST_ROOM, FIRST_ROOM, FIRST_ROOM, FIRST_ROOM});
}

rube_status area_lay_out(RubeState *state, const Grid *from, Shape shape) {
    const rube_options *options = &state->machine->options;
    /* Between steps the second frame holds nothing, and a large one is better not held twice. */
    memory_free(&options->allocator, state->grid.next_memory);
    state->grid.next = state->grid.next_memory = NULL;
    Grid grid;
    rube_status status = grid_new(options, shape, &grid);
    if (status != RUBE_OK)
        return status;
    Box old = stored_box(from), new = stored_box(&grid);
    ptrdiff_t left = larger(old.left, new.left), count = smaller(old.right, new.right) - left;
    /* Rows that become joined keep what is left of them at the end of the row above. */
    if (shape.joined) {
        left = old.left;
        count = from->shape.stride;
    }
    for (ptrdiff_t row = larger(old.top, new.top); row < smaller(old.bottom, new.bottom); row++)
        memcpy(grid.now + grid_index(&grid, row, left), from->now + grid_index(from, row, left),
               (size_t)count);
    grid_free(options, &state->grid);
    state->grid = grid;
    grid_prepare(&state->grid);
    return RUBE_OK;
}

/* Nothing moves further than REACH in a step, so none leaves the area while the rim is empty. */
static bool rim_is_empty(const Grid *grid) {
    for (ptrdiff_t group = 0; group < grid->group_count; group = grid_next_group(grid, group))
        for (uint64_t awake = grid->groups[group].awake; awake != 0; awake &= awake - 1) {
            ptrdiff_t block = group * GROUP_BLOCKS + __builtin_ctzll(awake);
            for (uint64_t rim = grid->rims[block]; rim != 0; rim &= rim - 1)
                if (grid->now[block * BLOCK_CELLS + __builtin_ctzll(rim)] != EMPTY)
                    return false;
        }
    return true;
}

/* A side that has run out gets room in proportion to the whole, so that growing stays rare. */
static ptrdiff_t room_for(ptrdiff_t left_over, ptrdiff_t extent) {
    return larger(left_over >= REACH ? left_over : extent / 2, LEAST_ROOM);
}

static rube_status grow(RubeState *state) {
    const Grid *grid = &state->grid;
    Box used = {0, 0, (ptrdiff_t)state->machine->height, (ptrdiff_t)state->machine->width};
    Box old = stored_box(grid);
    const Cell *cell = grid->now;
    for (ptrdiff_t row = old.top; row < old.bottom; row++)
        for (ptrdiff_t column = old.left; column < old.right; column++)
            if (*cell++ != EMPTY)
                used = joint_box(used, (Box){row, column, row + 1, column + 1});
    ptrdiff_t width = used.right - used.left, height = used.bottom - used.top;
    Box room = {room_for(used.top - old.top, height),
                room_for(used.left - old.left - grid->shape.margin, width),
                room_for(old.bottom - used.bottom, height),
                room_for(old.right - grid->shape.margin - used.right, width)};
    ptrdiff_t *sides[] = {&room.top, &room.left, &room.bottom, &room.right};
    for (bool can_shrink = true; can_shrink;) {
        Shape shape = shape_around(state->machine, used, room);
        if ((int64_t)shape.width * shape.height <= RUBE_MAX_CELLS)
            return area_lay_out(state, grid, shape);
        can_shrink = false;
        for (size_t i = 0; i < COUNT_OF(sides); i++) {
            can_shrink |= *sides[i] > LEAST_ROOM;
            *sides[i] = larger(*sides[i] - *sides[i] / 256 - 1, LEAST_ROOM);
        }
    }
    return RUBE_TOO_LARGE;
}

rube_status area_make_room(RubeState *state) {
    Grid *grid = &state->grid;
    rube_status status = RUBE_OK;
    if (state->margin_is_full)
        status = area_lay_out(state, grid,
                              with_margins(state->machine, grid->shape, 2 * grid->shape.margin));
    else if (grid->rims && !rim_is_empty(grid))
        status = grow(state);
    if (status != RUBE_OK)
        return status;
    state->margin_is_full = false;
    return grid->next ? RUBE_OK : grid_add_next(&state->machine->options, grid);
}

bool area_keeps_outside(RubeState *state, ptrdiff_t index) {
    const Shape *shape = &state->grid.shape;
    assert(!state->machine->options.unbounded);
    /* However large its buffer, rube.c reads nothing before the start of it. */
    if (index < shape->margin) {
        if (state_has(state, QUIRK_FLAT_ADDRESSES))
            machine_leave_defined(state->machine, "rube.c overruns its memory when a crate is "
                                                  "pushed left of the very first cell; it is lost");
        return false;
    }
    if (!state_has(state, QUIRK_OUTSIDE_CRATES_STAY))
        return false;
    /* A crate at the end of a margin would be felt from the other end of the next row. */
    ptrdiff_t offset = index % shape->stride;
    if (!shape->joined && (offset == 0 || offset == shape->stride - 1))
        state->margin_is_full = true;
    return true;
}

static bool differ_at(RubeState *state, const Grid *other, Position at) {
    state->last_difference = at;
    return cell_at(&state->grid, at) != cell_at(other, at);
}

bool area_same_cells(RubeState *state, const Grid *other) {
    const Grid *grid = &state->grid;
    if (differ_at(state, other, state->last_difference))
        return false;
    Box box = stored_box(grid), other_box = stored_box(other);
    if (memcmp(&box, &other_box, sizeof box) == 0) {
        ptrdiff_t index = 0, end = grid->block_count * BLOCK_CELLS;
        while (index < end && memcmp(grid->now + index, other->now + index, 16) == 0)
            index += 16;
        while (index < end && grid->now[index] == other->now[index])
            index++;
        return index == end || !differ_at(state, other, grid_position(grid, index));
    }
    box = joint_box(box, other_box);
    for (ptrdiff_t row = box.top; row < box.bottom; row++)
        for (ptrdiff_t column = box.left; column < box.right; column++)
            if (differ_at(state, other, (Position){row, column}))
                return false;
    return true;
}
