#pragma once

/* Recognises and decodes pictures from other programs, and turns them into dots. The caller
 * frees what is returned. Any thread may call. */

#include "layers/layer.h"
#include "layers/picture.h"

enum {
    VFD_PICTURE_MAX_MEGABYTES = 256,
};

typedef enum {
    VFD_SIZING_AUTO, /* original if that fits, else fit */
    VFD_SIZING_FIT,
    VFD_SIZING_FILL,
    VFD_SIZING_ORIGINAL,
} VfdSizing;

/* Their words on the command line, in the enum's order, NULL-terminated. */
extern const char *const vfd_sizing_names[];

typedef struct {
    VfdSizing sizing;
    VfdDither dither;
    int threshold; /* percent of brightness from which a dot is lit */
    gboolean invert;
} VfdPictureOptions;

#define VFD_PICTURE_OPTIONS_INIT                                                                   \
    {                                                                                              \
        .threshold = VFD_DEFAULT_THRESHOLD                                                         \
    }

/* Holds the picture already scaled in each way, so that trying options is instant. */
typedef struct {
    int width, height;                            /* of the original */
    int milliseconds;                             /* 0 unless it is a frame of an animation */
    VfdGrey *sized[VFD_SIZING_ORIGINAL + 1];      /* those that are alike are the same pointer */
    VfdGreyRange ranges[VFD_SIZING_ORIGINAL + 1]; /* of an animation, those of all its frames */
    VfdGrey *detailed[VFD_SIZING_ORIGINAL + 1];   /* the same with more pixels, or NULL */
    char *warning; /* what of the file is not shown; NULL if there is nothing to say */
} VfdPicture;

/* Takes over `grey`, and returns NULL if that is NULL. `display` is the area to scale for. */
VfdPicture *vfd_picture_new(VfdGrey *grey, VfdRect display);

/* The format is recognised by content, except raw display RAM, which only the extension of `path`
 * can tell; that may be NULL. */
VfdPicture *vfd_picture_from_bytes(GBytes *bytes, const char *path, VfdRect display,
                                   GError **error);

void vfd_picture_free(VfdPicture *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdPicture, vfd_picture_free)

/* A picture that is all dim or all pale, and so would come out blank, has its contrast raised. */
VfdBitmap *vfd_picture_to_dots(const VfdPicture *self, const VfdPictureOptions *options);

/* A picture layer of those dots, with a grey copy from which it can be adjusted later. */
VfdLayer *vfd_picture_to_layer(const VfdPicture *self, const VfdPictureOptions *options);
