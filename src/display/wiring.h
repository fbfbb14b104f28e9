#pragma once

/* How each model is connected and powered. All of it is constant data, and the strings are
 * untranslated. A wrong pin can destroy a module, so no two models share a table. */

enum {
    VFD_MAX_CONNECTORS = 2,
    VFD_MAX_PINS = 10,
    VFD_MAX_POWER_NOTES = 5,
};

typedef struct {
    const char *signal;
    const char *remark; /* NULL if the signal says all */
} VfdPin;

/* The arrays of these structs end with an empty entry. */
typedef struct {
    const char *name;
    VfdPin pins[VFD_MAX_PINS + 1]; /* from pin 1 */
} VfdPinout;

typedef struct {
    const char *heading;
    const char *text;
} VfdPowerNote;

typedef struct {
    VfdPinout connectors[VFD_MAX_CONNECTORS + 1];
    VfdPowerNote notes[VFD_MAX_POWER_NOTES + 1];
} VfdWiring;

extern const VfdWiring vfd_mdm166aa_wiring;
extern const VfdWiring vfd_mdm140aa_wiring;
extern const VfdWiring vfd_m202md20cy_wiring;
extern const VfdWiring vfd_us16my02aa_wiring;
