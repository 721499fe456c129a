#include "shrink/save.h"
#include "suite/case_writer.h"

static inline bool case_writer_save(const Case *test_case, const char *cases, const char *golden,
                                    GError **error) {
    (void)golden;
    g_autofree char *folder = g_path_get_dirname(cases);
    return shrunk_save(test_case, &(Check){0}, folder, error);
}
