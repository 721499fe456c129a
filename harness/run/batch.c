#include "run/batch.h"

#include "base/console.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "base/pool.h"

typedef struct {
    const Batch *batch;
    GError **errors; /* one for each case */
} Progress;

static const char *id_at(const Batch *batch, size_t index) {
    return ((const Case *)batch->cases->pdata[index])->id;
}

static bool work(void *context, size_t index) {
    const Progress *progress = context;
    return progress->batch->work(progress->batch->context, index, &progress->errors[index]) &&
           !progress->errors[index];
}

static void deliver(void *context, size_t index) {
    const Progress *progress = context;
    if (!progress->errors[index] && progress->batch->deliver)
        progress->batch->deliver(progress->batch->context, index);
}

static void tick(void *context, size_t index) {
    const Batch *batch = ((const Progress *)context)->batch;
    console_progress("%zu/%u  %s", index, batch->cases->len, id_at(batch, index));
}

static void name_interrupted(const Progress *progress, GError **error) {
    g_autoptr(GString) running = g_string_new(NULL);
    for (guint i = 0; i < progress->batch->cases->len; i++)
        if (progress->errors[i])
            g_string_append_printf(running, "%s%s", running->len > 0 ? ", " : " while running ",
                                   id_at(progress->batch, i));
    error_set(error, "interrupted%s", running->str);
}

bool batch_run(const Batch *batch, size_t *delivered, GError **error) {
    guint count = batch->cases->len;
    Progress progress = {batch, g_new0(GError *, count + 1)};
    *delivered = pool_run(&(PoolWork){work, deliver, tick, &progress}, count, batch->jobs);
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
