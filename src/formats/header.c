#include "formats/header.h"

#include "base/binary.h"

#define GDK_PIXBUF_PACKAGE "libgdk-pixbuf-2.0-0"

enum {
    SEARCH_LIMIT = 64 * 1024 /* bytes, for what has no fixed place */
};

typedef void (*ReadFunc)(GBytes *bytes, VfdPictureHeader *header);

static void set_size(VfdPictureHeader *header, guint64 width, guint64 height)
{
    if ((double)width * (double)height > (double)header->width * (double)header->height) {
        header->width = (gint64)MIN(width, G_MAXUINT32);
        header->height = (gint64)MIN(height, G_MAXUINT32);
    }
}

static void read_png(GBytes *bytes, VfdPictureHeader *header)
{
    set_size(header, vfd_bytes_get_be(bytes, 16, 4), vfd_bytes_get_be(bytes, 20, 4));
    for (guint64 at = 8; at < g_bytes_get_size(bytes) && !vfd_bytes_match(bytes, at + 4, "IDAT");
         at += 12 + vfd_bytes_get_be(bytes, at, 4))
        header->is_animated |=
            vfd_bytes_match(bytes, at + 4, "acTL") && vfd_bytes_get_be(bytes, at + 8, 4) > 1;
}

/* The size is in the first start-of-frame segment. Decoders skip whatever is not a marker. */
static void read_jpeg(GBytes *bytes, VfdPictureHeader *header)
{
    for (guint64 at = 2; at < g_bytes_get_size(bytes);) {
        const guint64 marker = vfd_bytes_get_be(bytes, at, 2);
        if (marker >= 0xFFC0 && marker <= 0xFFCF && marker != 0xFFC4 && marker != 0xFFC8 &&
            marker != 0xFFCC) {
            set_size(header, vfd_bytes_get_be(bytes, at + 7, 2),
                     vfd_bytes_get_be(bytes, at + 5, 2));
            return;
        }
        const gboolean has_length =
            marker >= 0xFFC0 && marker != 0xFFFF && (marker < 0xFFD0 || marker > 0xFFD9);
        at += has_length ? 2 + vfd_bytes_get_be(bytes, at + 2, 2) : 1;
    }
}

static void read_gif(GBytes *bytes, VfdPictureHeader *header)
{
    set_size(header, vfd_bytes_get_le(bytes, 6, 2), vfd_bytes_get_le(bytes, 8, 2));
}

static void read_bmp(GBytes *bytes, VfdPictureHeader *header)
{
    if (vfd_bytes_get_le(bytes, 14, 4) == 12)
        set_size(header, vfd_bytes_get_le(bytes, 18, 2), vfd_bytes_get_le(bytes, 20, 2));
    else /* a negative height means that the rows run from the top */
        set_size(header, vfd_bytes_get_le(bytes, 18, 4),
                 ABS((gint64)(gint32)vfd_bytes_get_le(bytes, 22, 4)));
}

static void read_webp(GBytes *bytes, VfdPictureHeader *header)
{
    if (vfd_bytes_match(bytes, 12, "VP8X")) {
        set_size(header, vfd_bytes_get_le(bytes, 24, 3) + 1, vfd_bytes_get_le(bytes, 27, 3) + 1);
        header->is_animated = (vfd_bytes_get_le(bytes, 20, 1) & 0x02) != 0;
    } else if (vfd_bytes_match(bytes, 12, "VP8L")) {
        const guint64 bits = vfd_bytes_get_le(bytes, 21, 4);
        set_size(header, (bits & 0x3FFF) + 1, (bits >> 14 & 0x3FFF) + 1);
    } else {
        set_size(header, vfd_bytes_get_le(bytes, 26, 2) & 0x3FFF,
                 vfd_bytes_get_le(bytes, 28, 2) & 0x3FFF);
    }
}

static void read_tiff(GBytes *bytes, VfdPictureHeader *header)
{
    enum {
        WIDTH_TAG = 256,
        HEIGHT_TAG = 257,
        SHORT_TYPE = 3,
        ENTRY_SIZE = 12
    };
    guint64 (*const get)(GBytes *, guint64, int) =
        vfd_bytes_match(bytes, 0, "II") ? vfd_bytes_get_le : vfd_bytes_get_be;
    const guint64 directory = get(bytes, 4, 4);
    guint64 size[2] = {0};
    for (guint64 i = 0; i < get(bytes, directory, 2); i++) {
        const guint64 entry = directory + 2 + i * ENTRY_SIZE;
        const guint64 tag = get(bytes, entry, 2);
        if (tag == WIDTH_TAG || tag == HEIGHT_TAG)
            size[tag - WIDTH_TAG] =
                get(bytes, entry + 8, get(bytes, entry + 2, 2) == SHORT_TYPE ? 2 : 4);
    }
    set_size(header, size[0], size[1]);
}

static void read_qoi(GBytes *bytes, VfdPictureHeader *header)
{
    set_size(header, vfd_bytes_get_be(bytes, 4, 4), vfd_bytes_get_be(bytes, 8, 4));
}

/* Each image in an AVIF or HEIF file has an "ispe" box, and the largest is the picture's. */
static void read_heif(GBytes *bytes, VfdPictureHeader *header)
{
    header->is_animated = vfd_bytes_match(bytes, 8, "avis");
    for (guint64 at = 4; at < MIN(g_bytes_get_size(bytes), SEARCH_LIMIT); at++) {
        if (vfd_bytes_match(bytes, at, "ispe") && vfd_bytes_get_be(bytes, at - 4, 4) == 20)
            set_size(header, vfd_bytes_get_be(bytes, at + 8, 4),
                     vfd_bytes_get_be(bytes, at + 12, 4));
    }
}

static char *copy_start(GBytes *bytes)
{
    const char *data = g_bytes_get_data(bytes, NULL);
    return g_strndup(data != NULL ? data : "", MIN(g_bytes_get_size(bytes), SEARCH_LIMIT));
}

static void read_pnm(GBytes *bytes, VfdPictureHeader *header)
{
    g_autofree char *start = copy_start(bytes);
    guint64 size[2] = {0};
    char *at = start + strlen("P6");
    for (int i = 0; i < 2; i++) {
        while (*(at += strspn(at, " \t\r\n")) == '#')
            at += strcspn(at, "\r\n");
        size[i] = g_ascii_strtoull(at, &at, 10);
    }
    set_size(header, size[0], size[1]);
    header->is_text = start[1] == '2' || start[1] == '3';
}

VfdPictureHeader vfd_picture_read_header(GBytes *bytes)
{
    static const struct {
        int offset;
        const char *magic, *format, *package;
        ReadFunc read;
    } formats[] = {
        {0, "\x89PNG", "PNG", GDK_PIXBUF_PACKAGE, read_png},
        {0, "\xFF\xD8\xFF", "JPEG", GDK_PIXBUF_PACKAGE, read_jpeg},
        {0, "GIF8", "GIF", GDK_PIXBUF_PACKAGE, read_gif},
        {0, "BM", "BMP", GDK_PIXBUF_PACKAGE, read_bmp},
        {0, "II*", "TIFF", GDK_PIXBUF_PACKAGE, read_tiff},
        {0, "MM", "TIFF", GDK_PIXBUF_PACKAGE, read_tiff},
        {0, "P2", "PGM", GDK_PIXBUF_PACKAGE, read_pnm},
        {0, "P3", "PPM", GDK_PIXBUF_PACKAGE, read_pnm},
        {0, "P5", "PGM", GDK_PIXBUF_PACKAGE, read_pnm},
        {0, "P6", "PPM", GDK_PIXBUF_PACKAGE, read_pnm},
        {8, "WEBP", "WebP", "webp-pixbuf-loader", read_webp},
        {4, "ftypavi", "AVIF", "libavif-gdk-pixbuf", read_heif},
        {4, "ftyphei", "HEIF", "heif-gdk-pixbuf", read_heif},
        {4, "ftypmif1", "HEIF", "heif-gdk-pixbuf", read_heif},
        {0, "\xFF\x0A", "JPEG XL", "libjxl-gdk-pixbuf"},
        {4, "JXL ", "JPEG XL", "libjxl-gdk-pixbuf"},
        {0, "qoif", "QOI", "glycin-loaders", read_qoi},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++) {
        if (!vfd_bytes_match(bytes, formats[i].offset, formats[i].magic))
            continue;
        VfdPictureHeader header = {formats[i].format, formats[i].package};
        if (formats[i].read != NULL)
            formats[i].read(bytes, &header);
        return header;
    }
    g_autofree char *start = copy_start(bytes);
    return strstr(start, "<svg") != NULL
               ? (VfdPictureHeader){"SVG", "librsvg2-common", .is_text = TRUE}
               : (VfdPictureHeader){0};
}
