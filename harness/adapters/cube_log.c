#include "adapters/cube_log.h"

#include <string.h>

#define LENGTH_LABEL "Script Loaded with Length "
#define PROMPT " >> "
/* How the message about a newline in the program goes on, after that newline. */
#define NEWLINE_MESSAGE ": Unrecognized Character\n"

enum { LONGEST_CHARACTER = 4, LINES_AFTER_THE_PROGRAM = 4 };

Text cube_log_take_character(Text *text, bool is_bytes) {
    Text character = {text->data, MIN(text->size, 1)};
    while (!is_bytes && character.size < text->size && (text->data[character.size] & 0xc0) == 0x80)
        character.size++;
    *text = text_after(*text, character.size);
    return character;
}

static void skip_characters(Reader *reader, uint64_t count) {
    for (Text text; count > 0 && (text = reader_peek(reader, LONGEST_CHARACTER)).size > 0; count--)
        reader_skip(reader, cube_log_take_character(&text, false).size);
}

/* The program is skipped by its stated length, since it may hold lines that look like any. */
bool cube_log_read_banner(CubeLog *log, FrameStream *stream) {
    Text line;
    if (!reader_line(log->reader, &line))
        return false;
    g_autofree char *excerpt = text_excerpt(line);
    uint64_t length;
    if (!reader_line(log->reader, &line) || !text_starts_with(line, LENGTH_LABEL) ||
        !text_to_number(text_after(line, strlen(LENGTH_LABEL)), UINT32_MAX, &length))
        return stream_fail(stream, ENDING_GARBAGE,
                           "standard output: expected the original CUBE's banner, but got: %s",
                           excerpt);
    skip_characters(log->reader, length);
    for (int i = 0; i < LINES_AFTER_THE_PROGRAM; i++)
        reader_line(log->reader, &line);
    return true;
}

/* After an empty line. A program could print that very message: then it is all that is left. */
static bool output_follows(const CubeLog *log) {
    if (!text_starts_with(reader_peek(log->reader, strlen(NEWLINE_MESSAGE)), NEWLINE_MESSAGE))
        return true;
    size_t most = (size_t)log->prints * LONGEST_CHARACTER + 1;
    Text rest = reader_peek(log->reader, most + 1);
    for (uint64_t i = 0; i < log->prints; i++)
        cube_log_take_character(&rest, false);
    return text_is(rest, "\n");
}

static void read_output(CubeLog *log) {
    GString *output = log->output;
    for (Text text; (text = reader_peek(log->reader, 1)).size > 0;) {
        text_append(output, text);
        reader_skip(log->reader, text.size);
    }
    log->has_halted = output->len > 0 && output->str[output->len - 1] == '\n';
    g_string_truncate(output, log->has_halted ? output->len - 1 : 0);
}

/* False if it is cut short. */
static bool read_dump(Reader *reader, Text line, Frame *frame) {
    while (line.size > 0) {
        frame_add_row(frame, line);
        if (!reader_line(reader, &line))
            return false;
    }
    return true;
}

CubeStep cube_log_read_step(CubeLog *log, Frame *frame) {
    CubeStep step = {0};
    for (Text line; reader_line(log->reader, &line);) {
        if (line.size == 0 && output_follows(log)) {
            read_output(log);
            break;
        }
        if (text_starts_with(line, PROMPT)) {
            line = text_after(line, strlen(PROMPT));
            step.has_message = true;
        }
        if (text_starts_with(line, "Core Cell")) {
            step.has_dump = read_dump(log->reader, line, frame);
            break;
        }
        step.has_message = true;
        step.prints |= text_starts_with(line, "P:");
    }
    log->steps += step.has_dump;
    log->prints += step.has_dump && step.prints;
    log->has_ended = !step.has_dump;
    return step;
}
