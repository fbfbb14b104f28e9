#include "cli/commands.h"

#include "layout/values.h"
#include "sources/script-values.h"

gboolean command_set(const Options *options, GError **error)
{
    g_auto(GVariantBuilder) values = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("a{ss}"));
    for (char **argument = options->arguments; *argument != NULL; argument++) {
        g_autofree char *text = parse_text(*argument, error);
        g_auto(GStrv) pair = text != NULL ? vfd_script_value_split(text, error) : NULL;
        g_autofree char *name =
            pair != NULL ? vfd_values_check_script_value(pair[0], pair[1], error) : NULL;
        if (name == NULL)
            return FALSE;
        g_variant_builder_add(&values, "{ss}", name, pair[1]);
    }
    return vfd_script_values_send(g_variant_builder_end(&values), error);
}
