# Fields, their values and samples, and the templates and conditions that use them.
uses = ['base']
libraries = []
sources = files(
  'comparison.c',
  'condition-syntax.c',
  'condition-warnings.c',
  'condition.c',
  'date-time.c',
  'fields.c',
  'holds.c',
  'number.c',
  'quantity.c',
  'samples.c',
  'template.c',
  'unit.c',
  'values.c',
)
