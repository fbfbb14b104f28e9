# One-bit and grey pictures, and the shapes and turns that apply to them.
uses = ['base']
libraries = []
sources = files(
  'bitmap.c',
  'grey.c',
  'shapes.c',
  'transform.c',
)
