#ifndef RUBE_EVENTS_H
#define RUBE_EVENTS_H

#include "rube/rules/cursor.h"
#include "rube/state.h"

typedef void RuleGroup(Cursor *cursor);

/* The observer wants the near misses of this cell. */
bool events_watch(const RubeState *state, ptrdiff_t index);

void events_run_rules(const RubeState *state, Cursor *cursor, RuleGroup *rules);

/* The rule read the row from the dozer to the end of its load, and the supports below the load. */
void events_report_load(const RubeState *state, rube_event_kind kind, Rule rule, ptrdiff_t index,
                        Cell cell, ptrdiff_t dozer, ptrdiff_t end);

/* The contest has written one end of a move, or of a copy or sum if nothing `has_moved`. */
void events_report_move(const RubeState *state, Rule rule, ptrdiff_t index, ptrdiff_t other,
                        bool has_moved);

#endif
