#include "adapters/process.h"

#include "adapters/children.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "base/limits.h"
#include "base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <glib-unix.h>
#include <poll.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    KEPT_ERROR_BYTES = 2048, /* at each end */
    KEPT_ERROR_LINES = 12,
    LINGER_MS = 100,  /* how long a pipe may stay open and silent once the child is gone */
    EXIT_POLL_MS = 1, /* only where an exit cannot be watched */
};
static const char GAP[] = "\n[...]\n";

typedef enum { WATCH_INPUT, WATCH_OUTPUT, WATCH_ERRORS, WATCH_EXIT, WATCH_INTERRUPT } Watch;

struct Process {
    pid_t id; /* 0 once reaped: until then no other group can have this number */
    struct pollfd watched[WATCH_INTERRUPT + 1];
    int held_input;
    int their_input; /* the child's end of an input that stays open, to see what it left unread */
    Text input;
    bool keeps_input_open, has_exited;
    double timeout;
    gint64 deadline, linger_until;
    GString *errors;
    size_t errors_since_output;
    Ending ending;
};

static void close_watch(Process *process, Watch watch) {
    if (process->watched[watch].fd >= 0)
        close(process->watched[watch].fd);
    process->watched[watch].fd = -1;
}

static void feed(Process *process) {
    struct pollfd *input = &process->watched[WATCH_INPUT];
    ssize_t count =
        process->input.size ? write(input->fd, process->input.data, process->input.size) : 0;
    if (count < 0 && (errno == EAGAIN || errno == EINTR))
        return;
    process->input = text_after(process->input, count < 0 ? SIZE_MAX : (size_t)count);
    if (process->input.size > 0)
        return;
    if (process->keeps_input_open) {
        process->held_input = input->fd;
        input->fd = -1;
    }
    close_watch(process, WATCH_INPUT);
}

/* The bytes that up to KEPT_ERROR_LINES take, from the start or from the end. */
static size_t measure_kept(const GString *errors, bool from_end) {
    size_t size = 0;
    for (int lines = 0; size < MIN(errors->len, KEPT_ERROR_BYTES); size++)
        if (errors->str[from_end ? errors->len - 1 - size : size] == '\n' &&
            ++lines == KEPT_ERROR_LINES + from_end)
            break;
    return size;
}

static void abridge(GString *errors) {
    size_t head = measure_kept(errors, false), tail = measure_kept(errors, true);
    if (errors->len > head + strlen(GAP) + tail) {
        g_string_erase(errors, (gssize)head, (gssize)(errors->len - head - tail));
        g_string_insert(errors, (gssize)head, GAP);
    }
}

static bool collect_errors(Process *process) {
    char buffer[16384];
    ssize_t count = read(process->watched[WATCH_ERRORS].fd, buffer, sizeof buffer);
    if (count == 0)
        close_watch(process, WATCH_ERRORS);
    if (count <= 0)
        return false;
    abridge(g_string_append_len(process->errors, buffer, count));
    process->errors_since_output += (size_t)count;
    return process->errors_since_output <= MAX_STDERR_BYTES;
}

/* Returns an errno, or 0. */
static int connect_and_spawn(Process *process, const ProcessPlan *plan) {
    int child_ends[WATCH_ERRORS + 1], opened = 0;
    for (int ends[2]; opened <= WATCH_ERRORS && g_unix_open_pipe(ends, FD_CLOEXEC, NULL);
         opened++) {
        bool we_write = opened == WATCH_INPUT;
        child_ends[opened] = ends[!we_write];
        process->watched[opened].fd = ends[we_write];
        fcntl(ends[we_write], F_SETFL, O_NONBLOCK);
    }
    int failure = errno;
    if (opened > WATCH_ERRORS) {
        feed(process);
        failure = children_start(&process->id, plan->arguments, plan->environment, child_ends);
    }
    while (opened-- > 0)
        if (opened == WATCH_INPUT && process->keeps_input_open)
            process->their_input = child_ends[opened];
        else
            close(child_ends[opened]);
    return failure;
}

static gint64 deadline_in(double seconds) {
    return children_clock() + (gint64)(seconds * G_USEC_PER_SEC);
}

Process *process_start(const ProcessPlan *plan, GError **error) {
    Process *process = g_new(Process, 1);
    *process = (Process){
        .held_input = -1,
        .their_input = -1,
        .input = plan->input,
        .keeps_input_open = plan->keeps_input_open,
        .timeout = plan->timeout,
        .deadline = deadline_in(plan->timeout),
        .errors = g_string_new(NULL),
    };
    for (int i = 0; i <= WATCH_INTERRUPT; i++)
        process->watched[i] = (struct pollfd){-1, i == WATCH_INPUT ? POLLOUT : POLLIN, 0};
    process->watched[WATCH_INTERRUPT].fd = interrupt_descriptor();
    int failure = connect_and_spawn(process, plan);
    if (failure) {
        error_set(error, "cannot start %s: %s%s", plan->arguments[0], g_strerror(failure),
                  failure == ENOEXEC
                      ? "; a script needs a #! line, and a binary must be for this processor"
                      : "");
        process->id = 0;
        process_free(process);
        return NULL;
    }
    process->watched[WATCH_EXIT].fd = system_watch_exit(process->id);
    return process;
}

static void linger(Process *process) {
    process->linger_until = children_clock() + LINGER_MS * G_TIME_SPAN_MILLISECOND;
}

static void notice_exit(Process *process) {
    const struct pollfd *exit = &process->watched[WATCH_EXIT];
    siginfo_t info = {0};
    if (exit->fd < 0)
        waitid(P_PID, (id_t)process->id, &info, WEXITED | WNOHANG | WNOWAIT);
    if (exit->revents || info.si_pid != 0) {
        process->has_exited = true;
        close_watch(process, WATCH_EXIT);
        linger(process);
    }
}

/* Waits for something to happen, and serves all but standard output. False if it is all over. */
static bool await_event(Process *process) {
    gint64 now = children_clock();
    if (process->ending == ENDING_CLEAN && interrupt_requested())
        process->ending = ENDING_TROUBLE;
    if (process->ending == ENDING_CLEAN && process->errors_since_output > MAX_STDERR_BYTES)
        process->ending = ENDING_GARBAGE;
    if (process->ending == ENDING_CLEAN && now >= process->deadline && !process->has_exited)
        process->ending = ENDING_TIMEOUT;
    if (process->ending != ENDING_CLEAN)
        return false;

    gint64 until = process->has_exited ? process->linger_until : process->deadline;
    gint64 wait = CLAMP((until - now + 999) / 1000, 0, G_MAXINT);
    if (!process->has_exited && process->watched[WATCH_EXIT].fd < 0)
        wait = MIN(wait, EXIT_POLL_MS);
    if (poll(process->watched, G_N_ELEMENTS(process->watched), (int)wait) < 0)
        return true;
    if (process->watched[WATCH_INPUT].revents)
        feed(process);
    if (process->watched[WATCH_ERRORS].revents)
        collect_errors(process);
    if (process->has_exited)
        return process->watched[WATCH_OUTPUT].revents || children_clock() < until;
    notice_exit(process);
    return true;
}

gssize process_read(void *context, char *buffer, size_t size) {
    Process *process = context;
    const struct pollfd *output = &process->watched[WATCH_OUTPUT];
    while (output->fd >= 0 && await_event(process)) {
        ssize_t count = output->revents ? read(output->fd, buffer, size) : -1;
        if (count == 0)
            close_watch(process, WATCH_OUTPUT);
        if (count > 0) {
            process->errors_since_output = 0;
            if (process->has_exited && children_clock() < process->deadline)
                linger(process);
            return count;
        }
    }
    return 0;
}

static char *describe_ending(const Process *process) {
    if (process->ending == ENDING_TROUBLE)
        return g_strdup("interrupted");
    if (process->ending == ENDING_GARBAGE)
        return g_strdup_printf("standard error: a flood: over the limit of %d MiB",
                               MAX_STDERR_BYTES / MEBIBYTE);
    if (process->ending == ENDING_TIMEOUT)
        return g_strdup_printf("still running after %g s", process->timeout);
    return NULL;
}

Ending process_wait(Process *process, char **problem) {
    while (!process->has_exited && await_event(process))
        if (process->watched[WATCH_OUTPUT].revents)
            close_watch(process, WATCH_OUTPUT);
    *problem = describe_ending(process);
    return process->ending;
}

Ending process_finish(Process *process, bool waits, char **problem) {
    if (waits)
        process_wait(process, problem);
    else
        *problem = describe_ending(process);
    int status = children_stop(process->id);
    process->id = 0;
    while (process->watched[WATCH_ERRORS].fd >= 0 && collect_errors(process))
        continue;
    if (*problem || !waits || status == 0)
        return process->ending;
    *problem = WIFSIGNALED(status) ? g_strdup_printf("killed by signal %d (%s)", WTERMSIG(status),
                                                     g_strsignal(WTERMSIG(status)))
                                   : g_strdup_printf("exited with status %d", WEXITSTATUS(status));
    return ENDING_CRASH;
}

char *process_describe_errors(const Process *process) {
    if (process->errors->len == 0)
        return NULL;
    GString *safe = g_string_new(NULL);
    text_append_safe_lines(safe, "", text_of_string(process->errors));
    return g_string_free(safe, false);
}

static void close_input(Process *process) {
    close_watch(process, WATCH_INPUT);
    if (process->held_input >= 0)
        close(process->held_input);
    process->held_input = -1;
}

void process_free(Process *process) {
    if (!process)
        return;
    close_input(process);
    if (process->their_input >= 0)
        close(process->their_input);
    if (process->id > 0)
        children_stop(process->id);
    for (Watch watch = WATCH_OUTPUT; watch <= WATCH_EXIT; watch++)
        close_watch(process, watch);
    g_string_free(process->errors, true);
    g_free(process);
}

void process_send(Process *process, Text input) {
    g_assert(process->held_input >= 0);
    process->watched[WATCH_INPUT].fd = process->held_input;
    process->held_input = -1;
    process->input = input;
    process->deadline = deadline_in(process->timeout);
    g_string_truncate(process->errors, 0);
    feed(process);
}

void process_end_input(Process *process, double seconds) {
    if (process->held_input < 0 && process->watched[WATCH_INPUT].fd < 0)
        return;
    close_input(process);
    process->deadline = deadline_in(seconds);
    if (process->ending == ENDING_TIMEOUT)
        process->ending = ENDING_CLEAN;
}

bool process_has_read_input(const Process *process) {
    g_assert(process->keeps_input_open);
    struct pollfd input = {process->their_input, POLLIN, 0};
    return poll(&input, 1, 0) <= 0 || !(input.revents & POLLIN);
}

bool process_has_output(Process *process) {
    poll(&process->watched[WATCH_OUTPUT], 2, 0);
    if (process->watched[WATCH_ERRORS].revents)
        collect_errors(process);
    return process->watched[WATCH_OUTPUT].revents & POLLIN;
}
G_STATIC_ASSERT(WATCH_ERRORS == WATCH_OUTPUT + 1);

bool process_is_in_time(const Process *process) {
    return process->ending == ENDING_CLEAN;
}

bool process_is_running(const Process *process) {
    return process->id > 0;
}
