# Fonts of every kind, and typesetting.
uses = ['base', 'display', 'raster', 'fields']
libraries = [data_files, freetype, fribidi, harfbuzz, pangocairo]
sources = files(
  'accents.c',
  'bdf-write.c',
  'bdf.c',
  'built-in.c',
  'charset.c',
  'cjk.c',
  'font-copy.c',
  'font-file.c',
  'font-name.c',
  'font.c',
  'freetype.c',
  'icons.c',
  'layout-font.c',
  'psf.c',
  'styled-text.c',
  'system-font.c',
  'text-to-cells.c',
  'typeset.c',
)
