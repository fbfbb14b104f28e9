# The picture of a lit module.
uses = ['base', 'display', 'layout', 'compose']
libraries = []
sources = files(
  'glass.c',
  'glow.c',
  'outline.c',
  'segments.c',
)
