"""Where the executable starts."""

import multiprocessing
import os
import sys
from importlib import import_module
from pathlib import Path

from executable.deferred import unpack_on_demand

if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    def _attach_to_console() -> None:
        """A windowed program gets no console, so it borrows that of whoever started it."""
        if sys.stdout and sys.stderr:
            return  # Both are redirected.
        if ctypes.windll.kernel32.AttachConsole(_parent_of(os.getppid())):
            console = Path("CONOUT$").open("w", encoding="utf-8", buffering=1)  # noqa: SIM115
            sys.stdout, sys.stderr = sys.stdout or console, sys.stderr or console

    def _parent_of(process: int) -> int:
        """Our own parent is the half of the executable that unpacks it."""
        query_limited_information, basic_information = 0x1000, 0
        kernel = ctypes.WinDLL("kernel32")
        kernel.OpenProcess.restype = wintypes.HANDLE
        handle = wintypes.HANDLE(kernel.OpenProcess(query_limited_information, False, process))
        fields = (ctypes.c_size_t * 6)()  # PROCESS_BASIC_INFORMATION; the last is the parent.
        ctypes.windll.ntdll.NtQueryInformationProcess(
            handle, basic_information, fields, ctypes.sizeof(fields), None
        )
        kernel.CloseHandle(handle)
        return int(fields[-1])


def _prepare_command_line() -> None:
    if sys.platform == "win32":
        _attach_to_console()
    if os.environ.get("_PYI_SPLASH_IPC", "0") != "0":  # splash.tcl could not tell.
        import_module("pyi_splash").close()


if __name__ == "__main__":
    unpack_on_demand()
    multiprocessing.freeze_support()
    if len(sys.argv) > 1 and not Path(sys.argv[1]).is_file():
        _prepare_command_line()

    from orderbatch_gui.cli.main import main

    sys.exit(main())
