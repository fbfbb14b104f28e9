#include "ui/widgets/card-stack.h"

enum {
    SPACING = 10,
    PROP_CHOSEN = 1,
};

struct _VfdCardStack {
    GtkWidget parent_instance;
    const char *chosen; /* interned */
};

G_DEFINE_FINAL_TYPE(VfdCardStack, vfd_card_stack, GTK_TYPE_WIDGET)

/* The visible card after this one, or for NULL the first. */
static GtkWidget *next_card(GtkWidget *stack, GtkWidget *card)
{
    do {
        card = card != NULL ? gtk_widget_get_next_sibling(card) : gtk_widget_get_first_child(stack);
    } while (card != gtk_widget_get_last_child(stack) && !gtk_widget_get_visible(card));
    return card != gtk_widget_get_last_child(stack) ? card : NULL;
}

static int least_width(GtkWidget *widget)
{
    int width = 0;
    gtk_widget_measure(widget, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
    return width;
}

static int spread_width(GtkWidget *stack)
{
    int width = -SPACING;
    for (GtkWidget *card = next_card(stack, NULL); card != NULL; card = next_card(stack, card))
        width += SPACING + least_width(card);
    return MAX(width, 0);
}

static void measure(GtkWidget *stack, GtkOrientation orientation, int other, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const gboolean vertical = orientation == GTK_ORIENTATION_VERTICAL;
    for (GtkWidget *card = next_card(stack, NULL); card != NULL; card = next_card(stack, card)) {
        int size = 0;
        gtk_widget_measure(card, orientation, vertical ? least_width(card) : -1, &size, NULL, NULL,
                           NULL);
        *natural = *minimum = MAX(*minimum, size);
    }
    if (vertical)
        return;
    *natural = spread_width(stack);
    *minimum = MIN(*natural, *minimum + SPACING + least_width(gtk_widget_get_last_child(stack)));
}

static void place(GtkWidget *child, GtkAllocation box)
{
    GtkWidget *stack = gtk_widget_get_parent(child);
    if (gtk_widget_get_direction(stack) == GTK_TEXT_DIR_RTL)
        box.x = gtk_widget_get_width(stack) - box.x - box.width;
    gtk_widget_size_allocate(child, &box, -1);
}

static void size_allocate(GtkWidget *stack, int width, int height, int baseline)
{
    const gboolean folded = width < spread_width(stack);
    GtkWidget *tabs = gtk_widget_get_last_child(stack);
    const int tabs_width = least_width(tabs);
    int x = 0;
    for (GtkWidget *card = next_card(stack, NULL); card != NULL; card = next_card(stack, card)) {
        const gboolean shows =
            !folded || g_strcmp0(gtk_widget_get_name(card), VFD_CARD_STACK(stack)->chosen) == 0;
        const int card_width = folded ? width - SPACING - tabs_width : least_width(card);
        gtk_widget_set_child_visible(card, shows);
        if (shows)
            place(card, (GtkAllocation){folded ? 0 : x, 0, card_width, height});
        x += card_width + SPACING;
    }
    gtk_widget_set_child_visible(tabs, folded);
    if (folded)
        place(tabs, (GtkAllocation){width - tabs_width, 0, tabs_width, height});
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_string(value, VFD_CARD_STACK(object)->chosen);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    VFD_CARD_STACK(object)->chosen = g_intern_string(g_value_get_string(value));
    gtk_widget_queue_allocate(GTK_WIDGET(object));
}

static void dispose(GObject *object)
{
    while (gtk_widget_get_first_child(GTK_WIDGET(object)) != NULL)
        gtk_widget_unparent(gtk_widget_get_first_child(GTK_WIDGET(object)));
    G_OBJECT_CLASS(vfd_card_stack_parent_class)->dispose(object);
}

static void vfd_card_stack_class_init(VfdCardStackClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = get_property;
    object_class->set_property = set_property;
    object_class->dispose = dispose;
    GTK_WIDGET_CLASS(klass)->measure = measure;
    GTK_WIDGET_CLASS(klass)->size_allocate = size_allocate;
    g_object_class_install_property(
        object_class, PROP_CHOSEN,
        g_param_spec_string("chosen", NULL, NULL, "",
                            G_PARAM_READWRITE | G_PARAM_CONSTRUCT | G_PARAM_STATIC_STRINGS));
}

static void vfd_card_stack_init(VfdCardStack *self)
{
}
