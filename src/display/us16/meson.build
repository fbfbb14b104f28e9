# The protocol of the US16MY02AA.
sources += files(
  'us16.c',
)
