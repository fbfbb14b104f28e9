/* The digits of the module's own clock, as the datasheet charts them. */

#include "display/mdm/mdm.h"

enum {
    COLON = 10,
    GLYPH_COUNT = 11
};

typedef struct {
    int cell_width;
    int row_count;
    const char *const *rows; /* each crosses all the glyphs */
} ClockFont;

static const char *const small_rows[] = {
    ".###.   ..#..   .###.   #####   ...#.   #####   ..##.   #####   .###.   .###.   .....   ",
    "#...#   .##..   #...#   ...#.   ..##.   #....   .#...   ....#   #...#   #...#   ..#..   ",
    "#..##   ..#..   ....#   ..#..   .#.#.   ####.   #....   ....#   #...#   #...#   ..#..   ",
    "#.#.#   ..#..   ...#.   ...#.   #..#.   ....#   ####.   ...#.   .###.   .####   .....   ",
    "##..#   ..#..   ..#..   ....#   #####   ....#   #...#   ..#..   #...#   ....#   ..#..   ",
    "#...#   ..#..   .#...   #...#   ...#.   #...#   #...#   ..#..   #...#   ...#.   ..#..   ",
    ".###.   .###.   #####   .###.   ...#.   .###.   .###.   ..#..   .###.   .##..   .....   ",
};

static const char *const big_rows[] = {
    "..###.. ....##. ####### ####### ##...## ####### ####### ####### ####### ####### ....... ",
    ".#####. ...###. ####### ####### ##...## ####### ####### ####### ####### ####### ....... ",
    "###.### ..####. .....## .....## ##...## ##..... ##..... .....## ##...## ##...## ....... ",
    "##...## .#####. .....## .....## ##...## ##..... ##..... .....## ##...## ##...## ....... ",
    "##...## ###.##. .....## .....## ##...## ##..... ##..... .....## ##...## ##...## ...##.. ",
    "##...## ##..##. .....## .....## ##...## ##..... ##..... ....### ##...## ##...## ...##.. ",
    "##...## ....##. ####### .###### ##...## ####### ####### ...###. ####### ####### ....... ",
    "##...## ....##. ####### .###### ####### ####### ####### ...##.. ####### ####### ....... ",
    "##...## ....##. ##..... .....## ####### .....## ##...## ...##.. ##...## .....## ....... ",
    "##...## ....##. ##..... .....## .....## .....## ##...## ...##.. ##...## .....## ...##.. ",
    "##...## ....##. ##..... .....## .....## .....## ##...## ...##.. ##...## .....## ...##.. ",
    "##...## ....##. ##..... .....## .....## .....## ##...## ...##.. ##...## .....## ....... ",
    "###.### ....##. ##..... .....## .....## .....## ##...## ...##.. ##...## .....## ....... ",
    ".#####. ....##. ####### ####### .....## ####### ####### ...##.. ####### .....## ....... ",
    "..###.. ....##. ####### ####### .....## ####### ####### ...##.. ####### .....## ....... ",
};

static const ClockFont small_font = {6, G_N_ELEMENTS(small_rows), small_rows};
static const ClockFont big_font = {8, G_N_ELEMENTS(big_rows), big_rows};

static void draw_glyph(VfdFrame *frame, const ClockFont *font, int glyph, int left)
{
    const int stride = (int)strlen(font->rows[0]) / GLYPH_COUNT;
    for (int y = 0; y < font->row_count; y++) {
        for (int x = 0; x < font->cell_width; x++)
            vfd_frame_set_dot(frame, left + x, y, font->rows[y][glyph * stride + x] == '#');
    }
}

void vfd_mdm_draw_clock(VfdFrame *frame, int minute_of_day)
{
    const ClockFont *font = frame->clock.size == VFD_CLOCK_BIG ? &big_font : &small_font;
    const int minute = minute_of_day % 60;
    int hour = minute_of_day / 60;
    if (frame->clock.twelve_hours)
        hour = (hour + 11) % 12 + 1;

    const int glyphs[] = {hour / 10, hour % 10, COLON, minute / 10, minute % 10};
    const int count = G_N_ELEMENTS(glyphs);
    const int left = (frame->model->width - count * font->cell_width) / 2;
    for (int i = 0; i < count; i++)
        draw_glyph(frame, font, glyphs[i], left + i * font->cell_width);
}
