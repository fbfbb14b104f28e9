# What runs in the background: the long-running player, Keep on Display, and starting at login.
uses = ['base', 'transport', 'device', 'font', 'layout', 'compose', 'lcdproc', 'playback', 'control']
libraries = []
sources = files(
  'keeping.c',
  'kept.c',
  'lcdproc.c',
  'service.c',
)

if for_windows
  sources += files('autostart-windows.c')
elif host_machine.system() == 'darwin'
  sources += files('autostart-macos.c', 'autostart-unix.c')
else
  sources += files('autostart-freedesktop.c', 'autostart-unix.c')
endif
