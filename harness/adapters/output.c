/* The `output` adapter: only what the program prints, from a process that may never stop. */
#include "adapters/adapter.h"

typedef struct {
    FrameStream stream;
    Reader *reader;
} Output;

static void prepare(const Case *test_case, Launch *launch) {
    if (test_case->width > 0)
        launch->skip = "the output adapter cannot pass on the case's size";
    launch_add(launch, "%s", launch->program_path);
}

static bool next_piece(FrameStream *stream, Frame *frame) {
    Reader *reader = ((Output *)stream)->reader;
    Text piece = reader_peek(reader, 1);
    text_append(frame->output, piece);
    reader_skip(reader, piece.size);
    return piece.size > 0;
}

static FrameStream *read_output(const Case *test_case, Reader *reader) {
    (void)test_case;
    Output *output = stream_new(sizeof *output, next_piece, NULL);
    output->reader = reader;
    output->stream.is_output_only = true;
    stream_cannot_see(&output->stream, "only the output was seen");
    return &output->stream;
}

const Adapter ADAPTER_OUTPUT = {
    .name = "output",
    .language = RUBE_LANGUAGE_RUBE,
    .is_output_only = true,
    .prepare = prepare,
    .read = read_output,
};
