# The picture of a lit module.
uses = ['display', 'raster', 'compose']
libraries = []
sources = files(
  'glass.c',
  'glow.c',
  'outline.c',
  'segments.c',
)
