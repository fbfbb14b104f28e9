# Keeping a layout on a module as time passes.
uses = ['base', 'device', 'compose', 'sources', 'lcdproc']
libraries = []
sources = files(
  'player.c',
)
