#include "ui/widgets/duration-spin.h"

#include <glib/gi18n.h>
#include <math.h>

#include "fields/quantity.h"

char *vfd_format_seconds(double seconds)
{
    /* The text is read back, so "min" is not translated. */
    return seconds > 60 && fmod(seconds, 60) == 0 ? g_strdup_printf("%.0f min", seconds / 60)
                                                  : g_strdup_printf(_("%.8g s"), seconds);
}

static gboolean on_output(GtkSpinButton *spin)
{
    g_autofree char *text = vfd_format_seconds(gtk_spin_button_get_value(spin));
    gtk_editable_set_text(GTK_EDITABLE(spin), text);
    return TRUE;
}

static int on_input(GtkSpinButton *spin, double *seconds)
{
    const VfdUnit second = vfd_unit_parse("s");
    g_autofree char *text = vfd_text_fold_lookalikes(gtk_editable_get_text(GTK_EDITABLE(spin)));
    const VfdQuantity typed = vfd_quantity_read(text, vfd_field_find("length"));
    const VfdUnit unit = vfd_unit_interpret(&typed.unit, &second);
    if (typed.type != VFD_QUANTITY_NUMBER)
        *seconds = gtk_spin_button_get_value(spin);
    else if (unit.dimension == VFD_DIMENSION_TIME)
        *seconds = vfd_unit_convert(typed.number, &unit, &second);
    else
        *seconds = typed.number;
    return TRUE;
}

void vfd_spin_button_use_seconds(GtkSpinButton *spin)
{
    g_signal_connect(spin, "output", G_CALLBACK(on_output), NULL);
    g_signal_connect(spin, "input", G_CALLBACK(on_input), NULL);
    on_output(spin);
}
