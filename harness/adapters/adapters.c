/* The list of adapters. */
#include "adapters/adapter.h"

#include "base/error.h"

#include <string.h>

#define EACH_ADAPTER(X) \
    X(ADAPTER_TRACE) \
    X(ADAPTER_BATCH) \
    X(ADAPTER_RUBE_C) \
    X(ADAPTER_KLIK) \
    X(ADAPTER_KLIK_INPUT) \
    X(ADAPTER_CUBE_PY) \
    X(ADAPTER_OUTPUT)

#define DECLARE(adapter) extern const Adapter adapter;
#define ADDRESS(adapter) &(adapter),
EACH_ADAPTER(DECLARE)
static const Adapter *const ADAPTERS[] = {EACH_ADAPTER(ADDRESS) NULL};

const Adapter *adapter_find(const char *name, GError **error) {
    for (const Adapter *const *adapter = ADAPTERS; *adapter; adapter++)
        if (strcmp((*adapter)->name, name) == 0)
            return *adapter;
    error_set(error, "--adapter: there is no adapter '%s'; there are %s", name, adapter_names());
    return NULL;
}

const char *adapter_names(void) {
    g_autoptr(GString) names = g_string_new(NULL);
    for (const Adapter *const *adapter = ADAPTERS; *adapter; adapter++)
        g_string_append_printf(names, "%s%s", names->len > 0 ? ", " : "", (*adapter)->name);
    return g_intern_string(names->str);
}

void launch_add(Launch *launch, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(launch->arguments, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}
