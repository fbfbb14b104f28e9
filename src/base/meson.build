# Errors, files, text, settings, time and logging.
uses = []
libraries = [gio, libintl, libm]
sources = files(
  'binary.c',
  'encoding.c',
  'error.c',
  'file-watch.c',
  'files.c',
  'index-set.c',
  'instant.c',
  'language.c',
  'lock.c',
  'log.c',
  'properties.c',
  'regex.c',
  'settings.c',
  'signals-@0@.c'.format(system),
  'system-@0@.c'.format(system),
  'text.c',
  'time-format.c',
  'time-zone.c',
  'timer.c',
)

if for_windows
  zones = custom_target(output: 'zones.h', command: find_program('../../build-aux/windows/list-zones'), capture: true)
  sources += zones
  libraries += dependency('fontconfig', version: '>= 2.14')
endif
