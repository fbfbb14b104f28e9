#include "fields/unit.h"

typedef struct {
    const char *names; /* each stands between spaces */
    VfdDimension dimension;
    gboolean takes_prefix;
    double factor, offset;
} KnownUnit;

static const KnownUnit known_units[] = {
    {" % percent ", VFD_DIMENSION_PERCENT, FALSE, 1},
    {" °C ºC ℃ C celsius ", VFD_DIMENSION_TEMPERATURE, FALSE, 1},
    {" °F ºF ℉ F fahrenheit ", VFD_DIMENSION_TEMPERATURE, FALSE, 5.0 / 9, -32 * 5.0 / 9},
    {" kelvin ", VFD_DIMENSION_TEMPERATURE, FALSE, 1, -273.15},
    {" ° º deg degree degrees ", VFD_DIMENSION_NONE, FALSE, 1},
    {" s sec secs second seconds ", VFD_DIMENSION_TIME, TRUE, 1},
    {" min mins minute minutes ", VFD_DIMENSION_TIME, FALSE, 60},
    {" h hr hrs hour hours ", VFD_DIMENSION_TIME, FALSE, 3600},
    {" d day days ", VFD_DIMENSION_TIME, FALSE, 86400},
    {" week weeks ", VFD_DIMENSION_TIME, FALSE, 7 * 86400},
    {" B byte bytes B/s Bps ", VFD_DIMENSION_DATA, TRUE, 1},
    {" bit bits bit/s b/s bps ", VFD_DIMENSION_DATA, TRUE, 1.0 / 8},
    {" W watt watts ", VFD_DIMENSION_POWER, TRUE, 1},
    {" Wh ", VFD_DIMENSION_ENERGY, TRUE, 1},
    {" V volt volts ", VFD_DIMENSION_VOLTAGE, TRUE, 1},
    {" A amp amps ", VFD_DIMENSION_CURRENT, TRUE, 1},
    {" Hz ", VFD_DIMENSION_FREQUENCY, TRUE, 1},
    {" m ", VFD_DIMENSION_LENGTH, TRUE, 1},
    {" mi mile miles ", VFD_DIMENSION_LENGTH, FALSE, 1609.344},
    {" m/s ", VFD_DIMENSION_SPEED, FALSE, 1},
    {" km/h kmh kph ", VFD_DIMENSION_SPEED, FALSE, 1 / 3.6},
    {" mph ", VFD_DIMENSION_SPEED, FALSE, 0.44704},
    {" g ", VFD_DIMENSION_MASS, TRUE, 1},
    {" lb lbs ", VFD_DIMENSION_MASS, FALSE, 453.59237},
    {" l L ", VFD_DIMENSION_VOLUME, TRUE, 1},
    {" Pa ", VFD_DIMENSION_PRESSURE, TRUE, 1},
    {" bar ", VFD_DIMENSION_PRESSURE, TRUE, 1e5},
};

/* A longer prefix comes before one that begins it. */
static const struct {
    const char *name;
    double factor;
} prefixes[] = {
    {"", 1},    {"Ki", 0x1p10}, {"Mi", 0x1p20}, {"Gi", 0x1p30}, {"Ti", 0x1p40},
    {"k", 1e3}, {"K", 1e3},     {"M", 1e6},     {"G", 1e9},     {"T", 1e12},
    {"h", 100}, {"c", 0.01},    {"m", 1e-3},    {"µ", 1e-6},    {"μ", 1e-6},
};

static gboolean has_name(const KnownUnit *unit, const char *name, gboolean ignores_case)
{
    const gsize length = strlen(name);
    for (const char *at = unit->names; at[1] != '\0'; at = strchr(at + 1, ' ')) {
        if ((ignores_case ? g_ascii_strncasecmp : strncmp)(at + 1, name, length) == 0 &&
            at[1 + length] == ' ')
            return TRUE;
    }
    return FALSE;
}

/* Nobody counts in thousandths of a byte or a hertz, so "mb" and "mhz" are millions. */
static double correct_prefix(double prefix, VfdDimension dimension)
{
    const gboolean is_whole =
        dimension == VFD_DIMENSION_DATA || dimension == VFD_DIMENSION_FREQUENCY;
    return is_whole && prefix == 1e-3 ? 1e6 : prefix;
}

static gboolean find_known(VfdUnit *self, gboolean ignores_case)
{
    for (gsize p = 0; p < G_N_ELEMENTS(prefixes); p++) {
        const gsize length = strlen(prefixes[p].name);
        /* Only its case tells milli from mega. */
        const gboolean folds = ignores_case && g_ascii_strcasecmp(prefixes[p].name, "m") != 0;
        if ((folds ? g_ascii_strncasecmp : strncmp)(self->name, prefixes[p].name, length) != 0)
            continue;
        if (self->name[length] == '\0' && prefixes[p].factor >= 1000) {
            self->dimension = VFD_DIMENSION_MULTIPLIER;
            self->prefix = prefixes[p].factor;
            return TRUE;
        }
        for (gsize i = 0; i < G_N_ELEMENTS(known_units); i++) {
            const KnownUnit *known = &known_units[i];
            if ((length > 0 && !known->takes_prefix) ||
                !has_name(known, self->name + length, ignores_case))
                continue;
            self->dimension = known->dimension;
            self->prefix = correct_prefix(prefixes[p].factor, known->dimension);
            self->factor = known->factor;
            self->offset = known->offset;
            self->is_guessed = ignores_case;
            return TRUE;
        }
    }
    return FALSE;
}

VfdUnit vfd_unit_parse(const char *word)
{
    VfdUnit self = {VFD_DIMENSION_NONE, 1, 1};
    g_strlcpy(self.name, word, sizeof self.name);
    if (*word != '\0' && !find_known(&self, FALSE) && !find_known(&self, TRUE))
        self.dimension = VFD_DIMENSION_UNKNOWN;
    return self;
}

VfdUnit vfd_unit_interpret(const VfdUnit *self, const VfdUnit *other)
{
    static const struct {
        const char *name;
        VfdDimension beside;
        const char *meaning;
    } letters[] = {
        {"m", VFD_DIMENSION_TIME, "min"},     {"m", VFD_DIMENSION_DATA, "M"},
        {"m", VFD_DIMENSION_MULTIPLIER, "M"}, {"g", VFD_DIMENSION_DATA, "G"},
        {"g", VFD_DIMENSION_MULTIPLIER, "G"}, {"K", VFD_DIMENSION_TEMPERATURE, "kelvin"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(letters); i++) {
        if (other->dimension == letters[i].beside && g_str_equal(self->name, letters[i].name))
            return vfd_unit_parse(letters[i].meaning);
    }
    return *self;
}

static gsize get_singular_length(const char *name)
{
    const gsize length = strlen(name);
    return length - (length > 1 && g_ascii_tolower(name[length - 1]) == 's');
}

gboolean vfd_unit_names_match(const VfdUnit *a, const VfdUnit *b)
{
    const gsize length = get_singular_length(a->name);
    return length == get_singular_length(b->name) &&
           g_ascii_strncasecmp(a->name, b->name, length) == 0;
}

double vfd_unit_convert(double number, const VfdUnit *from, const VfdUnit *to)
{
    if (from->prefix == to->prefix && from->factor == to->factor && from->offset == to->offset)
        return number;
    return (number * from->prefix * from->factor + from->offset - to->offset) / to->factor /
           to->prefix;
}
