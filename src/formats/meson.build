# Reading and writing pictures.
uses = ['base', 'display', 'raster', 'layers', 'layout', 'compose', 'glass']
libraries = [gdk_pixbuf, giflib]
sources = files(
  'animation.c',
  'c-array.c',
  'export.c',
  'gif-read.c',
  'gif-write.c',
  'header.c',
  'luminance.c',
  'pbm.c',
  'picture.c',
  'pixbuf.c',
  'ram.c',
  'repair.c',
)
