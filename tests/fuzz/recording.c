#include "diagnostics/recording.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdRecording) recording = vfd_recording_parse(bytes, NULL, &error);
    g_assert_true(recording != NULL ? error == NULL : g_utf8_validate(error->message, -1, NULL));
    if (recording == NULL)
        return 0;
    const int length = vfd_recording_length(recording);
    for (int i = 1; i < length; i++)
        g_assert_cmpint(vfd_recording_line(recording, i)->time, >=,
                        vfd_recording_line(recording, i - 1)->time);
    vfd_recording_replay(recording,
                         recording->model != NULL ? recording->model : vfd_model_default(), length,
                         (VfdInstant){0});
    return 0;
}
