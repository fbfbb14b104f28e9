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
    <file alias="gtk/help-overlay.ui">help-overlay.ui</file>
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
  <gresource prefix="/io/github/vfd_panel/VfdPanel/icons">
    <file>scalable/actions/vfd-clear-symbolic.svg</file>
    <file>scalable/actions/vfd-device-symbolic.svg</file>
    <file>scalable/actions/vfd-ellipse-symbolic.svg</file>
    <file>scalable/actions/vfd-eraser-symbolic.svg</file>
    <file>scalable/actions/vfd-fill-symbolic.svg</file>
    <file>scalable/actions/vfd-filled-symbolic.svg</file>
    <file>scalable/actions/vfd-invert-symbolic.svg</file>
    <file>scalable/actions/vfd-line-symbolic.svg</file>
    <file>scalable/actions/vfd-move-symbolic.svg</file>
    <file>scalable/actions/vfd-pencil-symbolic.svg</file>
    <file>scalable/actions/vfd-rectangle-symbolic.svg</file>
    <file>scalable/actions/vfd-select-symbolic.svg</file>
    <file>scalable/actions/vfd-text-symbolic.svg</file>
  </gresource>
</gresources>
