<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/vfd_panel/VfdPanel">
    <file alias="bounds-bar.ui">design/canvas/bounds-bar.ui</file>
    <file alias="check-panel.ui">device/check-panel.ui</file>
    <file alias="client-bar.ui">device/client-bar.ui</file>
    <file alias="comparison-row.ui">design/inspector/comparison-row.ui</file>
    <file alias="condition-editor.ui">design/inspector/condition-editor.ui</file>
    <file alias="condition-popover.ui">design/inspector/condition-popover.ui</file>
    <file alias="console-panel.ui">device/console-panel.ui</file>
    <file alias="design-menus.ui">design/design-menus.ui</file>
    <file alias="design-page.ui">design/design-page.ui</file>
    <file alias="device-button.ui">device/device-button.ui</file>
    <file alias="device-list.ui">device/device-list.ui</file>
    <file alias="device-page.ui">device/device-page.ui</file>
    <file alias="device-row.ui">device/device-row.ui</file>
    <file alias="field-chooser.ui">design/inspector/field-chooser.ui</file>
    <file alias="font-chooser.ui">design/fonts/font-chooser.ui</file>
    <file alias="font-panel.ui">design/fonts/font-panel.ui</file>
    <file alias="frame-bar.ui">design/layers/frame-bar.ui</file>
    <file alias="gauge-panel.ui">design/inspector/gauge-panel.ui</file>
    <file alias="glyph-board.ui">design/fonts/glyph-board.ui</file>
    <file alias="icon-picker.ui">design/layers/icon-picker.ui</file>
    <file alias="import-dialog.ui">design/layers/import-dialog.ui</file>
    <file alias="layer-list.ui">design/layers/layer-list.ui</file>
    <file alias="layer-panel.ui">design/inspector/layer-panel.ui</file>
    <file alias="layer-row.ui">design/layers/layer-row.ui</file>
    <file alias="module-card.ui">design/inspector/module-card.ui</file>
    <file alias="keep-button.ui">window/keep-button.ui</file>
    <file alias="notice-area.ui">window/notice-area.ui</file>
    <file alias="pattern-panel.ui">device/pattern-panel.ui</file>
    <file alias="picture-panel.ui">design/inspector/picture-panel.ui</file>
    <file alias="power-help.ui">device/power-help.ui</file>
    <file alias="protection-popover.ui">design/screens/protection-popover.ui</file>
    <file alias="recording-panel.ui">device/recording-panel.ui</file>
    <file alias="samples-popover.ui">design/screens/samples-popover.ui</file>
    <file alias="screen-bar.ui">design/screens/screen-bar.ui</file>
    <file alias="scroll-popover.ui">design/inspector/scroll-popover.ui</file>
    <file alias="shortcuts-window.ui">window/shortcuts-window.ui</file>
    <file alias="settings-panel.ui">design/inspector/settings-panel.ui</file>
    <file alias="step-bar.ui">device/step-bar.ui</file>
    <file alias="symbol-board.ui">design/inspector/symbol-board.ui</file>
    <file alias="text-panel.ui">design/inspector/text-panel.ui</file>
    <file alias="tool-bar.ui">design/canvas/tool-bar.ui</file>
    <file alias="traffic-panel.ui">device/traffic-panel.ui</file>
    <file alias="window.ui">window/window.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
