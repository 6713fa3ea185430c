/* Another program's dealings with a file, for scripts/check-windows. It is never shipped.
   hold FILE MILLISECONDS  keeps it open, as a virus scanner does
   hold FILE               succeeds if it can be locked */
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

int wmain(int count, wchar_t **words) {
    if (count < 2) return 2;
    DWORD sharing = FILE_SHARE_READ | (count == 2 ? FILE_SHARE_WRITE | FILE_SHARE_DELETE : 0);
    HANDLE file = CreateFileW(words[1], GENERIC_READ, sharing, NULL, OPEN_EXISTING, 0, NULL);
    if (file == INVALID_HANDLE_VALUE) return 2;
    if (count == 2) return !LockFile(file, 0, 0, 1, 0);
    puts("held");
    fflush(stdout);
    Sleep(_wtoi(words[2]));
    return 0;
}
