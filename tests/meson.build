# The folders of tests mirror those of src. Each test program runs in a home folder of its own.
fs = import('fs')
isolate = find_program('support/isolate')
in_locale = find_program('support/in-locale').full_path()
with_bus = find_program('support/with-bus').full_path()
test_environment = {
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_SLICE': 'always-malloc',
  'VFDCTL': vfdctl.full_path(),
  'VFD_PANEL': vfd_panel.full_path(),
  'VFD_PANEL_LOCALEDIR': meson.project_build_root() / 'po',
  'GDK_BACKEND': 'x11',
  'GSK_RENDERER': 'cairo',
  'GSETTINGS_BACKEND': 'memory',
  'GIO_USE_VFS': 'local',
  'GTK_A11Y': 'none',
  # A warning ends the programs that a test starts, as it ends the test.
  'G_DEBUG': 'fatal-warnings',
  'ASAN_OPTIONS': ':'.join(
    # umockdev's library is preloaded ahead of the sanitizer's.
    'verify_asan_link_order=0',
    # Libraries are not instrumented, so their use of freed memory shows only if that is filled.
    'max_free_fill_size=4096:free_fill_byte=165',
    # Every crash leaves a report, which support/isolate finds.
    'handle_abort=1:handle_sigtrap=1:handle_sigill=1',
  ),
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.supp',
  'TSAN_OPTIONS': 'halt_on_error=1:suppressions=' + meson.current_source_dir() / 'support/threads.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}
test_environment += adwaita[0].version().version_compare('>= 4.16') ? {'GDK_DISABLE': 'gl'} : {'GDK_DEBUG': 'gl-disable'}
checks_threads = get_option('b_sanitize') == 'thread'
test_needs = [vfdctl, vfd_panel, translations]
required = get_option('tests')

support = declare_dependency(
  link_with: static_library(
    'test-support',
    'support/character-reference.c',
    'support/drawn.c',
    'support/figures.c',
    'support/harness.c',
    'support/layouts.c',
    'support/lcd-session.c',
    'support/optimum.c',
    'support/reference.c',
    for_windows ? ['support/shell-windows.c'] : ['support/lcd-client.c', 'support/pulse.c', 'support/shell-unix.c'],
    dependencies: core,
  ),
  include_directories: '.',
  dependencies: core,
)

# A suite is its name, its dependencies and the wrappers that it runs in. The name FOLDER/NAME stands
# for FOLDER/test-NAME.c, and a colon tells several runs of one program apart.
suites = []
threaded_suites = []
threaded_needs = [vfdctl]
benchmarks = [['undo', support, []], ['frames', support, []]]

foreach name : [
  'base/instant',
  'base/log',
  'base/settings',
  'base/time-format',
  'cli/options',
  'cli/piped-text',
  'compose/comparisons',
  'compose/fields',
  'compose/playlist',
  'compose/spectrum',
  'compose/timeline',
  'diagnostics/check',
  'diagnostics/diagnostics',
  'display/character-modules',
  'display/explain',
  'display/mdm',
  'display/mdm-planner',
  'display/wiring',
  'edit/document',
  'edit/editor',
  'edit/examples',
  'edit/fonts',
  'edit/frames',
  'edit/objects',
  'edit/random-edits',
  'edit/shared-layers',
  'fields/condition',
  'font/built-in',
  'font/icons',
  'formats/import-export',
  'glass/glass',
  'layers/kinds',
  'layout/layout-file',
  'lcdproc/replies',
  'lcdproc/widgets',
  'sources/track',
]
  suites += [[name, support, []]]
endforeach

fuzz_targets = ['condition', 'decoder', 'font', 'hex', 'layout', 'lcdproc', 'picture', 'planner', 'recording', 'template']
if for_windows
  subdir('windows')
  subdir_done()
endif

suites += [['sources/machine', support, []], ['ui/design/preview', [support, ui], []]]
if has_sound
  suites += [['sources/analyser', support, []]]
endif

# These need fonts and picture loaders that only `tests=enabled` promises.
if required.enabled()
  suites += [['font/font-files', support, []], ['formats/pictures', support, []]]
endif

if required.enabled() and find_program('bdftopcf').found() and find_program('fc-scan').found()
  suites += [['font/bdf-export', support, []]]
endif

can_validate = true
foreach name : ['appstreamcli', 'desktop-file-validate', 'gio', 'update-mime-database']
  can_validate = find_program(name, required: required).found() and can_validate
endforeach
if can_validate
  suites += [['packaging/packaging', support, []]]
  test_environment += {'DESKTOP_FILE': desktop_file.full_path(), 'METAINFO': metainfo.full_path()}
  test_needs += [desktop_file, metainfo]
endif

can_compile_locales = (
  find_program('localedef', required: required).found()
  and (required.enabled() or fs.exists('/usr/share/i18n/locales/de_DE'))
)
if can_compile_locales
  suites += [['base/language', support, [in_locale, 'de_DE']]]
  foreach locale : ['de_DE', 'en_US', 'ja_JP']
    suites += [['base/time-format:' + locale, support, [in_locale, locale]]]
  endforeach
endif

umockdev = dependency('umockdev-1.0', version: '>= 0.17', required: required)
umockdev_wrapper = find_program('umockdev-wrapper', required: required)
xvfb = find_program('Xvfb', required: required)
has_bus = find_program('dbus-run-session', required: required).found()
has_xdotool = find_program('xdotool', required: required).found()
if has_bus
  suites += [['playback/player', support, [with_bus]]]
endif

has_fake_devices = for_linux and umockdev.found() and umockdev_wrapper.found() and has_bus
if has_fake_devices
  with_devices = find_program('support/with-devices').full_path()
  umockdev_fixes = shared_library(
    'umockdev-fixes',
    'support/umockdev-fixes.c',
    c_args: ['-fno-sanitize=all', serialport.version().version_compare('>= 0.1.2') ? ['-DRESOLVES_PORTS'] : []],
    link_args: '-fno-sanitize=all',
  )
  test_environment += {'UMOCKDEV_FIXES': umockdev_fixes.full_path()}
  test_needs += umockdev_fixes
  threaded_needs += umockdev_fixes
  devices = declare_dependency(
    link_with: static_library('test-devices', 'support/fake-serial.c', 'support/fake-usb.c', 'support/player-figures.c', 'support/programs.c', dependencies: [support, umockdev]),
    dependencies: [support, umockdev],
  )
  headless = ['env', '-u', 'DISPLAY', with_bus, with_devices]
  threaded_suites = [['device/faults', devices, [with_devices]], ['device/link', devices, [with_devices]]]
  suites += threaded_suites + [
    ['cli/commands', devices, [with_devices]],
    ['cli/play', devices, headless],
    ['control/events', devices, headless],
    ['control/keep', devices, headless],
    ['control/sharing', devices, headless],
    ['control/socket', devices, headless],
    ['control/turns', devices, headless],
    ['lcdproc/server', devices, headless],
    ['transport/serial', devices, [with_devices]],
  ]
  has_perl_client = find_program('perl').found() and run_command('perl', '-MIO::LCDproc', '-e1', check: required.enabled()).returncode() == 0
  if find_program('LCDd', dirs: '/usr/sbin', required: required).found() and has_perl_client
    suites += [['lcdproc/clients', devices, headless]]
    benchmarks += [['lcdproc', devices, headless]]
  endif
  timed_writes = declare_dependency(link_args: '-Wl,--wrap=hid_write')
  benchmarks += [['play', devices, headless], ['link', [devices, timed_writes], [with_devices]], ['sharing', devices, headless]]

  can_hear = has_sound
  foreach name : ['pactl', 'pipewire-pulse', 'pulseaudio', 'wireplumber']
    can_hear = find_program(name, required: required).found() and can_hear
  endforeach
  if can_hear
    suites += [['sources/sound', devices, headless]]
    benchmarks += [['sound', devices, headless]]
  endif

  simavr = dependency('simavr', include_type: 'system', required: has_bridge and required.enabled())
  if has_bridge and simavr.found()
    test_environment += {'BRIDGE_FIRMWARE': bridge_elf.full_path()}
    test_needs += bridge_elf
    suites += [['firmware/bridge', [devices, simavr], [with_devices]]]
  endif
endif

if has_fake_devices and xvfb.found() and has_xdotool
  ui_headers = ui.partial_dependency(compile_args: true, includes: true)
  live_objects = declare_dependency(
    link_with: static_library('test-live-objects', 'support/live-objects.c', dependencies: [support, ui_headers]),
    link_args: '-Wl,--wrap=g_object_new',
  )
  desktop = declare_dependency(
    link_with: static_library('test-desktop', 'support/desktop.c', dependencies: [devices, ui_headers]),
    dependencies: [live_objects, devices, ui],
  )
  screens = {}
  foreach size : ['1024x600', '1366x768', '1920x1080']
    screens += {size: [find_program('support/with-display').full_path(), size, with_bus]}
  endforeach

  with_window = screens['1366x768'] + [with_devices]
  foreach name : ['design/cells', 'design/conditions', 'design/gestures', 'design/lists', 'device/serial-port', 'window/keeping', 'window/start-up']
    suites += [['ui' / name, desktop, with_window]]
  endforeach

  # These suites use the parts of GTK that leak.
  with_chooser = [desktop]
  if get_option('b_sanitize').contains('address')
    libunwind = dependency('libunwind')
    own_leaks = static_library('test-own-leaks', 'support/own-leaks.c', dependencies: [gio, libunwind])
    with_chooser += declare_dependency(link_whole: own_leaks, dependencies: libunwind)
  endif
  foreach name : ['design/drawing', 'design/fonts-and-frames', 'design/screens', 'device/device-page', 'device/guided-check', 'hasty-input', 'window/files']
    suites += [['ui' / name, with_chooser, with_window]]
  endforeach
  suites += [['support/harness', with_chooser, with_window], ['ui/tutorial', [with_chooser, dependency('cairo-xlib')], with_window]]
  if find_program('xclip', required: required).found()
    suites += [['ui/window/clipboard', with_chooser, with_window]]
  endif

  xtest = dependency('xtst', required: required)
  if xtest.found() and find_program('bwrap', required: required).found() and find_program('openbox', required: required).found()
    suites += [['ui/impatient-user', [with_chooser, xtest], with_window]]
  endif

  foreach locale : can_compile_locales ? ['de_DE', 'en_US', 'fr_FR'] : []
    suites += [['ui/small-screen:' + locale, desktop, screens['1024x600'] + [in_locale, locale, with_devices]]]
  endforeach
  if find_program('weston', required: required).found()
    suites += [['ui/wayland', devices, with_window]]
  endif
  if find_program('mpv', required: required).found() and find_program('flac', required: required).found()
    suites += [['sources/mpv', devices, with_window]]
  endif

  atspi = dependency('atspi-2', include_type: 'system', required: required)
  if atspi.found()
    screen_reader = executable('screen-reader', 'support/screen-reader.c', dependencies: [atspi, gio])
    test_environment += {'SCREEN_READER': screen_reader.full_path()}
    test_needs += screen_reader
    suites += [['ui/accessibility', desktop, ['env', 'GTK_A11Y=atspi'] + with_window]]
  endif

  empty_window = executable('empty-window', 'support/empty-window.c', dependencies: adwaita)
  test_needs += empty_window
  test_environment += {'EMPTY_WINDOW': empty_window.full_path()}
  benchmarks += [
    ['redraw', [support, ui], screens['1920x1080']],
    ['start', [support, dependency('x11')], screens['1920x1080']],
  ]
endif

if checks_threads
  suites = threaded_suites
  test_needs = threaded_needs
endif

# build-aux/windows/test runs this one.
executable('test-wine', 'packaging/test-wine.c', dependencies: support, build_by_default: false)

programs = {}
foreach suite : suites
  path = suite[0].split(':')[0]
  program = 'test-' + fs.name(path)
  if path not in programs
    programs += {path: executable(program, fs.parent(path) / program + '.c', dependencies: suite[1])}
  endif
  is_sandboxed = path == 'ui/impatient-user'
  test(
    fs.name(suite[0].replace(':', '-')),
    is_sandboxed ? find_program('support/in-sandbox') : isolate,
    args: (is_sandboxed ? [meson.project_build_root(), isolate.full_path()] : []) + suite[2] + [programs[path]],
    # Those with the most wrappers take longest, and so start first.
    priority: suite[2].length(),
    suite: path.split('/')[0],
    env: test_environment,
    depends: test_needs,
    protocol: 'tap',
    timeout: 900,
  )
endforeach

foreach name : fuzz_targets
  source = 'fuzz' / name + '.c'
  if get_option('fuzzers')
    executable('fuzz-' + name, source, dependencies: core, link_args: '-fsanitize=fuzzer')
  elif not checks_threads
    replay = executable('replay-' + name, source, 'fuzz/replay.c', dependencies: core)
    test('fuzz-' + name, isolate, args: [replay, name], suite: 'fuzz', env: test_environment, protocol: 'tap')
  endif
endforeach

foreach each : benchmarks
  program = executable('benchmark-' + each[0], 'benchmarks' / each[0] + '.c', dependencies: each[1])
  benchmark(
    each[0],
    isolate,
    args: each[2] + [program],
    env: test_environment + {'G_SLICE': ''},
    depends: test_needs,
    timeout: 600,
  )
endforeach
