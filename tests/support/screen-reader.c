/* Prints what a screen reader is told about each control over AT-SPI, a line each:
 * role|name|description */

#include <atspi/atspi.h>
#include <stdio.h>

/* GTK also lists what has never been shown, without a size. */
static gboolean has_size(AtspiAccessible *accessible)
{
    g_autofree AtspiRect *box =
        atspi_component_get_extents(ATSPI_COMPONENT(accessible), ATSPI_COORD_TYPE_WINDOW, NULL);
    return box->width > 0;
}

static void print_controls(AtspiAccessible *accessible)
{
    AtspiStateSet *states = atspi_accessible_get_state_set(accessible);
    g_autofree char *role = atspi_accessible_get_role_name(accessible, NULL);
    /* Containers take the focus only to pass it on. */
    if (atspi_state_set_contains(states, ATSPI_STATE_FOCUSABLE) &&
        !g_str_equal(role, "scroll pane") && has_size(accessible)) {
        g_autofree char *name = atspi_accessible_get_name(accessible, NULL);
        g_autofree char *description = atspi_accessible_get_description(accessible, NULL);
        printf("%s|%s|%s\n", role, name, description);
    }
    g_object_unref(states);
    const int count = atspi_accessible_get_child_count(accessible, NULL);
    for (int i = 0; i < count; i++) {
        AtspiAccessible *child = atspi_accessible_get_child_at_index(accessible, i, NULL);
        if (child != NULL)
            print_controls(child);
        g_clear_object(&child);
    }
}

int main(void)
{
    atspi_init();
    atspi_set_timeout(30000, 30000);
    print_controls(atspi_get_desktop(0));
    return 0;
}
