"""Making a plan: its settings, the run, and comparing ways to plan."""
