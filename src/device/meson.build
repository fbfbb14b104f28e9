# The worker thread that keeps a module showing a frame, and the link to that thread.
uses = ['base', 'transport']
libraries = []
sources = files(
  'connector.c',
  'device-item.c',
  'link-status.c',
  'link.c',
  'preferences.c',
  'refresher.c',
  'worker.c',
)
