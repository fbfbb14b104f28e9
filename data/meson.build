data_resources = gnome.compile_resources('vfd-data', 'data.gresource.xml', c_name: 'vfd_data')

install_subdir('examples', install_dir: get_option('datadir') / meson.project_name())

if host_machine.system() == 'linux'
  configure_file(
    input: 'vfd-panel.service.in',
    output: 'vfd-panel.service',
    configuration: {'bindir': get_option('prefix') / get_option('bindir')},
    install_dir: 'lib/systemd/user',
  )
endif
