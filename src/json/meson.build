# Reading and writing JSON, with errors that give their place.
uses = ['base']
libraries = [jansson]
sources = files(
  'json-lenient.c',
  'json-parse.c',
  'json-read.c',
  'json-write.c',
)
