# The application, and the resources of all its widgets.
uses = ['base', 'ui/widgets', 'ui/window']
libraries = []
sources = files(
  'application.c',
)

ui_resources = gnome.compile_resources('vfd-ui', 'ui.gresource.xml', c_name: 'vfd_ui')
