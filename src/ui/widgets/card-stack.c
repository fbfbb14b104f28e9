#include "ui/widgets/card-stack.h"

enum {
    SPACING = 10,
    PROP_CHOSEN = 1,
};

struct _VfdDeck {
    GtkWidget parent_instance;
    const char *chosen; /* interned */
};

G_DEFINE_FINAL_TYPE(VfdDeck, vfd_deck, GTK_TYPE_WIDGET)

/* The visible card after this one, or for NULL the first. */
static GtkWidget *next_card(GtkWidget *deck, GtkWidget *card)
{
    do {
        card = card != NULL ? gtk_widget_get_next_sibling(card) : gtk_widget_get_first_child(deck);
    } while (card != gtk_widget_get_last_child(deck) && !gtk_widget_get_visible(card));
    return card != gtk_widget_get_last_child(deck) ? card : NULL;
}

static int least_width(GtkWidget *widget)
{
    int width = 0;
    gtk_widget_measure(widget, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
    return width;
}

static int spread_width(GtkWidget *deck)
{
    int width = -SPACING;
    for (GtkWidget *card = next_card(deck, NULL); card != NULL; card = next_card(deck, card))
        width += SPACING + least_width(card);
    return MAX(width, 0);
}

static void measure(GtkWidget *deck, GtkOrientation orientation, int other, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const gboolean vertical = orientation == GTK_ORIENTATION_VERTICAL;
    for (GtkWidget *card = next_card(deck, NULL); card != NULL; card = next_card(deck, card)) {
        int size = 0;
        gtk_widget_measure(card, orientation, vertical ? least_width(card) : -1, &size, NULL, NULL,
                           NULL);
        *natural = *minimum = MAX(*minimum, size);
    }
    if (vertical)
        return;
    *natural = spread_width(deck);
    *minimum = MIN(*natural, *minimum + SPACING + least_width(gtk_widget_get_last_child(deck)));
}

static void place(GtkWidget *child, GtkAllocation box)
{
    GtkWidget *deck = gtk_widget_get_parent(child);
    if (gtk_widget_get_direction(deck) == GTK_TEXT_DIR_RTL)
        box.x = gtk_widget_get_width(deck) - box.x - box.width;
    gtk_widget_size_allocate(child, &box, -1);
}

static void size_allocate(GtkWidget *deck, int width, int height, int baseline)
{
    const gboolean folded = width < spread_width(deck);
    GtkWidget *tabs = gtk_widget_get_last_child(deck);
    const int tabs_width = least_width(tabs);
    int x = 0;
    for (GtkWidget *card = next_card(deck, NULL); card != NULL; card = next_card(deck, card)) {
        const gboolean shows =
            !folded || g_strcmp0(gtk_widget_get_name(card), VFD_DECK(deck)->chosen) == 0;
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
    g_value_set_string(value, VFD_DECK(object)->chosen);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    VFD_DECK(object)->chosen = g_intern_string(g_value_get_string(value));
    gtk_widget_queue_allocate(GTK_WIDGET(object));
}

static void dispose(GObject *object)
{
    while (gtk_widget_get_first_child(GTK_WIDGET(object)) != NULL)
        gtk_widget_unparent(gtk_widget_get_first_child(GTK_WIDGET(object)));
    G_OBJECT_CLASS(vfd_deck_parent_class)->dispose(object);
}

static void vfd_deck_class_init(VfdDeckClass *klass)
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

static void vfd_deck_init(VfdDeck *self)
{
}
