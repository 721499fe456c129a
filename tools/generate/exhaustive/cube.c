/*
 * The generated cases of CUBE. A frame is large, so each is made to count: a program scrambles the
 * cube once, and every later command then acts on what those before it left. See docs/suite.md.
 */
#include "adapters/builtin.h"
#include "core/random.h"
#include "generators.h"

enum {
    BIT_CELLS = 8 * RUBE_CUBE_FACES,
    SOURCES = BIT_CELLS + 2, /* where a wrong turn might take a bit from: any cell, or a 0 or a 1 */
    MOST_FRAMES = 64,
};

static const char TURNS[] = "UDLRFBudlrfbMES";
#define TURN_COUNT (2 * (sizeof TURNS - 1))

typedef struct {
    GString *source, *input;
} Program;

static Program program_new(void) {
    return (Program){g_string_new(NULL), g_string_new(NULL)};
}

static void program_clear(Program *program) {
    g_string_free(program->source, true);
    g_string_free(program->input, true);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Program, program_clear)

static void append_turn(Program *program, size_t turn) {
    g_string_append_c(program->source, TURNS[turn / 2]);
    if (turn % 2)
        g_string_append_c(program->source, '\'');
}

/* A line whose first character is one to four bytes long. */
static void append_input(Program *program, Random *random) {
    static const uint32_t RANGES[][2] = {
        {0x0b, 0x7f}, {0x20, 0x7f}, {0x80, 0xff}, {0x80, 0xff}, {0x100, 0xd7ff}, {0x10000, 0x1ffff},
    };
    const uint32_t *range = RANGES[random_between(random, 0, G_N_ELEMENTS(RANGES) - 1)];
    g_string_append_unichar(program->input, random_between(random, range[0], range[1]));
    g_string_append(program->input, random_percent(random, 25) ? "1\n" : "\n");
}

/* In `commands`, T stands for any turn. */
static void append(Program *program, const char *commands, Random *random) {
    for (; *commands; commands++) {
        if (*commands == 'T')
            append_turn(program, random_between(random, 0, TURN_COUNT - 1));
        else
            g_string_append_c(program->source, *commands);
        if (*commands == 'I')
            append_input(program, random);
    }
}

static Case *case_of(const Program *program) {
    Case *test_case = case_new("program", text_of_string(program->source));
    test_case->language = RUBE_LANGUAGE_CUBE;
    test_case->input = g_bytes_new(program->input->str, program->input->len);
    return test_case;
}

/* The machine at the program's end, or NULL if that is undefined or too far off. */
static rube_machine *run_to_end(const Program *program) {
    g_autoptr(Case) test_case = case_of(program);
    g_autoptr(rube_machine) machine = builtin_load(test_case, NULL);
    if (!machine || rube_run(machine, MOST_FRAMES) != RUBE_OK || !rube_is_halted(machine) ||
        rube_undefined(machine))
        return NULL;
    return g_steal_pointer(&machine);
}

static void add_program(Tier *tier, const char *topic, const char *about, const Program *program,
                        uint64_t frames) {
    Case *test_case = case_of(program);
    test_case->frames = frames;
    tier_add(tier, topic, about, test_case);
}

/* Bit N is bit cell N, and the two after those are a 1 and a 0. */
static uint64_t read_sources(const Program *program) {
    g_autoptr(rube_machine) machine = run_to_end(program);
    rube_cube_view view;
    if (!machine || !rube_cube_inspect(machine, &view))
        g_error("a program of turns cannot be run");
    uint64_t bits = 1;
    for (int face = 0; face < RUBE_CUBE_FACES; face++)
        bits = bits << 8 | view.bits[face];
    return bits;
}

static int count_bits(uint64_t bits) {
    int count = 0;
    for (; bits; bits &= bits - 1)
        count++;
    return count;
}

/* Commands that leave about half of the bit cells set. */
static Program scramble(Random *random) {
    for (;;) {
        Program program = program_new();
        append(&program, "IX*TT=IX*", random);
        if (ABS(count_bits(read_sources(&program)) - SOURCES / 2) <= 2)
            return program;
        program_clear(&program);
    }
}

/* Turns */

/* Bit J of alike[I] is set while sources I and J have been equal whenever this turn was made. */
typedef struct {
    uint64_t alike[SOURCES];
} Doubts;

/* Returns how many doubts a turn made on `bits` removes. */
static int remove_doubts(Doubts *doubts, uint64_t bits) {
    int removed = 0;
    for (int i = 0; i < SOURCES; i++) {
        uint64_t unlike = doubts->alike[i] & (bits >> i & 1 ? ~bits : bits);
        removed += count_bits(unlike);
        doubts->alike[i] &= ~unlike;
    }
    return removed;
}

static bool has_doubts(const Doubts *doubts) {
    for (size_t turn = 0; turn < TURN_COUNT; turn++)
        for (int i = 0; i < SOURCES; i++)
            if (doubts[turn].alike[i] != UINT64_C(1) << i)
                return true;
    return false;
}

/* The turn that is left with the smallest share of its doubts, or any if none is helped. */
static size_t choose_turn(const Doubts *doubts, uint64_t bits, Random *random) {
    size_t best = random_between(random, 0, TURN_COUNT - 1);
    int best_share = 0;
    for (size_t turn = 0; turn < TURN_COUNT; turn++) {
        Doubts trial = doubts[turn];
        int before = -SOURCES;
        for (int i = 0; i < SOURCES; i++)
            before += count_bits(trial.alike[i]);
        int share = before > 0 ? 1000 * remove_doubts(&trial, bits) / before : 0;
        if (share > best_share) {
            best = turn;
            best_share = share;
        }
    }
    return best;
}

/* Goes on until a turn that fills any one cell from a wrong source must show in some frame. */
static void add_turns(Tier *tier, Random *random) {
    Doubts doubts[TURN_COUNT];
    for (size_t turn = 0; turn < TURN_COUNT; turn++)
        for (int i = 0; i < SOURCES; i++)
            doubts[turn].alike[i] = (UINT64_C(1) << SOURCES) - 1;
    while (has_doubts(doubts)) {
        g_auto(Program) program = scramble(random);
        g_autoptr(rube_machine) scrambled = run_to_end(&program);
        uint64_t frames = rube_frame(scrambled);
        for (; frames < MOST_FRAMES && has_doubts(doubts); frames++) {
            uint64_t bits = read_sources(&program);
            size_t turn = choose_turn(doubts, bits, random);
            remove_doubts(&doubts[turn], bits);
            append_turn(&program, turn);
        }
        add_program(tier, "turns",
                    "Each of the thirty turns is made until no two bit cells have always agreed.",
                    &program, frames);
    }
}

/* The other commands */

typedef struct {
    const char *topic, *about;
    const char *start;   /* NULL to scramble the cube */
    const char *phrases; /* with a blank between them. Each program has them all, shuffled. */
    int count;
} Recipe;

#define CELLS_ABOUT "Load, save, execute, input and print act on a scrambled cube."
#define PREFIXES_ABOUT "A plane prefix takes a step, and limits nothing."
#define CORE_ABOUT "The core is set, changed and tested, as a byte and as a wide number."
#define LOOPS_ABOUT "Brackets nest, skip and repeat, among characters that are no commands."
#define CUBES_ABOUT "Data and control pass between cubes that hold different things."

static const Recipe RECIPES[] = {
    {"cells", CELLS_ABOUT, NULL, "TX TTX TX T=P TT=P T= TX* I* I TP T=TX*", 3},
    {"prefixes", PREFIXES_ABOUT, NULL,
     "T0=P T1=1* 2=T2X T3=T3X 4*T4X T5=5* T6=6X 0XT0* 1X2* 3*T4= 5X6*", 1},
    {"prefixes", PREFIXES_ABOUT, "", "I+*0C[ I+*1C[ I+*2C[ I+*3C[ I+*4C[ I+*5C[ I+*6C[", 1},
    {"core", CORE_ABOUT, "I", "I!+ I!- I++ I-- p+ m- p- m+ ! I+ I- p m", 2},
    {"core", CORE_ABOUT, "I+C", "I!+ I!- I++ I-- p+ m- C T= I", 1},
    {"loops", LOOPS_ABOUT, "", "( ( ( ) ) ) (p) (m) p p m m m [ ] x ' 7 #", 1},
    {"loops", LOOPS_ABOUT, "IX*", "(T) (p(T)m) pp(Tm) mm(Tp) pp([(T)]m) I(x')", 2},
    {"cubes", CUBES_ABOUT, NULL, "{[*T }]*T {[P] }]P[ [] ][ T= T= I+ I! X p { }", 2},
    {"cubes", CUBES_ABOUT, NULL, "{[ }] [ ] {[ }] [ ] I! I+ I- CI T= p", 1},
};

static void append_shuffled(Program *program, const char *phrases, Random *random) {
    g_auto(GStrv) list = g_strsplit(phrases, " ", -1);
    for (uint32_t left = g_strv_length(list); left > 0; left--) {
        uint32_t index = random_between(random, 0, left - 1);
        char *phrase = list[index];
        list[index] = list[left - 1];
        list[left - 1] = phrase;
        append(program, phrase, random);
    }
}

/* Keeps a program only if it ends, which shows its output, after a step for most commands. */
static bool try_recipe(Tier *tier, const Recipe *recipe, Random *random) {
    g_auto(Program) program = recipe->start ? program_new() : scramble(random);
    append(&program, recipe->start ? recipe->start : "", random);
    append_shuffled(&program, recipe->phrases, random);
    g_autoptr(rube_machine) machine = run_to_end(&program);
    if (!machine || rube_frame(machine) < program.source->len * 3 / 4)
        return false;
    add_program(tier, recipe->topic, recipe->about, &program, rube_frame(machine));
    return true;
}

void generate_cube(Tier *tier, uint64_t seed) {
    Random random = {seed};
    add_turns(tier, &random);
    for (const Recipe *recipe = RECIPES; recipe < RECIPES + G_N_ELEMENTS(RECIPES); recipe++)
        for (int added = 0; added < recipe->count;)
            added += try_recipe(tier, recipe, &random);
}
