# Fields, their values and samples, and the templates and conditions that use them.
uses = ['base']
libraries = []
sources = files(
  'condition.c',
  'fields.c',
  'samples.c',
  'template.c',
  'values.c',
)
