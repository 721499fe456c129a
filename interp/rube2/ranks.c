/* Between the machines and the moves: belts and inclines steer, and the objects line up. */
#include "rube2/field.h"
#include "rube2/octet.h"

/* Each quirk that matters here, as a condition. */
typedef struct {
    Octet carries_motive, slides, crates_fall_early;
} Manners;

static inline Manners manners_of(const Field *field) {
    return (Manners){octet_if(has_quirk(field, QUIRK_BELTS_CARRY_ANYTHING)),
                     octet_if(!has_quirk(field, QUIRK_NO_SLIDING)),
                     octet_if(!has_quirk(field, QUIRK_CRATES_FALL_LAST))};
}

static inline Octet steered(const Manners *manners, Octet cells, Octet floors) {
    Octet crate = (cells & KIND) == CRATE, slides = crate & manners->slides;
    Octet rides = crate | (((cells & KIND) == MOTIVE) & manners->carries_motive);
    Octet left =
        (rides & (floors == (STATIONARY | '<'))) | (slides & (floors == (STATIONARY | '/')));
    Octet right =
        (rides & (floors == (STATIONARY | '>'))) | (slides & (floors == (STATIONARY | '\\')));
    return (cells & ~((left | right) & COURSE)) | (left & LEFT) | (right & RIGHT);
}

void rube2_steer(Field *field, Place at) {
    Manners manners = manners_of(field);
    Cell *cell = &field->now[at];
    *cell = (Cell)steered(&manners, octet_at(cell), octet_at(cell + field->down))[0];
}

static inline void line_up_word(Field *field, const Manners *manners, size_t word) {
    Cell *now = field->now + word * SET_BITS;
    Set loose = field->loose[word] & field->running[word], mobile = 0, early = 0, level = 0;
    for (Set todo = loose; todo;) {
        int first = octet_take_first(&todo);
        Octet cells = steered(manners, octet_at(now + first), octet_at(now + first + field->down));
        octet_store(now + first, cells);
        Octet falls_early = ((cells & FALLING) == FALLING) & manners->crates_fall_early;
        mobile |= octet_members(((cells & MOBILE) == MOBILE) & ((cells & SYMBOL) != ' ')) << first;
        early |= octet_members(((cells & KIND) == MOTIVE) | falls_early) << first;
        level |= octet_members((cells & (SIDEWAYS | FALLING)) == SIDEWAYS) << first;
    }
    mobile &= loose;
    field->waiting[RANK_VERTICAL][word] = mobile & early & ~level;
    field->waiting[RANK_DRIVING][word] = mobile & early & level;
    field->waiting[RANK_RESTING][word] = mobile & ~early & ~level;
    field->waiting[RANK_CARRIED][word] = mobile & ~early & level;

    /* What a machine has changed, but is stationary, has its place before anything moves. */
    for (Set todo = loose & ~mobile; todo;) {
        Place at = set_take_first(&todo, word);
        if (!is_blank(field->now[at]))
            put_next(field, at, field->now[at]);
    }
}

void rube2_line_up(Field *field) {
    Manners manners = manners_of(field);
    for (size_t word = 0; word < field->words; word++)
        line_up_word(field, &manners, word);
}
