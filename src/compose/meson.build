# From a layout, a time and the values of fields to a frame.
uses = ['base', 'display', 'raster', 'fields', 'layout', 'font']
libraries = []
sources = files(
  'cells.c',
  'compose-context.c',
  'compose.c',
  'conditions.c',
  'gauge.c',
  'layout-warnings.c',
  'playlist.c',
  'sample-usage.c',
  'screen-protection.c',
  'scroll.c',
  'slips.c',
  'spectrum.c',
  'text-layer.c',
  'text-to-cells.c',
  'timeline.c',
  'warnings.c',
)
