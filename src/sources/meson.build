# Where the values of fields come from.
uses = ['base', 'display', 'layout', 'compose']
libraries = []
sources = files(
  'machine.c',
  'music.c',
  'script-values.c',
  'sources.c',
  'track.c',
)
