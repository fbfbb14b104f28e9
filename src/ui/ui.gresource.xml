<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/vfd_panel/VfdPanel">
    <file>check-panel.ui</file>
    <file>console-panel.ui</file>
    <file>device-button.ui</file>
    <file>device-list.ui</file>
    <file>device-page.ui</file>
    <file>device-row.ui</file>
    <file>font-chooser.ui</file>
    <file>help-overlay.ui</file>
    <file>import-dialog.ui</file>
    <file>layer-list.ui</file>
    <file>pattern-panel.ui</file>
    <file>power-help.ui</file>
    <file>recording-panel.ui</file>
    <file>step-bar.ui</file>
    <file>style.css</file>
    <file>symbol-board.ui</file>
    <file>text-panel.ui</file>
    <file>traffic-panel.ui</file>
    <file>window.ui</file>
  </gresource>
</gresources>
