import sys

from orderbatch_gui.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
