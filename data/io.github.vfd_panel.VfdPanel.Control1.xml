<?xml version="1.0" encoding="UTF-8"?>
<!-- What every window and player answers on its control socket, at the object path
     /io/github/vfd_panel/VfdPanel. docs/control-socket.md says how to reach it. A change that would
     break a caller gets a new number in the interface's name; new methods and keys do not. -->
<node>
  <interface name="io.github.vfd_panel.VfdPanel.Control1">

    <!-- role       s      "window", "player", or "command" for one that ends by itself
         state      s      "virtual", "waiting", "connecting", "connected", "stalled",
                           "no-permission", "in-use", "failed" or "lent"
         model      s      such as "mdm166aa"
         device     s      the device that it has or waits for; absent if there is none
         serial     b      whether that device is a serial port
         problem    s      why it is not connected; absent if there is no such reason
         file       s      the layout that it shows; absent if there is none
         kept       b      whether it is the player of Keep on Display
         testing    b      whether a test has the module
         message    b      whether a message shows
         overrides  a{ss}  as for Override
         values     a{ss}  as for Set
         lifetimes  a{su}  for those of the values that lapse, the milliseconds that they have left

         A player that serves LCDproc's clients adds these:
         lcdproc          s       where it listens, as in "127.0.0.1:13666"
         lcdproc-problem  s       why it cannot; absent if it can
         lcdproc-clients  a(ssb)  each client's name, which may be empty; its address; and whether
                                  its screen is the one chosen to show -->
    <method name="GetStatus">
      <arg name="status" type="a{sv}" direction="out"/>
    </method>

    <!-- Gives values to fields. An empty value removes one. -->
    <method name="Set">
      <arg name="values" type="a{ss}"/>
    </method>

    <!-- The same, but each value lapses after that time unless it is set again. The longest time is
         30 days, and 0 is for ever. -->
    <method name="SetFor">
      <arg name="values" type="a{ss}"/>
      <arg name="milliseconds" type="u"/>
    </method>

    <!-- Plays a layout, given as the text of a .vfd file, over whatever shows. It takes the place of
         an earlier message. Its clock always shows, and `parts` names what else of it does: "dots",
         "symbols" and "brightness". A time of 0 lasts until Resume. -->
    <method name="ShowMessage">
      <arg name="layout" type="s"/>
      <arg name="parts" type="as"/>
      <arg name="milliseconds" type="u"/>
    </method>

    <!-- Keeps symbols, as "off", "half" or "on", and "brightness", as a percentage, on top until
         Resume. -->
    <method name="Override">
      <arg name="overrides" type="a{ss}"/>
    </method>

    <!-- Ends the message and all overrides. -->
    <method name="Resume"/>

    <!-- Returns once the module is closed, and takes it back when the caller's connection ends. A
         player lends to a "window" or a "command", and a window to a "command". -->
    <method name="Borrow">
      <arg name="role" type="s"/>
    </method>

    <!-- Ends the player of Keep on Display. Others refuse. -->
    <method name="Stop"/>
  </interface>
</node>
