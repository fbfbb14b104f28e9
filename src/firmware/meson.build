avr_gcc = find_program('avr-gcc', required: get_option('bridge'))
avr_objcopy = find_program('avr-objcopy', required: get_option('bridge'))
has_bridge = avr_gcc.found() and avr_objcopy.found()

if has_bridge
  bridge_elf = custom_target(
    input: 'us16-bridge.c',
    output: 'us16-bridge.elf',
    command: [
      avr_gcc,
      '-mmcu=atmega328p',
      '-DF_CPU=16000000UL',
      '-std=c11',
      '-Os',
      '-Wall',
      '-Wextra',
      get_option('werror') ? ['-Werror'] : [],
      '-o',
      '@OUTPUT@',
      '@INPUT@',
    ],
  )
  custom_target(
    input: bridge_elf,
    output: 'us16-bridge.hex',
    command: [avr_objcopy, '-O', 'ihex', '@INPUT@', '@OUTPUT@'],
    install: true,
    install_dir: datadir / meson.project_name(),
  )
endif
