#include "stepper/paint.h"

#include <glib.h>
#include <stdlib.h>

enum { PAIR_WRONG = 1, PAIR_READ, TERMINALS_OWN = -1 };

static bool has_pairs;

void paint_start(bool coloured) {
    has_pairs = coloured && has_colors() && start_color() == OK && use_default_colors() == OK;
    if (has_pairs) {
        init_pair(PAIR_WRONG, COLOR_RED, TERMINALS_OWN);
        init_pair(PAIR_READ, COLOR_BLACK, COLOR_CYAN);
    }
}

attr_t paint_attributes(Look look) {
    switch (look) {
    case LOOK_DIM:
        return A_DIM;
    case LOOK_BOLD:
        return A_BOLD;
    case LOOK_BAR:
        return A_REVERSE;
    case LOOK_WRONG:
        return A_REVERSE | (has_pairs ? COLOR_PAIR(PAIR_WRONG) : A_NORMAL);
    case LOOK_READ:
        return has_pairs ? COLOR_PAIR(PAIR_READ) : A_UNDERLINE;
    case LOOK_CURSOR:
        return A_REVERSE | A_BOLD | A_UNDERLINE;
    default:
        return A_NORMAL;
    }
}

int paint_text(Area area, Look look, const char *text) {
    if (area.height < 1 || move(area.top, area.left) == ERR)
        return 0;
    attrset((int)paint_attributes(look));
    int taken = 0;
    for (const char *next; *text; text = next) {
        next = g_utf8_offset_to_pointer(text, 1);
        gunichar character = g_utf8_get_char(text);
        bool can_show = character < 0x80 || MB_CUR_MAX > 1;
        int columns = can_show && g_unichar_iswide(character) ? 2 : 1;
        if (taken + columns > area.width)
            break;
        addnstr(can_show ? text : "?", can_show ? (int)(next - text) : 1);
        taken += columns;
    }
    attrset(A_NORMAL);
    return taken;
}
