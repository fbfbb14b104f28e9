data_resources = gnome.compile_resources('vfd-data', 'data.gresource.xml', c_name: 'vfd_data')
