"""The command line: a thin second door to the code behind the window."""
