# Fonts of every kind, and typesetting.
uses = ['base', 'raster', 'layout']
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
  'font.c',
  'freetype.c',
  'icons.c',
  'psf.c',
  'system-font.c',
  'typeset.c',
)
