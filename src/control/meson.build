# Letting several programs use one module: the control socket, lending, messages and sleep.
uses = ['base', 'display', 'transport', 'device', 'layout', 'compose', 'sources', 'lcdproc', 'playback']
libraries = [data_files]
sources = files(
  'borrower.c',
  'control.c',
  'lcdproc-status.c',
  'overlay.c',
  'peer-watch.c',
  'peers.c',
  'protocol.c',
  'server.c',
  'sockets.c',
)
sources += files(for_linux ? 'sleep-logind.c' : 'sleep-none.c')
