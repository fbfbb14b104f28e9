# One-bit and grey pictures, and the shapes and turns that apply to them.
uses = ['base', 'display']
libraries = []
sources = files(
  'bitmap.c',
  'display-dots.c',
  'grey.c',
  'shapes.c',
  'transform.c',
)
