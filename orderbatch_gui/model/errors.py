"""Failures that are expected, as opposed to bugs."""


class Refusal(Exception):
    """Input or an action that is turned down. Its text gives the user the cause and the remedy."""


class Cancelled(Exception):
    """The user stopped a job that has nothing to show for a part of its work."""
