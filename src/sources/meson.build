# Where the values of fields come from.
uses = ['base', 'display', 'layout', 'compose']
libraries = []
sources = files(
  'feed.c',
  'machine.c',
  'music.c',
  'sources.c',
  'track.c',
)
