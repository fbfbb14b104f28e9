# The document and the editing tools, without widgets.
uses = ['base', 'display', 'layout', 'font', 'compose']
libraries = []
sources = files(
  'document.c',
  'draft.c',
  'editor-gestures.c',
  'editor-layers.c',
  'editor-lists.c',
  'editor-paint.c',
  'editor-playlist.c',
  'editor-screen.c',
  'editor-selection.c',
  'editor.c',
  'examples.c',
  'layer-item.c',
  'screen-item.c',
)
