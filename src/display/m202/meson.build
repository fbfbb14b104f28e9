# The protocol of the M202MD20CY.
sources += files(
  'm202-decode.c',
  'm202-explain.c',
  'm202-plan.c',
  'm202.c',
)
