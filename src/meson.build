sources = include_directories('.')
core_libraries = [freetype, gdk_pixbuf, giflib, gio, hidapi, json_glib, libm, pangocairo]

core_library = static_library(
  'vfd-core',
  files(
    'base/error.c',
    'base/files.c',
    'base/settings.c',
    'base/words.c',
    'device/connection.c',
    'device/device.c',
    'device/driver.c',
    'device/hid.c',
    'device/link.c',
    'device/recorder.c',
    'device/target.c',
    'device/worker.c',
    'display/frame.c',
    'display/mdm-clock.c',
    'display/mdm-decode.c',
    'display/mdm-plan.c',
    'display/mdm-symbols.c',
    'display/mdm.c',
    'display/model.c',
    'display/module.c',
    'display/report.c',
    'edit/editor-gestures.c',
    'edit/editor-screen.c',
    'edit/editor.c',
    'formats/c-array.c',
    'formats/export.c',
    'formats/gif.c',
    'formats/grey.c',
    'formats/pbm.c',
    'formats/picture.c',
    'formats/pixbuf.c',
    'formats/ram.c',
    'layout/bitmap.c',
    'layout/drawing.c',
    'layout/history.c',
    'layout/json.c',
    'layout/layer.c',
    'layout/layout-read.c',
    'layout/layout-write.c',
    'layout/layout.c',
    'render/compose.c',
    'render/fit.c',
    'render/font-accents.c',
    'render/font-built-in.c',
    'render/font-file.c',
    'render/font-system.c',
    'render/font.c',
    'render/glass.c',
    'render/glow.c',
    'render/outline.c',
    'render/typeset.c',
  ),
  data_resources,
  include_directories: sources,
  dependencies: core_libraries,
)
core = declare_dependency(
  link_with: core_library,
  sources: data_resources[1],
  include_directories: sources,
  dependencies: core_libraries,
)

vfdctl = executable(
  'vfdctl',
  files(
    'cli/command-files.c',
    'cli/command-list.c',
    'cli/command-set.c',
    'cli/main.c',
    'cli/options.c',
    'cli/output.c',
    'cli/terminal.c',
  ),
  dependencies: core,
  install: true,
)

ui_resources = gnome.compile_resources(
  'vfd-ui',
  'ui/ui.gresource.xml',
  source_dir: ['ui', '../icons'],
  c_name: 'vfd_ui',
)
ui_library = static_library(
  'vfd-ui',
  files(
    'ui/application.c',
    'ui/canvas.c',
    'ui/device-button.c',
    'ui/glass-view.c',
    'ui/layer-list.c',
    'ui/symbol-board.c',
    'ui/text-panel.c',
    'ui/window-actions.c',
    'ui/window-files.c',
    'ui/window-notices.c',
    'ui/window.c',
  ),
  ui_resources,
  dependencies: [core, adwaita],
)
# Linked whole, since nothing refers to the resources by name.
ui = declare_dependency(link_whole: ui_library, dependencies: [core, adwaita])

vfd_panel = executable(
  'vfd-panel',
  'ui/main.c',
  dependencies: ui,
  win_subsystem: 'windows',
  install: true,
)
