# The Design page.
uses = ['base', 'display', 'layout', 'font', 'compose', 'glass', 'formats', 'edit', 'sources', 'playback', 'ui/widgets']
libraries = []
sources = files(
  'bindings-popover.c',
  'canvas-input.c',
  'canvas.c',
  'design-actions.c',
  'design-page.c',
  'example-gallery.c',
  'field-chooser.c',
  'font-chooser.c',
  'gauge-panel.c',
  'glyph-board.c',
  'import-dialog.c',
  'layer-list.c',
  'layer-panel.c',
  'module-card.c',
  'protection-popover.c',
  'screen-bar.c',
  'screen-strip.c',
  'scroll-popover.c',
  'symbol-board.c',
  'text-panel.c',
)
