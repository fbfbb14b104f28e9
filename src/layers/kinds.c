#include "layers/kind.h"

extern const VfdLayerKind vfd_drawing_kind, vfd_text_kind, vfd_picture_kind, vfd_bar_kind,
    vfd_graph_kind, vfd_spectrum_kind;

const VfdLayerKind *const vfd_layer_kinds[] = {
    &vfd_drawing_kind,  &vfd_text_kind, &vfd_picture_kind, &vfd_bar_kind, &vfd_graph_kind,
    &vfd_spectrum_kind, NULL,
};
