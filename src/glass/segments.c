#include "glass/segments.h"

static const VfdOutline outlines[VFD_SEGMENTS] = {
    /* a: top */
    {"M 1.41 0.31 L 1.70 0.62 L 5.54 0.62 L 5.87 0.31 L 5.59 0.00 L 1.75 0.00 Z"},
    /* b: upper right */
    {"M 6.02 0.47 L 5.68 0.78 L 5.31 5.08 L 5.59 5.39 L 5.93 5.08 L 6.30 0.78 Z"},
    /* c: lower right */
    {"M 5.56 5.71 L 5.22 6.02 L 4.85 10.32 L 5.13 10.63 L 5.47 10.32 L 5.84 6.02 Z"},
    /* d: bottom */
    {"M 0.50 10.79 L 0.78 11.10 L 4.62 11.10 L 4.96 10.79 L 4.67 10.48 L 0.83 10.48 Z"},
    /* e: lower left */
    {"M 0.78 5.71 L 0.44 6.02 L 0.07 10.32 L 0.35 10.63 L 0.69 10.32 L 1.06 6.02 Z"},
    /* f: upper left */
    {"M 1.24 0.47 L 0.90 0.78 L 0.53 5.08 L 0.81 5.39 L 1.15 5.08 L 1.52 0.78 Z"},
    /* g: middle left */
    {"M 0.96 5.55 L 1.24 5.86 L 2.69 5.86 L 3.03 5.55 L 2.74 5.24 L 1.29 5.24 Z"},
    /* h: middle right */
    {"M 3.35 5.55 L 3.63 5.86 L 5.08 5.86 L 5.42 5.55 L 5.13 5.24 L 3.68 5.24 Z"},
    /* i: upper left diagonal */
    {"M 1.73 0.81 L 1.49 1.20 L 2.35 4.75 L 2.72 4.95 L 2.95 4.56 L 2.10 1.01 Z"},
    /* j: upper stem */
    {"M 3.60 0.77 L 3.27 1.08 L 2.92 5.08 L 3.20 5.39 L 3.54 5.08 L 3.89 1.08 Z"},
    /* k: upper right diagonal */
    {"M 5.47 0.81 L 5.07 1.01 L 3.59 4.56 L 3.75 4.95 L 4.16 4.75 L 5.64 1.20 Z"},
    /* l: lower left diagonal */
    {"M 0.90 10.29 L 1.30 10.09 L 2.78 6.54 L 2.62 6.15 L 2.21 6.35 L 0.73 9.90 Z"},
    /* m: lower stem */
    {"M 3.17 5.71 L 2.83 6.02 L 2.48 10.02 L 2.77 10.33 L 3.10 10.02 L 3.45 6.02 Z"},
    /* n: lower right diagonal */
    {"M 4.65 10.29 L 4.88 9.90 L 4.02 6.35 L 3.65 6.15 L 3.42 6.54 L 4.27 10.09 Z"},
    /* period */
    {"M 6.08 10.20 L 6.98 10.20 L 6.90 11.10 L 6.00 11.10 Z"},
    /* comma */
    {"M 6.18 11.35 L 6.88 11.35 L 5.86 12.70 L 5.56 12.70 Z"},
};

/* The segments of each character from the space to "_", as a Rockwell 10937 lights them. */
static const char *const alphabet[] = {
    "",         "adij",    "fj",       "bcdghjm", "acdfghjm", "acfghjklm", "acdegijn", "k",
    "kn",       "eil",     "ghijklmn", "ghjm",    "",         "gh",        "",         "kl",
    "abcdefkl", "jm",      "abdegh",   "abcdgh",  "bcfgh",    "acdfgh",    "acdefgh",  "abc",
    "abcdefgh", "abcdfgh", "ad",       "al",      "dkl",      "dgh",       "din",      "abhm",
    "abcdegm",  "abcefgh", "abcdhjm",  "adef",    "abcdjm",   "adefg",     "aefg",     "acdefh",
    "bcefgh",   "adjm",    "bcde",     "efgkn",   "def",      "bcefik",    "bcefin",   "abcdef",
    "abefgh",   "abcdefn", "abefghn",  "acdfgh",  "ajm",      "bcdef",     "efkl",     "bcefln",
    "ikln",     "ikm",     "adkl",     "adef",    "in",       "bc",        "ln",       "d"};

VfdSymbol vfd_segment_shape(int segment)
{
    return (VfdSymbol){.outline = &outlines[segment]};
}

guint16 vfd_cell_segments(VfdCell cell)
{
    /* A comma is the period with a tail. */
    guint16 segments = (cell.marks != 0 ? 0x2 : 0) | ((cell.marks & VFD_MARK_COMMA) != 0 ? 0x1 : 0);
    for (const char *at = cell.code >= ' ' && cell.code <= '_' ? alphabet[cell.code - ' '] : "";
         *at != '\0'; at++)
        segments |= 0x8000 >> (*at - 'a');
    return segments;
}
