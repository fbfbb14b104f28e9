# Test patterns, the guided check, the traffic log and recordings.
uses = ['base', 'display', 'transport', 'device', 'raster']
libraries = []
sources = files(
  'bug-report.c',
  'check.c',
  'dropout.c',
  'fault-map.c',
  'pattern-cells.c',
  'pattern.c',
  'recorder.c',
  'recording.c',
  'speed-test.c',
  'stepper.c',
  'traffic.c',
)
