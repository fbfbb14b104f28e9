# Screens, layers, fields and the file format.
uses = ['base', 'display', 'raster', 'fields', 'json']
libraries = []
sources = files(
  'field-usage.c',
  'font-name.c',
  'font-paths.c',
  'font-read.c',
  'layer-frames.c',
  'layer-read.c',
  'layer.c',
  'layout-font.c',
  'layout-read.c',
  'layout-write.c',
  'layout.c',
  'shared-layers.c',
)
