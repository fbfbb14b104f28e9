# Sharing a module between programs: the control socket, lending, messages and sleep.
uses = ['base', 'display', 'transport', 'device', 'layout', 'compose', 'sources', 'lcdproc']
libraries = [data_files]
sources = files(
  'borrower.c',
  'control.c',
  'kept.c',
  'lcdproc-status.c',
  'overlay.c',
  'peer-watch.c',
  'peers.c',
  'protocol.c',
  'server.c',
  'sockets.c',
)
sources += files(for_linux ? 'sleep-logind.c' : 'sleep-none.c')
