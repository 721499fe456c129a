/*
 * The design of the RUBE II engine. To change the language, you need only the folder rules/.
 *
 * Steps. A step has the three stages of docs/rube2.md, which rules/step.h puts in order:
 *  1. Machines change the old frame in place (machines.h, io.h, transfers.h).
 *  2. Objects line up in ranks (ranks.h) and take turns (push.h). A turn copies an object from the
 *     old frame into `next`.
 *  3. Settling makes `next` the frame, and gives each object its flags (settle.h).
 * step.c compiles the rules for any quirks, and serves an observer. fast/ compiles them again with
 * the quirks of modern as constants, for 16 and 32 lanes: cells side by side, computed at once. It
 * also repeats the commonest turns. test_rube2_properties.c holds it to the observed step.
 *
 * The grid. A frame is a flat array of symbols and one of flags. Rows and columns count from 1.
 * Around them lies a margin one cell wide, and around that a wall of zero bytes. Three invariants:
 * - Between steps, `next` holds the stationary objects of the running cells, and blanks.
 * - The arrays are cut into blocks of 64 cells, and a step visits only those that are awake. One
 *   that is not holds nothing that can move. So whatever writes a cell must wake its block.
 * - `next` has no flags, to keep a cell under 4 bytes. It holds a symbol with its FALLING bit,
 *   which is all that settling needs of most objects. For any other it holds RARE, and the whole
 *   cell is in `rare`, whose pages the system supplies only once they are written.
 *
 * Hot loops work on a `copy` of the state, whose pointers then stay in registers.
 */
#ifndef RUBE2_ENGINE_H
#define RUBE2_ENGINE_H

#include "core/machine.h"

extern const Engine RUBE2_ENGINE;

#endif
