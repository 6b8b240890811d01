"""A Sphinx extension that puts measurements of the current sources into the manual.

`.. bench-table:: NAME` and `.. bench-plot:: NAME` show what `./waf bench` found, and
`.. test-figures:: ITEM...` the FIGUREs of those items' tests on LEON3.
"""

import csv
import io
import os
import textwrap

from docutils.nodes import Node
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective
from sphinx.util.typing import ExtensionMetadata

from cadastre_build import BUILD, evidence


def _table(rows: list[list[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    cells = textwrap.indent(text.getvalue().replace(",-", ",\N{EN DASH}"), "   ")
    return f".. csv-table::\n   :header-rows: 1\n   :class: figures\n\n{cells}"


class _FromResults(SphinxDirective):
    required_arguments = 1
    final_argument_whitespace = True
    kind = "bench"

    def render(self, found: evidence.Evidence) -> str | None:
        raise NotImplementedError

    def run(self) -> list[Node]:
        self.env.note_reread()
        found = evidence.load(self.kind)
        missing = (
            f".. note:: Figures are missing here, as ``./waf {self.kind}`` has not run on these "
            "sources. Run it, and then ``./waf doc``."
        )
        return self.parse_text_to_nodes((found and self.render(found)) or missing)


class BenchTable(_FromResults):
    def render(self, found: evidence.Evidence) -> str:
        return _table(found.data[self.arguments[0]])


class BenchPlot(_FromResults):
    has_content = True

    def render(self, found: evidence.Evidence) -> str:
        from validation.measurements.bench import (
            plots,  # Slow to import, and most builds draw nothing.
        )

        path = BUILD / "manual" / "plots" / f"{self.arguments[0]}.svg"
        plots.draw(self.arguments[0], found.data, path)
        caption = " ".join(self.content)
        location = os.path.relpath(path, self.env.srcdir)
        return f".. figure:: /{location}\n   :alt: {caption}\n   :width: 100%\n\n   {caption}"


class TestFigures(_FromResults):
    kind = "validate"

    def render(self, found: evidence.Evidence) -> str | None:
        details = {result.name: result.detail for result in found.results if result.passed}
        rows = [["Test", "Figure", "Value"]]
        for item in self.arguments[0].split():
            if f"{item}@leon3" not in details:
                return None
            lines = (line.split(": ") for line in details[f"{item}@leon3"].splitlines())
            figures = [line for line in lines if len(line) == 2]
            rows += [["" if n else f"``{item}``", *figure] for n, figure in enumerate(figures)]
        return _table(rows)


def setup(app: Sphinx) -> ExtensionMetadata:
    app.add_directive("bench-table", BenchTable)
    app.add_directive("bench-plot", BenchPlot)
    app.add_directive("test-figures", TestFigures)
    return {"parallel_read_safe": True}
