# The commands of vfdctl.
uses = ['base', 'display', 'transport', 'device', 'fields', 'json', 'diagnostics', 'font', 'layers', 'layout', 'compose', 'formats', 'sources', 'lcdproc', 'playback', 'control', 'service']
libraries = []
sources = files(
  'advice.c',
  'command-files.c',
  'command-keep.c',
  'command-list.c',
  'command-play.c',
  'command-set.c',
  'command-state.c',
  'command-status.c',
  'command-test.c',
  'command-text.c',
  'completion.c',
  'console-@0@.c'.format(system),
  'device-option.c',
  'escapes.c',
  'input.c',
  'lines.c',
  'options.c',
  'output.c',
  'session.c',
  'terminal.c',
)
