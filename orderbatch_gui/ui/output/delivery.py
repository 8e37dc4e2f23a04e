"""Sends a printout to a printer or a PDF file, and words how that went."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

from orderbatch_gui.model.errors import Refusal
from orderbatch_gui.model.language import sentences, tr
from orderbatch_gui.model.progress import Monitor
from orderbatch_gui.printing.fonts import missing_font_text
from orderbatch_gui.printing.painting import DeviceFailed
from orderbatch_gui.printing.paper import Paper
from orderbatch_gui.printing.pdf import write_pdf
from orderbatch_gui.printing.printable import Printable
from orderbatch_gui.printing.spooling import open_printer, printer_doubts, spool
from orderbatch_gui.project.release import Release
from orderbatch_gui.ui.output.wording import released_text


@dataclass(frozen=True)
class Delivery:
    printout: Printable
    release: Release
    """Of the batches whose pick lists it holds."""
    paper: Paper
    printer: str
    """Empty for a PDF file."""
    file_name: str
    """To propose for that, without the suffix."""

    def doubts(self) -> list[str]:
        """To be put to the clerk first."""
        missing = self.printout.missing_characters()
        fonts = [missing_font_text(missing)] if missing else []
        return fonts + (printer_doubts(self.printer, self.paper) if self.printer else [])

    def to_pdf(self, path: Path, monitor: Monitor) -> str:
        """All or nothing. Returns what to tell the clerk."""
        pages = self.release.deliver(partial(write_pdf, self.printout, path, self.paper, monitor))
        saved = tr("Saved {n:,} {n:page|pages} as {file}.", n=pages, file=path)
        return sentences(saved, released_text(self.release))

    def to_printer(self, monitor: Monitor) -> str:
        """Returns what to tell the clerk."""
        printer, release = open_printer(self.printer, self.paper), self.release
        with release.delivering():
            try:
                pages = spool(self.printout, printer, monitor, release.commit, release.mark_sent)
            except DeviceFailed:
                raise Refusal(self._failure_text()) from None
        texts = [tr("Sent {n:,} {n:page|pages} to {printer}.", n=pages, printer=self.printer)]
        if rest := release.left_out:
            texts.insert(
                0,
                tr("Printing was stopped, and {n:,} {n:batch was|batches were} left out.", n=rest),
            )
        return sentences(*texts, released_text(release))

    def _failure_text(self) -> str:
        sent = list(self.release.sent.values())
        if not (sent and self.release.binding):
            return tr(
                "The printer {printer} did not take the job, and nothing was released. "
                "Check the printer, then print again.",
                printer=self.printer,
            )
        return tr(
            "The printer {printer} failed part way. {n:,} {n:batch|batches}, up to {last}, went "
            "to it and {n:is|are} released; any others are not. See which lists came out whole, "
            "then select the missing ones and print them again, or recall them.",
            printer=self.printer,
            n=len(sent),
            last=sent[-1].id,
        )
