# Models, frames and the state of a module, with a folder for each protocol.
uses = ['base']
libraries = []
sources = files(
  'cell.c',
  'display-state.c',
  'explain.c',
  'frame.c',
  'hex.c',
  'model.c',
  'report.c',
  'wiring.c',
)
subdir('m202')
subdir('mdm')
subdir('us16')
