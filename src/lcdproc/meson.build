# A server for LCDproc's clients: its sockets, its commands, and the drawing of their screens.
uses = ['base', 'display', 'raster', 'font', 'layers', 'compose']
libraries = for_windows ? [cc.find_library('ws2_32')] : []
sources = files(
  'address.c',
  'client.c',
  'commands.c',
  'connection.c',
  'draw.c',
  'key-commands.c',
  'menu-commands.c',
  'menu.c',
  'motion.c',
  'painter.c',
  'schedule.c',
  'screen-commands.c',
  'screen.c',
  'server.c',
  'widget-commands.c',
  'words.c',
)
