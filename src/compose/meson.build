# From a layout, a time and the values of fields to a frame.
uses = ['base', 'display', 'fields', 'font', 'layers', 'layout']
libraries = []
sources = files(
  'cells.c',
  'compose.c',
  'conditions.c',
  'layout-warnings.c',
  'playlist.c',
  'sample-usage.c',
  'screen-protection.c',
  'slips.c',
  'timeline.c',
)
