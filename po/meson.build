translations = i18n.gettext(
  meson.project_name(),
  preset: 'glib',
  args: [
    '--add-location=file',
    '--keyword=vfd_translate:2',
    '--flag=vfd_translate:2:pass-c-format',
    '--keyword=vfd_translate_plural:2,3',
    '--flag=vfd_translate_plural:2:pass-c-format',
    '--flag=vfd_translate_plural:3:pass-c-format',
  ],
)[0]
