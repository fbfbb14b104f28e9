/* Under Wine, commands are run for us by the Linux shell in tests/windows/in-wine. */

#include <glib/gstdio.h>

#include "support/harness.h"

void expect_command(const char *command, int status, const char *pattern)
{
    g_autofree char *status_path = home_path(".status");
    g_remove(status_path);
    write_home_file(".command", command);
    AWAIT(g_file_test(status_path, G_FILE_TEST_EXISTS));
    g_autofree char *output = read_home_file(".output");
    g_autofree char *ending = read_home_file(".status");
    assert_matches(output, pattern);
    g_assert_cmpint(g_ascii_strtoll(ending, NULL, 10), ==, status);
}
