# The document and the editing tools, without widgets.
uses = ['base', 'display', 'layout', 'font', 'compose']
libraries = []
sources = files(
  'document.c',
  'draft.c',
  'editor-arrange.c',
  'editor-clipboard.c',
  'editor-dragging.c',
  'editor-gestures.c',
  'editor-layer-settings.c',
  'editor-layers.c',
  'editor-lists.c',
  'editor-marquee.c',
  'editor-paint.c',
  'editor-playlist.c',
  'editor-screen.c',
  'editor-selection.c',
  'editor-transform.c',
  'editor.c',
  'examples.c',
  'layer-geometry.c',
  'layer-item.c',
  'placement.c',
  'screen-item.c',
  'snapping.c',
)
