# The commands of vfdctl.
uses = ['base', 'display', 'transport', 'device', 'diagnostics', 'layout', 'font', 'compose', 'formats', 'sources', 'playback']
libraries = []
sources = files(
  'advice.c',
  'command-files.c',
  'command-list.c',
  'command-play.c',
  'command-set.c',
  'command-state.c',
  'command-test.c',
  'command-text.c',
  'completion.c',
  'escapes.c',
  'input.c',
  'lines.c',
  'options.c',
  'output.c',
  'session.c',
  'terminal.c',
)
