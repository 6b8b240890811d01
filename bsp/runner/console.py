"""What an application prints, and the verdict in it."""

import re
from typing import BinaryIO

# QEMU's status is 0 whatever the image did, so the BSP ends the console with this and a number.
EXIT_MARK = b"\x04EXIT "
FATAL = re.compile(rb"\*\*\* FATAL: (.*)")


class Console:
    """Passes an application's output on, and picks its verdict out of it.

    With a label it passes only whole lines, so that several consoles can share one output.
    """

    def __init__(self, output: BinaryIO, label: str = "") -> None:
        self._output = output
        self._label = label.encode()
        self._held = b""
        self._line = b""
        self.exit_code: int | None = None
        self.fatal: str | None = None

    def feed(self, data: bytes) -> None:
        text = (self._held + data).replace(b"\r\n", b"\n")
        if verdict := re.search(re.escape(EXIT_MARK) + rb"(0x[0-9a-f]+)\n", text):
            self.exit_code = int(verdict[1], 16)
            text = text[: verdict.start()] + text[verdict.end() :]
        # What may be the start of a line end or of the verdict waits for the next bytes.
        unfinished = re.search(rb"(\x04[EXIT x0-9a-f]*)?\r?\Z", text)
        cut = unfinished.start() if unfinished else len(text)
        self._held = text[cut:]
        self._show(text[:cut])

    def finish(self) -> None:
        is_cut_short = self._label and (self._line or self._held)
        self._show(self._held + (b"\n" if is_cut_short else b""))

    def _show(self, text: bytes) -> None:
        *lines, self._line = (self._line + text).split(b"\n")
        labelled = b"".join(self._label + line + b"\n" for line in lines)
        self._output.write(labelled if self._label else text)
        self._output.flush()
        for fatal in filter(None, map(FATAL.match, lines)):
            self.fatal = fatal[1].decode(errors="replace")
