# The main window.
uses = ['base', 'transport', 'diagnostics', 'layout', 'formats', 'edit', 'lcdproc', 'control', 'service', 'ui/widgets', 'ui/design', 'ui/device']
libraries = []
sources = files(
  'keep-button.c',
  'notice-area.c',
  'saving.c',
  'shortcuts-window.c',
  'shortcuts.c',
  'window-about.c',
  'window-clipboard.c',
  'window-files.c',
  'window-pages.c',
  'window-pictures.c',
  'window-settings.c',
  'window.c',
)
