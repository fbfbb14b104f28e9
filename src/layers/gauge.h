#pragma once

/* What the kinds that show a field's number on a scale have in common. Ownership and threads are as
 * in kind.h. */

#include "layers/kind.h"

enum {
    VFD_MAX_SCALE = 1000000000,
    VFD_GAUGE_USUAL_MAXIMUM = 100, /* for a field that has none of its own */
};

typedef struct {
    char field[VFD_MAX_FIELD_NAME + 1];
    int width, height;
    double minimum, maximum; /* a maximum of 0 stands for the field's own, unless `ends_at_zero` */
    gboolean ends_at_zero;   /* only a range that starts below zero can */
    gboolean outline;
    gboolean inverse;
} VfdGauge;

/* The entries for a VfdGauge, with which the settings of such a kind begin. */
/* clang-format off */
#define VFD_GAUGE_SETTINGS \
    {"field", VFD_SETTING_FIELD, offsetof(VfdGauge, field), .flags = VFD_SETTING_REQUIRED}, \
    {"width", VFD_SETTING_INT, offsetof(VfdGauge, width), 1, VFD_MAX_BOX, 1, .flags = VFD_SETTING_REQUIRED}, \
    {"height", VFD_SETTING_INT, offsetof(VfdGauge, height), 1, VFD_MAX_BOX, 1, .flags = VFD_SETTING_REQUIRED}, \
    {"minimum", VFD_SETTING_NUMBER, offsetof(VfdGauge, minimum), .maximum = VFD_MAX_SCALE}, \
    {"maximum", VFD_SETTING_NUMBER, offsetof(VfdGauge, maximum), .maximum = VFD_MAX_SCALE}, \
    {NULL, VFD_SETTING_BOOLEAN, offsetof(VfdGauge, ends_at_zero)}, \
    {"outline", VFD_SETTING_BOOLEAN, offsetof(VfdGauge, outline)}, \
    {"inverse", VFD_SETTING_BOOLEAN, offsetof(VfdGauge, inverse)}
/* clang-format on */

/* Returns NULL if the layer is NULL or no gauge. */
const VfdGauge *vfd_layer_get_gauge(const VfdLayer *layer);
void vfd_layer_set_gauge(VfdLayer *layer, const VfdGauge *gauge);

/* How many of `steps` a number fills, and how many the value of the gauge's field does. */
int vfd_gauge_scale(double number, double minimum, double maximum, int steps);
int vfd_gauge_fill(const VfdGauge *gauge, int steps, VfdComposeContext *context);

gboolean vfd_gauge_has_maximum(const VfdGauge *gauge);

/* Draws the outline if the gauge has one, and returns the room that is left inside. */
VfdRect vfd_gauge_draw_outline(VfdBitmap *dots, const VfdGauge *gauge);

/* Returns a layer of that kind that shows the processor's load on half of a row. */
VfdLayer *vfd_gauge_create(const VfdLayerKind *kind, const VfdModel *model);

/* For a kind's table. */
void vfd_gauge_read(VfdLayer *layer, const VfdJsonObject *json, const VfdReadContext *context);
void vfd_gauge_write(const VfdLayer *layer, json_t *json);
char *vfd_gauge_make_title(const VfdLayer *layer);
void vfd_gauge_foreach_field(const VfdLayer *layer, VfdFieldFunc func, gpointer data);
void vfd_gauge_warn(const VfdLayer *layer, VfdComposeContext *context, GString *warning);
