# Widgets and helpers that both pages of the window use.
uses = ['base', 'display', 'device', 'layout', 'compose', 'glass']
libraries = [adwaita]
sources = files(
  'accessibility.c',
  'card-stack.c',
  'closed-popovers.c',
  'dialogs.c',
  'dots.c',
  'glass-view-input.c',
  'glass-view.c',
  'modifier.c',
  'tiles.c',
  'widgets.c',
)
