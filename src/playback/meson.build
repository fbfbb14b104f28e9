# The player, which keeps a module up to date as time passes.
uses = ['base', 'device', 'layers', 'layout', 'compose', 'sources']
libraries = []
sources = files(
  'player.c',
  'provider.c',
)
