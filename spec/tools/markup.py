"""Turns the plain text of items into reST and HTML, and says where things are in the manual."""

import re
from collections.abc import Container

from docutils.nodes import make_id
from markupsafe import Markup, escape

from .problems import Location

_CODE = re.compile(r"`([^`\s](?:[^`]*[^`\s])?)`")
_PUNCTUATION = re.compile(r"[^\w\s]|_")


def _paragraphs(text: str) -> list[str]:
    # YAML folds a blank line of a plain or ">" scalar into one line break.
    separator = r"\n\s*\n" if re.search(r"\n\s*\n", text) else r"\n"
    return [" ".join(paragraph.split()) for paragraph in re.split(separator, text)]


def rst_escape(text: str) -> str:
    return _PUNCTUATION.sub(r"\\\g<0>", " ".join(text.split()))


def rst(text: str, calls: Container[str] = ()) -> str:
    """Nothing in the text is markup but backquotes; the names of `calls` become links."""

    def code(span: str) -> str:
        name = span.removesuffix("()")
        return rf"\ :c:func:`{name}`\ " if name in calls else rf"\ ``{span}``\ "

    def paragraph(line: str) -> str:
        parts = _CODE.split(line)
        marked = (
            code(part) if index % 2 else _PUNCTUATION.sub(r"\\\g<0>", part)
            for index, part in enumerate(parts)
        )
        return "".join(marked).removesuffix("\\ ")

    return "\n\n".join(map(paragraph, _paragraphs(text)))


def html(text: str) -> Markup:
    lines = (_CODE.sub(r"<code>\1</code>", str(escape(line))) for line in _paragraphs(text))
    return Markup("<br>".join(lines))


def slug(text: str) -> str:
    """The anchor that docutils gives a label, less any prefix."""
    return str(make_id(f"x-{text}")).removeprefix("x-")


def listing_url(location: Location) -> str:
    """Like every URL in the report, it is relative to a folder just below the manual's top."""
    return f"../source/{location.file}.html#L{location.line}"
