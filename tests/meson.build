isolate = find_program('support/isolate')
in_locale = find_program('support/in-locale')
with_bus = find_program('support/with-bus')
reference = files('support/reference.c')
character_reference = files('support/character-reference.c')
harness = files('support/harness.c')
layouts = files('support/layouts.c')
test_environment = {
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_SLICE': 'always-malloc',
  'VFDCTL': vfdctl.full_path(),
  'VFD_PANEL': vfd_panel.full_path(),
  'VFD_PANEL_LOCALEDIR': meson.project_build_root() / 'po',
  'GDK_BACKEND': 'x11',
  'GDK_DEBUG': 'gl-disable',
  'GSK_RENDERER': 'cairo',
  'GSETTINGS_BACKEND': 'memory',
  'GIO_USE_VFS': 'local',
  'GTK_A11Y': 'none',
  # umockdev's library is preloaded ahead of the sanitizer's.
  'ASAN_OPTIONS': 'verify_asan_link_order=0',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.supp',
  'TSAN_OPTIONS': 'halt_on_error=1:suppressions=' + meson.current_source_dir() / 'support/threads.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

# Each is: name (and after a colon, which run of it), more sources, dependencies, wrappers.
suites = [
  ['protocol', [], core, []],
  ['wiring', [], core, []],
  ['settings', [], core, []],
  ['time-format', harness, core, []],
  ['piped-text', harness, core, []],
  ['planner', [reference, 'support/optimum.c'], core, []],
  ['layout', [], core, []],
  ['editor', [], core, []],
  ['document', [harness, layouts], core, []],
  ['render', [], core, []],
  ['bench', harness, core, []],
  ['timeline', layouts, core, []],
  ['characters', [layouts, character_reference], core, []],
]

test_needs = [vfdctl, vfd_panel, translations]
threaded_suites = []
benchmarks = [
  ['undo', [], core, []],
  ['frames', 'support/optimum.c', core, []],
]

# These need fonts and picture loaders that only `tests=enabled` promises.
if get_option('tests').enabled()
  foreach name : ['font-files', 'pictures']
    suites += [[name, [harness, layouts, 'support/drawn.c'], core, []]]
  endforeach
endif

validators = ['appstreamcli', 'desktop-file-validate', 'gio', 'update-mime-database']
can_validate = true
foreach name : validators
  can_validate = find_program(name, required: get_option('tests')).found() and can_validate
endforeach
if can_validate
  suites += [['packaging', harness, core, []]]
  test_environment += {'DESKTOP_FILE': desktop_file.full_path(), 'METAINFO': metainfo.full_path()}
  test_needs += [desktop_file, metainfo]
endif

can_compile_locales = (
  find_program('localedef', required: get_option('tests')).found()
  and (get_option('tests').enabled() or import('fs').exists('/usr/share/i18n/locales/de_DE'))
)
if can_compile_locales
  suites += [['locale', [harness, layouts], core, [in_locale.full_path(), 'de_DE']]]
  foreach locale : ['de_DE', 'en_US', 'ja_JP']
    suites += [['time-format:' + locale, harness, core, [in_locale.full_path(), locale]]]
  endforeach
endif

umockdev = dependency('umockdev-1.0', version: '>= 0.17', required: get_option('tests'))
with_usb = find_program('umockdev-wrapper', required: get_option('tests'))
xvfb = find_program('xvfb-run', required: get_option('tests'))
session = find_program('dbus-run-session', required: get_option('tests'))
xdotool = find_program('xdotool', required: get_option('tests'))
if session.found()
  suites += [['live', [harness, layouts], core, [with_bus.full_path()]]]
endif
if for_linux and umockdev.found() and with_usb.found() and session.found()
  fake_usb = [reference, harness, 'support/fake-usb.c']
  foreach name : ['link', 'faults']
    threaded_suites += [[name, fake_usb, [core, umockdev], [with_usb.full_path()]]]
  endforeach
  suites += [['usb', [fake_usb, character_reference], [core, umockdev], [with_usb.full_path()]]] + threaded_suites
  headless = ['env', '-u', 'DISPLAY', with_bus.full_path(), with_usb.full_path()]
  suites += [['play', [fake_usb, layouts], [core, umockdev], headless]]
  benchmarks += [['play', [fake_usb, layouts], [core, umockdev], headless]]

  fake_serial = [character_reference, harness, 'support/fake-serial.c']
  suites += [['serial', fake_serial, [core, umockdev], [with_usb.full_path()]]]
  simavr = dependency('simavr', include_type: 'system', required: has_bridge and get_option('tests').enabled())
  if has_bridge and simavr.found()
    test_environment += {'BRIDGE_FIRMWARE': bridge_elf.full_path()}
    test_needs += bridge_elf
    suites += [['bridge', fake_serial, [core, umockdev, simavr], [with_usb.full_path()]]]
  endif

  timed_writes = declare_dependency(link_args: '-Wl,--wrap=hid_write')
  benchmarks += [['link', fake_usb, [core, umockdev, timed_writes], [with_usb.full_path()]]]

  if xvfb.found() and xdotool.found()
    desktop = [xvfb.full_path(), '-a', '-s', '-screen 0 1366x768x24 -noreset', with_bus.full_path()]
    # GTK keeps much until the process ends; the other suites watch our own memory.
    no_leak_check = ['env', 'LSAN_OPTIONS=detect_leaks=0']
    foreach name : ['window', 'files', 'start-up',  'device-page', 'screens', 'cells-window']
      wrappers = desktop + no_leak_check + [with_usb.full_path()]
      suites += [[name, [fake_usb, layouts, 'support/desktop.c'], [ui, umockdev], wrappers]]
    endforeach

    if find_program('mpv', required: get_option('tests')).found() and find_program('flac', required: get_option('tests')).found()
      suites += [['mpv', [fake_usb, layouts], [core, umockdev], desktop + no_leak_check + [with_usb.full_path()]]]
    endif
    serial_window = [fake_usb, character_reference, 'support/fake-serial.c', layouts, 'support/desktop.c']
    suites += [['serial-window', serial_window, [ui, umockdev], desktop + no_leak_check + [with_usb.full_path()]]]

    atspi = dependency('atspi-2', include_type: 'system', required: get_option('tests'))
    if atspi.found()
      screen_reader = executable('screen-reader', 'support/screen-reader.c', dependencies: [atspi, gio])
      test_environment += {'SCREEN_READER': screen_reader.full_path()}
      test_needs += screen_reader
      wrappers = desktop + no_leak_check + ['GTK_A11Y=atspi', with_usb.full_path()]
      suites += [['accessibility', [fake_usb, layouts, 'support/desktop.c'], [ui, umockdev], wrappers]]
    endif

    netbook = [xvfb.full_path(), '-a', '-s', '-screen 0 1024x600x24 -noreset', with_bus.full_path()]
    foreach locale : can_compile_locales ? ['de_DE', 'en_US', 'fr_FR'] : []
      wrappers = netbook + no_leak_check + [in_locale.full_path(), locale, with_usb.full_path()]
      suites += [['small-screen:' + locale, [fake_usb, layouts, 'support/desktop.c'], [ui, umockdev], wrappers]]
    endforeach

    full_hd = [xvfb.full_path(), '-a', '-s', '-screen 0 1920x1080x24 -noreset', with_bus.full_path()]
    empty_window = executable('empty-window', 'support/empty-window.c', dependencies: adwaita)
    test_needs += empty_window
    test_environment += {'EMPTY_WINDOW': empty_window.full_path()}
    benchmarks += [
      ['redraw', harness, ui, full_hd],
      ['start', harness, [core, dependency('x11')], full_hd],
    ]
  endif
endif

if get_option('b_sanitize') == 'thread'
  suites = threaded_suites
endif

programs = {}
foreach suite : suites
  name = 'test-' + suite[0].split(':')[0]
  if name not in programs
    programs += {name: executable(name, name + '.c', suite[1], dependencies: suite[2])}
  endif
  test(
    suite[0].replace(':', '-'),
    isolate,
    args: suite[3] + [programs[name]],
    env: test_environment,
    depends: test_needs,
    protocol: 'tap',
    timeout: 300,
  )
endforeach

foreach name : ['decoder', 'font', 'hex', 'layout', 'picture', 'planner', 'recording', 'template']
  source = 'fuzz' / name + '.c'
  if get_option('fuzzers')
    executable('fuzz-' + name, source, dependencies: core, link_args: '-fsanitize=fuzzer')
  elif get_option('b_sanitize') != 'thread'
    replay = executable('replay-' + name, source, 'fuzz/replay.c', dependencies: core)
    test('fuzz-' + name, isolate, args: [replay, name], env: test_environment, protocol: 'tap')
  endif
endforeach

foreach each : benchmarks
  name = 'benchmark-' + each[0]
  program = executable(name, name + '.c', 'support/figures.c', each[1], dependencies: each[2])
  benchmark(
    each[0],
    isolate,
    args: each[3] + [program],
    env: test_environment + {'G_SLICE': ''},
    depends: test_needs,
    timeout: 600,
  )
endforeach
