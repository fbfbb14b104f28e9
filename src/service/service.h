#pragma once

/* The long-running player. The service plays a file, reads it again whenever it is saved, and
 * serves LCDproc's clients. It is the player of Keep on Display if its file is the link of kept.h
 * and it plays for ever. The caller frees it. For the main thread only. */

#include "control/control.h"

typedef struct VfdService VfdService;

/* A plain value. What it points to must outlive the service. */
typedef struct {
    const char *path; /* NULL to serve only clients */
    int loops;        /* 0 is for ever */

    /* Where to serve clients, or NULL for nowhere. Unless `names_lcdproc` is set, the player of
     * Keep on Display follows its settings instead. */
    const char *lcdproc;
    gboolean names_lcdproc;

    /* Returns the file as a new layout for that model. */
    VfdLayout *(*load)(gpointer data, const VfdModel *model, GError **error);
    VfdWarningFunc on_warning;
    gpointer data;
} VfdServiceOptions;

/* Whether there is no file to play, which is no fault where clients are served. */
gboolean vfd_service_lacks_file(const char *path);

/* Keeps a reference to the control. Clients may connect from now on. */
VfdService *vfd_service_new(VfdControl *control, const VfdServiceOptions *options);
void vfd_service_free(VfdService *self);

gboolean vfd_service_serves_clients(const VfdService *self);

/* Reads the file for the link's model, and plays from that screen. If the file cannot be read, then
 * `fallback` plays. Call this once the link has its module. */
void vfd_service_start(VfdService *self, const VfdLayout *fallback, int screen);
