/* Runs a command in a console of its own, as a person would, and prints what that console then
 * shows.
 *
 * Usage: console-driver wait|ctrl-c|close|log-off|type=TEXT COMMAND_LINE
 *
 * Each action but "wait" comes once the file "go" exists. The exit status is the command's. */

#include <stdio.h>
#include <wchar.h>
#include <windows.h>

enum {
    STATUS_TERMINATED = 97, /* the command was still running when Windows would have ended it */
    STATUS_NOT_STARTED = 98
};

static HANDLE open_console(const wchar_t *name)
{
    SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
    return CreateFileW(name, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                       &inherited, OPEN_EXISTING, 0, NULL);
}

static void type(HANDLE input, const wchar_t *text)
{
    for (DWORD written = 0; *text != 0; text++) {
        const INPUT_RECORD key = {
            KEY_EVENT, {.KeyEvent = {TRUE, 1, *text == '\r' ? VK_RETURN : 0, .uChar = {*text}}}};
        WriteConsoleInputW(input, &key, 1, &written);
    }
}

static BOOL CALLBACK end_session(HWND window, LPARAM process)
{
    DWORD owner = 0;
    GetWindowThreadProcessId(window, &owner);
    if (owner == (DWORD)process && SendMessageW(window, WM_QUERYENDSESSION, 0, ENDSESSION_LOGOFF))
        SendMessageW(window, WM_ENDSESSION, TRUE, ENDSESSION_LOGOFF);
    return TRUE;
}

static BOOL CALLBACK is_not_owner(HWND window, LPARAM process)
{
    DWORD owner = 0;
    GetWindowThreadProcessId(window, &owner);
    return owner != (DWORD)process;
}

/* Windows ends the process once its handler has returned. A process that exits by itself ends its
 * other threads first, the handler's among them, and that must not pass for a return. Its window
 * has gone then too. */
static void end_process(const PROCESS_INFORMATION *process)
{
    if (EnumWindows(is_not_owner, process->dwProcessId))
        WaitForSingleObject(process->hProcess, 5000);
    TerminateProcess(process->hProcess, STATUS_TERMINATED);
}

/* Windows delivers each console event by starting this function in the process. */
static void close_console(HANDLE process)
{
    const FARPROC routine = GetProcAddress(GetModuleHandleW(L"kernelbase.dll"), "CtrlRoutine");
    HANDLE thread = CreateRemoteThread(process, NULL, 0, (LPTHREAD_START_ROUTINE)(void *)routine,
                                       (void *)CTRL_CLOSE_EVENT, 0, NULL);
    WaitForSingleObject(thread, 5000);
}

static void act(const wchar_t *action, const PROCESS_INFORMATION *process, HANDLE input)
{
    while (GetFileAttributesW(L"go") == INVALID_FILE_ATTRIBUTES)
        Sleep(20);
    if (wcscmp(action, L"ctrl-c") == 0) {
        SetConsoleCtrlHandler(NULL, TRUE);
        GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
    } else if (wcsncmp(action, L"type=", 5) == 0) {
        type(input, action + 5);
        type(input, L"\r\x1A\r");
    } else {
        if (wcscmp(action, L"close") == 0)
            close_console(process->hProcess);
        else
            EnumWindows(end_session, process->dwProcessId);
        end_process(process);
    }
}

static void print_screen(HANDLE screen, HANDLE output)
{
    CONSOLE_SCREEN_BUFFER_INFO buffer;
    GetConsoleScreenBufferInfo(screen, &buffer);
    for (SHORT y = 0; y <= buffer.dwCursorPosition.Y; y++) {
        wchar_t row[256];
        char text[1024];
        DWORD count = 0;
        ReadConsoleOutputCharacterW(screen, row, min(buffer.dwSize.X, 256), (COORD){0, y}, &count);
        const int size =
            WideCharToMultiByte(CP_UTF8, 0, row, (int)count, text, sizeof text, NULL, NULL);
        text[size] = '\n';
        WriteFile(output, text, size + 1, &count, NULL);
    }
}

int wmain(int argc, wchar_t **argv);

int wmain(int argc, wchar_t **argv)
{
    HANDLE output = GetStdHandle(STD_OUTPUT_HANDLE);
    FreeConsole();
    AllocConsole();
    SetConsoleCtrlHandler(NULL, FALSE);
    STARTUPINFOW start = {sizeof start, .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = open_console(L"CONIN$"),
                          .hStdOutput = open_console(L"CONOUT$")};
    start.hStdError = start.hStdOutput;
    PROCESS_INFORMATION process;
    if (argc != 3 ||
        !CreateProcessW(NULL, argv[2], NULL, NULL, TRUE, 0, NULL, NULL, &start, &process))
        return STATUS_NOT_STARTED;
    if (wcscmp(argv[1], L"wait") != 0)
        act(argv[1], &process, start.hStdInput);
    DWORD status = 0;
    WaitForSingleObject(process.hProcess, INFINITE);
    GetExitCodeProcess(process.hProcess, &status);
    print_screen(start.hStdOutput, output);
    return (int)status;
}
