"""Times how long a command takes to show its window. Needs an X display and xdotool.

python benchmarks/start_speed.py dist/orderbatch
"""

import argparse
import os
import signal
import statistics
import subprocess
import sys
import time
from tempfile import TemporaryDirectory

_POLL_SECONDS = 0.04
_FIND_WINDOW = "xdotool", "search", "--onlyvisible", "--name", "OrderBatch$"


def seconds_to_window(command: list[str]) -> float:
    with TemporaryDirectory() as data:
        started = time.perf_counter()
        with subprocess.Popen(command, env=os.environ | {"ORDERBATCH_DATA_DIR": data}) as program:
            while not _window_is_up():
                if program.poll() is not None:
                    sys.exit(f"It ended with code {program.returncode}, without a window.")
                time.sleep(_POLL_SECONDS)
            seconds = time.perf_counter() - started
            program.send_signal(signal.SIGTERM)
    return seconds


def _window_is_up() -> bool:
    return subprocess.run(_FIND_WINDOW, capture_output=True).returncode == 0


def main() -> None:
    parser = argparse.ArgumentParser(description="Times the start of the window.")
    parser.add_argument("command", nargs="+")
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    if _window_is_up():
        sys.exit("Close OrderBatch first.")
    times = [seconds_to_window(arguments.command) for _ in range(arguments.runs)]
    print(f"median {statistics.median(times):.2f} s, from {min(times):.2f} to {max(times):.2f}")


if __name__ == "__main__":
    main()
