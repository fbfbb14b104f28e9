# Screens, layers, fields and the file format.
uses = ['base', 'raster', 'json', 'font', 'layers']
libraries = []
sources = files(
  'field-usage.c',
  'font-paths.c',
  'font-read.c',
  'layout-read.c',
  'layout-write.c',
  'layout.c',
  'shared-layers.c',
)
