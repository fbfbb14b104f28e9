# Each folder is a static library and a log domain. Its own meson.build sets three variables:
# `uses`, the folders whose headers it may include; `libraries`, the outside libraries that it adds;
# and `sources`. A folder can only use those that come before it here.
core_folders = [
  'base',
  'display',
  'transport',
  'device',
  'raster',
  'fields',
  'json',
  'diagnostics',
  'font',
  'layers',
  'layout',
  'compose',
  'glass',
  'formats',
  'edit',
  'sources',
  'lcdproc',
  'playback',
  'control',
  'service',
]
ui_folders = ['ui/widgets', 'ui/design', 'ui/device', 'ui/window', 'ui']

source_root = include_directories('.')
check_includes = find_program('../build-aux/check-includes')
folders = {}
foreach folder : core_folders + ['cli'] + ui_folders
  subdir(folder)
  foreach used : uses
    libraries += folders[used]
  endforeach
  name = 'vfd-' + folder.replace('/', '-')
  archive = static_library(
    name,
    sources,
    c_args: '-DG_LOG_DOMAIN="@0@"'.format(name),
    include_directories: source_root,
    dependencies: libraries,
  )
  folders += {folder: declare_dependency(link_with: archive, include_directories: source_root, dependencies: libraries)}
  custom_target(
    output: name + '.checked',
    command: [check_includes, '@OUTPUT@', meson.current_source_dir(), folder, uses],
    depends: archive,
    build_by_default: true,
  )
endforeach
subdir('firmware')

core = [thread_checks]
foreach folder : core_folders
  core += folders[folder]
endforeach

# Linked whole, since nothing refers to these resources by name.
ui_files = static_library('vfd-ui-files', ui_resources, icon_resources, dependencies: gio)
ui = declare_dependency(link_whole: ui_files, dependencies: [folders['ui'], thread_checks])

vfdctl = executable('vfdctl', 'cli/main.c', exe_resources, dependencies: [folders['cli'], thread_checks], install: true)
vfd_panel = executable('vfd-panel', 'ui/main.c', exe_resources, dependencies: ui, win_subsystem: 'windows', install: true)
if for_windows
  executable('vfdctlw', 'cli/main.c', exe_resources, dependencies: folders['cli'], win_subsystem: 'windows', install: true)
endif
