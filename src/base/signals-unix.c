#include "base/signals.h"

#include <glib-unix.h>

void vfd_add_quit_handler(GSourceFunc handler, gpointer data)
{
    g_unix_signal_add(SIGINT, handler, data);
    g_unix_signal_add(SIGTERM, handler, data);
    /* Under nohup, SIGHUP is ignored already, and the program is meant to outlast its terminal. */
    struct sigaction hangup;
    if (sigaction(SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler != SIG_IGN)
        g_unix_signal_add(SIGHUP, handler, data);
}
