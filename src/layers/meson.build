# The layer, and a file for each of its kinds.
uses = ['base', 'display', 'raster', 'fields', 'json', 'font']
libraries = []
sources = files(
  'animation.c',
  'bar.c',
  'cell-block.c',
  'compose-context.c',
  'condition-file.c',
  'drawing.c',
  'gauge.c',
  'geometry.c',
  'graph.c',
  'kind.c',
  'kinds.c',
  'layer-file.c',
  'layer.c',
  'picture.c',
  'render.c',
  'scroll.c',
  'setting.c',
  'spectrum.c',
  'stored-dots.c',
  'text-draw.c',
  'text-fit.c',
  'text.c',
  'warnings.c',
)
