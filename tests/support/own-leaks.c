/* GTK's file chooser and X11 clipboard leak in functions without names, which no line of leaks.supp
 * can single out. In a test that links this file, LeakSanitizer therefore checks only the memory
 * that our own code has asked for, whether it is leaked directly or in a cycle.
 *
 * The sanitizer's own quick stack traces end in GLib, and its whole ones make the window ten times
 * slower, so the callers are found with libunwind. */

#define _GNU_SOURCE
#define UNW_LOCAL_ONLY

#include <dlfcn.h>
#include <glib.h>
#include <libunwind.h>
#include <link.h>
#include <sanitizer/lsan_interface.h>

enum {
    /* As many calls as lie between gtk_label_new() and malloc(), and one for our function. */
    CALLERS = 9,
    SANITIZER_CALLS = 8, /* at most, between malloc() and its hook */
};

typedef struct {
    guintptr start, end;
} Range;

static Range program, sanitizer, main_loop, chaining;

static gboolean is_in(Range range, const void *address)
{
    return (guintptr)address >= range.start && (guintptr)address < range.end;
}

/* `data` is a range that starts at any code of the module to find. */
static int find_code(struct dl_phdr_info *module, size_t size, void *data)
{
    Range *range = data;
    for (int i = 0; i < module->dlpi_phnum; i++) {
        const ElfW(Phdr) *header = &module->dlpi_phdr[i];
        const guintptr start = module->dlpi_addr + header->p_vaddr;
        if (header->p_type == PT_LOAD && range->start - start < header->p_memsz) {
            *range = (Range){start, start + header->p_memsz};
            return TRUE;
        }
    }
    return FALSE;
}

static Range find_module(const void *function)
{
    Range range = {(guintptr)function};
    dl_iterate_phdr(find_code, &range);
    return range;
}

static Range find_function(const char *name)
{
    void *start = dlsym(RTLD_DEFAULT, name);
    Dl_info place;
    const ElfW(Sym) *symbol = NULL;
    dladdr1(start, &place, (void **)&symbol, RTLD_DL_SYMENT);
    return (Range){(guintptr)start, (guintptr)start + symbol->st_size};
}

/* Whoever runs the main loop, or passes a signal on to GTK's own handler, has not asked for what is
 * then allocated. */
static gboolean is_foreign_work(const void *call)
{
    return is_in(main_loop, call) || is_in(chaining, call);
}

static void on_allocated(const volatile void *memory, size_t size)
{
    void *calls[SANITIZER_CALLS + CALLERS];
    const int count = program.end != 0 ? unw_backtrace(calls, G_N_ELEMENTS(calls)) : 0;
    int first = 1;
    while (first < count && is_in(sanitizer, calls[first]))
        first++;
    for (int i = first; i < MIN(first + CALLERS, count) && !is_foreign_work(calls[i]); i++) {
        if (is_in(program, calls[i]))
            return;
    }
    __lsan_ignore_object((const void *)memory);
}

static void on_freed(const volatile void *memory)
{
}

int __sanitizer_install_malloc_and_free_hooks(void (*)(const volatile void *, size_t),
                                              void (*)(const volatile void *));

static void install_hooks(void)
{
    __sanitizer_install_malloc_and_free_hooks(on_allocated, on_freed);
}

/* This runs before any library's constructor, since GLib leaks a table that its own makes. */
__attribute__((section(".preinit_array"),
               used)) static void (*const run_first)(void) = install_hooks;

/* Neither the dynamic linker nor libunwind can be asked that early. */
__attribute__((constructor)) static void find_ranges(void)
{
    sanitizer = find_module(dlsym(RTLD_DEFAULT, "__lsan_ignore_object"));
    main_loop = find_function("g_main_context_iteration");
    chaining = find_function("g_signal_chain_from_overridden_handler");
    program = find_module(on_allocated);
}
