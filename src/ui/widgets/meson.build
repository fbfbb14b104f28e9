# Widgets and helpers that both pages of the window use.
uses = ['base', 'device', 'raster', 'fields', 'diagnostics', 'layout', 'glass']
libraries = [adwaita]
if adwaita[0].get_variable('targets').contains('x11')
  libraries += dependency('x11')
endif
sources = files(
  'accessibility.c',
  'card-stack.c',
  'closed-popovers.c',
  'dialogs.c',
  'dots.c',
  'duration-spin.c',
  'fallback-chooser.c',
  'file-chooser.c',
  'glass-view-input.c',
  'glass-view.c',
  'lost-focus.c',
  'modifier.c',
  'popover-anchors.c',
  'tiles.c',
  'toasts.c',
  'widgets.c',
)
