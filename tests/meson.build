isolate = find_program('support/isolate')
reference = files('support/reference.c')
test_environment = {
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_SLICE': 'always-malloc',
  'VFDCTL': vfdctl.full_path(),
  'GDK_BACKEND': 'x11',
  'GDK_DEBUG': 'gl-disable',
  'GSK_RENDERER': 'cairo',
  'GSETTINGS_BACKEND': 'memory',
  'GIO_USE_VFS': 'local',
  'GTK_A11Y': 'none',
  # umockdev's library is preloaded ahead of the sanitizer's.
  'ASAN_OPTIONS': 'verify_asan_link_order=0',
  'LSAN_OPTIONS': 'suppressions=' + meson.current_source_dir() / 'support/leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

# Each is: name, more sources, dependencies, wrappers.
suites = [
  ['protocol', [], core, []],
  ['planner', reference, core, []],
  ['layout', [], core, []],
  ['editor', [], core, []],
  ['render', [], core, []],
]

umockdev = dependency('umockdev-1.0', version: '>= 0.17', required: get_option('tests'))
with_usb = find_program('umockdev-wrapper', required: get_option('tests'))
xvfb = find_program('xvfb-run', required: get_option('tests'))
session = find_program('dbus-run-session', required: get_option('tests'))
xdotool = find_program('xdotool', required: get_option('tests'))
if umockdev.found() and with_usb.found()
  fake_usb = [reference, 'support/fake-usb.c']
  suites += [['usb', fake_usb, [core, umockdev], [with_usb.full_path()]]]
  if xvfb.found() and session.found() and xdotool.found()
    desktop = [xvfb.full_path(), '-a', '-s', '-screen 0 1366x768x24 -noreset', session.full_path(), '--']
    # GTK keeps much until the process ends; the other suites watch our own memory.
    no_leak_check = ['env', 'LSAN_OPTIONS=detect_leaks=0']
    suites += [['window', fake_usb, [ui, umockdev], desktop + no_leak_check + [with_usb.full_path()]]]
  endif
endif

foreach suite : suites
  name = 'test-' + suite[0]
  test(
    suite[0],
    isolate,
    args: suite[3] + [executable(name, name + '.c', suite[1], dependencies: suite[2])],
    env: test_environment,
    depends: vfdctl,
    protocol: 'tap',
    timeout: 300,
  )
endforeach

benchmark('undo', executable('benchmark-undo', 'benchmark-undo.c', dependencies: core))
