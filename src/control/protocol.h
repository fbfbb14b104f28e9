#pragma once

/* The words and limits of the control socket, whose interface is the XML file in data. Any thread
 * may call. */

#include <gio/gio.h>

#include "device/link-status.h"
#include "display/frame.h"

#define VFD_CONTROL_INTERFACE VFD_APP_ID ".Control1"
#define VFD_CONTROL_PATH VFD_RESOURCES

enum {
    VFD_CONTROL_TIMEOUT = 1500, /* milliseconds, after which a peer counts as frozen */
    VFD_CONTROL_MAX_CONNECTIONS = 64,
    VFD_CONTROL_MAX_CALLS = 1000, /* a second, on one connection */
    VFD_CONTROL_MAX_MEGABYTES = 2,
    VFD_MAX_MESSAGE_SECONDS = 24 * 60 * 60,
};

/* A program lends its module to programs whose role comes later in this enum. */
typedef enum {
    VFD_ROLE_PLAYER, /* one that never ends */
    VFD_ROLE_WINDOW,
    VFD_ROLE_COMMAND,
} VfdRole;

/* Both are in their enum's order, and NULL-terminated. */
extern const char *const vfd_role_names[];
extern const char *const vfd_link_state_names[];

/* A call, for the holder of a module. The arguments are a tuple, which the request owns. */
typedef struct {
    const char *method;
    GVariant *arguments;
} VfdRequest;

/* Both return a new request. */
VfdRequest vfd_request_message(GBytes *layout, const VfdFrameParts *parts, guint milliseconds);
VfdRequest vfd_request_overrides(const VfdFrame *frame, const VfdFrameParts *parts);

void vfd_request_clear(VfdRequest *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(VfdRequest, vfd_request_clear)

/* Reads the names of a message's parts. */
gboolean vfd_parts_parse(VfdFrameParts *parts, const char *const *names, GError **error);
