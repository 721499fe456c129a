/*
 * Preloaded into rube.c, which never stops, to end it after $FRAMES steps. It flushes standard
 * input once before each. Its own -i would stop it too, but costs as much as a small frame.
 */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

int fflush(FILE *stream) {
    static int (*flush)(FILE *);
    static long long left;
    if (!flush) {
        *(void **)&flush = dlsym(RTLD_NEXT, "fflush");
        const char *frames = getenv("FRAMES");
        left = frames ? strtoll(frames, NULL, 10) : 0;
    }
    if (stream == stdin && left-- == 0)
        exit(EXIT_SUCCESS);
    return flush(stream);
}
