"""Sets OrderBatch up, the first time, and starts it.

python build_scripts/run.py [ARGUMENTS OF THE orderbatch COMMAND]
"""

import os
import subprocess
import sys

from environment import prepare

if __name__ == "__main__":
    command = [str(prepare()), "-P", "-m", "orderbatch_gui", *sys.argv[1:]]
    if sys.platform == "win32":  # There, exec would return to the prompt at once.
        sys.exit(subprocess.run(command, check=False).returncode)
    os.execv(command[0], command)
