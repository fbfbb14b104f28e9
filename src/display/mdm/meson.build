# The protocol of the MDM166AA and the MDM140AA.
sources += files(
  'mdm-clock.c',
  'mdm-decode.c',
  'mdm-explain.c',
  'mdm-plan.c',
  'mdm-symbols.c',
  'mdm.c',
)
