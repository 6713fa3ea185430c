/* Rust's standard library loads bcryptprimitives.dll, which Wine 8 lacks. scripts/check-windows builds this in its
   place. It is never shipped. */
#include <windows.h>
#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE bytes, SIZE_T count) {
    return RtlGenRandom(bytes, (ULONG)count);
}
