# Where the values of fields come from.
uses = ['base', 'fields', 'layers', 'layout']
libraries = []
sources = files(
  
  'machine.c',
  'music.c',
  'sources.c',
  
  'track.c',
)

if for_windows
  sources += files('readings-windows.c')
  libraries += cc.find_library('iphlpapi')
else
  sources += files('battery-linux.c', 'readings-linux.c', 'sysfs.c')
endif

if for_windows
  sources += files('sound-windows.c')
elif has_sound
  sources += files('analyser.c', 'monitor-stream.c', 'sound-pulse.c')
  libraries += [libpulse, kissfft]
else
  sources += files('sound-none.c')
endif
