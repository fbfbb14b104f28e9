#include "display/mdm/mdm-symbols.h"

#include <glib/gi18n.h>

static const VfdOutline play = {"M0 0 L2.1 1.63 L0 3.25 Z"};
static const VfdOutline pause_bars = {"R0 0 1.2 3.25 R1.7 0 1.2 3.25"};
static const VfdOutline rewind_arrows = {
    "M1.35 0 L0 1.63 L1.35 3.25 Z M2.6 0 L1.25 1.63 L2.6 3.25 Z"};
static const VfdOutline forward_arrows = {
    "M0 0 L1.35 1.63 L0 3.25 Z M1.25 0 L2.6 1.63 L1.25 3.25 Z"};

static const VfdOutline record = {
    "A0.9 1.03 0.88 0 360 M2.6 1.1 L3.15 1.1 L3.9 2.06 L3.3 2.06 Z",
    "M2.28 2.06 L2.28 0.22 L2.85 0.22 C3.55 0.22 3.55 1.1 2.85 1.1 L2.28 1.1"
    "M5.5 0.22 L4.35 0.22 L4.35 1.84 L5.5 1.84 M4.35 1 L5.4 1"
    "M7.28 0.42 C6.65 -0.02 5.92 0.25 5.92 1.03 C5.92 1.81 6.65 2.08 7.28 1.64",
    0.44,
};

static const VfdOutline envelope = {
    NULL,
    "R0.15 0.15 7.03 4 M0.22 0.24 L2.25 1.47 M7.11 0.24 L5.08 1.47",
    0.3,
};

static const VfdOutline at_sign = {
    NULL,
    "A-0.04 0 0.42 0 360 M0.42 -0.56 L0.42 0.3 C0.42 0.75 1.1 0.7 1.1 -0.05"
    "C1.1 -0.7 0.62 -1.12 0 -1.12 C-0.62 -1.12 -1.1 -0.62 -1.1 0"
    "C-1.1 0.66 -0.62 1.12 0 1.12 L0.5 1.08",
    0.24,
};

static const VfdOutline mute = {
    "R-0.92 -0.52 0.5 1.04 M-0.3 -0.5 L0.53 -1.02 L0.53 1.02 L-0.3 0.5 Z",
    "A0 0 1.54 0 360 M-1.33 0.77 L1.33 -0.77",
    0.26,
};

static const VfdOutline antenna = {"A0 0.05 0.33 0 360 R-0.15 0.55 0.3 1.45 R-0.56 1.95 1.12 0.22"};
static const VfdOutline inner_arcs = {NULL, "A0 0 0.9 -45 45 A0 0 0.9 135 225", 0.28};
static const VfdOutline middle_arcs = {NULL, "A0 0 1.64 -42 42 A0 0 1.64 138 222", 0.28};
static const VfdOutline outer_arcs = {NULL, "A0 0 2.38 -37 37 A0 0 2.38 143 217", 0.28};

static const VfdOutline vol = {
    "M0 0 L0.52 0 L0.95 1.45 L1.38 0 L1.9 0 L1.2 2.1 L0.7 2.1 Z R5.8 1.6 0.5 0.5",
    "M2.97 0.2 C3.98 0.2 3.98 1.9 2.97 1.9 C1.96 1.9 1.96 0.2 2.97 0.2 Z"
    "M4.45 0 L4.45 1.88 L5.6 1.88",
    0.44,
};

static const VfdOutline dvd = {
    "M1.18 0 L1.5 0 L1.78 1.2 L2.06 0 L2.38 0 L1.94 1.7 L1.62 1.7 Z",
    "M0.15 0.15 L0.15 1.55 C1.25 1.65 1.25 0.05 0.15 0.15 Z"
    "M2.68 0.15 L2.68 1.55 C3.78 1.65 3.78 0.05 2.68 0.15 Z",
    0.3,
};

static const VfdOutline vcd = {
    "M0 0 L0.32 0 L0.6 1.2 L0.88 0 L1.2 0 L0.76 1.7 L0.44 1.7 Z",
    "M2.25 0.25 C1.15 -0.25 1.15 1.95 2.25 1.45 M2.63 0.15 L2.63 1.55 C3.73 1.65 3.73 0.05 2.63 0.15 Z",
    0.3,
};

static const VfdOutline cd = {
    NULL,
    "M1 0.25 C-0.1 -0.25 -0.1 1.95 1 1.45 M1.38 0.15 L1.38 1.55 C2.48 1.65 2.48 0.05 1.38 0.15 Z",
    0.3,
};

static const VfdOutline globe = {
    NULL,
    "A0 0 1.54 0 360 M0 -1.54 C1 -0.8 1 0.8 0 1.54 M0 -1.54 C-1 -0.8 -1 0.8 0 1.54"
    "M-1.44 -0.52 L1.44 -0.52 M-1.44 0.52 L1.44 0.52",
    0.22,
};

/* A bar hangs from its top right corner; `top` and `bottom` are the lengths of those edges. */
#define BAR(number, right, y, top, bottom)                                                         \
    {                                                                                              \
        "volume-" #number, N_("Volume bar"),                                                       \
            &(const VfdOutline){"M0 0 L0 0.5 L-" #bottom " 0.5 L-" #top " 0 Z"}, right, y,         \
            VFD_SYMBOL_VOLUME                                                                      \
    }

const VfdSymbol vfd_mdm166aa_symbols[] = {
    {"play", N_("Play"), &play, 0, 0},
    {"pause", N_("Pause"), &pause_bars, 3.6, 0},
    {"record", N_("Record"), &record, 0, 5.08, VFD_SYMBOL_PLAIN, VFD_PHOSPHOR_RED},
    {"mail", N_("Envelope"), &envelope, 0, 9.15, VFD_SYMBOL_PLAIN, VFD_PHOSPHOR_RED},
    {"at", N_("At sign"), &at_sign, 3.66, 11.5},
    {"mute", N_("Mute"), &mute, 82.47, 4.84, VFD_SYMBOL_PLAIN, VFD_PHOSPHOR_RED},
    {"antenna", N_("Antenna"), &antenna, 82.94, 8.2},
    {"signal-1", N_("Signal arc"), &inner_arcs, 82.94, 8.2, VFD_SYMBOL_SIGNAL},
    {"signal-2", N_("Signal arc"), &middle_arcs, 82.94, 8.2, VFD_SYMBOL_SIGNAL},
    {"signal-3", N_("Signal arc"), &outer_arcs, 82.94, 8.2, VFD_SYMBOL_SIGNAL},
    {"vol", N_("Volume caption"), &vol, 80.45, 11.38},
    BAR(1, 88.6, 13, 1.37, 1.35),
    BAR(2, 88.6, 12, 1.44, 1.4),
    BAR(3, 88.6, 11, 1.55, 1.5),
    BAR(4, 88.6, 10, 1.77, 1.68),
    BAR(5, 88.6, 9, 2.0, 1.9),
    BAR(6, 88.6, 8, 2.3, 2.15),
    BAR(7, 88.6, 7, 2.67, 2.49),
    BAR(8, 88.6, 6, 3.07, 2.87),
    BAR(9, 88.6, 5, 3.57, 3.33),
    BAR(10, 88.6, 4, 4.14, 3.84),
    BAR(11, 88.6, 3, 4.74, 4.44),
    BAR(12, 88.6, 2, 5.49, 5.14),
    BAR(13, 88.6, 1, 6.33, 5.91),
    BAR(14, 88.6, 0, 7.21, 6.79),
};

/* We have no drawing of this glass: the places follow the MDM166AA's. */
const VfdSymbol vfd_mdm140aa_symbols[] = {
    {"dvd", N_("DVD"), &dvd, 0, 0},
    {"vcd", N_("Video CD"), &vcd, 4.15, 0},
    {"cd", N_("CD"), &cd, 8.3, 0},
    {"play", N_("Play"), &play, 3, 4.9},
    {"rewind", N_("Rewind"), &rewind_arrows, -0.1, 4.9},
    {"pause", N_("Pause"), &pause_bars, 5.4, 4.9},
    {"forward", N_("Forward"), &forward_arrows, 8.7, 4.9},
    {"mute", N_("Mute"), &mute, 96.75, 4.7},
    {"record", N_("Record"), &record, 0, 11.38},
    {"internet", N_("Internet"), &globe, 97.6, 8.8},
    {"vol", N_("Volume caption"), &vol, 94.85, 11.38},
    BAR(1, 103, 13, 1.37, 1.35),
    BAR(2, 103, 11.82, 1.46, 1.42),
    BAR(3, 103, 10.64, 1.63, 1.55),
    BAR(4, 103, 9.45, 1.9, 1.78),
    BAR(5, 103, 8.27, 2.22, 2.08),
    BAR(6, 103, 7.09, 2.64, 2.46),
    BAR(7, 103, 5.91, 3.11, 2.91),
    BAR(8, 103, 4.73, 3.72, 3.46),
    BAR(9, 103, 3.55, 4.41, 4.11),
    BAR(10, 103, 2.36, 5.22, 4.88),
    BAR(11, 103, 1.18, 6.18, 5.77),
    BAR(12, 103, 0, 7.21, 6.79),
};
