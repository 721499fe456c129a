/* Tells an observer which rule wrote a cell, and what it looked at. */
#include "rube2/field.h"

enum { NOWHERE = 0, FAR_NORTH = 1, NORTH = 2, WEST = 4, EAST = 8, SOUTH = 16, FAR_SOUTH = 32 };

enum { MOST_READS = 6 };

static const uint8_t READS[] = {
    [RULE_PACK] = WEST | EAST,
    [RULE_UNPACK] = WEST | EAST,
    [RULE_COPY_DOWN] = NORTH | SOUTH,
    [RULE_COPY_UP] = NORTH | SOUTH,
    [RULE_WINCH_DOWN] = NORTH | SOUTH,
    [RULE_WINCH_UP] = NORTH | SOUTH,
    [RULE_GATE_LEFT] = NORTH | SOUTH | WEST,
    [RULE_GATE_RIGHT] = NORTH | SOUTH | EAST,
    [RULE_PRINT_NUMBER] = NORTH,
    [RULE_PRINT_BESIDE] = WEST | EAST,
    [RULE_PRINT_ABOVE] = NORTH | FAR_NORTH,
    [RULE_INPUT_BESIDE] = WEST | EAST,
    [RULE_INPUT_BELOW] = SOUTH | FAR_SOUTH,
    [RULE_FALL] = SOUTH,
    [RULE_DOZER_RIGHT] = SOUTH,
    [RULE_DOZER_LEFT] = SOUTH,
    [RULE_BELT_RIGHT] = SOUTH,
    [RULE_BELT_LEFT] = SOUTH,
    [RULE_SLIDE] = SOUTH,
    [RULE_REST] = SOUTH,
};

typedef struct {
    Rule rule;
    rube_span spans[MOST_READS];
    size_t count;
} Cause;

static void add_read(const Field *field, Cause *cause, Place at) {
    rube_span span = {(int32_t)row_of(field, at), (int32_t)column_of(field, at), 1};
    for (size_t i = 0; i < cause->count; i++)
        if (cause->spans[i].row == span.row && cause->spans[i].column == span.column)
            return;
    cause->spans[cause->count++] = span;
}

static Cause cause_of(const Field *field, Rule rule, Place actor) {
    const Place offsets[] = {-2 * field->down, -field->down, -1, 1, field->down, 2 * field->down};
    Cause cause = {.rule = rule};
    add_read(field, &cause, actor);
    for (size_t i = 0; i < COUNT_OF(offsets); i++)
        if (READS[rule] >> i & 1)
            add_read(field, &cause, actor + offsets[i]);
    return cause;
}

static void send(const Field *field, rube_event_kind kind, const Cause *cause, Place at,
                 uint8_t symbol) {
    if (!rube2_is_visible(field, at))
        return;
    machine_report(field->machine,
                   &(rube_event){.kind = kind,
                                 .rule = cause->rule,
                                 .row = (int32_t)row_of(field, at),
                                 .column = (int32_t)column_of(field, at),
                                 .symbol = (char)(symbol >= ' ' && symbol <= '~' ? symbol : ' '),
                                 .reads = cause->spans,
                                 .read_count = cause->count});
}

void rube2_report(const Field *field, Rule rule, Place actor, Place at, uint8_t symbol) {
    Cause cause = cause_of(field, rule, actor);
    if (rule == RULE_BURN)
        add_read(field, &cause, at);
    send(field, RUBE_EVENT_WRITE, &cause, at, symbol);
}

void rube2_report_print(const Field *field, Rule rule, Place actor) {
    Cause cause = cause_of(field, rule, actor);
    send(field, RUBE_EVENT_PRINT, &cause, actor, ' ');
}

/* What gave its heading to an object that nothing pushes. */
static Rule mover_of(const Field *field, Place at) {
    Cell cell = field->now[at];
    uint8_t floor = symbol_of(field->shown[at + field->down]);
    bool is_crate = is_kind(cell, CRATE);
    if ((floor == '>' || floor == '<') &&
        (is_crate || has_quirk(field, QUIRK_BELTS_CARRY_ANYTHING)))
        return floor == '>' ? RULE_BELT_RIGHT : RULE_BELT_LEFT;
    if (is_crate && is_incline(floor))
        return RULE_SLIDE;
    if (symbol_of(cell) == '(' || symbol_of(cell) == ')')
        return symbol_of(cell) == '(' ? RULE_DOZER_RIGHT : RULE_DOZER_LEFT;
    return symbol_of(cell) == '^' ? RULE_ROCKET : RULE_SINK;
}

static Rule rule_of(const Field *field, const Link *link, bool moves) {
    Cell cell = field->now[link->from];
    if (link->way == WAY_REFLECT)
        return RULE_REFLECT;
    if (!moves)
        return cell & (HEADING | FALLING) ? RULE_BLOCKED : RULE_REST;
    if (link->way != WAY_STRAIGHT)
        return link->way == WAY_DIVE ? RULE_DIVE : RULE_CLIMB;
    if (cell & FALLING)
        return RULE_FALL;
    bool in_line = !has_quirk(field, QUIRK_PUSH_ANYTHING) && link->own_course == (cell & COURSE);
    return link == field->chain || in_line ? mover_of(field, link->from) : RULE_PUSH;
}

/* The cell that turned a level move into something else. */
static Place turning_point(const Field *field, const Link *link) {
    Place ahead = link->from + ((field->now[link->from] & HEADING) == RIGHT ? 1 : -1);
    return link->way == WAY_REFLECT ? ahead - field->down : ahead;
}

/* Staying takes no credit from the machine that has just put an object there. */
static bool is_stay_news(const Field *field, Place at) {
    uint8_t symbol = symbol_of(field->now[at]);
    if (set_has(field->arrived, at))
        return symbol != symbol_of(field->next[at]);
    return symbol == symbol_of(field->shown[at]) || !set_has(field->running, at);
}

void rube2_report_link(Field *field, const Link *link, bool moves) {
    Cause cause = cause_of(field, rule_of(field, link, moves), link->from);
    add_read(field, &cause, link->to);
    if (link != field->chain)
        add_read(field, &cause, link[-1].from);
    if (link->way != WAY_STRAIGHT)
        add_read(field, &cause, turning_point(field, link));

    Cell cell = field->now[link->from];
    if (moves && !set_has(field->arrived, link->from)) {
        send(field, RUBE_EVENT_WRITE, &cause, link->from, ' ');
        put_next(field, link->from, EMPTY); /* it is already, but now counts as reported */
    }
    if (moves)
        send(field, RUBE_EVENT_WRITE, &cause, link->to, symbol_of(cell));
    else if (link->way == WAY_REFLECT)
        send(field, RUBE_EVENT_WRITE, &cause, link->from, symbol_of(reflected(cell)));
    else if (is_stay_news(field, link->from))
        send(field, RUBE_EVENT_WRITE, &cause, link->from, symbol_of(cell));
}
