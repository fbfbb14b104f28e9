# Errors, files, text, settings, time and logging.
uses = []
libraries = [gio, libintl, libm]
sources = files(
  'alarm.c',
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
  'settings.c',
  'signals.c',
  'text.c',
  'time-format.c',
)
