<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-vfd-panel-layout">
    <comment>VFD Panel layout</comment>
    <sub-class-of type="application/json"/>
    <icon name="io.github.vfd_panel.VfdPanel"/>
    <glob pattern="*.vfd"/>
    <magic priority="60">
      <match type="string" offset="0:64" value="&quot;vfd-panel-layout&quot;"/>
    </magic>
  </mime-type>
</mime-info>
