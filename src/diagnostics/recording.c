#include "diagnostics/recording.h"

#include <glib/gi18n.h>

#include "base/encoding.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "display/hex.h"

#define MODEL_HEADER "# model:"
#define SERIAL_HEADER "# transport: serial"

enum {
    MAX_DELAY = 24 * 60 * 60 * 1000, /* milliseconds */
    REPORT_SIZE = 1 + VFD_REPORT_PAYLOAD,
};

gboolean vfd_recording_has_extension(const char *path)
{
    g_autofree char *extension = vfd_file_extension(path);
    return g_str_equal(extension, "hex");
}

static gboolean take_delay(char **line, gint64 *time, GError **error)
{
    if (**line != '+')
        return TRUE;
    const gsize length = strcspn(*line, " \t#");
    g_autofree char *word = g_strndup(*line, length);
    char *end = word;
    const double delay = g_ascii_isdigit(word[1]) ? g_ascii_strtod(word + 1, &end) : -1;
    if (delay < 0 || delay > MAX_DELAY || *end != '\0') {
        g_autofree char *shown = vfd_excerpt(word);
        return vfd_fail(error, VFD_ERROR_INVALID_FILE,
                        _("“%s” is not a delay of 0 to %d milliseconds"), shown, MAX_DELAY);
    }
    *time += (gint64)(delay * G_TIME_SPAN_MILLISECOND);
    *line += length;
    return TRUE;
}

static gboolean to_report(const GByteArray *bytes, VfdReport *report, GError **error)
{
    /* Traces of hid_write() begin with the report ID. */
    const gboolean has_id = bytes->len > 1 && bytes->data[0] == 0;
    const guint8 *data = bytes->data + has_id;
    const int size = (int)bytes->len - has_id;
    if (size > REPORT_SIZE)
        return vfd_fail(error, VFD_ERROR_INVALID_FILE, _("a report has at most %d bytes, not %d"),
                        REPORT_SIZE, size);
    if (data[0] >= size)
        return vfd_fail(error, VFD_ERROR_INVALID_FILE,
                        _("the length byte says %d, but the line has %d after it"), data[0],
                        size - 1);
    report->length = data[0];
    memcpy(report->bytes, data + 1, report->length);
    return TRUE;
}

static void append_stream(VfdRecording *self, const GByteArray *bytes, gint64 time)
{
    for (guint done = 0; done < bytes->len; done += VFD_REPORT_PAYLOAD) {
        VfdRecordedReport recorded = {time, {MIN(bytes->len - done, VFD_REPORT_PAYLOAD)}};
        memcpy(recorded.report.bytes, bytes->data + done, recorded.report.length);
        g_array_append_val(self->lines, recorded);
    }
}

static gboolean read_line(VfdRecording *self, char *line, gint64 *time, GError **error)
{
    g_strstrip(line);
    if (g_str_has_prefix(line, MODEL_HEADER) && self->model == NULL)
        self->model = vfd_model_find(g_strchug(line + strlen(MODEL_HEADER)));
    if (g_str_equal(line, SERIAL_HEADER) || (self->model != NULL && !self->model->speaks_hid))
        self->framing = VFD_FRAMING_SERIAL;
    if (*line == '#' || *line == '\0')
        return TRUE;
    if (!take_delay(&line, time, error))
        return FALSE;

    g_autoptr(GByteArray) bytes = vfd_hex_parse(line, error);
    if (bytes != NULL && self->framing == VFD_FRAMING_SERIAL) {
        append_stream(self, bytes, *time);
        return TRUE;
    }
    VfdRecordedReport recorded = {*time};
    if (bytes == NULL || (bytes->len > 0 && !to_report(bytes, &recorded.report, error)))
        return FALSE;
    if (recorded.report.length > 0)
        g_array_append_val(self->lines, recorded);
    return TRUE;
}

static VfdRecording *parse_as(GBytes *bytes, VfdFraming framing, GError **error)
{
    g_autofree char *text = vfd_text_decode_loosely(bytes, error);
    if (text == NULL)
        return NULL;
    g_autoptr(VfdRecording) self = g_new0(VfdRecording, 1);
    self->framing = framing;
    self->lines = g_array_new(FALSE, FALSE, sizeof(VfdRecordedReport));
    gint64 time = 0;
    char *rest = text;
    char *line = NULL;
    for (int number = 1; (line = vfd_text_next_line(&rest)) != NULL; number++) {
        if (!read_line(self, line, &time, error)) {
            g_prefix_error(error, _("line %d: "), number);
            return NULL;
        }
    }
    if (self->lines->len == 0) {
        vfd_fail(error, VFD_ERROR_INVALID_FILE, _("the recording holds no report"));
        return NULL;
    }
    return g_steal_pointer(&self);
}

/* A model with both transports is tried as HID first, since a serial stream is all but sure to
 * fail as reports. */
VfdRecording *vfd_recording_parse(GBytes *bytes, const VfdModel *assumed, GError **error)
{
    if (assumed == NULL || assumed->baud == 0)
        return parse_as(bytes, VFD_FRAMING_HID, error);
    VfdRecording *self = parse_as(bytes, VFD_FRAMING_HID, NULL);
    if (self != NULL && (self->model != NULL || assumed->speaks_hid))
        return self;
    g_clear_pointer(&self, vfd_recording_free);
    return parse_as(bytes, VFD_FRAMING_SERIAL, error);
}

VfdRecording *vfd_recording_load(const char *path, const VfdModel *assumed, GError **error)
{
    g_autoptr(GBytes) bytes = vfd_file_read(path, VFD_RECORDING_MAX_MEGABYTES, error);
    VfdRecording *self = bytes != NULL ? vfd_recording_parse(bytes, assumed, error) : NULL;
    if (self == NULL)
        vfd_fail_in_file(error, path);
    return self;
}

void vfd_recording_free(VfdRecording *self)
{
    g_array_unref(self->lines);
    g_free(self);
}

gboolean vfd_recording_check_model(const VfdRecording *self, const VfdModel *model, GError **error)
{
    return self->model == NULL || self->model == model ||
           vfd_fail(error, VFD_ERROR_FAILED,
                    _("this was recorded on the %s, but the model in use is the %s"),
                    self->model->name, model->name);
}

int vfd_recording_length(const VfdRecording *self)
{
    return (int)self->lines->len;
}

const VfdRecordedReport *vfd_recording_line(const VfdRecording *self, int index)
{
    g_assert(index >= 0 && index < vfd_recording_length(self));
    return &g_array_index(self->lines, VfdRecordedReport, index);
}

VfdDisplayState vfd_recording_replay(const VfdRecording *self, const VfdModel *model, int count,
                                     VfdInstant now)
{
    VfdDisplayState state = vfd_display_state_new(model);
    for (int i = 0; i < count; i++) {
        const VfdRecordedReport *line = vfd_recording_line(self, i);
        const gint64 ago = vfd_recording_line(self, count - 1)->time - line->time;
        vfd_display_state_decode(&state, &line->report,
                                 (VfdInstant){now.monotonic - ago, now.local - ago});
    }
    return state;
}

void vfd_recording_append_header(GString *text, const VfdModel *model, VfdFraming framing)
{
    g_string_append_printf(text, MODEL_HEADER " %s\n", model->id);
    if (framing == VFD_FRAMING_SERIAL)
        g_string_append(text, SERIAL_HEADER "\n");
}

void vfd_recording_append_line(GString *text, const VfdReport *report, VfdFraming framing,
                               gint64 previous_time, gint64 time, const char *comment)
{
    /* Rounded before subtracting, so that the roundings do not add up. */
    const gint64 delay = time / G_TIME_SPAN_MILLISECOND - previous_time / G_TIME_SPAN_MILLISECOND;
    if (delay > 0)
        g_string_append_printf(text, "+%d ", (int)MIN(delay, MAX_DELAY));
    g_autofree char *hex = vfd_report_to_hex(report, framing);
    g_string_append(text, hex);
    if (comment != NULL)
        g_string_append_printf(text, "  # %s", comment);
    g_string_append_c(text, '\n');
}
