/* For klik --color: which cells have shown the same symbol for a while. */
#ifndef CLI_IDLE_H
#define CLI_IDLE_H

#include <stdbool.h>
#include <stdint.h>

enum { IDLE_FRAMES = 6 };

/* All zero before a cell is first drawn. */
typedef struct {
    uint64_t since;
    char symbol;
} CellAge;

/* Notes that a cell is drawn with this symbol in this frame. */
static inline bool cell_is_idle(CellAge *age, char symbol, uint64_t frame) {
    if (age->symbol != symbol)
        *age = (CellAge){frame, symbol};
    return symbol != ' ' && frame - age->since >= IDLE_FRAMES;
}

#endif
