# The main window.
uses = ['base', 'display', 'transport', 'device', 'diagnostics', 'layout', 'font', 'compose', 'formats', 'edit', 'sources', 'playback', 'ui/widgets', 'ui/design', 'ui/device']
libraries = []
sources = files(
  'window-actions.c',
  'window-drafts.c',
  'window-face.c',
  'window-files.c',
  'window-notices.c',
  'window-pages.c',
  'window-pictures.c',
  'window-playback.c',
  'window-settings.c',
  'window.c',
)
