#include "display/wiring.h"

#include <glib/gi18n.h>

const VfdWiring vfd_mdm166aa_wiring = {
    .connectors =
        {
            {N_("CN1, USB"), {{"+5 V", N_("From the USB port")}, {"GND"}, {"D+"}, {"D−"}}},
            {N_("CN2, power"),
             {{"+5 V", N_("From its own supply")}, {"GND"}, {"GND"}, {"NC", N_("Not connected")}}},
        },
    .notes =
        {
            {N_("Check the order of the wires"),
             N_("CN1 is not in USB’s own order, so a lead wired pin for pin is wrong.")},
            {N_("It needs two supplies"),
             N_("On USB power alone, the MDM166AA stays dark and takes no data. CN2, the floppy-style connector, needs 5 V too.")},
            {N_("Do not feed CN2 from the USB port"),
             N_("The current at switch-on is more than a port’s 500 mA. Use a supply that gives at least 1 A.")},
            {N_("“POWER ON” is a good sign"),
             N_("The module shows it when CN2 comes on, until it gets data. If it stays, look at the device’s state in the list, and assign a model if it has none.")},
            {N_("Faint, or ghosts of old pictures"),
             N_("The phosphor wears: brightness halves in 30,000 hours, and still pictures burn in.")},
        },
};

const VfdWiring vfd_mdm140aa_wiring = {
    .connectors =
        {
            {N_("CN1, USB"), {{"+5 V", N_("From the USB port")}, {"D−"}, {"D+"}, {"GND"}}},
        },
    .notes =
        {
            {N_("Do not use an MDM166AA’s lead"),
             N_("The MDM140AA’s CN1 is in USB’s own order. The MDM166AA’s lead swaps ground and D−, which can destroy the module.")},
            {N_("It runs on USB power"),
             N_("Its datasheet names no second supply. The current at switch-on is about five times the usual one, so try a powered hub if it stays dark.")},
            {N_("It must be chosen once"),
             N_("Its USB ID is not published, so assign its model in the list of devices.")},
        },
};

const VfdWiring vfd_m202md20cy_wiring = {
    .connectors =
        {
            {N_("CN1, RS-232"),
             {{"RTS", N_("To the computer’s CTS")},
              {"CTS"},
              {"GND"},
              {"GND"},
              {"RXD", N_("From the computer’s TXD")},
              {"TXD"},
              {"+5 V", N_("From its own supply")},
              {"+5 V", N_("From its own supply")}}},
            {N_("CN2, USB"),
             {{"+5 V", N_("From the USB port")},
              {"D−"},
              {"D+"},
              {"GND"},
              {"FG", N_("Frame ground")},
              {"+5 V", N_("From its own supply")},
              {"+5 V", N_("From its own supply")},
              {"GND", N_("From its own supply")},
              {"GND", N_("From its own supply")}}},
        },
    .notes =
        {
            {N_("It needs its own supply"),
             N_("The M202MD20CY takes up to 1.25 A at 5 V, which is more than a USB port gives.")},
            {N_("Its serial port runs at 9600 baud"),
             N_("The port is set to 8 data bits, no parity and 1 stop bit when you choose it.")},
            {N_("Characters go missing, or none arrive"),
             N_("The module drops RTS while it is busy. Wire that to the computer’s CTS and turn on hardware flow control under Device and Model. Without that wire, leave it off.")},
        },
};

const VfdWiring vfd_us16my02aa_wiring = {
    .connectors =
        {
            {N_("J1, to the bridge"),
             {{"+5 V", N_("From its own supply")},
              {"GND", N_("Shared with the board")},
              {"SCLK", N_("From the board’s D2")},
              {"GND"},
              {"DATA", N_("From the board’s D3")},
              {"GND"},
              {"RESET", N_("From the board’s D4")},
              {"GND"},
              {"NC", N_("Not connected")},
              {"GND"}}},
        },
    .notes =
        {
            {N_("It needs the bridge"),
             N_("No desktop port can drive the US16MY02AA. Flash us16-bridge.hex to an Arduino Uno or Nano, and choose that board’s serial port.")},
            {N_("It needs its own supply"),
             N_("The module takes up to 500 mA at 5 V, which leaves nothing of a USB port’s current for the board.")},
            {N_("It starts dark"),
             N_("After its supply comes on, the module needs a reset. It gets one within 10 seconds while the layout or a pattern shows.")},
        },
};
