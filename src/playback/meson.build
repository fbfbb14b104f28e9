# Keeping a layout on a module as time passes.
uses = ['base', 'display', 'device', 'layout', 'compose', 'sources']
libraries = []
sources = files(
  'player.c',
)
