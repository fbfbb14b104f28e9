/* What we parse of pictures ourselves: PBM, C arrays, and the headers of other formats. */

#include "formats/c-array.h"
#include "formats/header.h"
#include "formats/pbm.h"
#include "formats/repair.h"
#include "fuzz.h"

static VfdGrey *decode(GBytes *bytes, const char *text, GError **error)
{
    if (vfd_pbm_detect_raw(bytes))
        return vfd_pbm_decode_raw(bytes, error);
    if (vfd_pbm_detect_plain(text))
        return vfd_pbm_decode_plain(text, error);
    g_autofree char *warning = NULL;
    return vfd_c_array_detect(text) ? vfd_c_array_decode(text, FALSE, &warning, error)
                                    : vfd_grey_new(1, 1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autofree char *text = g_utf8_make_valid((const char *)data, (gssize)size);
    g_autoptr(GError) error = NULL;
    g_autofree VfdGrey *grey = decode(bytes, text, &error);
    g_assert_cmpint((grey == NULL), !=, (error == NULL));
    g_assert_true(error == NULL || g_utf8_validate(error->message, -1, NULL));
    g_assert_cmpint(vfd_picture_read_header(bytes).height, >=, 0);
    g_autoptr(GBytes) png = vfd_ico_extract_png(bytes);
    g_autoptr(GBytes) bmp = vfd_bmp_close_gap(bytes);
    g_assert_true(png == NULL || bmp == NULL);
    return 0;
}
