#include "pieces.h"

static bool keep_cell(Piece *piece, const Grid *grid, Place centre, Place place) {
    int column = place.column - centre.column + PIECE_REACH,
        row = place.row - centre.row + PIECE_REACH;
    if (!grid_holds(grid, place.column, place.row) || MIN(column, row) < 0 ||
        MAX(column, row) >= PIECE_SIDE)
        return false;
    piece->cells[row][column] = grid_get(grid, place.column, place.row);
    piece->needs_input |= piece->cells[row][column] == 'I';
    return true;
}

/* What acts in the second step needs the cells around those that it read, too. */
static void keep_piece(Pieces *pieces, const Grid *start, const Act *act, int margin) {
    Piece piece = {0};
    bool is_whole = act->read_count > 0 && keep_cell(&piece, start, act->place, act->place);
    for (int i = 0; i < act->read_count; i++)
        for (int down = -margin; down <= margin; down++)
            for (int across = -margin; across <= margin; across++)
                is_whole &=
                    keep_cell(&piece, start, act->place,
                              (Place){act->reads[i].column + across, act->reads[i].row + down});
    if (is_whole && pieces->counts[act->rule] < MOST_PIECES)
        pieces->pieces[act->rule][pieces->counts[act->rule]++] = piece;
}

Pieces *pieces_collect(Maker *maker) {
    enum { STEPS = 2, GRIDS = 600, GRID_SIDE = 16 };
    g_assert(rube_language_describe(maker->language)->rule_count <= MOST_RULES);
    Pieces *pieces = g_new0(Pieces, 1);
    g_autoptr(GString) input = maker_draw_bytes(maker, GRID_SIDE, 0, UINT8_MAX);
    for (int step = 1; step <= STEPS; step++) {
        bool has_pieces[MOST_RULES];
        for (size_t rule = 0; rule < MOST_RULES; rule++)
            has_pieces[rule] = pieces->counts[rule] > 0;
        for (int i = 0; i < GRIDS / step; i++) {
            Field field = {.grid = maker_draw_grid(maker, GRID_SIDE, GRID_SIDE),
                           .input = text_of_string(input)};
            field = field_enclosed(maker, field);
            g_autoptr(Run) run = run_new(maker, &field);
            if (step > 1)
                run_step(run);
            run_watch(run, true);
            run_step(run);
            for (guint j = 0; j < run->acts->len; j++)
                if (!has_pieces[g_array_index(run->acts, Act, j).rule])
                    keep_piece(pieces, &field.grid, &g_array_index(run->acts, Act, j), step - 1);
        }
    }
    return pieces;
}

const Piece *pieces_pick(const Pieces *pieces, size_t rule, Random *random) {
    uint32_t count = pieces->counts[rule];
    return count > 0 ? &pieces->pieces[rule][random_between(random, 0, count - 1)] : NULL;
}

bool piece_put(const Piece *piece, Grid *grid, Place place) {
    for (int is_writing = false; is_writing <= true; is_writing++)
        for (int i = 0; i < PIECE_SIDE * PIECE_SIDE; i++) {
            char symbol = piece->cells[i / PIECE_SIDE][i % PIECE_SIDE];
            int column = place.column + i % PIECE_SIDE - PIECE_REACH,
                row = place.row + i / PIECE_SIDE - PIECE_REACH;
            if (symbol == UNSET || (symbol == ' ' && !grid_holds(grid, column, row)))
                continue;
            if (is_writing)
                grid_set(grid, column, row, symbol);
            else if (!grid_holds(grid, column, row) || (grid_get(grid, column, row) != UNSET &&
                                                        grid_get(grid, column, row) != symbol))
                return false;
        }
    return true;
}
