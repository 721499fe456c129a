#include "run/parallel.h"

#include "base/console.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "base/pool.h"

typedef struct {
    const ParallelWork *work;
    GError **errors; /* one for each case */
} ParallelProgress;

static const char *id_at(const ParallelWork *work, size_t index) {
    return ((const Case *)work->cases->pdata[index])->id;
}

static bool do_case(void *context, size_t index) {
    const ParallelProgress *progress = context;
    return progress->work->do_case(progress->work->context, index, &progress->errors[index]) &&
           !progress->errors[index];
}

static void deliver(void *context, size_t index) {
    const ParallelProgress *progress = context;
    if (!progress->errors[index] && progress->work->deliver)
        progress->work->deliver(progress->work->context, index);
}

static void tick(void *context, size_t index) {
    const ParallelWork *work = ((const ParallelProgress *)context)->work;
    console_progress("%zu/%u  %s", index, work->cases->len, id_at(work, index));
}

static void name_interrupted(const ParallelProgress *progress, GError **error) {
    g_autoptr(GString) running = g_string_new(NULL);
    for (guint i = 0; i < progress->work->cases->len; i++)
        if (progress->errors[i])
            g_string_append_printf(running, "%s%s", running->len > 0 ? ", " : " while running ",
                                   id_at(progress->work, i));
    error_set(error, "interrupted%s", running->str);
}

bool parallel_run(const ParallelWork *work, size_t *delivered, GError **error) {
    guint count = work->cases->len;
    ParallelProgress progress = {work, g_new0(GError *, count + 1)};
    *delivered = pool_run(&(PoolWork){do_case, deliver, tick, &progress}, count, work->jobs);
    console_clear_progress();
    GError **last = &progress.errors[*delivered > 0 ? *delivered - 1 : 0];
    bool is_interrupted = interrupt_requested(), ok = !is_interrupted && !*last;
    if (is_interrupted)
        name_interrupted(&progress, error);
    else if (*last)
        g_propagate_error(error, g_steal_pointer(last));
    for (guint i = 0; i < count; i++)
        g_clear_error(&progress.errors[i]);
    g_free(progress.errors);
    return ok;
}
