#include "base/interrupt.h"

#include <errno.h>
#include <fcntl.h>
#include <glib-unix.h>
#include <signal.h>
#include <stdatomic.h>
#include <stddef.h>
#include <unistd.h>

static atomic_int received;
static int alarm_pipe[2] = {-1, -1};

static void note_signal(int number) {
    int saved = errno;
    received = number;
    (void)!write(alarm_pipe[1], "", 1);
    errno = saved;
}

void interrupt_install(void) {
    static const int STOPPING[] = {SIGINT,  SIGTERM, SIGQUIT, SIGHUP,
                                   SIGUSR1, SIGUSR2, SIGALRM, SIGXCPU};
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    signal(SIGCHLD, SIG_DFL); /* an inherited "ignore" would lose every exit status */
    if (!g_unix_open_pipe(alarm_pipe, FD_CLOEXEC, NULL))
        return;
    fcntl(alarm_pipe[1], F_SETFL, O_NONBLOCK);
    for (size_t i = 0; i < sizeof STOPPING / sizeof *STOPPING; i++) {
        struct sigaction before;
        sigaction(STOPPING[i], NULL, &before);
        if (STOPPING[i] != SIGHUP || before.sa_handler != SIG_IGN) /* nohup means it */
            sigaction(STOPPING[i], &(struct sigaction){.sa_handler = note_signal}, NULL);
    }
}

bool interrupt_requested(void) {
    return received != 0;
}

int interrupt_descriptor(void) {
    return alarm_pipe[0];
}

void interrupt_obey(void) {
    if (received) {
        signal(received, SIG_DFL);
        raise(received);
    }
}
