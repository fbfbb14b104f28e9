#include "base/language.h"
#include "ui/application.h"

int main(int argc, char **argv)
{
    vfd_init_locale();
    g_autoptr(VfdApplication) application = vfd_application_new(argv[0]);
    return g_application_run(G_APPLICATION(application), argc, argv);
}
