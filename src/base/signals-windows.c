/* Windows tells a console program of Ctrl+C and of the closing of its console, each on a new
 * thread. Of logging off it tells only windows, once a program has loaded user32.dll, so we keep a
 * hidden one. That also gets what taskkill and our installer send. */

#include "base/signals.h"

#include <windows.h>

enum {
    GRACE = 4500 /* milliseconds, of the five seconds that Windows gives */
};

static GMutex lock;
static GSource *current; /* the source of the handler; NULL if there is none */

static gboolean ask_to_quit(void)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    if (current == NULL || g_source_is_destroyed(current))
        return FALSE;
    g_source_set_ready_time(current, 0);
    return TRUE;
}

/* Windows ends the process as soon as this handler or on_message() returns, so both sleep while
 * main() finishes. */
static BOOL WINAPI on_console_event(DWORD event)
{
    if (!ask_to_quit())
        return FALSE;
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(GRACE);
    return TRUE;
}

static LRESULT CALLBACK on_message(HWND window, UINT message, WPARAM is_ending, LPARAM details)
{
    if (message != WM_CLOSE && message != WM_ENDSESSION)
        return DefWindowProcW(window, message, is_ending, details);
    if (message == WM_CLOSE)
        ask_to_quit();
    else if (is_ending && ask_to_quit())
        Sleep(GRACE);
    return 0;
}

/* The installer finds the window by its class, and by the program's path in its title. */
static gpointer run_hidden_window(gpointer created_event)
{
    const WNDCLASSW class = {.lpfnWndProc = on_message,
                             .hInstance = GetModuleHandleW(NULL),
                             .lpszClassName = L"VfdPanelQuit"};
    wchar_t program[MAX_PATH];
    GetModuleFileNameW(NULL, program, MAX_PATH);
    RegisterClassW(&class);
    CreateWindowW(class.lpszClassName, program, 0, 0, 0, 0, 0, NULL, NULL, class.hInstance, NULL);
    SetEvent(created_event);
    for (MSG message; GetMessageW(&message, NULL, 0, 0) > 0;)
        DispatchMessageW(&message);
    return NULL;
}

/* The window must exist before we go on, or a logging off that comes at once would miss it. */
static void start_hidden_window(void)
{
    HANDLE created_event = CreateEventW(NULL, TRUE, FALSE, NULL);
    g_thread_unref(g_thread_new("vfd-quit", run_hidden_window, created_event));
    WaitForSingleObject(created_event, INFINITE);
    CloseHandle(created_event);
}

static gboolean dispatch(GSource *source, GSourceFunc handler, gpointer data)
{
    g_source_set_ready_time(source, -1);
    return handler(data);
}

void vfd_add_quit_handler(GSourceFunc handler, gpointer data)
{
    static GSourceFuncs functions = {.dispatch = dispatch};
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    if (current == NULL) {
        SetConsoleCtrlHandler(on_console_event, TRUE);
        start_hidden_window();
    }
    g_clear_pointer(&current, g_source_unref);
    current = g_source_new(&functions, sizeof(GSource));
    g_source_set_callback(current, handler, data, NULL);
    g_source_attach(current, NULL);
}
