/*
 * librube: interpreters for RUBE, RUBE II and CUBE behind one interface.
 *
 *     rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MODERN);
 *     rube_machine *machine;
 *     rube_error error;
 *     if (rube_load(&options, source, size, &machine, &error) != RUBE_OK)
 *         return complain(error.message);
 *     rube_run(machine, 100);
 *     rube_bytes printed = rube_take_output(machine);
 *     rube_free(machine);
 *
 * The library has no global state and does no I/O. Machines are independent: each may be used by
 * one thread at a time. Strings that it returns are constant and live for ever, unless a function
 * says otherwise. Rows, columns and lines count from 1.
 */
#ifndef RUBE_H
#define RUBE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define RUBE_VERSION "1.0.0"

/* Past these, rube_load refuses with RUBE_TOO_LARGE. */
#define RUBE_MAX_SOURCE_BYTES (UINT32_C(1) << 27)
#define RUBE_MAX_CELLS (UINT32_C(1) << 27)

/* Errors */

typedef enum {
    RUBE_OK,
    RUBE_NO_MEMORY,
    RUBE_BAD_OPTION,  /* no such language or quirk, or a size that cannot be used */
    RUBE_BAD_SOURCE,  /* the program cannot be run */
    RUBE_TOO_LARGE,   /* a stated limit was passed */
    RUBE_NEEDS_INPUT, /* not a fault: give or end the input, then step again */
} rube_status;

/* An error or a warning. The message is printable ASCII. */
typedef struct {
    uint32_t line, column; /* the place in the source, or 0 if there is none */
    char message[200];
} rube_error;

const char *rube_status_message(rube_status status);

/* Languages, dialects, rules and quirks */

typedef enum {
    RUBE_LANGUAGE_RUBE,
    RUBE_LANGUAGE_RUBE2,
    RUBE_LANGUAGE_CUBE,
    RUBE_LANGUAGE_COUNT,
} rube_language;

typedef enum {
    RUBE_DIALECT_LEGACY, /* exactly the original, from the file's raw bytes */
    RUBE_DIALECT_MODERN, /* the original's rules on a cleaned file, without its limits */
    RUBE_DIALECT_MANUAL, /* what the manual describes, on a cleaned file */
    RUBE_DIALECT_COUNT,
} rube_dialect;

typedef struct {
    const char *name;
    const char *meaning; /* one sentence */
    /* Sets of symbols, parted by spaces. It applies only where there is one of each set. */
    const char *needs;
} rube_rule;

/* One behaviour of an original that can be switched off. All are on in the legacy dialect. */
typedef struct {
    const char *name;
    const char *meaning; /* one sentence: what happens while it is on */
    const char *example; /* a program that runs differently without it, within 8 frames */
    bool in_modern, in_manual;
} rube_quirk;

/* Bit N stands for quirks[N] of one language. */
typedef uint64_t rube_quirk_set;

/* What a symbol is for, to colour it by. It has no bearing on the rules. */
typedef enum {
    RUBE_KIND_STRUCTURE,
    RUBE_KIND_CRATE,
    RUBE_KIND_MOVER,
    RUBE_KIND_CARRIER,
    RUBE_KIND_MACHINE,
    RUBE_KIND_DESTROYER,
    RUBE_KIND_PORT,
    RUBE_KIND_WATER,
    RUBE_KIND_COUNT,
} rube_kind;

/* What the rules take a symbol for. Each is one bit. */
typedef enum {
    RUBE_CLASS_CRATE = 1 << 0,
    RUBE_CLASS_SUPPORT = 1 << 1,     /* RUBE: things can stand on it */
    RUBE_CLASS_WALL = 1 << 2,        /* RUBE: it turns a dozer */
    RUBE_CLASS_MANUAL_WALL = 1 << 3, /* RUBE: a wall once only-girders-turn is off */
    RUBE_CLASS_FALLS = 1 << 4,       /* RUBE: it falls, though it is no crate or dozer */
    RUBE_CLASS_STATIONARY = 1 << 5,  /* RUBE II: nothing moves it */
    RUBE_CLASS_MOTIVE = 1 << 6,      /* RUBE II: it moves by itself */
} rube_class;

typedef struct {
    const char *characters; /* one, or several that work alike, as the crates do */
    const char *name;
    const char *meaning;
    rube_kind kind;
    unsigned classes;     /* of rube_class */
    rube_quirk_set inert; /* while this quirk is on it is mere text; 0 if it always acts */
} rube_symbol;

typedef struct {
    const char *name;      /* "rube2" */
    const char *title;     /* "RUBE II" */
    const char *original;  /* "Klickenklacker a47868a" */
    const char *extension; /* ".rub" */
    bool is_grid;          /* frame 0 is the source laid out as a playfield */
    const rube_rule *rules;
    size_t rule_count;
    const rube_quirk *quirks;
    size_t quirk_count;
    const rube_symbol *symbols; /* any other character is text */
    size_t symbol_count;
} rube_language_info;

/* These return NULL for a value out of range, or a character that is no symbol. */
const rube_language_info *rube_language_describe(rube_language language);
const char *rube_dialect_name(rube_dialect dialect);
const char *rube_kind_name(rube_kind kind);     /* "mover" */
const char *rube_class_name(rube_class member); /* "support" */
const rube_symbol *rube_symbol_find(rube_language language, char character);

rube_quirk_set rube_dialect_quirks(rube_language language, rube_dialect dialect);

/* Each returns false, and leaves its last argument alone, if there is no such name. */
bool rube_language_find(const char *name, rube_language *language);
bool rube_dialect_find(const char *name, rube_dialect *dialect);
bool rube_quirk_find(rube_language language, const char *name, rube_quirk_set *quirk);

/* Loading */

/* `resize` works as realloc does, and frees the block when the size is 0. */
typedef struct {
    void *(*resize)(void *context, void *block, size_t size);
    void *context;
} rube_allocator;

/* Start from rube_options_for, so that fields added later get their defaults. */
typedef struct {
    rube_language language;
    rube_quirk_set quirks;
    uint32_t width, height;   /* the playfield to ask for; 0 leaves it to the language */
    uint32_t max_lanes;       /* the most cells to compute at once; 0 is the processor's best */
    uint32_t max_threads;     /* above 1, a large RUBE machine keeps threads of its own */
    rube_allocator allocator; /* malloc and free if `resize` is NULL */
    /*
     * RUBE only: the playfield has no edges. The frame is the area that it would have had. A step
     * that would take the playfield past RUBE_MAX_CELLS fails with RUBE_TOO_LARGE.
     */
    bool unbounded;
} rube_options;

typedef struct rube_machine rube_machine;

rube_options rube_options_for(rube_language language, rube_dialect dialect);

/* Reads "WxH". Returns false, and changes nothing, unless both are positive whole numbers. */
bool rube_parse_size(const char *text, uint32_t *width, uint32_t *height);

/*
 * Makes a machine at frame 0, to be released with rube_free. The source is not kept. On failure
 * *machine is NULL and *error, unless error is NULL, says why.
 */
rube_status rube_load(const rube_options *options, const void *source, size_t size,
                      rube_machine **machine, rube_error *error);
void rube_free(rube_machine *machine);

/* Makes a second machine, alike in all but that it has no observer. On failure *copy is NULL. */
rube_status rube_copy(const rube_machine *machine, rube_machine **copy);

/* Warnings about the source, from index 0 until NULL. They live as long as the machine. */
const rube_error *rube_warning(const rube_machine *machine, size_t index);

/* Running */

/* Takes one step, or none once halted. A step that fails leaves the machine as it was. */
rube_status rube_step(rube_machine *machine);

/* Takes up to `steps` steps, stopping at a halt or a failure. It is faster than a loop. */
rube_status rube_run(rube_machine *machine, uint64_t steps);

/* The number of steps taken. */
uint64_t rube_frame(const rube_machine *machine);

/* The program has ended. Only CUBE programs do. */
bool rube_is_halted(const rube_machine *machine);

/* The last step changed and printed nothing, and no later one will. */
bool rube_is_still(const rube_machine *machine);

/*
 * Whether two machines of one program and the same options will go on alike: they agree in all
 * cells, seen or not, in hidden state and in unread input. Frame numbers and output do not count.
 */
bool rube_same_state(const rube_machine *one, const rube_machine *other);

/*
 * NULL while this frame and all before it are defined. From the first frame at which the original
 * overruns memory, hangs or crashes (or a manual leaves the choice open) it is a clause that says
 * so, with no full stop. The machine runs on safely, but nobody should be held to what it shows.
 */
const char *rube_undefined(const rube_machine *machine);

/* Cells */

/* No row of the current frame is longer than the width. */
uint32_t rube_width(const rube_machine *machine);
uint32_t rube_height(const rube_machine *machine);

/*
 * Fills cells[0 .. rube_width) with a row as printable ASCII, without a terminator. Returns its
 * length less the blanks at its end. A row outside the frame is blank.
 */
size_t rube_read_row(const rube_machine *machine, uint32_t row, char *cells);

/*
 * Puts a symbol in a cell, as if the last step had left it there. Returns false, and does nothing,
 * outside the frame or in a language that is no grid.
 */
bool rube_write_cell(rube_machine *machine, uint32_t row, uint32_t column, char symbol);

/* Input and output */

typedef struct {
    const uint8_t *data;
    size_t size;
} rube_bytes;

/* What was printed since the last take. The bytes are valid until the next step. */
rube_bytes rube_take_output(rube_machine *machine);

/*
 * RUBE only: one byte for each character or number of the last step that printed, giving its size.
 * It tells the number "7 " from the characters "7" and " ". Valid until the next step.
 */
rube_bytes rube_print_sizes(const rube_machine *machine);

/* Appends a copy of the bytes to what the program can read. */
rube_status rube_give_input(rube_machine *machine, const void *bytes, size_t size);

/* Says that no more input will come. After this no step returns RUBE_NEEDS_INPUT. */
void rube_end_input(rube_machine *machine);

/* Traces */

typedef void rube_sink(void *context, const char *text, size_t size);

/* Writes the current frame in the trace format. It takes the output. */
rube_status rube_write_frame(rube_machine *machine, rube_sink *sink, void *context);

/* A frame that is not in a machine. `next_row` gives each row without a newline, and then false. */
typedef struct {
    uint64_t number;
    bool (*next_row)(void *rows, rube_bytes *row);
    void *rows;
    rube_bytes output;
    bool halted;
} rube_frame_parts;

void rube_write_frame_parts(const rube_frame_parts *frame, rube_sink *sink, void *context);

/* Writes bytes as they stand between the quotes of a trace's `out` line. */
void rube_write_escaped(rube_bytes bytes, rube_sink *sink, void *context);

/* Asking why */

/* `length` cells of a row, from `column` rightwards. It may lie outside the frame. */
typedef struct {
    int32_t row, column;
    uint32_t length;
} rube_span;

typedef enum {
    RUBE_EVENT_WRITE,     /* the rule wrote `symbol`; the last write to a cell decides it */
    RUBE_EVENT_PRINT,     /* the rule printed something, from the cell if there is one */
    RUBE_EVENT_NEAR_MISS, /* the rule would have written `symbol` but for one condition */
} rube_event_kind;

typedef struct {
    rube_event_kind kind;
    size_t rule;         /* an index into the language's rules */
    int32_t row, column; /* in the frame being made; both 0 for a rule that shows in no cell */
    char symbol;
    const rube_span *reads; /* the cells of the frame before that the rule looked at */
    size_t read_count;
    /* In a grid, where the thing written stood before. Both are 0 for a blank, a sum or a copy. */
    int32_t from_row, from_column;
} rube_event;

/* The event is valid during the call, which must not use the machine. */
typedef void rube_observer(void *context, const rube_event *event);

/*
 * From now on each step reports what its rules do, in order. The frames are the same, but come
 * more slowly. A cell with no write kept what it held. NULL ends the reports.
 */
void rube_observe(rube_machine *machine, rube_observer *observer, void *context);

/* Also reports near misses at one cell, in the languages that can tell. Row 0 ends that. */
void rube_watch_cell(rube_machine *machine, int32_t row, int32_t column);

/*
 * A disabled rule never applies, as in an implementation that lacks it. The rule is an index into
 * the language's rules. These return false, and do nothing, if there is none such.
 */
bool rube_disable_rule(rube_machine *machine, size_t rule);
bool rube_enable_rule(rube_machine *machine, size_t rule);

/*
 * RUBE only: from now on the rules take a symbol for a crate, a support or a wall, or do not, as in
 * an implementation that has it in the wrong class. Steps are then slow. Returns false, and does
 * nothing, for another language or class, or a character that cannot be seen.
 */
bool rube_set_class(rube_machine *machine, char symbol, rube_class member, bool is_member);

/* Random programs */

typedef struct {
    char source[4096];
    size_t source_size;
    uint8_t input[64];
    size_t input_size;
    uint32_t width, height; /* for rube_options */
    uint32_t frames;        /* enough for it to show what it does */
} rube_sample;

/*
 * Makes a program whose parts interact, for the legacy dialect. The same seed gives the same
 * program within one release. A few are undefined: ask rube_undefined.
 */
void rube_generate(rube_language language, uint64_t seed, rube_sample *sample);

/* CUBE */

/* A step that would reach a cube further in or out than this fails with RUBE_TOO_LARGE. */
#define RUBE_CUBE_MAX_DEPTH 1000000

/* In the order of the dump's first row. */
typedef enum {
    RUBE_CUBE_UP,
    RUBE_CUBE_FRONT,
    RUBE_CUBE_RIGHT,
    RUBE_CUBE_LEFT,
    RUBE_CUBE_BACK,
    RUBE_CUBE_DOWN,
    RUBE_CUBE_FACES,
} rube_cube_face;

typedef struct {
    uint8_t bits[RUBE_CUBE_FACES];   /* each face's bit cells, as a number */
    int32_t depth;                   /* of the current cube: 0 at the start, positive inwards */
    uint64_t inputs;                 /* how many times I has run */
    char next[3];                    /* the next command, as in "U'"; empty once halted */
    size_t next_rule;                /* the chief rule that it will follow, unless halted */
    uint32_t next_line, next_column; /* where it is in the source; 0 once halted */
} rube_cube_view;

/* These two return false, and do nothing, unless the machine is CUBE's. */
bool rube_cube_inspect(const rube_machine *machine, rube_cube_view *view);
bool rube_cube_print_numbers(rube_machine *machine, bool numbers); /* P prints as "%3d " does */

/* Gives the bit cells a quarter turn of one face, clockwise unless reversed. */
void rube_cube_turn(uint8_t bits[RUBE_CUBE_FACES], rube_cube_face face, bool reversed);

typedef struct {
    bool found;                    /* false if no turns can do it */
    char turns[64];                /* as a program; empty if none is needed */
    uint8_t bits[RUBE_CUBE_FACES]; /* after the turns */
} rube_cube_route;

/*
 * Finds the fewest of the turns U D L R F B and their reverses after which a face's bit cells hold
 * `value`. The allocator may be NULL.
 */
rube_status rube_cube_find(const uint8_t bits[RUBE_CUBE_FACES], rube_cube_face face, uint8_t value,
                           const rube_allocator *allocator, rube_cube_route *route);

#ifdef __cplusplus
}
#endif

#endif
