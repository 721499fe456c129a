/* Reads a source into commands. */
#include "cube/program.h"

#include "core/source.h"
#include "cube/utf8.h"

#include <string.h>

enum { NO_BRACKET = INT32_MAX };

/* The first six are in the order of the faces, and so are the next six. */
static const char TURN_LETTERS[] = FACE_LETTERS "ufrlbdMES";

enum { NO_COMMAND = RULE_COUNT };

typedef struct {
    rube_machine *machine;
    Program *program;
    rube_error *error;
    rube_bytes text;
    uint8_t rule_of[UINT8_MAX + 1];
    uint32_t open;       /* the innermost ( still open, which links to the one around it */
    uint32_t first_lone; /* the first ) with no partner */
} Reader;

static SourcePosition position_after(SourcePosition position, uint8_t byte) {
    if (byte == '\n')
        return (SourcePosition){position.line + 1, 1};
    return (SourcePosition){position.line, position.column + ((byte & 0xc0) != 0x80)};
}

static void check_encoding(rube_machine *machine, rube_bytes text) {
    for (size_t offset = 0; offset < text.size;) {
        Character character =
            cube_first_character((rube_bytes){text.data + offset, text.size - offset});
        if (character.is_bad) {
            SourcePosition position = {1, 1};
            for (size_t i = 0; i < offset; i++)
                position = position_after(position, text.data[i]);
            machine_warn(machine, position.line, position.column, "byte 0x%02x is not UTF-8",
                         text.data[offset]);
            machine_leave_defined(machine, "the original crashes on a file that is not UTF-8");
            return;
        }
        offset += character.size;
    }
}

/* Seen from the centres, which never move, turning some layers is turning the others back. */
static Turn seen_from_centres(Turn turn) {
    return (Turn){turn.face, ALL_LAYERS & ~turn.layers, !turn.reversed};
}

static Turn turn_for(const rube_machine *machine, unsigned letter, bool reversed) {
    static const rube_cube_face SLICE_FOLLOWS[] = {RUBE_CUBE_LEFT, RUBE_CUBE_DOWN, RUBE_CUBE_FRONT};
    rube_cube_face face = letter % RUBE_CUBE_FACES;
    if (letter < RUBE_CUBE_FACES)
        return (Turn){face, LAYER_NEAR, reversed};
    bool is_wide = letter < 2 * RUBE_CUBE_FACES;
    Turn turn = is_wide
                    ? (Turn){face, LAYER_NEAR | LAYER_MIDDLE, reversed}
                    : (Turn){SLICE_FOLLOWS[letter - 2 * RUBE_CUBE_FACES], LAYER_MIDDLE, reversed};
    bool keeps_middle = machine_has_quirk(machine, is_wide ? QUIRK_WIDE_TURN : QUIRK_SLICE_TURN);
    return keeps_middle ? seen_from_centres(turn) : turn;
}

static void fill_table(TurnTable *table, Turn turn) {
    table->turn = turn;
    for (unsigned sticker = 0; sticker < STICKERS; sticker++) {
        uint64_t *image = table->image[sticker / FACE_BITS];
        uint64_t arrival = UINT64_C(1) << cube_turn_sticker(turn, sticker);
        unsigned weight = 1U << (sticker % FACE_BITS);
        for (unsigned lower = 0; lower < weight; lower++)
            image[weight + lower] = image[lower] | arrival;
    }
}

static bool link_turn(Reader *reader, Command *command) {
    unsigned letter = (unsigned)(strchr(TURN_LETTERS, command->letter) - TURN_LETTERS);
    command->link = 2 * letter + command->reversed;
    TurnTable **table = &reader->program->tables[command->link];
    if (*table)
        return true;
    *table = memory_new(&reader->machine->options.allocator, 1, sizeof **table);
    if (*table)
        fill_table(*table, turn_for(reader->machine, letter, command->reversed));
    return *table != NULL;
}

/* Planes are numbered as a die is. The manual also calls NOT's plane 5, so 5X is 6X. */
static uint8_t face_selected(char digit, const Command *command) {
    static const uint8_t FACE_OF_PLANE[] = {EVERY_FACE,     RUBE_CUBE_FRONT, RUBE_CUBE_UP,
                                            RUBE_CUBE_LEFT, RUBE_CUBE_RIGHT, RUBE_CUBE_DOWN,
                                            RUBE_CUBE_BACK};
    return digit == '5' && command->rule == RULE_AND ? RUBE_CUBE_BACK : FACE_OF_PLANE[digit - '0'];
}

static void link_close(Reader *reader, uint32_t close) {
    Command *commands = reader->program->commands;
    uint32_t open = reader->open;
    if (open == NO_BRACKET) {
        bool starts_with_command = reader->rule_of[reader->text.data[0]] != NO_COMMAND;
        commands[close].link = starts_with_command ? 1 : 0;
        if (reader->first_lone == NO_BRACKET)
            reader->first_lone = close;
        return;
    }
    reader->open = commands[open].link;
    commands[open].link = close + 1;
    commands[close].link = open + 1;
}

static bool add_command(Reader *reader, size_t offset) {
    const uint8_t *letter = reader->text.data + offset;
    uint32_t index = reader->program->count++;
    Command *command = &reader->program->commands[index];
    *command = (Command){reader->rule_of[*letter], (char)*letter, false, EVERY_FACE, 0};
    if (command_is_turn(command)) {
        command->reversed = offset + 1 < reader->text.size && letter[1] == '\'';
        return link_turn(reader, command);
    }
    if (command->rule == RULE_LOOP_ENTER) {
        command->link = reader->open;
        reader->open = index;
    } else if (command->rule == RULE_LOOP_REPEAT) {
        link_close(reader, index);
    } else if (index > 0 && command[-1].rule == RULE_PREFIX &&
               !machine_has_quirk(reader->machine, QUIRK_PREFIX_IGNORED)) {
        command->face = face_selected(command[-1].letter, command);
    }
    return true;
}

/* Sends each ( that is still open to the end. Returns the first of them. */
static uint32_t link_lone_opens(Reader *reader) {
    uint32_t first = NO_BRACKET;
    while (reader->open != NO_BRACKET) {
        first = reader->open;
        reader->open = reader->program->commands[first].link;
        reader->program->commands[first].link = reader->program->count;
    }
    return first;
}

static rube_status report_lone(Reader *reader, uint32_t index, Quirk quirk, const char *effect) {
    if (index == NO_BRACKET)
        return RUBE_OK;
    SourcePosition position = reader->program->positions[index];
    char bracket = reader->program->commands[index].letter, partner = bracket == '(' ? ')' : '(';
    if (!machine_has_quirk(reader->machine, quirk))
        return error_set(reader->error, RUBE_BAD_SOURCE, position.line, position.column,
                         "unmatched bracket: this '%c' has no '%c'", bracket, partner);
    machine_warn(reader->machine, position.line, position.column,
                 "unmatched bracket: this '%c' has no '%c', so its jump %s", bracket, partner,
                 effect);
    return RUBE_OK;
}

static rube_status read_commands(Reader *reader) {
    memset(reader->rule_of, NO_COMMAND, sizeof reader->rule_of);
    for (size_t rule = RULE_COUNT; rule-- > 0;)
        for (const char *letter = RULES[rule].needs; *letter; letter++)
            reader->rule_of[(uint8_t)*letter] = (uint8_t)rule;

    size_t count = 0;
    for (size_t i = 0; i < reader->text.size; i++)
        count += reader->rule_of[reader->text.data[i]] != NO_COMMAND;
    Program *program = reader->program;
    const rube_allocator *allocator = &reader->machine->options.allocator;
    program->commands = memory_new(allocator, count, sizeof(Command));
    program->positions = memory_new(allocator, count, sizeof(SourcePosition));
    if (!program->commands || !program->positions)
        return RUBE_NO_MEMORY;
    SourcePosition position = {1, 1};
    for (size_t i = 0; i < reader->text.size; i++) {
        if (reader->rule_of[reader->text.data[i]] != NO_COMMAND) {
            program->positions[program->count] = position;
            if (!add_command(reader, i))
                return RUBE_NO_MEMORY;
        }
        position = position_after(position, reader->text.data[i]);
    }

    rube_status status = report_lone(reader, reader->first_lone, QUIRK_UNMATCHED_CLOSE,
                                     "goes to the file's second character");
    if (status != RUBE_OK)
        return status;
    return report_lone(reader, link_lone_opens(reader), QUIRK_UNMATCHED_OPEN, "ends the program");
}

rube_status cube_program_read(rube_machine *machine, rube_bytes source, Program *program,
                              rube_error *error) {
    bool raw = machine_has_quirk(machine, QUIRK_RAW_SOURCE);
    SourceStyle style = {
        .keep_encoding = raw,
        .keep_line_ends = raw,
        .keep_blanks = raw,
        .keep_file_end = raw,
        .bom_effect = "the first character, and is skipped as no command",
        .utf16_effect = "read as UTF-8, which parts each ' from its turn",
        .cr_effect = "a line end, and is skipped as no command",
        .tab_effect = "skipped as no command",
        .non_ascii_effect = "skipped as no command",
    };
    Buffer text = {0};
    rube_status status = source_clean(machine, source, &style, &text);
    if (status == RUBE_OK) {
        Reader reader = {machine, program,    error,     {text.data, text.size},
                         {0},     NO_BRACKET, NO_BRACKET};
        if (raw)
            check_encoding(machine, reader.text);
        status = read_commands(&reader);
    }
    buffer_free(&text, &machine->options.allocator);
    return status;
}

bool cube_program_copy(const Program *program, const rube_allocator *allocator, Program *copy) {
    copy->count = program->count;
    copy->commands = memory_copy(allocator, program->commands, program->count * sizeof(Command));
    copy->positions =
        memory_copy(allocator, program->positions, program->count * sizeof(SourcePosition));
    for (size_t i = 0; i < TURN_KINDS; i++) {
        if (!program->tables[i])
            continue;
        copy->tables[i] = memory_copy(allocator, program->tables[i], sizeof(TurnTable));
        if (!copy->tables[i])
            return false;
    }
    return copy->commands && copy->positions;
}

void cube_program_free(Program *program, const rube_allocator *allocator) {
    for (size_t i = 0; i < TURN_KINDS; i++)
        memory_free(allocator, program->tables[i]);
    memory_free(allocator, program->commands);
    memory_free(allocator, program->positions);
}
